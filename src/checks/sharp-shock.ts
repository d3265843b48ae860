import type { Problem } from "../../reference/problem.js";
import type { PlacedWave, Reference } from "../../reference/solution.js";
import type { Jump } from "../../reference/waves.js";
import type { Finding } from "../result/result.js";
import { stateIn } from "../trace/frame.js";
import type { Check, Evidence, Run } from "./check.js";
import { cellsBefore, distance, held, type Profile, profileOf, stateOf } from "./shocks/profile.js";

/** Data that are given to nine digits or so send out waves this much weaker than the shock. */
const NEGLIGIBLE = 1e-8;
/** Tails never end, so a cell counts as inside a smeared shock while it is this far from both states. */
const INSIDE = 0.01;
/** A sampled position is a sum of n steps of variance at most 1/4 each: four deviations are 2 sqrt(n) cells. */
const SAMPLING_DRIFT = 2;

interface Isolated {
  readonly shock: PlacedWave & Jump;
  /** The strength of the other waves together, relative to it. */
  readonly residue: number;
}

function isolatedShock({ domain, domainY, time }: Problem, reference: Reference): Isolated | undefined {
  if (reference.kind !== "exact" || domainY || reference.solution.layers) return undefined;
  const strength = ({ left, right }: PlacedWave): number => Math.hypot(...left.map((value, k) => right[k] - value));
  const [shock, ...others] = reference.solution.waves.toSorted((a, b) => strength(b) - strength(a));
  if (!shock || shock.kind === "rarefaction") return undefined;
  const residue = others.reduce((sum, wave) => sum + strength(wave), 0) / strength(shock);
  const position = shock.origin + shock.speed * time;
  return residue <= NEGLIGIBLE && position > domain[0] && position < domain[1] ? { shock, residue } : undefined;
}

export const sharpShock: Check = {
  id: "sharp-shock",
  summary: "An isolated shock is exact, or no wider than claimed.",
  specialised: true,
  irrelevant: (problem, reference) =>
    problem.steps && isolatedShock(problem, reference) ? undefined : "the solution is not one isolated shock",
  judge(evidence) {
    const isolated = isolatedShock(evidence.problem, evidence.reference);
    if (!isolated) return { verdict: "not-applicable", reason: "The solution is not one isolated shock." };
    const findings = evidence.runs.flatMap((run) => judgeRun(evidence, run, isolated) ?? []);
    if (findings.length === 0)
      return { verdict: "inconclusive", reason: "No run holds a primitive variable in which to measure the shock." };
    const failure = findings.find(({ verdict }) => verdict === "fail");
    if (failure) return failure;
    const { witness: _, ...worst } = findings.reduce((a, b) => ((b.value ?? 0) >= (a.value ?? 0) ? b : a));
    return worst;
  },
};

function judgeRun({ problem, claims }: Evidence, run: Run, { shock, residue }: Isolated): Finding | undefined {
  const profile = profileOf(problem, run.last, run.exact, run.trace.steps);
  const exact = run.exact && profileOf(problem, run.exact);
  if (!profile || !exact) return undefined;
  const tolerance = profile.noise + residue + (problem.riemann?.accuracy ?? 0) + (claims.errorFloor ?? 0);
  const claim = claims["sharp-shock"];
  const drift = claims.sampling ? SAMPLING_DRIFT * Math.sqrt(run.trace.steps ?? profile.cells) : 0;
  if (typeof claim === "number")
    return judgeWidth(profile, run, shock, claim, claim > 0 ? Math.max(INSIDE, tolerance) : tolerance, drift);
  // Samples and point values hold no mixed cell, so for them "exact" is the two states and nothing between.
  if (claims.sampling || run.last.values === "points") return judgeWidth(profile, run, shock, 0, tolerance, drift);

  const errors = Array.from(profile.mesh.centres, (_, cell) =>
    distance(profile, stateOf(profile, cell), held(profile, stateIn(exact.rows, cell))),
  );
  const value = errors.reduce((a, b) => Math.max(a, b));
  const holds = value <= tolerance;
  return {
    verdict: holds ? "pass" : "fail",
    value,
    limit: tolerance,
    reason:
      `The shock is ${holds ? "exact" : "not exact"}: on ${run.trace.cells} cells the largest error of a cell average ` +
      `is ${value.toExponential(1)} of the jump.`,
    witness: witnessAt(profile, run, errors.indexOf(value)),
  };
}

/** The width runs from the first cell that is not the left state to the last that is not the right one. */
function judgeWidth(
  profile: Profile,
  run: Run,
  shock: Isolated["shock"],
  limit: number,
  threshold: number,
  drift: number,
): Finding {
  const [notLeft, notRight] = [shock.left, shock.right].map((state) =>
    Array.from(
      profile.mesh.centres,
      (_, i) => !(distance(profile, stateOf(profile, i), held(profile, state)) <= threshold),
    ),
  );
  const from = notLeft.includes(true) ? notLeft.indexOf(true) : profile.cells;
  const to = notRight.lastIndexOf(true) + 1;
  const width = Math.max(0, to - from);
  const expected = cellsBefore(profile, shock.origin + shock.speed * run.last.time);
  const offset = Math.max(0, from - expected, expected - to);
  const witness = witnessAt(profile, run, Math.min(from, profile.cells - 1));
  const place = `On ${run.trace.cells} cells the shock`;
  if (width <= limit && offset > 1 + drift)
    return {
      verdict: "fail",
      value: offset,
      limit: 1 + drift,
      reason: `${place} is ${offset} cells out of place.`,
      witness,
    };
  const reason = `${place} has ${width} ${width === 1 ? "cell" : "cells"} inside, where ${limit} may be.`;
  return { verdict: width <= limit ? "pass" : "fail", value: width, limit, reason, witness };
}

const witnessAt = ({ mesh }: Profile, { trace, last }: Run, cell: number): Finding["witness"] => ({
  cells: trace.cells,
  time: last.time,
  cell,
  position: [mesh.centres[cell]],
});
