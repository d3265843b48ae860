/** What a series of errors does under refinement, as far as it has been seen. Nothing here extrapolates to a failure. */

import type { Sample, Series } from "./series.js";
import { finest, fitOrder, orderBetween, pairwiseOrders } from "./series.js";

/** No stable scheme converges more slowly: its viscosity is at most of size h, which spreads a jump over sqrt(h). */
export const SLOWEST = 1 / 2;
/** A rate that is a lower bound counts as reached from this share of it. The rest is scatter between meshes. */
export const NEARLY = 0.9;
/** Under half the slowest rate, with that allowance, an error has stopped falling: a doubling takes 13% off it, not 29%. */
export const STALLED = 0.2;
/** A swing of size h halves at each doubling. Errors that agree this well over two doublings are no such swings. */
const STILL = 0.02;
/** A sampling scheme's errors scatter so widely that fewer meshes, or a smaller span of them, give no order. */
const SAMPLED = { meshes: 4, span: 8 };

/** The order that is expected, and the least that counts as reaching it. */
export interface Target {
  readonly expected: number;
  readonly limit: number;
}

export interface Trend {
  readonly series: Series;
  /** The samples above the floor, coarsest first. The finer ones are set aside. */
  readonly samples: readonly Sample[];
  /** The orders between successive samples, and the last two of them: NaN where there are too few. */
  readonly orders: readonly number[];
  readonly last: number;
  readonly before: number;
}

const trendOver = (series: Series, kept: readonly Sample[]): Trend => {
  // An error of zero among larger ones is luck, and has no logarithm. It might as well have been its swing.
  const samples = kept.map((sample) => ({
    ...sample,
    error: sample.error || sample.jitter || sample.floor || Number.MIN_VALUE,
  }));
  const orders = pairwiseOrders(samples);
  return { series, samples, orders, last: orders.at(-1) ?? NaN, before: orders.at(-2) ?? NaN };
};

export function trendOf(series: Series, target?: Target): Trend {
  const { samples } = series;
  const whole = trendOver(series, samples);
  // Any floor but round-off is an upper bound. Errors that go on falling as they should have not reached it.
  const goesOn = series.floor !== "round-off" && target && Math.min(whole.last, whole.before) >= target.limit;
  if (goesOn && samples.every(({ error }) => error > 0)) return whole;
  return trendOver(series, samples.slice(0, samples.findLastIndex(({ error, floor }) => error > floor) + 1));
}

/**
 * The order over the finest meshes that span a given ratio. The error at a jump swings with its place in the cell, but
 * the sum of an error and its jitter falls steadily, so the better of the two counts. Within the jitter it is O(h).
 */
export function rateOver({ samples, series }: Trend, span: number): number {
  const points = finest(samples, series.kind === "sampled" ? Math.max(SAMPLED.span, 2 * span) : span);
  const plain = fitOrder(points).order;
  const { error, jitter } = samples[samples.length - 1];
  if (jitter === 0) return plain;
  const padded = points.map((point) => ({ ...point, error: point.error + point.jitter }));
  return Math.max(plain, error <= jitter ? 1 : fitOrder(padded).order);
}

/** Whether there are meshes enough to say that something goes on, and did not just happen once. */
export function isRepeated({ samples, series }: Trend): boolean {
  if (series.kind !== "sampled") return samples.length > 2;
  return samples.length >= SAMPLED.meshes && samples[0].h >= 0.95 * SAMPLED.span * samples[samples.length - 1].h;
}

/** Orders that rise at each refinement come from meshes that are still too coarse for the solution. */
export const isRising = ({ orders }: Trend): boolean => orders.every((order, i) => i === 0 || order > orders[i - 1]);

/** Whether the error has been seen to stand still, or to grow, over two refinements or more. */
export function hasStalled(trend: Trend): boolean {
  const { samples, series, last, before } = trend;
  if (!isRepeated(trend) || series.washedOut) return false;
  const points = finest(samples, 4).length > 2 ? finest(samples, 4) : samples.slice(-3);
  const fine = samples[samples.length - 1];
  // A sampled jump stands on a face, and if nested meshes share that face its error is the same on all of them.
  if (series.kind !== "sampled" && points.every(({ error }) => Math.abs(error / fine.error - 1) < STILL)) return true;
  if ((isRising(trend) && before > 0) || fine.error <= fine.jitter) return false;
  const isSlowSince = (coarse: Sample): boolean =>
    orderBetween(coarse, { h: fine.h, error: fine.error - fine.jitter }) < STALLED;
  return (isSlowSince(points[0]) && last < STALLED) || (isSlowSince(samples[0]) && fitOrder(samples).order < STALLED);
}
