/** One scheme on one problem, in this thread. */

import { InputError } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import { readParameters } from "../../reference/read-parameters.js";
import type { Trial } from "../checks/check.js";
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
import type { Refining } from "./refine.js";
import { nextMesh, refiningOf, withoutMesh } from "./refine.js";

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

/** The meshes of a study, and how far it may go beyond them. */
export interface Meshes {
  readonly cells: readonly number[];
  readonly refining?: Refining;
}

/** Checks what a scheme claims and what a study demands of it, and returns the meshes to use. */
export function prepare(
  scheme: Scheme,
  setting: Setting,
  demands: Demands & { readonly cells?: readonly number[]; readonly refine?: boolean },
  place: string,
): Meshes {
  const own = scheme.checks?.map(({ id }) => id) ?? [];
  const claims = scheme.claims(setting);
  if (typeof claims !== "object" || claims === null)
    throw new InputError(`${scheme.id}: the claims must be an object.`);
  validateClaims(claims, own, scheme.id);
  validateDemands(demands, own, place);
  const preferred = scheme.cells?.(setting);
  const cells = demands.cells ?? preferred ?? defaultCells(setting.problem, claimsInForce(claims, demands));
  refuseExcess(setting.problem, cells, setting.cfl, place);
  return { cells, refining: refiningOf(demands.refine, demands.cells ? "user" : preferred && "scheme") };
}

/** Runs the meshes from the coarsest, and stops at the first that fails. `onRun` is told the result to fall back on, if any. */
export function runStudy(
  study: Study,
  scheme: Scheme,
  setting: Setting,
  { cells, refining }: Meshes,
  onRun?: (cells: number, otherwise?: Result) => void,
): Result {
  const { problem } = setting;
  const reference = groundTruth(problem);
  const relevant = selectedChecks(study, scheme.checks).filter(
    (check) => check.irrelevant?.(problem, reference) === undefined,
  );
  const watched = relevant.map(({ id }) => id);
  const traces: Trace[] = [];
  const run = (count: number): Trace => simulate(problem, count, () => scheme.start(setting, count), watched);
  const attempts = new Map<string, Trace>();
  const attempt = (trial: Trial): Trace => {
    const [key, slower] = [JSON.stringify(trial), { ...setting, cfl: trial.share * setting.cfl }];
    onRun?.(trial.cells);
    const trace = attempts.get(key) ?? simulate(problem, trial.cells, () => scheme.start(slower, trial.cells), []);
    attempts.set(key, trace);
    return trace;
  };
  const declared = { claims: scheme.claims(setting), checks: scheme.checks, attempt };
  const judged = (): Result => judge({ ...study, cfl: setting.cfl }, problem, declared, traces);
  for (const count of cells) {
    onRun?.(count);
    traces.push(run(count));
    if (traces[traces.length - 1].failure) break;
  }
  for (let result = judged(); ; result = judged()) {
    const next = nextMesh(problem, traces, result, refining);
    if (!next) return result;
    onRun?.(next.cells, withoutMesh(result, next.cells, "it did not finish in time"));
    traces.push({ ...run(next.cells), added: next.why });
  }
}
