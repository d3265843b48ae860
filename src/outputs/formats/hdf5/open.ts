/**
 * An HDF5 file as its datasets and attributes. The library is given a file system that holds this one file, so no link,
 * virtual dataset or external storage can lead it to another.
 */
import h5wasm, { type Dataset, type Group } from "h5wasm";
import { InputError, messageOf } from "../../../../reference/errors.js";
import type { Archive, StoredArray } from "../arrays/archive.js";
import { allowance, damaged } from "../geometry.js";
import { storedColumn } from "../numbers.js";
import type { DataFile } from "../table.js";

const library = await h5wasm.ready;
library.activate_throwing_error_handler();

/** HDF5's classes of types. */
const [INTEGER, FLOAT] = [0, 1];

/** Deflate, shuffle, Fletcher-32, szip, n-bit and scale-offset are built in. */
const LAST_OWN_FILTER = 6;

/** The library reports its whole stack, of which the last entry has the cause. */
const causeOf = (error: unknown): string =>
  ([...messageOf(error).matchAll(/in \w+\(\): (.*)/g)].at(-1)?.[1] ?? messageOf(error)).slice(0, 160);

function guarded<T>(path: string, what: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/external raw data/.test(messageOf(error)))
      throw new InputError(`${path}: ${what} is stored in another file, which is not followed`);
    throw damaged(path, `${what} cannot be read (${causeOf(error)})`);
  }
}

function arrayOf(path: string, dataset: Dataset, allow: ReturnType<typeof allowance>): StoredArray {
  const { shape, type, size } = dataset.metadata;
  const name = dataset.path.slice(1);
  const read: StoredArray["read"] = () => {
    allow(name, shape ?? [0]);
    const filter = dataset.filters.find(({ id }) => id > LAST_OWN_FILTER);
    if (filter)
      throw new InputError(
        `${path}: ${name} is compressed by ${filter.name || `filter ${filter.id}`}; write it with gzip, or without compression`,
      );
    const stored = dataset.value;
    const all = ArrayBuffer.isView(stored) ? stored : [stored];
    const values =
      all instanceof Float64Array
        ? all
        : all instanceof Float32Array
          ? new Float64Array(all)
          : Float64Array.from(all as ArrayLike<unknown>, Number);
    return storedColumn(values, type === FLOAT && size === 4, new Float64Array(values.length));
  };
  const scales =
    "DIMENSION_LIST" in dataset.attrs
      ? shape?.map((_, axis) => dataset.get_attached_scales(axis)[0]?.split("/").pop())
      : undefined;
  return { name, shape: shape ?? [0], dimensions: scales, read: () => guarded(path, name, read) };
}

function whyUnread(entity: ReturnType<Group["get"]>): string | undefined {
  if (!(entity instanceof h5wasm.Dataset)) return "it is a link out of the file, which is not followed";
  const { type, size, virtual_sources: sources } = entity.metadata;
  if (sources?.length) return "it is a virtual dataset, whose links are not followed";
  return type === INTEGER || (type === FLOAT && size >= 4 && size <= 8)
    ? undefined
    : "it holds no numbers of a type that can be read";
}

function archiveOf(path: string, file: Group): Archive {
  const allow = allowance(path);
  const entities = file.paths().map((name) => ({ name, entity: file.get(name) }));
  const leaves = entities.filter(
    ({ entity }) => !(entity instanceof h5wasm.Group || entity instanceof h5wasm.Datatype),
  );
  return {
    path,
    arrays: leaves.flatMap(({ entity }) =>
      entity instanceof h5wasm.Dataset && !whyUnread(entity) ? arrayOf(path, entity, allow) : [],
    ),
    unread: leaves.flatMap(({ name, entity }) => {
      const reason = whyUnread(entity);
      return reason ? { name, reason } : [];
    }),
    attribute: (owner, name) =>
      guarded(path, `the attribute ${name}`, () => {
        const holder = owner === "" ? file : entities.find((other) => other.name === owner)?.entity;
        if (!holder || !("attrs" in holder) || !Object.hasOwn(holder.attrs, name)) return undefined;
        const { json_value: value, metadata } = holder.attrs[name];
        const values = [value].flat().map((entry) => (typeof entry === "string" ? entry : Number(entry)));
        return { values, single: metadata.type === FLOAT && metadata.size === 4 };
      }),
  };
}

let opened = 0;

/** The arrays can be read only during `use`. */
export function withHdf5<T>({ path, bytes }: Pick<DataFile, "path" | "bytes">, use: (archive: Archive) => T): T {
  const name = `/${process.pid}-${opened++}`;
  library.FS.writeFile(name, bytes);
  try {
    const file = guarded(path, "its HDF5 structure", () => new h5wasm.File(name, "r"));
    try {
      return use(guarded(path, "its HDF5 structure", () => archiveOf(path, file)));
    } finally {
      guarded(path, "its HDF5 structure", () => file.close());
    }
  } finally {
    library.FS.unlink(name);
  }
}
