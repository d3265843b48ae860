/** One scheme on one problem, in this thread. */

import { InputError } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import { readParameters } from "../../reference/read-parameters.js";
import type { Result } from "../result/result.js";
import type { Scheme, Setting } from "../schemes/scheme.js";
import { groundTruth } from "../simulation/reference.js";
import { simulate } from "../simulation/simulate.js";
import type { Trace } from "../trace/trace.js";
import { defaultCells } from "./default-cells.js";
import type { Demands } from "./demands.js";
import { claimsInForce, selectedChecks, validateClaims, validateDemands } from "./expectations.js";
import { judge, type Study } from "./judge.js";
import { refuseExcess } from "./limits.js";

export const settingOf = (
  scheme: Scheme,
  given: Readonly<Record<string, unknown>>,
  problem: Problem,
  cfl?: number,
): Setting => ({
  problem,
  parameters: readParameters(scheme.parameters, given, scheme.id),
  cfl: cfl ?? scheme.cfl,
});

/** Checks what a scheme claims and what a study demands of it, and returns the meshes to use. */
export function prepare(
  scheme: Scheme,
  setting: Setting,
  demands: Demands & { readonly cells?: readonly number[] },
  place: string,
): readonly number[] {
  const own = scheme.checks?.map(({ id }) => id) ?? [];
  const claims = scheme.claims(setting);
  if (typeof claims !== "object" || claims === null)
    throw new InputError(`${scheme.id}: the claims must be an object.`);
  validateClaims(claims, own, scheme.id);
  validateDemands(demands, own, place);
  const cells =
    demands.cells ?? scheme.cells?.(setting) ?? defaultCells(setting.problem, claimsInForce(claims, demands));
  refuseExcess(setting.problem, cells, setting.cfl, place);
  return cells;
}

/** Runs the meshes from the coarsest, and stops at the first that fails. */
export function runStudy(
  study: Study,
  scheme: Scheme,
  setting: Setting,
  cells: readonly number[],
  onRun?: (cells: number) => void,
): Result {
  const { problem } = setting;
  const reference = groundTruth(problem);
  const relevant = selectedChecks(study, scheme.checks).filter(
    (check) => check.irrelevant?.(problem, reference) === undefined,
  );
  const watched = relevant.map(({ id }) => id);
  const traces: Trace[] = [];
  for (const count of cells) {
    onRun?.(count);
    const trace = simulate(problem, count, () => scheme.start(setting, count), watched);
    traces.push(trace);
    if (trace.failure) break;
  }
  return judge(
    { ...study, cfl: setting.cfl },
    problem,
    { claims: scheme.claims(setting), checks: scheme.checks },
    traces,
  );
}
