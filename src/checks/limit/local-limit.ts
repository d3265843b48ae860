/** Whether the runs have settled, somewhere, on something that the exact solution does not have. */

import type { ExactSolution } from "../../../reference/solution.js";
import type { Finding } from "../../result/result.js";
import { STATED_DIGITS } from "../../trace/round-off.js";
import type { Evidence } from "../check.js";
import { scaleOf } from "../errors.js";
import { judgedVariables, meanFloorOf } from "../refinement/error-series.js";
import { SLOWEST, STALLED } from "../refinement/trend.js";
import { errorProfile } from "./error-profile.js";
import { misplacedJumps } from "./jumps.js";
import { isThinAt } from "./near-vacuum.js";
import { landmarksOf, placeName } from "./places.js";
import { wrongSonicStates } from "./sonic-shocks.js";
import type { Survey } from "./states.js";
import { wrongStates } from "./states.js";

/** Two vanishing terms of opposite sign, h^(1/2) and h, have a peak at which their sum seems to fall at order 0.11. */
const SETTLED = 0.1;

/** A reading that has stood still once is worth another mesh if it is off by this share of the range, which a plot shows. */
const VISIBLE = 1e-3;

function surveyOf(evidence: Evidence, solution: ExactSolution, variable: string): Survey | undefined {
  const { problem, runs, claims } = evidence;
  const run = runs[runs.length - 1];
  const [coarse, middle, fine] = runs.slice(-3).map((each) => errorProfile(each, variable));
  if (!coarse || !middle || !fine) return undefined;
  const landmarks = landmarksOf(problem, solution, run.last.time);
  const value =
    meanFloorOf({ ...evidence, claims: {} }, run, variable) +
    STATED_DIGITS * scaleOf(problem, run.exact ?? run.last, variable);
  const integral = claims.errorFloor
    ? meanFloorOf(evidence, run, variable) * (problem.domain[1] - problem.domain[0])
    : 0;
  const placeOf = (x: number): string => placeName(landmarks, solution, run.last.time, x);
  return { profiles: [coarse, middle, fine], variable, landmarks, floor: { value, integral }, placeOf };
}

/**
 * A failure where a reading has stood still over two refinements; a pass with a doubt where it has slowed down over the
 * last. `isFailing` says that the L1 error has already stalled, so that all that is asked is where.
 */
export function localLimit(evidence: Evidence, isFailing: boolean): Finding | undefined {
  const { problem, reference, runs, claims, yardstick } = evidence;
  // What a sampling scheme computes moves by chance, and may as well stand still by chance.
  if (reference.kind !== "exact" || yardstick || claims.sampling) return undefined;
  if (reference.solution.regularity === "smooth" && !isFailing) return undefined;
  const flaws = judgedVariables(evidence)
    .flatMap((variable) => surveyOf(evidence, reference.solution, variable) ?? [])
    .flatMap((survey) => [...wrongStates(survey, isFailing), ...wrongSonicStates(survey), ...misplacedJumps(survey)])
    .filter(({ position }) => !isThinAt(problem.model, reference.solution, runs[runs.length - 1].last.time, position))
    .sort((a, b) => b.size - a.size);
  const settled = flaws.find(({ orders }) => Math.max(...orders) < SETTLED);
  const slow = flaws.find(({ orders, size }) => orders[0] < STALLED && (orders[1] < SLOWEST || size > VISIBLE));
  if (!settled) return slow && { verdict: "pass", reason: "", doubt: `it looked as if ${slow.text}` };
  const { trace, last } = runs[runs.length - 1];
  const meshes = runs.slice(-3).map((run) => run.trace.cells);
  return {
    verdict: "fail",
    reason: `The limit is wrong: ${settled.text}, alike on ${meshes[0]}, ${meshes[1]} and ${meshes[2]} cells.`,
    // A scheme whose correction is capped by a power of h leaves a wrong state only once the cap bites.
    doubt: isFailing ? undefined : `it looked as if ${settled.text}`,
    witness: { cells: trace.cells, time: last.time, position: [settled.position], variable: settled.variable },
  };
}
