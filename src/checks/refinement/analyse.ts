import type { Refinement } from "../../result/result.js";
import { plateauOf } from "./plateau.js";
import { roughTrend } from "./rough.js";
import { orderBetween, type Series } from "./series.js";
import { smoothTrend } from "./smooth.js";
import type { Target, Trend } from "./trend.js";

export interface Analysis extends Trend {
  readonly series: Series;
  /** How many of the finest meshes were set aside, as at the floor. */
  readonly aside: number;
  readonly refinement: Refinement;
}

function trendOf(series: Series, kept: number, target: Target | undefined): Trend {
  const samples = series.samples.slice(0, kept);
  if (kept === 0) return { behaviour: series.floor === "round-off" ? "exact" : "at-floor", fitted: 0 };
  if (kept === 1) return { behaviour: "not-asymptotic", fitted: 0 };
  // An error of zero among larger ones is luck, and has no logarithm.
  const positive = samples.map((sample) => ({ ...sample, error: sample.error || sample.floor || Number.MIN_VALUE }));
  const sampled = series.kind === "sampled";
  const trend = series.kind === "smooth" ? smoothTrend(positive, target) : roughTrend(samples, sampled, target);
  // Two differences that do not fall may as well come from meshes that are all too coarse.
  if (series.differences && kept === 2 && trend.behaviour !== "converging")
    return { ...trend, behaviour: "not-asymptotic" };
  const plateau = sampled || kept < series.samples.length ? undefined : plateauOf(samples);
  return plateau === undefined ? trend : { ...trend, plateau, behaviour: "levelled-off" };
}

/** What a series of errors does under refinement. Every error must be finite. */
export function analyse(series: Series, target?: Target): Analysis {
  const { samples } = series;
  let kept = samples.findLastIndex(({ error, floor }) => error > floor) + 1;
  let trend = trendOf(series, kept, target);
  if (kept < samples.length && series.floor !== "round-off") {
    // Such a floor is an upper bound. Errors that go on falling as they should have not reached it.
    const whole = trendOf(
      { ...series, samples: samples.map((sample) => ({ ...sample, floor: 0 })) },
      samples.length,
      target,
    );
    const reaches = whole.behaviour === "converging" && (whole.last ?? 0) >= (target?.limit ?? Infinity);
    if (reaches && samples.every(({ error }) => error > 0)) [kept, trend] = [samples.length, whole];
  }
  const aside = samples.length - kept;
  const meshes = samples.map(({ cells, h, error }, i) => {
    const order = i > 0 ? orderBetween(samples[i - 1], samples[i]) : NaN;
    return {
      cells,
      h,
      error,
      order: Number.isFinite(order) ? order : undefined,
      fitted: i < kept && i >= kept - trend.fitted,
    };
  });
  const behaviour =
    aside > 0 && kept > 0 && (kept === 1 || trend.behaviour === "converging") ? "at-floor" : trend.behaviour;
  const { order, uncertainty } = trend;
  const refinement = { quantity: series.quantity, behaviour, meshes, order, uncertainty, expected: target?.expected };
  return { ...trend, behaviour, series, aside, refinement };
}
