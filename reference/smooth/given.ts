/** A solution that the problem states, such as a manufactured one. It is trusted only once it is verified. */

import { equationFlaw } from "../candidate/boxes.js";
import { type Candidate, CELLS, candidateOf, fieldOf } from "../candidate/candidate.js";
import { boundaryFlaw } from "../candidate/ends.js";
import { jumpFlaw, roughPlacesAt } from "../candidate/jumps.js";
import { residualFlaw } from "../candidate/points.js";
import { brief } from "../classical/ends.js";
import { InputError } from "../errors.js";
import type { Expression } from "../math/expression.js";
import { samplesOf, withGhosts } from "../problem/profile.js";
import { readExpressions, unphysical } from "../problem/read.js";
import type { Problem } from "../problem.js";
import type { ExactSolution, Field, Reference } from "../solution.js";
import { accuracyOfFormulas } from "./residual.js";
import { smallWavesMethod } from "./small-waves.js";

function refuse(reason: string): never {
  throw new InputError(`solution: ${reason}.`);
}

function readCandidate(problem: Problem, formulas: readonly Expression[]): Candidate {
  const { model, domain, initial } = problem;
  const switches = formulas.flatMap((formula) => formula.switches()).map(({ evaluate }) => evaluate);
  const candidate = candidateOf(problem, (x, t) => formulas.map((formula) => formula.evaluate(x, t)), [
    ...switches,
    ...(problem.bed?.kinks ?? []).map((kink) => (x: number) => x - kink),
  ]);
  const { times, value, differ } = candidate;
  for (const t of times)
    for (const x of samplesOf(domain, 64)) {
      const reason = unphysical(model, value(x, t));
      if (reason) refuse(`at x = ${brief(x)}, t = ${brief(t)} it is not physical: ${reason}`);
    }
  const miss = samplesOf(domain, CELLS).find((x) => differ(value(x, 0), initial.value([x])));
  if (miss !== undefined)
    refuse(
      `at x = ${brief(miss)}, t = 0 it is [${value(miss, 0).join(", ")}], but the initial data are [${initial.value([miss]).join(", ")}]`,
    );
  return candidate;
}

/** Refuses a jump that is not admissible. */
function regularityOf(candidate: Candidate): ExactSolution["regularity"] {
  const { problem, times, value, differ } = candidate;
  const places = times.map((t) => roughPlacesAt(candidate, t));
  const jumps = places.flatMap((place) => place.jumps);
  for (const jump of jumps) {
    const flaw = jumpFlaw(candidate, jump);
    if (flaw) refuse(flaw);
  }
  // A fan out of a jump of the data is continuous, but as hard on a scheme as the jump was.
  if (jumps.length > 0 || roughPlacesAt(candidate, 0).jumps.length > 0) return "discontinuous";
  const [a, b] = problem.domain;
  const offset = 1e-3 * (b - a);
  const wraps = (t: number): boolean => differ(value(a + offset, t), value(b + offset, t));
  const kinked =
    places.some(({ kinks }) => kinks.length > 0) || (problem.boundary.left.kind === "periodic" && times.some(wraps));
  return kinked ? "kinked" : "smooth";
}

/** Linearised waves, if the candidate is they to within their accuracy. */
function asSmallWaves({ problem, times, value }: Candidate): ExactSolution | undefined {
  const waves = problem.source ? undefined : smallWavesMethod(problem);
  const accuracy = problem.model.variables.map((name) => waves?.accuracy?.[name] ?? 0);
  const agreesAt = (t: number, field: Field): boolean =>
    samplesOf(problem.domain, 16).every((x) =>
      field.value([x]).every((w, k) => Math.abs(w - value(x, t)[k]) <= accuracy[k]),
    );
  return waves && times.every((t) => agreesAt(t, waves.at(t))) ? waves : undefined;
}

export function givenSolution(problem: Problem): Reference | undefined {
  const { spec, model, domain, time, boundary, admissibility } = problem;
  if (spec.solution === undefined) return undefined;
  const formulas = readExpressions(spec.solution, model.variables, ["x", "t"], "solution");
  const candidate = readCandidate(problem, formulas);
  const regularity = regularityOf(candidate);
  const unfit = boundaryFlaw(candidate);
  if (unfit) refuse(`${unfit}. Use boundary: exact`);
  const reach = boundary.left.kind === "periodic" ? domain : withGhosts(domain);
  const breaksAt = (t: number): readonly number[] =>
    regularity === "smooth" ? [] : candidate.switchesAlong((x) => [x, t], reach);
  const at = (t: number): Field => fieldOf(problem, (x) => candidate.value(x, t), breaksAt(t));
  const exact = (more: Partial<ExactSolution>): Reference => ({
    kind: "exact",
    solution: { method: "given solution", regularity, waves: [], at, ...more },
  });
  // Another admissibility may stand for viscous or dispersive terms, which the model does not hold.
  if (admissibility.kind !== "classical")
    return exact({
      warnings: ["The given solution fits the initial and boundary data, but was not verified against the equation."],
    });
  const flaw = equationFlaw(candidate) ?? residualFlaw(candidate, formulas);
  if (flaw) return exact(asSmallWaves(candidate) ?? refuse(`${flaw}. Correct it, or the source`));
  const points = samplesOf(domain, 61).map((x) => [x]);
  return exact({ accuracy: accuracyOfFormulas(problem, formulas, points, samplesOf([0, time], 8)) });
}
