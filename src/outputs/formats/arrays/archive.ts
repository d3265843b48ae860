/** Named arrays with attributes, as HDF5, NetCDF and NumPy's archives hold them. */
import { announced, damaged } from "../geometry.js";
import { SINGLE_ROUND_OFF } from "../numbers.js";
import type { Column, Reading, Table } from "../table.js";

export interface StoredArray {
  /** With the groups that hold it: "state/density". Empty in a file that is one array. */
  readonly name: string;
  /** The last index varies fastest. */
  readonly shape: readonly number[];
  /** What the file calls each index. */
  readonly dimensions?: readonly (string | undefined)[];
  read(): Column;
}

export interface Archive {
  readonly path: string;
  readonly arrays: readonly StoredArray[];
  readonly unread?: Table["unread"];
  /** Of a group or an array, or with the owner "" of the file. */
  attribute?(
    owner: string,
    name: string,
  ): { readonly values: readonly (number | string)[]; readonly single?: boolean } | undefined;
}

export const lastName = ({ name }: StoredArray): string => name.slice(name.lastIndexOf("/") + 1);

export const wordsIn = (archive: Archive, owner: string, name: string): string[] =>
  archive.attribute?.(owner, name)?.values.map(String) ?? [];

export function readingIn(archive: Archive, owner: string, name: string): Reading | undefined {
  const { values: [value] = [], single } = archive.attribute?.(owner, name) ?? {};
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  return { value, precision: single ? SINGLE_ROUND_OFF * Math.abs(value) : 0 };
}

export function numberIn(archive: Archive, owner: string, name: string): number {
  const reading = readingIn(archive, owner, name);
  if (!reading) throw damaged(archive.path, `the attribute ${name} is missing`);
  return reading.value;
}

/** The values of an array that a format requires, in a shape that it requires. */
export function columnIn({ path, arrays, unread }: Archive, name: string, shape: readonly number[]): Column {
  const array = arrays.find((other) => other.name === name);
  const reason = unread?.find((other) => other.name === name)?.reason;
  if (announced(path, name, shape) > 0 && array?.shape.join() === shape.join()) return array.read();
  if (array)
    throw damaged(path, `${name} has the shape (${array.shape.join(", ")}) where (${shape.join(", ")}) is needed`);
  throw damaged(path, `${name} is missing${reason ? ` (${reason})` : ""}`);
}

/** NetCDF's conventions: a stored number is scaled and shifted, and one value stands for none. */
export function unpacked(archive: Archive, array: StoredArray): StoredArray {
  const read = (): Column => {
    const stored = array.read();
    const [scale, offset, fill] = ["scale_factor", "add_offset", "_FillValue"].map((name) =>
      readingIn(archive, array.name, name),
    );
    if (!scale && !offset && !fill) return stored;
    const [factor, shift] = [scale?.value ?? 1, offset?.value ?? 0];
    const step = (scale || offset) && stored.values.every(Number.isInteger) ? 0.5 : 0;
    return {
      ...stored,
      values: stored.values.map((value) => (value === fill?.value ? NaN : value * factor + shift)),
      precision: stored.values.map(
        (value, i) =>
          (stored.precision[i] + step) * Math.abs(factor) +
          Math.abs(value) * (scale?.precision ?? 0) +
          (offset?.precision ?? 0),
      ),
    };
  };
  return { ...array, read };
}
