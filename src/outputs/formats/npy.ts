/** NumPy's .npy: a magic string, a version, the length of a header, the header as a Python literal, and the array. */
import { InputError } from "../../../reference/errors.js";
import type { StoredArray } from "./arrays/archive.js";
import { tablesOfArrays } from "./arrays/tables.js";
import { binaryColumn, sizeOf } from "./binary.js";
import { announced, productOf, stridesOf } from "./geometry.js";
import { type Format, pick, range } from "./table.js";

const MAGIC = "\x93NUMPY";

/** An array that is longer than this both ways is no table of positions and variables. */
const MOST_COLUMNS = 8;

interface Header {
  /** One, or one a name in a structured array. */
  readonly types: readonly {
    readonly name?: string;
    readonly type: string;
    readonly littleEndian: boolean;
    readonly size: number;
  }[];
  readonly fortranOrder: boolean;
  /** Without axes of length one. */
  readonly shape: readonly number[];
  readonly end: number;
}

/** The header is matched, never evaluated. */
function readHeader(path: string, bytes: Buffer): Header {
  const damaged = new InputError(`${path}: the header of the .npy file is truncated or damaged; write it again`);
  if (bytes.length < 12 || bytes.toString("latin1", 0, 6) !== MAGIC) throw damaged;
  const [start, length] = bytes[6] === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  const text = bytes.toString("utf8", start, start + length).replaceAll('"', "'");
  const descr = /'descr':\s*('[^']*'|\[(?:'[^']*'|[^\]'])*\])/.exec(text)?.[1];
  const order = /'fortran_order':\s*(True|False)/.exec(text)?.[1];
  const shape = /'shape':\s*\(([\d\s,L]*)\)/.exec(text)?.[1];
  if (descr === undefined || order === undefined || shape === undefined) throw damaged;
  if (/'\|O\d*'/.test(descr))
    throw new InputError(
      `${path} holds a Python pickle, which is never loaded, since that would run code. Save an array of floats instead.`,
    );
  const entries = descr.startsWith("[") ? [...descr.matchAll(/\('([^']*)',\s*([^()]*)/g)] : [[descr, undefined, descr]];
  const types = entries.map(([, name, code]) => {
    const [, endian, type = ""] = /^'([<>|=])(\w+)'$/.exec(code ?? "") ?? [];
    // A field of text, of flags or of padding takes room, and is not read.
    const room =
      name !== undefined && /^[USVb]\d+$/.test(type) ? Number(type.slice(1)) * (type[0] === "U" ? 4 : 1) : undefined;
    const size = sizeOf(type) ?? room;
    if (size === undefined)
      throw new InputError(`${path} holds values of the type ${code}; save them as float64 or float32`);
    return { name, type, size, littleEndian: endian !== ">" };
  });
  if (types.length === 0) throw damaged;
  const axes = (shape.match(/\d+/g) ?? []).map(Number).filter((axis) => axis !== 1);
  return { types, fortranOrder: order === "True", shape: axes, end: start + length };
}

function requireLength(path: string, bytes: Buffer, { types, shape, end }: Header): void {
  const needed = end + types.reduce((sum, { size }) => sum + size, 0) * announced(path, "the array", shape);
  if (bytes.length !== needed)
    throw new InputError(
      `${path} has ${bytes.length} bytes where its header announces ${needed}: it is truncated or damaged; write it again`,
    );
}

/** By entry of an array whose last index varies fastest, its place in one whose first index does. */
function inFortranOrder(shape: readonly number[]): Uint32Array {
  const strides = stridesOf(shape);
  return new Uint32Array(productOf(shape)).map((_, entry) => {
    let [rest, place] = [entry, 0];
    for (let k = shape.length - 1; k >= 0; rest = Math.floor(rest / shape[k--]))
      place += strides[k] * (rest % shape[k]);
    return place;
  });
}

/** The array of a file, with the shape that NumPy gives it. Nothing if it holds text, objects or fields. */
export function arrayInNpy(path: string, bytes: Buffer): StoredArray | undefined {
  if (/['"]descr['"]:\s*(?:\[|['"][<>|=][OUSbc])/.test(bytes.toString("latin1", 0, 128))) return undefined;
  const header = readHeader(path, bytes);
  requireLength(path, bytes, header);
  const {
    types: [{ type, littleEndian, size }],
    fortranOrder,
    shape,
    end,
  } = header;
  const read: StoredArray["read"] = () => {
    const column = binaryColumn(bytes, { type, littleEndian, offset: end, stride: size, count: productOf(shape) });
    return fortranOrder ? pick(column, inFortranOrder(shape)) : column;
  };
  return { name: "", shape, read };
}

export const npy: Format = {
  recognises: ({ path, bytes }) => /\.npy$/i.test(path) || bytes.toString("latin1", 0, 6) === MAGIC,
  read({ path, bytes }, { layout, dimensions = 1 }) {
    const header = readHeader(path, bytes);
    const { types, fortranOrder, shape, end } = header;
    const structured = types[0].name !== undefined;
    const isField =
      layout !== undefined ||
      shape.length > 2 ||
      (dimensions > 1 && shape.length === 2 && Math.min(...shape) > MOST_COLUMNS);
    const array = isField ? arrayInNpy(path, bytes) : undefined;
    if (array) return tablesOfArrays({ path, arrays: [array] }, { layout });
    if (shape.length === 0 || shape.length > (structured ? 1 : 2) || shape.includes(0) || shape[0] === shape[1])
      throw new InputError(
        `${path} has the shape (${shape.join(", ")}); save one frame, with a row or a column a variable, or name the indices of a field as in --layout y,x`,
      );
    const item = types.reduce((sum, { size }) => sum + size, 0);
    requireLength(path, bytes, header);
    if (structured) {
      const offsetOf = (k: number): number => types.slice(0, k).reduce((sum, { size }) => sum + size, end);
      const columns = types.flatMap((field, k) =>
        sizeOf(field.type)
          ? {
              ...binaryColumn(bytes, { ...field, offset: offsetOf(k), stride: item, count: shape[0] }),
              name: field.name,
            }
          : [],
      );
      if (columns.length === 0)
        throw new InputError(`${path} has no field of numbers; save them as float64 or float32`);
      const unread = types.flatMap(({ name, type }) =>
        name && !sizeOf(type) ? { name, reason: "it holds no numbers" } : [],
      );
      return [{ path, columns, unread }];
    }
    // The cells lie along the longer axis.
    const [slow, fast = 1] = fortranOrder ? shape.toReversed() : shape;
    const [width, count] = [Math.min(slow, fast), Math.max(slow, fast)];
    const [across, along] = fast > slow ? [count * item, item] : [item, width * item];
    const columns = range(width, end, across).map((offset) =>
      binaryColumn(bytes, { ...types[0], offset, stride: along, count }),
    );
    return [{ path, columns }];
  },
};
