/** An array with nothing around it, as text, as bytes or in Fortran's unformatted records, whose layout the user gives. */

import { InputError } from "../../../../reference/errors.js";
import { binaryColumn } from "../binary.js";
import { announced, indicesOf, productOf } from "../geometry.js";
import type { DataFile, ReadOptions, Table } from "../table.js";
import { concatenate, pick } from "../table.js";
import { indicesIn } from "./indices.js";
import { tablesOfArrays } from "./tables.js";

/** The records, if the whole file is a chain of them: each has its length before and after it, in four bytes. */
function recordsIn(bytes: Buffer, littleEndian: boolean): Buffer[] | undefined {
  const lengthAt = (at: number): number =>
    at + 4 > bytes.length ? NaN : littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  const records: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += lengthAt(at) + 8) {
    if (lengthAt(at) === 0 || lengthAt(at + 4 + lengthAt(at) || 0) !== lengthAt(at)) return undefined;
    records.push(bytes.subarray(at + 4, at + 4 + lengthAt(at)));
  }
  return records;
}

/** An index without a length has n, and that of the variables as many as --columns names. */
function shapeOf(path: string, count: number, { layout = "x", columns }: ReadOptions): number[] {
  const indices = indicesIn(layout).map((index) => {
    if (index.size !== undefined) return index;
    if (index.role !== "variable" && index.role !== "time") return { ...index, size: 1, ofN: true };
    if (index.role === "variable" && columns) return { ...index, size: columns.length };
    throw new InputError(`--layout: give the length of the index ${index.role}, as in ${index.role}=4`);
  });
  const free = indices.filter(({ ofN }) => ofN).length;
  const n = free === 0 ? 1 : Math.round((count / productOf(indices.map(({ size = 1 }) => size))) ** (1 / free));
  const shape = indices.map(({ size = 1, ofN }) => size * (ofN ? n : 1));
  if (announced(path, "the array", shape) === count && count > 0) return shape;
  throw new InputError(
    `${path} has ${count} values, which do not fit --layout ${layout}: it is truncated, or the layout or --binary is wrong`,
  );
}

export function readRaw({ path, bytes }: DataFile, options: ReadOptions): Table[] {
  const [, order, type, skip = "0"] = /^([<>]?)(f[48])(?:\+(\d+))?$/.exec(options.binary ?? "") ?? [];
  if (!type)
    throw new InputError(
      `--binary: cannot read "${options.binary}". Give f8 or f4; >f8 is big-endian, and f8+16 skips 16 bytes.`,
    );
  const [littleEndian, stride] = [order !== ">", Number(type[1])];
  const records = recordsIn(bytes, littleEndian) ?? [bytes];
  // Shorter records hold sizes, times or coordinates.
  const longest = records.reduce((most, { length }) => Math.max(most, length), 0);
  const kept = records.filter(({ length }) => length === longest);
  const data = (kept.length === 1 ? kept[0] : Buffer.concat(kept)).subarray(Number(skip));
  const count = data.length / stride;
  const array = {
    name: "",
    shape: shapeOf(path, count, options),
    read: () => binaryColumn(data, { type, littleEndian, offset: 0, stride, count }),
  };
  const short = records.length - kept.length;
  const unread =
    short > 0
      ? [{ name: `${short} of the records`, reason: "it is shorter than the records that hold the array" }]
      : [];
  return tablesOfArrays({ path, arrays: [array], unread }, { layout: options.layout ?? "x" });
}

/** A table without names whose rows and columns are two indices of an array, or whose numbers fill one of more. */
export function asArray(table: Table, options: ReadOptions): Table[] {
  const { path, columns, time } = table;
  if (options.layout === undefined || columns.some(({ name }) => name)) return [table];
  const [indices, rows] = [indicesIn(options.layout), columns[0].values.length];
  const isMatrix = indices.length === 2 && indices.every(({ size }) => size === undefined);
  const array = {
    name: "",
    shape: isMatrix ? [rows, columns.length] : shapeOf(path, rows * columns.length, options),
    read: () => pick(concatenate(columns), indicesOf([columns.length, rows], [rows, 1])),
  };
  const tables = tablesOfArrays({ path, arrays: [array] }, { layout: options.layout });
  return tables.length === 1 ? [{ ...tables[0], time }] : tables;
}
