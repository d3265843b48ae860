/** A problem's source on equal cells with their ghosts, in one dimension or two, to the order that a scheme needs. */

import type { Problem } from "../../reference/problem.js";
import type { ValueKind } from "../trace/frame.js";
import { makeRows, stateIn } from "../trace/frame.js";
import { type LineMesh, type Row, widthOf } from "../trace/mesh.js";

export interface Padding {
  readonly problem: Problem;
  readonly values: ValueKind;
  readonly ghosts: number;
  /** The cells along each axis, without ghosts. x runs fastest in a row. */
  readonly axes: readonly LineMesh[];
}

/** Fills `out` with the source of `rows`, both with ghost cells. */
export type SourceTerm = (rows: readonly Row[], out: readonly Row[], time: number) => void;

/** Gauss's rule of sixth order, on a cell of width 1 about 0. */
const GAUSS = [
  { at: -Math.sqrt(3 / 20), weight: 5 / 18 },
  { at: 0, weight: 8 / 18 },
  { at: Math.sqrt(3 / 20), weight: 5 / 18 },
];

/**
 * The values at a place in each cell, from the quartic through five averages, or the parabola through three near an end.
 * Next to a jump the fourth difference is as large as the jump itself, and the cell stays constant.
 */
function valuesAt(row: Row, stride: number, length: number, xi: number): Row {
  return row.map((mean, index) => {
    const i = Math.floor(index / stride) % length;
    const room = Math.min(i, length - 1 - i);
    if (room === 0) return mean;
    const [west, east] = [row[index - stride] - mean, row[index + stride] - mean];
    const [d1, d2] = [(east - west) / 2, east + west];
    const [farWest, farEast] =
      room > 1 ? [row[index - 2 * stride] - mean, row[index + 2 * stride] - mean] : [2 * d2 - 2 * d1, 2 * d2 + 2 * d1];
    const [d3, d4] = [(farEast - farWest) / 2 - 2 * d1, farEast + farWest - 4 * d2];
    if (2 * Math.abs(d4) > Math.max(Math.abs(farWest), Math.abs(farEast))) return mean;
    const [c1, c2, c3, c4] = [d1 - (5 * d3) / 24, d2 / 2 - d4 / 16, d3 / 6, d4 / 24];
    return mean - c2 / 12 - c4 / 80 + xi * (c1 + xi * (c2 + xi * (c3 + xi * c4)));
  });
}

/** The centre serves point values, and averages up to second order. */
export function sourceTerm({ problem: { source }, values, ghosts, axes }: Padding, order: number): SourceTerm {
  const rule = values === "averages" && order > 2 ? GAUSS : [{ at: 0, weight: 1 }];
  const lengths = axes.map(({ volumes }) => volumes.length + 2 * ghosts);
  const strides = [1, lengths[0]];
  const add = (
    rows: readonly Row[],
    out: readonly Row[],
    time: number,
    offsets: readonly number[],
    weight: number,
  ): void => {
    const axis = offsets.length;
    if (axis < axes.length) {
      for (const node of rule) {
        const there =
          rule.length === 1 ? rows : rows.map((row) => valuesAt(row, strides[axis], lengths[axis], node.at));
        add(there, out, time, [...offsets, node.at], weight * node.weight);
      }
      return;
    }
    for (let cell = 0; source && cell < rows[0].length; cell++) {
      const point = axes.map(
        (axis, k) =>
          axis.centres[0] + widthOf(axis, 0) * ((Math.floor(cell / strides[k]) % lengths[k]) - ghosts + offsets[k]),
      );
      const rates = source(stateIn(rows, cell), point, time);
      // A formula need not hold beyond the ends.
      const inside = axes.every(({ faces }, k) => faces[0] < point[k] && point[k] < faces[faces.length - 1]);
      for (let k = 0; k < out.length; k++) if (inside || Number.isFinite(rates[k])) out[k][cell] += weight * rates[k];
    }
  };
  return (rows, out, time) => {
    for (const row of out) row.fill(0);
    if (source) add(rows, out, time, [], 1);
  };
}

/** Advances rows in place under the source alone, by the midpoint rule: one half of Strang's splitting. */
export function sourceStep(term: SourceTerm, rows: readonly Row[], time: number, dt: number): void {
  const rates = makeRows(rows.length, rows[0].length);
  term(rows, rates, time);
  term(
    rows.map((row, k) => row.map((value, i) => value + (dt / 2) * rates[k][i])),
    rates,
    time + dt / 2,
  );
  for (const [k, row] of rows.entries()) for (let i = 0; i < row.length; i++) row[i] += dt * rates[k][i];
}
