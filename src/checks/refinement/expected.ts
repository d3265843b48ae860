/** The order in L1 that a solution allows a scheme. */

import type { Problem } from "../../../reference/problem.js";
import type { ExactSolution } from "../../../reference/solution.js";
import type { Wave } from "../../../reference/waves.js";
import { meshSize } from "../../trace/mesh.js";
import type { Evidence, Run } from "../check.js";
import { empties } from "../limit/near-vacuum.js";
import type { Target } from "./trend.js";
import { NEARLY } from "./trend.js";

export interface Expected extends Target {
  /** Why: "on a smooth solution", "at a contact". */
  readonly basis: string;
}

/**
 * Limiters clip extrema, which leaves a second-order scheme at 1.75 to 1.95 in L1 on practical meshes. The margin
 * admits that, and stays far from the next whole order down.
 */
export const smoothTarget = (expected: number): Expected => ({
  expected,
  limit: expected - Math.min(0.3, 0.15 * expected),
  basis: "on a smooth solution",
});

/** The rates below are lower bounds already, so their margin is for scatter alone. */
const roughTarget = (expected: number, basis: string): Expected => ({ expected, limit: NEARLY * expected, basis });

/** At a jump a scheme of order p spreads over h^(p/(p+1)). Time steps of third order and limiters cap p at 3. */
const contactRate = (order: number): number => Math.min(order, 3) / (Math.min(order, 3) + 1);

/** The Peclet number from which the logarithm counts. Monotone schemes on Burgers' fans need 1 to 3; this keeps the rate a lower bound. */
const ONSET = 8;

/**
 * A nonlinear wave spreads like a contact until its own speeds, which differ by `spread`, outrun the numerical
 * viscosity nu. After that a fan's error is nu log(Pe), with Pe = spread^2 t/nu. The slope of that, 1 - 1/log(Pe), is
 * continued to 1/2 at Pe = 0, and serves as a lower bound for a shock.
 */
function nonlinearRate(spread: number, order: number, peclet: (spread: number) => number): number {
  return Math.max(contactRate(order), 1 - 1 / Math.log(Math.E ** 2 + peclet(spread) / ONSET));
}

/** How much the wave's own characteristic speed changes across it. A shock is only as steep as its weaker side. */
function spreadOf({ model }: Problem, wave: Wave): number {
  if (wave.kind === "rarefaction") return empties(model, wave) ? 0 : wave.speeds[1] - wave.speeds[0];
  if (wave.kind === "contact") return 0;
  const gap = (state: readonly number[]): number =>
    Math.min(...model.speeds(model.toConserved(state)).map((speed) => Math.abs(speed - wave.speed)));
  return 2 * Math.min(gap(wave.left), gap(wave.right));
}

/** On the middle mesh, for the largest viscosity that a stable scheme can have, h^2/(2 dt). */
function pecletOf({ model, initial, domain, time }: Problem, run: Run): (spread: number) => number {
  const h = meshSize(run.last.mesh);
  const speed = Math.max(...domain.map((x) => model.maxSpeed(model.toConserved(initial.value([x, x])))));
  const steps = Math.max(run.trace.steps ?? 0, (4 * speed * time) / h, 1);
  return (spread) => (2 * ((spread * time) / h) ** 2) / steps;
}

function waveTarget({ problem, runs }: Evidence, solution: ExactSolution, order: number): Expected {
  if (solution.waves.length === 0 || problem.domainY) {
    if (solution.regularity === "kinked" && solution.waves.length === 0)
      return roughTarget(Math.min(0.9 * order, 2 * contactRate(order)), "at a kink");
    return roughTarget(contactRate(order), "at a jump");
  }
  // Meshes that were added in doubt must not raise what is asked.
  const own = runs.filter(({ trace }) => trace.added === undefined);
  const peclet = pecletOf(problem, own[(own.length - 1) >> 1]);
  const rates = solution.waves.map((wave) =>
    roughTarget(
      nonlinearRate(spreadOf(problem, wave), order, peclet),
      `at a ${wave.kind.replace("nonclassical", "nonclassical shock")}`,
    ),
  );
  return rates.reduce((slowest, rate) => (rate.expected < slowest.expected ? rate : slowest));
}

/** Nothing where the scheme claims no order. */
export function expectedOrder(evidence: Evidence, smooth: boolean): Expected | undefined {
  const { order, rate, sampling } = evidence.claims;
  if (rate !== undefined) return { ...smoothTarget(rate), basis: "on this problem" };
  if (order === undefined) return undefined;
  // A sampled position is off by h log(1/h), and a fit to such errors scatters widely.
  if (sampling) return roughTarget(Math.min(order, 2 / 3), "of a sampling scheme");
  if (smooth) return smoothTarget(order);
  if (evidence.reference.kind === "exact") return waveTarget(evidence, evidence.reference.solution, order);
  return roughTarget(contactRate(Math.min(order, 2)), "on a solution with jumps");
}
