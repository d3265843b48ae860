/** What every reader returns: the numbers of a file, before a problem gives them a meaning. */
import { InputError } from "../../../reference/errors.js";
import { firstAbove } from "../../../reference/math/sign-changes.js";
import type { PiecedFile } from "../../input/pieces.js";
import type { Row } from "../../trace/mesh.js";
import type { Geometry } from "./geometry.js";

/** A number, and how far printing may have moved it. */
export interface Reading {
  readonly value: number;
  readonly precision: number;
}

export interface Column {
  readonly name?: string;
  /** What the file calls it, where it has been given another name. */
  readonly label?: string;
  /** NaN where the file holds no number. That is a fault only if the column is used. */
  readonly values: Row;
  /** How far printing or storing may have moved each value. */
  readonly precision: Row;
  /** The values are those of 32-bit arithmetic. */
  readonly single?: boolean;
  /** In a text file, the line of each value, and by line what stands in place of a number. */
  readonly lineOf?: (row: number) => number;
  readonly words?: ReadonlyMap<number, string>;
}

/** Columns of one length. They may hold several frames, or a part of one. */
export interface Table {
  readonly path: string;
  readonly columns: readonly Column[];
  /** Where the format gives the faces of the cells: one column per direction, with one value more than it has cells. */
  readonly faces?: readonly Column[];
  /** Where the format gives a mesh that may have more dimensions, or several patches. */
  readonly geometry?: Geometry;
  /** Other files that were read for this one, and are no frames of their own. */
  readonly companions?: readonly string[];
  readonly time?: Reading;
  /** The rows that follow an empty line. */
  readonly gaps?: readonly number[];
  /** The format puts the conserved variables in the columns, in their order. */
  readonly conserved?: boolean;
  /** The format says that the rows are points and not cells. */
  readonly nodal?: boolean;
  /** Arrays of the file that are not among the columns. */
  readonly unread?: readonly { readonly name: string; readonly reason: string }[];
  /** One of several files of a frame: what they have in common, and the number of this one. */
  readonly block?: { readonly of: string; readonly index: number };
}

export interface DataFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** Absent for a binary file. */
  readonly text?: string;
  /** A long text file. Its `bytes` and `text` are read only if they are asked for. */
  readonly pieced?: PiecedFile;
}

/** What a user says about arrays that do not describe themselves. */
export interface ReadOptions {
  /** The names of the columns, in place of any that the files have. */
  readonly columns?: readonly string[];
  /** By variable or coordinate, the dataset that holds it. */
  readonly datasets?: Readonly<Record<string, string>>;
  /** What the indices of an array stand for: "variable,y,x". */
  readonly layout?: string;
  /** The type of the numbers in a file that is a bare array: "f8". */
  readonly binary?: string;
  /** Those of the problem. */
  readonly dimensions?: number;
}

export type Reader = (file: DataFile, options: ReadOptions) => Table[];

export interface Format {
  /** Of a long text file it is given the first lines only. */
  recognises(file: DataFile): boolean;
  readonly read: Reader;
}

/** A file that holds no solution, as opposed to a damaged one. A search of a folder passes over it, and says so. */
export class NotASolutionError extends InputError {}

/** A file whose values are NaN or infinite. */
export class BlowUpError extends InputError {}

export const atLine = (path: string, line: number): string => `${path}, line ${line}`;

/** The file and line of a value; in a binary file, its position. */
export const placeOf = (path: string, { lineOf }: Column, row: number): string =>
  lineOf ? atLine(path, lineOf(row)) : `${path}, value ${row + 1}`;

/** The lines of a column that is made of some rows of another. */
const linesVia = ({ lineOf }: Column, rowOf: (row: number) => number): Column["lineOf"] =>
  lineOf && ((row) => lineOf(rowOf(row)));

/** The rows of a column from one up to another. */
export const stretchOf = (column: Column, from: number, to: number): Column => ({
  ...column,
  values: column.values.subarray(from, to),
  precision: column.precision.subarray(from, to),
  lineOf: linesVia(column, (row) => from + row),
});

/** The given rows of a column, in the given order. */
export function pick(column: Column, rows: readonly number[] | Uint32Array): Column {
  // Rows that follow one another share the memory of the whole.
  const isStretch = rows.length > 1 && rows.every((row, i) => row === rows[0] + i);
  if (isStretch) return stretchOf(column, rows[0], rows[0] + rows.length);
  const of = (all: Row): Row => {
    const some = new Float64Array(rows.length);
    // Memory that is never written takes no room, and the precision of a binary file is all zeros.
    for (let i = 0; i < some.length; i++) if (all[rows[i]] !== 0) some[i] = all[rows[i]];
    return some;
  };
  return {
    ...column,
    values: of(column.values),
    precision: of(column.precision),
    lineOf: linesVia(column, (row) => rows[row]),
  };
}

/** `count` whole numbers from `start`, `stride` apart. */
export function range(count: number, start = 0, stride = 1): number[] {
  // Array.from takes ten times as long.
  const all = new Array<number>(count > 0 ? Math.floor(count) : 0);
  for (let i = 0; i < all.length; i++) all[i] = start + i * stride;
  return all;
}

/** The columns of values that are stored row by row. */
export const deinterleave = (all: Column, width: number): Column[] =>
  range(width).map((k) => pick(all, range(all.values.length / width, k, width)));

export function endToEnd(rows: readonly Row[]): Row {
  if (rows.length === 1) return rows[0];
  const all = new Float64Array(rows.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const row of rows) {
    if (row.some((value) => value !== 0)) all.set(row, start);
    start += row.length;
  }
  return all;
}

/** The lines of rows that come in parts, each with its number of rows. */
export function linesInTurn(parts: readonly (readonly [number, (row: number) => number])[]): (row: number) => number {
  const starts = [0];
  for (const [count] of parts) starts.push(starts[starts.length - 1] + count);
  return (row) => {
    const k = Math.min(firstAbove(starts, row), parts.length) - 1;
    return parts[k][1](row - starts[k]);
  };
}

/** One column after the other. */
export function concatenate(columns: readonly Column[]): Column {
  const parts = columns.flatMap(({ values, lineOf }) => (lineOf ? [[values.length, lineOf] as const] : []));
  return {
    ...columns[0],
    single: columns.some(({ single }) => single),
    values: endToEnd(columns.map((column) => column.values)),
    precision: endToEnd(columns.map((column) => column.precision)),
    lineOf: parts.length === columns.length ? linesInTurn(parts) : undefined,
  };
}

/** Evenly spaced positions, of which a file gives the first and the spacing. */
export function progression(first: Reading, spacing: Reading, count: number): Column {
  return {
    values: Float64Array.from(range(count), (i) => first.value + i * spacing.value),
    precision: Float64Array.from(range(count), (i) => first.precision + i * spacing.precision),
  };
}

/** Refuses a column that is about to be used unless it holds finite numbers only. */
export function requireFinite(path: string, column: Column, meaning: string): void {
  const { values } = column;
  let row = 0;
  while (row < values.length && Number.isFinite(values[row])) row++;
  if (row === values.length) return;
  const word = column.words?.get(column.lineOf?.(row) ?? 0) ?? String(column.values[row]);
  const found = `${placeOf(path, column, row)}: ${meaning} is ${word === "" ? "empty" : JSON.stringify(word.slice(0, 40))}`;
  if (/nan|inf|#ind/i.test(word)) throw new BlowUpError(`${found}: the run that wrote it has failed`);
  const cause = word.includes("*")
    ? "the number did not fit its Fortran format; widen that"
    : "a number is needed there";
  throw new InputError(`${found}: ${cause}`);
}
