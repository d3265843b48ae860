/** What a study did not measure, and what it saw go wrong without being asked. */

import type { Evidence, Run } from "../checks/check.js";
import { clause } from "../checks/words.js";
import type { Omission } from "../result/coverage.js";
import type { CheckResult, Result } from "../result/result.js";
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

export function gapsOf(evidence: Evidence, checks: readonly CheckResult[]): Omission[] {
  const { problem, traces, claims, yardstick } = evidence;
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
  return [...variables, ...unreferenced, ...checks.filter(isWanted).flatMap((check) => checkGaps(evidence, check))];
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
