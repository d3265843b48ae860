/**
 * The entropic projection (3.11) of a piecewise linear function v on the cell 0 < y < 1. Its slope is the minmod of
 *
 *     zeta(y) = 2 (mean of v on [y, 1] - mean of v on [0, y]) = 2 D(y) / (y (1 - y))
 *
 * over all y, where D(y) is the integral of (mean of v) - v from 0 to y. Between knots D is a quadratic, so zeta has
 * at most one extremum there and the minmod is found exactly. Sampling zeta would leave the entropy inequality inexact.
 */
import { minmod } from "../../kit/limiters.js";

/** A place at which v jumps, or changes its slope. */
export interface Knot {
  readonly y: number;
  readonly jump: number;
  readonly bend: number;
}

const zeta = (D: number, y: number): number => (2 * D) / (y * (1 - y));

/** `knots` lie strictly inside the cell, in ascending order. `start` is the slope of v before the first. */
export function projectedSlope(start: number, knots: readonly Knot[]): number {
  // The projection commutes with adding a constant, so v starts from 0.
  let mean = start / 2;
  for (const { y, jump, bend } of knots) mean += (1 - y) * (jump + (bend * (1 - y)) / 2);

  let slope = start;
  let gap = mean;
  let from = 0;
  let D = 0;
  let least = 2 * gap;
  for (const { y, jump, bend } of knots) {
    // Here zeta is a constant plus 2 D0/y plus 2 D1/(1 - y), with D0 and D1 the quadratic at the ends of the cell.
    const D0 = continued(D, gap, slope, -from);
    const D1 = continued(D, gap, slope, 1 - from);
    const extremum = D0 * D1 > 0 ? 1 / (1 + Math.sqrt(D1 / D0)) : from;
    if (from < extremum && extremum < y)
      least = minmod(least, zeta(continued(D, gap, slope, extremum - from), extremum));
    D = continued(D, gap, slope, y - from);
    least = minmod(least, zeta(D, y));
    gap -= slope * (y - from) + jump;
    slope += bend;
    from = y;
  }
  // After the last knot D1 = 0, and zeta is monotone.
  return minmod(least, 2 * (slope * (1 - from) - gap));
}

/** D at a distance from a point where mean - v = gap and v' = slope. */
const continued = (D: number, gap: number, slope: number, distance: number): number =>
  D + distance * (gap - (slope * distance) / 2);
