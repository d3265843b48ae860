/** What a study did not measure, and what it saw go wrong without being asked. */

import type { Evidence, Run } from "../checks/check.js";
import { rangeIn, scaleOf } from "../checks/errors.js";
import { judgedVariables, meanFloorOf, NEAR_FLOOR } from "../checks/refinement/error-series.js";
import { brief, clause } from "../checks/words.js";
import type { Omission } from "../result/coverage.js";
import type { CheckResult, Result } from "../result/result.js";
import { rangeOf } from "../trace/measures.js";
import { meshSize, totalVolumeOf } from "../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF } from "../trace/round-off.js";
import type { Demands } from "./demands.js";

/** What anyone would want to know of another program, whether or not it is claimed. */
const USUAL = ["convergence", "conservation", "positivity", "entropy"];

/** Alike omissions of several runs as one, with their meshes unless it is all of them. */
function byMesh({ runs }: Evidence, of: (run: Run) => readonly Omission[]): Omission[] {
  const meshes = new Map<string, Omission & { cells: number[] }>();
  for (const run of runs)
    for (const { subject, reason } of of(run)) {
      const key = JSON.stringify([subject, reason]);
      meshes.set(key, { subject, reason, cells: [...(meshes.get(key)?.cells ?? []), run.trace.cells] });
    }
  return [...meshes.values()].map(({ subject, reason, cells }) => ({
    subject: cells.length === runs.length ? subject : `${subject} on ${cells.join(", ")} cells`,
    reason,
  }));
}

function checkGaps(evidence: Evidence, { check, verdict, reason, omitted = [] }: CheckResult): readonly Omission[] {
  if (verdict === "not-applicable") return [{ subject: check, reason: clause(reason) }];
  const inRuns = byMesh(evidence, ({ trace }) => [
    ...(trace.omitted ?? []).filter((part) => part.check === check),
    ...(trace.unobserved?.[check] ? [{ subject: check, reason: trace.unobserved[check] }] : []),
  ]);
  // A check that words a gap itself knows better what is left of it.
  return omitted.length > 0 ? omitted : inRuns;
}

/** Variables that some files hold, and whose convergence is not judged all the same. */
function unjudged(evidence: Evidence): Omission[] {
  const { problem, runs, yardstick } = evidence;
  const judged = judgedVariables(evidence);
  return problem.model.variables.flatMap((name) => {
    const holding = runs.filter(({ last }) => Object.hasOwn(last.fields, name));
    if (holding.length === 0 || judged.includes(name) || (yardstick && !Object.hasOwn(yardstick.accuracy, name)))
      return [];
    const reason =
      holding.length < runs.length ? "not every mesh has it" : "beside a vacuum a velocity is a quotient of two errors";
    return { subject: `the convergence of ${name}`, reason };
  });
}

/** An error of this share of a variable's range shows in a plot. */
const PLAIN_ERROR = 0.01;

/** Errors that lie within a floor so high that a wrong solution would too, as with a small wave and few digits. */
function drowned(evidence: Evidence): Omission[] {
  const { problem, runs, yardstick } = evidence;
  const run = runs[runs.length - 1];
  const { last, exact = last, errors } = run;
  const extent = totalVolumeOf(last.mesh);
  return judgedVariables(evidence).flatMap((name) => {
    const [least, most] = rangeOf([
      ...rangeIn(exact.fields[name]),
      ...problem.ranges[problem.model.variables.indexOf(name)],
    ]);
    const own = (NEAR_FLOOR * (yardstick?.accuracy[name] ?? 0)) / extent;
    const floor = meanFloorOf({ ...evidence, claims: {} }, run, name) + own;
    const varies = most - least > AMPLIFIED_ROUND_OFF * scaleOf(problem, exact, name);
    if (!varies || floor <= PLAIN_ERROR * (most - least) || (errors?.[name].l1 ?? 0) > floor * extent) return [];
    const cause = own > floor / 2 ? "the reference's own error" : "the printed digits";
    const size =
      floor < most - least
        ? `of ${brief((100 * floor) / (most - least))}% of its range`
        : "as large as its whole range";
    return { subject: `the error of ${name}`, reason: `${cause} would hide one ${size}` };
  });
}

