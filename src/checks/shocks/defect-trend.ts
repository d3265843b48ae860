/** Whether a defect in a state, measured on a sequence of meshes, is negligible, vanishes or stays. */
import type { Verdict } from "../../result/result.js";

/** States beside a sonic shock converge as h^(1/2), the slowest known; this leaves room for coarse meshes. */
const VANISHING_ORDER = 1 / 3;
/** Below this order, halving h takes off less than a tenth of the defect. */
const STALLED_ORDER = 0.15;
/** A trend is not trusted to remove more than this part of the range. */
const LARGEST_VANISHING = 0.05;
/** Below the accuracy of shooting, a defect that still falls at all is not extrapolated to a limit. */
const LEAST_LIMIT = 1e-8;

export interface Sample {
  readonly cells: number;
  readonly defect: number;
  /** What round-off, printing, the reference and a claimed floor account for. */
  readonly tolerance: number;
  /** How far the measurement itself may be off. It can hold back a failure, but never earns a pass. */
  readonly uncertainty: number;
}

export interface Trend {
  readonly verdict: Verdict;
  /** Completes "the defect ...". */
  readonly clause: string;
}

const show = (value: number): string => String(Number(value.toPrecision(2)));

/** The least-squares slope of log defect against log h. */
function orderOf(samples: readonly Sample[]): number {
  const x = samples.map(({ cells }) => -Math.log(cells));
  const mean = x.reduce((a, b) => a + b) / x.length;
  const y = samples.map(({ defect }) => Math.log(Math.max(defect, Number.EPSILON)));
  return x.reduce((sum, v, i) => sum + (v - mean) * y[i], 0) / x.reduce((sum, v) => sum + (v - mean) ** 2, 0);
}

/** Whether limit + C h^p, through three samples, has a limit above the given level. Sequences that turn have none. */
function levelsOffAbove(samples: readonly Sample[], level: number): boolean {
  const [a, b, c] = samples.map((sample) => ({ ...sample, defect: sample.defect - level }));
  // Less its true limit the sequence is straight in logarithms; less anything lower, it flattens.
  return a.defect > b.defect && b.defect > c.defect && c.defect > 0 && orderOf([b, c]) < orderOf([a, b]);
}

/** Samples come coarsest first. A scheme that samples is judged by fits, since its single steps are erratic. */
export function defectTrend(samples: readonly Sample[], sampling = false): Trend {
  const { defect, tolerance, uncertainty } = samples[samples.length - 1];
  if (defect <= tolerance) return { verdict: "pass", clause: `is within the tolerance of ${show(tolerance)}` };
  if (samples.length < 2) return { verdict: "inconclusive", clause: "cannot be seen to vanish on one mesh" };
  const erratic = sampling && samples.length > 3;
  const recent = orderOf(samples.slice(erratic ? -3 : -2));
  const order = orderOf(samples);
  const level = Math.max(tolerance, defect / 2, LEAST_LIMIT);
  const levelling = !erratic && samples.length > 2 && levelsOffAbove(samples.slice(-3), level);
  if (samples.length > 2 && Math.min(order, recent) >= VANISHING_ORDER && !levelling && defect <= LARGEST_VANISHING)
    return { verdict: "pass", clause: `tends to zero, at order ${show(order)}` };
  // A small defect that grows may be a passing pulse, or one that has just changed sign.
  const growing = Math.max(order, recent) < STALLED_ORDER && defect > LARGEST_VANISHING;
  if (Math.abs(recent) < STALLED_ORDER || growing) {
    if (defect > tolerance + uncertainty) return { verdict: "fail", clause: "does not vanish with the mesh" };
    return { verdict: "inconclusive", clause: "does not fall, but the states are no better defined than that" };
  }
  const clause = samples.length > 2 ? "is not yet seen to tend to zero" : "needs three meshes to be seen to vanish";
  return { verdict: "inconclusive", clause };
}

/** What to try after a verdict other than a pass. */
export function trendHints({ verdict }: Trend, defect: number): string[] {
  if (verdict === "pass") return [];
  const floor = "If the scheme has an error that no mesh removes, by design, claim it as errorFloor.";
  const refine = verdict === "inconclusive" ? ["Add finer meshes: three or more show a trend."] : [];
  return defect <= LARGEST_VANISHING ? [...refine, floor] : refine;
}
