/** How smooth data in the plane are. */
import type { Expression } from "../math/expression.js";
import { maxNorm } from "../math/linear-algebra.js";
import { COORDINATES, type Problem } from "../problem.js";
import type { ExactSolution, Point } from "../solution.js";
import { type Box, oppositePoints, searchIntervals, widthsOf } from "./box.js";
import { curvesOf, type Periods, valueAt } from "./fields.js";
import { crossings } from "./means.js";
import { between } from "./polygon.js";

export type Regularity = ExactSolution["regularity"];

/** States that differ by less than this share of their size count as one. It is below any error worth measuring. */
export const AGREEMENT = 1e-11;
/** The two sides of a curve are probed this share of the domain apart... */
const PROBE = 1e-13;
/** ...where even a square root has risen by less than this share of the data. */
const JUMP = 1e-5;
/** A seam whose derivatives agree this far shows the order of the schemes that are in use. */
const SEAM_DERIVATIVES = 4;

export const sizeOfData = ({ ranges }: Problem): number => maxNorm(ranges.flat());

export const worstOf = (...all: readonly Regularity[]): Regularity =>
  (["discontinuous", "kinked"] as const).find((kind) => all.includes(kind)) ?? "smooth";

/** Of formulas in the coordinates and perhaps t, within a box. `size` is that of their values. */
export function regularityWithin(formulas: readonly Expression[], box: Box, size: number, time = 0): Regularity {
  const curves = curvesOf(formulas, box.length)(time);
  let found: Regularity = "smooth";
  for (const axis of curves.length > 0 ? box.keys() : []) {
    for (const [start, end] of oppositePoints(box, axis)) {
      const parts = searchIntervals(box) / 4;
      for (let k = 0; k < parts; k++) {
        for (const share of crossings(curves, between(start, end, k / parts), between(start, end, (k + 1) / parts))) {
          if (k + share === 0) continue;
          const [a, b] = [-PROBE, PROBE].map((offset) => between(start, end, (k + share) / parts + offset));
          const gaps = formulas.map((formula) => valueAt(formula, a, time) - valueAt(formula, b, time));
          if (!(maxNorm(gaps) <= JUMP * size)) return "discontinuous";
          found = "kinked";
        }
      }
    }
  }
  return found;
}

/** Of the periodic continuation of formulas, where the opposite sides of the box meet. */
export function regularityAtSeams(
  formulas: readonly Expression[],
  box: Box,
  periods: Periods,
  size: number,
  time = 0,
): Regularity {
  const along = (axis: number): Regularity => {
    const pairs = oppositePoints(box, axis);
    let derivatives = formulas;
    for (let order = 0; order <= SEAM_DERIVATIVES; order++) {
      // On the scale of a cell of the lattice, a mismatch in a derivative is one in the values.
      const scale = (widthsOf(box)[axis] / searchIntervals(box)) ** order;
      const gap = ([a, b]: Point[]): number =>
        maxNorm(derivatives.map((formula) => valueAt(formula, a, time) - valueAt(formula, b, time)));
      if (!(scale * maxNorm(pairs.map(gap)) <= AGREEMENT * size)) return order === 0 ? "discontinuous" : "kinked";
      if (order < SEAM_DERIVATIVES) derivatives = derivatives.map((formula) => formula.derivative(COORDINATES[axis]));
    }
    return "smooth";
  };
  return worstOf(...periods.flatMap((period, axis) => (period ? along(axis) : [])));
}
