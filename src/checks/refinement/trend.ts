import type { Refinement } from "../../result/result.js";

/** What the meshes above the floor show. */
export interface Trend {
  readonly behaviour: Refinement["behaviour"];
  /** How many of the finest of them the order was fitted over. */
  readonly fitted: number;
  readonly order?: number;
  readonly uncertainty?: number;
  /** The order between the finest meshes. */
  readonly last?: number;
  /** The most that the order can be hoped to reach on finer meshes, at the rate at which it is rising. */
  readonly outlook?: number;
  /** The error that is left as h tends to 0, by extrapolation. */
  readonly plateau?: number;
  /** The plain order fell short, so the order is that of error plus jitter. */
  readonly withinJitter?: boolean;
}

/** The order that is expected, and the least that counts as reaching it. */
export interface Target {
  readonly expected: number;
  readonly limit: number;
}

/** Below this order, halving the cells takes under 13% off the error. The slowest honest rate, 1/2, takes 29%. */
export const STALLED = 0.2;

/** An order that rises by d a refinement, with the rises shrinking by 3/4 or faster, has at most 3 d to go. */
export const outlookOf = (before: number | undefined, last: number): number =>
  last + 3 * Math.max(0, last - (before ?? last));

/** An error that has stopped falling. One that has not yet started, on meshes too coarse, has rising orders. */
export function stalled(orders: readonly number[], last: number): Refinement["behaviour"] {
  const starting = last > 0.02 && orders.length > 1 && orders.every((order, i) => order > (orders[i - 1] ?? 0) * 1.25);
  return starting ? "not-asymptotic" : last < -2 * STALLED ? "diverging" : "levelled-off";
}
