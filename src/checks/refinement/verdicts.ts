/** From what a series of errors does, to what that means for `convergence` and for `order`. */
import type { Finding, Verdict } from "../../result/result.js";
import { brief, sentence } from "../words.js";
import { type Analysis, analyse } from "./analyse.js";
import { orderBetween, type Series } from "./series.js";
import { STALLED, type Target } from "./trend.js";

/** Orders that fall on a smooth solution but stay above this are on their way to 1, not to a plateau. */
const STILL_FALLING = 0.8;

const shown = (order: number | undefined): string => (order ?? NaN).toFixed(2);

function ordersOf({ refinement }: Analysis): string {
  return refinement.meshes
    .flatMap(({ order }) => (order === undefined ? [] : [shown(order)]))
    .slice(-5)
    .join(", ");
}

/** The behaviour, in words. */
function described(analysis: Analysis): string {
  const { series, aside, order, uncertainty, withinJitter } = analysis;
  const subject = `the ${series.quantity}`;
  const finest = brief(series.samples[series.samples.length - 1].error);
  const rate = `order ${shown(order)}${uncertainty === undefined ? "" : ` ± ${shown(uncertainty)}`}`;
  const falls = withinJitter ? `falls at ${rate}, allowing for the place of each jump in its cell` : `falls at ${rate}`;
  const setAside = aside === 1 ? "the finest mesh is set aside" : `the finest ${aside} meshes are set aside`;
  switch (analysis.behaviour) {
    case "exact":
      return `the solution is exact: ${subject} is at round-off on every mesh`;
    case "converging":
      return `${subject} is converging: it ${falls}`;
    case "at-floor":
      if (aside === series.samples.length) return `${subject} is within ${series.floor} on every mesh`;
      return `${subject} ${order === undefined ? "" : `${falls}, then `}levels off at ${series.floor} (${setAside})`;
    case "levelled-off":
      return `${subject} levels off at ${analysis.plateau ? brief(analysis.plateau) : finest}, above ${series.floor}, so it is converging to something else`;
    case "diverging":
      return `${subject} grows under refinement, to ${finest}`;
    case "degrading":
      return `a lower-order term is taking over ${subject} on the finest meshes: its orders are ${ordersOf(analysis)}`;
    case "not-asymptotic":
      if (series.samples.length === 1) return `${subject} is ${finest}, but it takes more meshes to see it fall`;
      if (series.kind === "sampled")
        return `${subject} shows no steady fall (${rate}); a sampling scheme needs four or more meshes that span a factor of 8`;
      return `${subject} is not yet asymptotic: its orders are ${ordersOf(analysis)}`;
  }
}

function finding(analysis: Analysis, verdict: Verdict, limit: number | undefined, reason: string): Finding {
  const { cells } = analysis.series.samples[analysis.series.samples.length - 1];
  const witness = verdict === "fail" && cells !== undefined ? { cells } : undefined;
  return { verdict, value: analysis.order, limit, reason: sentence(reason), witness, refinement: analysis.refinement };
}

export function convergenceOf(series: Series): Finding {
  const analysis = analyse(series);
  const conclude = (verdict: Verdict): Finding => finding(analysis, verdict, STALLED, described(analysis));
  // Once the error has reached the floor, the way there does not matter.
  if (analysis.aside > 0) return conclude("pass");
  if (analysis.behaviour === "converging") return conclude("pass");
  if (analysis.behaviour === "levelled-off" || analysis.behaviour === "diverging") return conclude("fail");
  const latest = analysis.refinement.meshes.slice(1).slice(-2);
  const falling =
    series.kind === "smooth" && latest.length > 1 && latest.every(({ order = 0 }) => order >= STILL_FALLING);
  if (!falling) return conclude("inconclusive");
  return finding(
    analysis,
    "pass",
    STALLED,
    `the ${series.quantity} keeps falling, at the orders ${ordersOf(analysis)}`,
  );
}

function orderVerdict(analysis: Analysis, { limit }: Target): Verdict {
  const { behaviour, series, aside, order, last = NaN, outlook = NaN } = analysis;
  if (behaviour === "exact") return "pass";
  if (behaviour === "levelled-off" || behaviour === "diverging") return "fail";
  if (behaviour === "degrading") return last < limit ? "fail" : "inconclusive";
  if (behaviour === "not-asymptotic" || aside === series.samples.length) return "inconclusive";
  if (order === undefined) {
    // One mesh is above the floor. The drop from there to the floor bounds the order from below.
    const [coarse, fine] = series.samples;
    return orderBetween(coarse, { h: fine.h, error: fine.floor }) >= limit ? "pass" : "inconclusive";
  }
  if (order < limit) return outlook >= limit || isOnePair(analysis) ? "inconclusive" : "fail";
  // Between two meshes any order can turn up by chance. The rates of rough solutions are lower bounds, and hold early.
  return isOnePair(analysis) && series.kind === "smooth" ? "inconclusive" : "pass";
}

const isOnePair = ({ series }: Analysis): boolean => series.samples.length === 2 && !series.differences;

/** Without a target the order is reported, and passes if there is one. */
export function orderOf(series: Series, target?: Target & { readonly basis: string }): Finding {
  const analysis = analyse(series, target);
  const verdict = orderVerdict(analysis, target ?? { expected: STALLED, limit: STALLED });
  const steady = analysis.behaviour === "converging" || analysis.behaviour === "at-floor";
  const doubt = isOnePair(analysis)
    ? "; two meshes cannot show that this is asymptotic, so add a third"
    : analysis.order === undefined
      ? ", which hides the order"
      : "; it is not yet asymptotic, as the orders are still rising";
  const wanted =
    target && analysis.behaviour !== "exact" ? `; ${brief(target.expected)} is expected ${target.basis}` : "";
  return finding(
    analysis,
    verdict,
    target?.limit,
    described(analysis) + (steady && verdict === "inconclusive" ? doubt : "") + wanted,
  );
}
