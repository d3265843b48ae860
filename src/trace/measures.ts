import type { Model } from "../../reference/model.js";
import type { Interval } from "../../reference/problem.js";
import { stateIn } from "./frame.js";
import type { Row } from "./mesh.js";

/** The sum of volume times value, good to a few ulps of its terms however many cells there are. */
export function total(row: Row, volumes: Row): number {
  let sum = 0;
  let lost = 0;
  let i = 0;
  // Compensating once for four terms keeps Kahan's accuracy at a fraction of its cost.
  for (const last = row.length - 3; i < last; i += 4) {
    const first = row[i] * volumes[i] + row[i + 1] * volumes[i + 1];
    const block = first + (row[i + 2] * volumes[i + 2] + row[i + 3] * volumes[i + 3]) - lost;
    const next = sum + block;
    lost = next - sum - block;
    sum = next;
  }
  for (; i < row.length; i++) lost -= row[i] * volumes[i];
  return sum - lost;
}

/** The sum of volume times |value|. */
export function absoluteTotal(row: Row, volumes: Row): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += Math.abs(row[i]) * volumes[i];
  return sum;
}

/** The least and largest value. It passes over NaN. */
export function rangeOf(values: ArrayLike<number>): Interval {
  // The loop runs at every step, and is twice as fast if it only ever sees one kind of array.
  const row = values instanceof Float64Array ? values : Float64Array.from(values);
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0, n = row.length; i < n; i++) {
    const value = row[i];
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}

export const magnitudeOf = (row: ArrayLike<number>): number => Math.max(...rangeOf(row).map(Math.abs));

export function totalVariation(row: ArrayLike<number>, periodic = false): number {
  let sum = periodic ? Math.abs(row[0] - row[row.length - 1]) : 0;
  for (let i = 1; i < row.length; i++) sum += Math.abs(row[i] - row[i - 1]);
  return sum;
}

/** The first cell whose state is not finite or not physical, with the reason. */
export function firstViolation(model: Model, rows: readonly Row[]): { cell: number; reason: string } | undefined {
  for (let cell = 0; cell < rows[0].length; cell++) {
    for (let k = 0; k < rows.length; k++)
      if (!Number.isFinite(rows[k][cell])) return { cell, reason: `${model.conserved[k]} is ${rows[k][cell]}` };
    const reason = model.violation(stateIn(rows, cell));
    if (reason !== undefined) return { cell, reason };
  }
  return undefined;
}

export const meanDistance = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
