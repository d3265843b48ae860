/** Where the rows of a table lie, in formats that say so apart from their values. */
import { InputError } from "../../../reference/errors.js";
import type { Rule } from "../../../reference/math/quadrature.js";
import type { Column } from "./table.js";

/** One direction of a patch: the faces of its cells, the places of its values, or only their number. */
export interface Span {
  readonly count: number;
  readonly faces?: Column;
  readonly points?: Column;
}

export interface Patch {
  /** Where two overlap, the higher level is the solution. */
  readonly level: number;
  readonly axes: readonly Span[];
}

interface Described {
  /** The cells along each axis of the coarsest level, where the cells themselves may not show it. */
  readonly root?: readonly number[];
  /** The name of the coordinates, if they are not Cartesian. */
  readonly system?: string;
}

/** Cartesian products. Their rows follow one another, x varying fastest in each. */
export interface Patches extends Described {
  readonly kind: "patches";
  readonly patches: readonly Patch[];
  /** Each patch is one element between two faces, with its values at the nodes of this rule. */
  readonly rule?: Rule;
  /** Patches of one level may repeat each other's cells. */
  readonly shared?: boolean;
}

/** Cells of any shape. A row belongs to a cell or, in a nodal table, to a vertex. */
export interface Cells extends Described {
  readonly kind: "cells";
  /** One column per axis. */
  readonly vertices: readonly Column[];
  /** The vertices of cell k are those from starts[k] up to starts[k + 1], in the order that VTK has for its type. */
  readonly corners: Uint32Array;
  readonly starts: Uint32Array;
  readonly types: Uint8Array;
}

export type Geometry = Patches | Cells;

/** VTK's numbers for the shapes of cells. */
export const SHAPES = {
  line: 3,
  triangle: 5,
  polygon: 7,
  pixel: 8,
  quad: 9,
  voxel: 11,
  hexahedron: 12,
  lagrangeQuad: 70,
};

export const productOf = (counts: readonly number[]): number => counts.reduce((product, count) => product * count, 1);

export const rowsIn = ({ axes }: Patch): number => productOf(axes.map(({ count }) => count));

export const spanOfFaces = (faces: Column): Span => ({ count: faces.values.length - 1, faces });

/** Equal cells between two ends that are known to within `precision`. */
export function evenSpan(from: number, to: number, count: number, precision = 0): Span {
  const values = new Float64Array(count + 1).map((_, i) => from + ((to - from) * i) / count);
  return spanOfFaces({ values, precision: values.map(() => precision) });
}

export const onePatch = (axes: readonly Span[]): Patches => ({ kind: "patches", patches: [{ level: 0, axes }] });

/** The places in an array of a box of so many entries, so far apart along each axis, the first axis varying fastest. */
export function indicesOf(counts: readonly number[], strides: readonly number[], start = 0): Uint32Array {
  const [[nx = 1, ny = 1, nz = 1], [sx = 0, sy = 0, sz = 0]] = [counts, strides];
  const indices = new Uint32Array(nx * ny * nz);
  for (let k = 0, row = 0; k < nz; k++)
    for (let j = 0; j < ny; j++) for (let i = 0; i < nx; i++) indices[row++] = start + i * sx + j * sy + k * sz;
  return indices;
}

/** Those of an array whose first axis varies fastest. */
export const stridesOf = (counts: readonly number[]): number[] =>
  counts.map((_, axis) => productOf(counts.slice(0, axis)));

/** A gigabyte of doubles. */
export const MAX_VALUES = 2 ** 27;

/** Tests the size that a header announces, before anything of that size is made. Returns the product. */
export function announced(path: string, what: string, counts: readonly number[]): number {
  const count = productOf(counts);
  if (!counts.every((n) => Number.isSafeInteger(n) && n >= 0))
    throw new InputError(
      `${path}: the size of ${what} is missing or no whole number, so the file is damaged; write it again`,
    );
  if (Math.max(count, ...counts) > MAX_VALUES)
    throw new InputError(
      `${path}: ${what} has ${counts.join(" x ")} values, above the limit of ${MAX_VALUES}; is the file damaged?`,
    );
  return count;
}

/** The same for all the arrays of one file together, which compression may let announce far more than its size. */
export function allowance(path: string): (what: string, counts: readonly number[]) => number {
  let spent = 0;
  return (what, counts) => {
    const count = announced(path, what, counts);
    spent = announced(path, `the file, with ${what},`, [spent + count]);
    return count;
  };
}

export const damaged = (path: string, cause: string): InputError =>
  new InputError(`${path}: ${cause}, so the file is truncated or damaged; write it again`);
