/** The search for the smallest data on which a scheme breaks a property of its steps. */

import fc from "fast-check";
import { createProblem } from "../../reference/create-problem.js";
import { InputError, isRefusal } from "../../reference/errors.js";
import type { Problem, ProblemSpec } from "../../reference/problem.js";
import { didYouMean } from "../../reference/suggest.js";
import type { Check } from "../checks/check.js";
import { loadProblem, type NamedProblem } from "../input/problems.js";
import type { Finding } from "../result/result.js";
import type { Scheme, Setting } from "../schemes/scheme.js";
import { simulate } from "../simulation/simulate.js";
import { expectationOf, selectedChecks } from "../study/expectations.js";
import { problemOf } from "../study/problem-of.js";
import { standardProblemsOf } from "../study/standard.js";
import { prepare, settingOf } from "../study/study.js";
import { loadScheme } from "../suite/load-scheme.js";
import { labelOf, type SchemeSubject } from "../suite/subject.js";
import { arbitraryData, type Data, problemFrom, simplifications } from "./data.js";

export interface Search {
  readonly subject: SchemeSubject;
  readonly check: string;
  /** Their equations and ranges are searched; by default those of the scheme's standard problems. */
  readonly problems?: readonly NamedProblem[];
  readonly cfl?: number;
  readonly seed: number;
  readonly trials: number;
}

export interface Counterexample extends Pick<Finding, "reason" | "value" | "limit" | "witness"> {
  readonly variables: readonly string[];
  readonly states: Data["states"];
  readonly problem: ProblemSpec;
  readonly cells: number;
}

export interface Outcome {
  readonly scheme: string;
  readonly check: string;
  readonly claimed: boolean;
  /** On how many data the property was measured. */
  readonly trials: number;
  readonly counterexample?: Counterexample;
}

const OF_A_STEP = ["tvd", "bounds", "positivity", "entropy", "conservation"];
const UNKNOWN = { kind: "unknown", reason: "the data are random" } as const;

function checkOf(scheme: Scheme, id: string): Check {
  const known = [...OF_A_STEP, ...(scheme.checks ?? []).map((own) => own.id)];
  const [check] = known.includes(id) ? selectedChecks({ checks: [id] }, scheme.checks) : [];
  if (check) return check;
  throw new InputError(
    `"${id}" is not a property of a step.${didYouMean(id, known) || ` Use one of: ${known.join(", ")}.`}`,
  );
}

/** Claimed on every mesh, and not just in the limit. */
function isClaimed(scheme: Scheme, setting: Setting, id: string): boolean {
  const claims = scheme.claims(setting);
  return typeof claims[id] !== "string" && expectationOf(id, true, claims, {}) === "pass";
}

function equationsFor(scheme: Scheme, check: Check, { subject, problems, cfl }: Search): Setting[] {
  // Random data have no bed, radius or tracer of their own.
  const named = problems ?? standardProblemsOf({ ...scheme, handles: [] }).map((name) => loadProblem(name, ""));
  const settings = named.map(({ name, spec }) => settingOf(scheme, subject.parameters, problemOf(spec, name), cfl));
  const obstacle = (setting: Setting): string | undefined =>
    setting.problem.domainY
      ? "the search is in one dimension"
      : (scheme.declines(setting) ?? check.irrelevant?.(setting.problem, UNKNOWN));
  const usable = settings.filter((setting) => obstacle(setting) === undefined);
  if (usable.length === 0)
    throw new InputError(
      `${check.id} of ${scheme.id} cannot be searched: ${obstacle(settings.find((setting) => scheme.declines(setting) === undefined) ?? settings[0])}`,
    );
  prepare(scheme, usable[0], {}, scheme.id);
  const claimed = usable.filter((setting) => isClaimed(scheme, setting, check.id));
  if (claimed.length === 0 && usable.some((setting) => typeof scheme.claims(setting)[check.id] === "string"))
    throw new InputError(
      `${scheme.id} claims ${check.id} only in the limit, which no one mesh can contradict: use \`run\``,
    );
  return claimed.length > 0 ? claimed : usable;
}

function compiled(spec: ProblemSpec): Problem | undefined {
  try {
    return createProblem(spec);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** `onTrial` is called before each run. Where the scheme claims the property on some data, only those are searched. */
export async function search(request: Search, onTrial: (cells: number) => void): Promise<Outcome> {
  const scheme = await loadScheme(request.subject);
  const check = checkOf(scheme, request.check);
  const settings = equationsFor(scheme, check, request);
  const claimed = isClaimed(scheme, settings[0], check.id);
  let trials = 0;
  let obstacle = "the scheme declines them";

  const attempt = (data: Data): Counterexample | undefined => {
    const base = settings[data.equation];
    const { spec, cells } = problemFrom(data, base.problem, base.cfl);
    const problem = compiled(spec);
    const setting = problem && { ...base, problem };
    if (!setting || scheme.declines(setting) !== undefined || (claimed && !isClaimed(scheme, setting, check.id)))
      return undefined;
    onTrial(cells);
    const trace = simulate(setting.problem, cells, () => scheme.start(setting, cells), [check.id]);
    const { verdict, ...finding } = check.judge({
      problem: setting.problem,
      reference: UNKNOWN,
      claims: {},
      traces: [trace],
      runs: [],
    });
    if (verdict === "fail" || (verdict === "pass" && !trace.failure)) trials++;
    else obstacle = trace.failure?.reason ?? finding.reason;
    return verdict === "fail"
      ? { ...finding, variables: setting.problem.model.variables, states: data.states, problem: spec, cells }
      : undefined;
  };

  const property = fc.property(arbitraryData(settings.map(({ problem }) => problem)), (data) => !attempt(data));
  const outcome = { scheme: labelOf(scheme.id, request.subject.parameters), check: check.id, claimed };
  let [data] = fc.check(property, { seed: request.seed, numRuns: request.trials }).counterexample ?? [];
  if (!data && trials === 0) throw new InputError(`${check.id} could not be measured on any of the data: ${obstacle}`);
  const measured = trials;
  // fast-check shrinks towards small numbers. What a reader wants is round ones.
  let counterexample = data && attempt(data);
  for (let simpler = true; data && counterexample && simpler; ) {
    simpler = false;
    for (const candidate of simplifications(data, Number(counterexample.problem.time))) {
      const found = attempt(candidate);
      if (!found) continue;
      [data, counterexample, simpler] = [candidate, found, true];
      break;
    }
  }
  if (data && !counterexample)
    throw new Error(`${scheme.id} failed on some data and then passed on the same: it is not deterministic`);
  return { ...outcome, trials: measured, counterexample };
}
