import type { Interval } from "../../reference/problem.js";
import type { Field } from "../../reference/solution.js";
import type { Curve } from "./plots.js";
import { thin } from "./thin.js";

/** Relative to the domain: far above the round-off in the place of a break, and far below any cell. */
const HAIR = 1e-9;

/** A point just to the left and one just to the right. */
export const besideBreak = (at: number, [from, to]: Interval): Interval => [
  at - HAIR * (to - from),
  at + HAIR * (to - from),
];

/** The primitive variables of a field, a curve each of at most `budget` points, in which jumps are upright. */
export function exactCurves(field: Field, [from, to]: Interval, budget: number): Curve[] {
  const samples = 2 * budget;
  const even = Array.from({ length: samples }, (_, i) => from + ((to - from) * i) / samples);
  const sides = [from, ...field.breaks, to].flatMap((at) => besideBreak(at, [from, to]));
  const x = [...even.filter((at) => !field.breaks.includes(at)), ...sides]
    .filter((at) => from < at && at < to)
    .sort((a, b) => a - b);
  const states = x.map((at) => field.value([at]));
  const rows = states[0].map((_, k) => states.map((state) => state[k]));
  return rows.map((row) => thin(x, row, budget));
}
