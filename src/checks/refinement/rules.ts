/** From a trend to a verdict. Only what has been seen twice fails. What might fail on finer meshes asks for them. */

import type { Refinement, Verdict } from "../../result/result.js";
import { finest, fitOrder, orderBetween } from "./series.js";
import type { Target, Trend } from "./trend.js";
import { hasStalled, isRepeated, isRising, NEARLY, rateOver, SLOWEST, STALLED } from "./trend.js";

export interface Ruling {
  readonly verdict: Verdict;
  readonly behaviour: Refinement["behaviour"];
  /** The verdict stands if there are no finer meshes to be had, but they are worth a look. */
  readonly lookFurther?: boolean;
}

const HOLDS: Ruling = { verdict: "pass", behaviour: "converging" };
const UNSETTLED: Ruling = { verdict: "inconclusive", behaviour: "not-asymptotic" };
const SINKING: Ruling = { verdict: "inconclusive", behaviour: "degrading" };

/** What the next term of an error does to a steady order. A limit that is off by a tenth of the error does twice this. */
const DRIFT = 0.01;

/** The rulings that `convergence` and `order` share. */
function plainRuling(trend: Trend): Ruling | undefined {
  const { samples, series, last } = trend;
  if (samples.length === 0) return { verdict: "pass", behaviour: series.floor === "round-off" ? "exact" : "at-floor" };
  if (samples.length < series.samples.length) return undefined;
  if (hasStalled(trend)) return { verdict: "fail", behaviour: last < -2 * STALLED ? "diverging" : "levelled-off" };
  return samples.length === 1 ||
    (series.washedOut && last < SLOWEST) ||
    (series.kind === "sampled" && !isRepeated(trend))
    ? UNSETTLED
    : undefined;
}

/** Under an error P + C h^q the orders shrink by about the same factor at each refinement. This is the next one. */
const nextOrder = ({ last, before }: Trend): number => (last < before && last > 0 ? (last * last) / before : last);

export function convergenceRuling(trend: Trend): Ruling {
  const { samples, series, last, before } = trend;
  const plain = plainRuling(trend);
  if (plain) return plain;
  // Once the error has reached the floor, the way there does not matter.
  if (samples.length < series.samples.length) return { verdict: "pass", behaviour: "at-floor" };
  const least = NEARLY * Math.min(SLOWEST, series.rate ?? SLOWEST) * (series.crowding ?? 1);
  const doubtful = last < before ? SINKING : UNSETTLED;
  if (series.kind === "smooth") {
    // No consistent scheme is below first order here, so orders that sink through 1 are not settling on a lower one.
    const sinks = last < before && nextOrder(trend) < NEARLY ** 2 && before > NEARLY ** 2;
    return last >= least && nextOrder(trend) >= least && !sinks ? HOLDS : doubtful;
  }
  const [near, far] = [rateOver(trend, 1.4), rateOver(trend, 4)];
  // A wrong limit makes the orders sink. Slow ones that do not are convergence all the same.
  const steady =
    samples.length > 3 && trend.orders.slice(-3).every((order) => order >= STALLED && order <= last + DRIFT);
  if (steady && near < least) return { ...HOLDS, lookFurther: true };
  if (Math.max(near, far) < least || near < STALLED * (series.crowding ?? 1)) return doubtful;
  const flat = fitOrder(finest(samples, 4)).order < STALLED && series.kind !== "sampled";
  return { ...HOLDS, lookFurther: flat || Math.min(near, far, (near * near) / far) < least };
}

/** An order that rises by d a refinement, with the rises shrinking by 3/4 or faster, has at most 3 d to go. */
const mayYetReach = (last: number, before: number, limit: number): boolean =>
  !(last + 3 * Math.max(0, last - before) < limit);

/**
 * With an error A h^p + B h^(p-1) the shortfall of the order doubles at each refinement, less as it grows. Limiters
 * leave a shortfall too, but a steady one.
 */
function isDegrading({ orders }: Trend, { expected, limit }: Target): boolean {
  const shortfalls = orders.slice(-3).map((order) => expected - order);
  const grows = shortfalls.every(
    (shortfall, i) => i === 0 || (shortfall > 1.5 * shortfalls[i - 1] && shortfalls[i - 1] > 0),
  );
  return grows && shortfalls.length * shortfalls[shortfalls.length - 1] > expected - limit;
}

function smoothRuling(trend: Trend, target: Target): Ruling {
  const { last, before, samples, series } = trend;
  const { expected, limit } = target;
  // Between two meshes any order can turn up by chance. Above a floor there may be no more to be had.
  if (!isRepeated(trend))
    return last >= limit && (series.differences || samples.length < series.samples.length)
      ? HOLDS
      : series.differences && last < limit - 1 / 2
        ? { ...HOLDS, verdict: "fail", lookFurther: true }
        : UNSETTLED;
  if (last < limit && before < limit) {
    if (mayYetReach(last, before, limit)) return UNSETTLED;
    return {
      verdict: "fail",
      behaviour: last < before - (expected - limit) / 3 ? "degrading" : "converging",
      lookFurther: true,
    };
  }
  if (last < limit) return SINKING;
  if (isDegrading(trend, target)) return SINKING;
  // An order that leaps by a whole one comes from an error that is about to change sign, or has just done so.
  const leaps = Math.abs(last - before) > 1;
  if (leaps && (Math.min(...trend.orders.slice(-3)) < limit || last > Math.max(before, expected + 1))) return UNSETTLED;
  if (before < limit && !isRising(trend) && (last + before) / 2 < limit) return UNSETTLED;
  return {
    ...HOLDS,
    lookFurther: before < expected && before < (trend.orders.at(-3) ?? Infinity) && 3 * last - 2 * before < limit,
  };
}

function roughRuling(trend: Trend, target: Target): Ruling {
  const limit = target.limit * (trend.series.crowding ?? 1);
  const [near, middle, far] = [1.4, 4, 8].map((span) => rateOver(trend, span));
  if (Math.max(near, middle) >= limit) return HOLDS;
  if (far >= limit) return near < NEARLY * SLOWEST ? SINKING : { ...HOLDS, lookFurther: true };
  if (!isRepeated(trend) || (isRising(trend) && mayYetReach(trend.last, trend.before, limit))) return UNSETTLED;
  return { ...HOLDS, verdict: "fail", lookFurther: true };
}

export function orderRuling(trend: Trend, target: Target): Ruling {
  const { samples, series } = trend;
  const plain = plainRuling(trend);
  if (plain) return plain.behaviour === "at-floor" ? { ...plain, verdict: "inconclusive" } : plain;
  const aside = series.samples[samples.length];
  if (samples.length === 1) {
    // The drop from the one mesh above the floor to the floor bounds the order from below.
    const reaches = orderBetween(samples[0], { h: aside.h, error: aside.floor }) >= target.limit;
    return { verdict: reaches ? "pass" : "inconclusive", behaviour: "at-floor" };
  }
  const ruling = series.kind === "smooth" ? smoothRuling(trend, target) : roughRuling(trend, target);
  return aside ? { verdict: ruling.verdict, behaviour: "at-floor" } : ruling;
}
