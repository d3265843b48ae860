/** The error of one variable along a line, for looking at it piece by piece. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import { rangeOf } from "../../trace/measures.js";
import { type LineMesh, meshSize, type Row, rowOf, widthOf } from "../../trace/mesh.js";
import type { Run } from "../check.js";

export interface ErrorProfile {
  readonly cells: number;
  readonly mesh: LineMesh;
  readonly row: Row;
  readonly exact: Row;
  /** Means between two places: of the error, of its size, and of the exact solution. */
  signed(from: number, to: number): number;
  absolute(from: number, to: number): number;
  wanted(from: number, to: number): number;
}

/** The mean of a row between any two places, from its running sum. */
function meanOf(mesh: LineMesh, row: Row): (from: number, to: number) => number {
  const { faces } = mesh;
  const sums = new Float64Array(faces.length);
  for (let i = 0; i < row.length; i++) sums[i + 1] = sums[i] + row[i] * widthOf(mesh, i);
  const upTo = (place: number): number => {
    const x = Math.max(faces[0], Math.min(faces[row.length], place));
    const cell = Math.min(row.length, firstAbove(faces, x)) - 1;
    return sums[cell] + row[cell] * (x - faces[cell]);
  };
  return (from, to) => (upTo(to) - upTo(from)) / (to - from);
}

/** Nothing off a line, or without an exact solution. */
export function errorProfile({ trace, last, exact: frame }: Run, name: string): ErrorProfile | undefined {
  const { mesh } = last;
  if (mesh.kind !== "line" || !frame) return undefined;
  const [row, exact] = [last.fields[name], frame.fields[name]];
  // Most callers need none of the three, and each costs two rows.
  const onDemand = (valueIn: (cell: number) => number): ErrorProfile["signed"] => {
    let mean: ErrorProfile["signed"] | undefined;
    return (from, to) => {
      mean ??= meanOf(mesh, rowOf(row.length, valueIn));
      return mean(from, to);
    };
  };
  const signed = onDemand((i) => row[i] - exact[i]);
  const absolute = onDemand((i) => Math.abs(row[i] - exact[i]));
  const wanted = onDemand((i) => exact[i]);
  return { cells: trace.cells, mesh, row, exact, signed, absolute, wanted };
}

/** The range of the exact solution between two places. */
export function exactRange({ mesh, exact }: ErrorProfile, from: number, to: number): number {
  const [least, most] = rangeOf(
    exact.subarray(Math.max(0, firstAbove(mesh.faces, from) - 1), firstAbove(mesh.faces, to)),
  );
  return most - least || 0;
}

/**
 * The highest order at which a reading can be tending to its exact value, given that it has moved by only a share of
 * what it is off since a coarser mesh. One that is off by C h^q has moved by C (H^q - h^q).
 */
export const apparentOrder = (coarse: ErrorProfile, fine: ErrorProfile, share: number): number =>
  Math.log1p(share) / Math.log(meshSize(coarse.mesh) / meshSize(fine.mesh));

/** Something that the three finest meshes agree on, and that the exact solution does not have. */
export interface Flaw {
  /** The highest apparent order over the last refinement, and over the last two. */
  readonly orders: readonly [number, number];
  /** The L1 error that it stands for, relative to the range. */
  readonly size: number;
  readonly position: number;
  readonly variable: string;
  /** "behind the shock u tends to 0.459, not 0.447" */
  readonly text: string;
}