/** Runs that a reference cannot stand above. */
function beyondReference(evidence: Evidence): Omission[] {
  const { frame } = evidence.yardstick ?? {};
  if (!frame) return [];
  return byMesh(evidence, ({ last }) =>
    [
      ...(meshSize(frame.mesh) < meshSize(last.mesh)
        ? []
        : ["the reference is no finer, so the errors are in part its own"]),
      ...(frame.time === last.time
        ? []
        : ["the reference is at another time, so the errors include what moved in between"]),
    ].map((reason) => ({ subject: "the true error", reason })),
  );
}

const UNKNOWN_ACCURACY = {
  subject: "the reference's own error",
  reason: "it has one mesh, and may share the solver's errors; a second mesh in its folder would give an estimate",
};

export function gapsOf(evidence: Evidence, checks: readonly CheckResult[]): Omission[] {
  const { problem, traces, runs, claims, yardstick } = evidence;
  const ofFiles = traces.some(({ unobserved }) => unobserved);
  const isWanted = ({ check, expected }: CheckResult): boolean =>
    expected !== "none" || (ofFiles && USUAL.includes(check) && claims[check] !== false);
  const variables = byMesh(evidence, ({ last }) =>
    problem.model.variables
      .filter((name) => !Object.hasOwn(last.fields, name))
      .map((name) => ({
        subject: `the variable ${name}`,
        reason: "no column was read as it, or as what it follows from",
      })),
  );
  const unreferenced = problem.model.variables
    .filter((name) => yardstick && !Object.hasOwn(yardstick.accuracy, name))
    .map((name) => ({ subject: `the error of ${name}`, reason: "the reference does not hold it" }));
  const hasErrors = (ofFiles || yardstick) && runs.length > 0 && checks.some(({ check }) => check === "convergence");
  const ofErrors = hasErrors
    ? [
        ...unjudged(evidence),
        ...drowned(evidence),
        ...beyondReference(evidence),
        ...(yardstick?.isLowerBound ? [UNKNOWN_ACCURACY] : []),
      ]
    : [];
  return [
    ...variables,
    ...unreferenced,
    ...ofErrors,
    ...checks.filter(isWanted).flatMap((check) => checkGaps(evidence, check)),
  ];
}

/** Gross failures of checks about which nobody has said anything, either way. */
export const unclaimedFailures = (
  { claims }: Evidence,
  { expect }: Demands,
  checks: readonly CheckResult[],
): string[] =>
  checks
    .filter(({ check, gross, expected }) => gross && expected === "none" && !(check in claims) && !expect?.[check])
    .map(({ check, reason }) => `${check} is not claimed, and fails: ${clause(reason)}. Claim it to fail the run.`);

/**
 * A formal order shows on a smooth solution only. Where a scheme met none for a model, the first of its results says
 * so: the rates at jumps that they were held to are far lower.
 */
export function withUntestedOrders(results: readonly Result[]): Result[] {
  const keyOf = ({ scheme, definition }: Result): string => JSON.stringify([scheme, definition?.model.id]);
  const claimsOrder = ({ claims, checks }: Result): boolean =>
    claims?.order !== undefined &&
    claims.rate === undefined &&
    checks.some(({ check, expected }) => check === "order" && expected === "pass");
  const covered = new Set(results.filter((result) => claimsOrder(result) && result.reference?.smooth).map(keyOf));
  return results.map((result) => {
    if (!claimsOrder(result) || covered.has(keyOf(result))) return result;
    covered.add(keyOf(result));
    const gap = {
      subject: `the order of ${result.claims?.order} for ${result.definition?.model.id}`,
      reason: "it is not tested, since no smooth problem ran; only the lower rate at jumps was required",
    };
    return { ...result, gaps: [...(result.gaps ?? []), gap] };
  });
}
