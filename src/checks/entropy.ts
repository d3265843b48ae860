import type { Finding } from "../result/result.js";
import { rowsOf } from "../trace/frame.js";
import { totalVariation } from "../trace/measures.js";
import { meshSize } from "../trace/mesh.js";
import { ROUND_OFF } from "../trace/round-off.js";
import { rowOfStates } from "../trace/states.js";
import type { Check, Evidence, Run } from "./check.js";
import { canSearchForJumps, inadmissibleJumps } from "./inadmissible-jumps.js";
import { localLimit } from "./limit/local-limit.js";
import { landmarksOf } from "./limit/places.js";
import { judgeObserved, observationsOf } from "./observed.js";
import { orderBetween } from "./refinement/series.js";
import { STALLED } from "./refinement/trend.js";
import { type Defect, judgeVanishing } from "./refinement/vanishing.js";
import { brief, clause } from "./words.js";

/** Jumps on two meshes are the same one if they lie within this share of the domain. */
const SAME_PLACE = 0.03;

/** A shock that ends a fan takes the last of it into its smeared front. There the state beside it says more than the front. */
function endsRightFan(evidence: Evidence, position: number, reach: number): boolean {
  const { problem, reference, runs } = evidence;
  if (reference.kind !== "exact") return false;
  const landmarks = landmarksOf(problem, reference.solution, runs[runs.length - 1].last.time);
  const isSonic = landmarks.some(({ at, fanSide }) => fanSide && Math.abs(at - position) <= reach);
  return isSonic && localLimit(evidence, false) === undefined;
}

/** A jump that hides a fan on the three finest meshes, and shrinks on none. A resolved fan's steps shrink like h. */
function survivingJump(evidence: Evidence): Finding | undefined {
  const { problem, runs } = evidence;
  const finest = runs
    .slice(-3)
    .map((run) => ({ run, h: meshSize(run.last.mesh), jumps: inadmissibleJumps(problem, run.last) ?? [] }));
  const [coarse, fine] = [finest[0], finest[finest.length - 1]];
  const reach = SAME_PLACE * (problem.domain[1] - problem.domain[0]);
  if (!fine?.jumps.length) return undefined;
  // A constraint, such as a moving bottleneck, holds up a jump that the Riemann solver knows nothing of.
  const held = fine.run.exact && inadmissibleJumps(problem, fine.run.exact);
  for (const jump of fine.jumps) {
    if (held?.some(({ position }) => Math.abs(position - jump.position) <= reach)) continue;
    if (finest.length === 3 && endsRightFan(evidence, jump.position, reach)) continue;
    const near = finest.map(({ jumps }) => jumps.find(({ position }) => Math.abs(position - jump.position) <= reach));
    const witness = {
      cells: fine.run.trace.cells,
      time: fine.run.last.time,
      cell: jump.cell,
      position: [jump.position],
    };
    const subject = `The jump at x = ${brief(jump.position)} should be a fan of ${brief(100 * jump.fan)}% of the range`;
    if (finest.length === 1)
      return { verdict: "inconclusive", witness, reason: `${subject}; a finer mesh would show whether it opens.` };
    // A jump that first shows on a finer mesh was hidden by smearing before, and is followed from there.
    const from = near.findIndex((found) => found !== undefined);
    const first = near[from];
    if (!first || from === finest.length - 1) continue;
    const rate = (key: "fan" | "steepness"): number =>
      orderBetween({ h: (finest[from] ?? coarse).h, error: first[key] }, { h: fine.h, error: jump[key] });
    if (rate("fan") < STALLED && rate("steepness") < 2 * STALLED)
      return {
        verdict: "fail",
        gross: true,
        // A front that is still forming looks the same on meshes that are too coarse for it.
        doubt: fine.run.trace.added ? undefined : `the jump at x = ${brief(jump.position)} looked inadmissible`,
        value: jump.fan,
        limit: 0,
        witness,
        reason: `${subject}, and survives refinement: it is inadmissible.`,
      };
  }
  return undefined;
}

/** Some kinetic relations ask for shocks that produce the model's entropy. A scheme is not blamed for following them. */
function exactSolutionProduces({ problem: { model }, reference }: Evidence): boolean {
  const { entropy } = model;
  if (!entropy || reference.kind !== "exact") return false;
  return reference.solution.waves.some((wave) => {
    if (wave.kind !== "nonclassical" && wave.kind !== "phase-boundary") return false;
    const [left, right] = [model.toConserved(wave.left), model.toConserved(wave.right)];
    const terms = [
      entropy.flux(right),
      -entropy.flux(left),
      -wave.speed * entropy.density(right),
      wave.speed * entropy.density(left),
    ];
    return terms.reduce((sum, term) => sum + term) > ROUND_OFF * terms.reduce((sum, term) => sum + Math.abs(term), 0);
  });
}

function excessOf({ problem: { model } }: Evidence, { trace, last }: Run): Defect {
  const { value = NaN, limit = 0 } = trace.observations.find(({ check }) => check === "entropy") ?? {};
  const rows = rowsOf(last, model.conserved);
  const densities = rows && model.entropy && last.mesh.kind === "line" ? rowOfStates(rows, model.entropy.density) : [];
  return { amount: Math.max(0, value - limit), perShift: totalVariation(densities) };
}

function judgeBudget(evidence: Evidence): Finding {
  if (exactSolutionProduces(evidence))
    return { verdict: "not-applicable", reason: "The exact solution itself produces entropy." };
  const strict = judgeObserved(evidence, "entropy", "the model has no entropy, or what flows in is not known");
  if (strict.verdict !== "fail" || evidence.claims.entropy !== "limit") return strict;
  return judgeVanishing(evidence, "total entropy above its budget", (run) => excessOf(evidence, run));
}

export const entropy: Check = {
  id: "entropy",
  summary:
    "The cell inequality holds with the scheme's entropy flux; without one, the total entropy keeps to its budget and no inadmissible jump survives refinement.",
  irrelevant: ({ model, riemann }) => (model.entropy || riemann ? undefined : "The model has no entropy."),
  judge(evidence) {
    if (observationsOf(evidence, "entropy").some(({ supplied }) => supplied)) return judgeObserved(evidence, "entropy");
    const budget = judgeBudget(evidence);
    const jump = survivingJump(evidence);
    if (jump?.verdict === "fail") return jump;
    if (budget.verdict === "fail" || budget.verdict === "inconclusive") return budget;
    if (jump) return jump;
    const { problem, runs } = evidence;
    if (runs.length === 0 || !runs.every(({ last }) => canSearchForJumps(problem, last)))
      return {
        ...budget,
        omitted: [
          {
            subject: "inadmissible jumps",
            reason: "the search takes one dimension, every variable and a Riemann solver",
          },
        ],
      };
    const clean = "no inadmissible jump survives refinement";
    if (budget.verdict === "pass") return { ...budget, reason: `${budget.reason.slice(0, -1)}, and ${clean}.` };
    return {
      verdict: "pass",
      omitted: [{ subject: "the entropy budget", reason: clause(budget.reason) }],
      reason: `There is ${clean.replace("jump", "jump that")}. The budget is not judged: ${clause(budget.reason)}.`,
    };
  },
};
