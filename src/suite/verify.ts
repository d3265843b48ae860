import { InputError } from "../../reference/errors.js";
import type { ProblemSpec } from "../../reference/problem.js";
import { checkProblem, loadProblem } from "../input/problems.js";
import type { Result } from "../result/result.js";
import type { WholeStepDefinition } from "../schemes/kit/builders/whole-step.js";
import type { SchemeDefinition } from "../schemes/scheme.js";
import type { Demands } from "../study/demands.js";
import { problemOf } from "../study/problem-of.js";
import { prepare, runStudy, settingOf } from "../study/study.js";
import { builtInScheme, labelOf, parseSubject } from "./subject.js";
import { toScheme } from "./user-scheme.js";

/** A scheme, or a built-in one by name: "muscl:limiter=mc". */
export type SchemeInput = string | SchemeDefinition | WholeStepDefinition;

export interface VerifyOptions extends Pick<Demands, "checks" | "claims" | "expect"> {
  readonly cells?: readonly number[];
  /** Whether to add finer meshes where a verdict is in doubt; by default only if no `cells` are given. */
  readonly refine?: boolean;
  readonly cfl?: number;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

function resolveScheme(given: SchemeInput): { scheme: ReturnType<typeof toScheme>; parameters: object } {
  if (typeof given !== "string") return { scheme: toScheme(given, "the scheme"), parameters: {} };
  const subject = parseSubject(given, process.cwd());
  if (subject.kind === "module") throw new InputError(`import ${given}, and pass the scheme that it exports`);
  return { scheme: builtInScheme(subject.id), parameters: subject.parameters };
}

/** Runs one scheme on one problem, given by name, path or value. It runs in this thread, with no time limit. */
export function verify(given: SchemeInput, problem: string | ProblemSpec, options: VerifyOptions = {}): Result {
  const { scheme, parameters: named } = resolveScheme(given);
  const parameters = { ...named, ...options.parameters };
  const { name, spec } =
    typeof problem === "string"
      ? loadProblem(problem, process.cwd())
      : { name: problem.name ?? "inline", spec: checkProblem(problem, "the problem") };
  if (options.checks?.length === 0) throw new InputError("checks must name at least one check");
  const setting = settingOf(scheme, parameters, problemOf(spec, name), options.cfl);
  const label = labelOf(scheme.id, parameters);
  const refusal = scheme.declines(setting);
  if (refusal !== undefined) throw new InputError(`${label} declines ${name}: ${refusal}`);
  const meshes = prepare(scheme, setting, options, "the options");
  const cells = [...new Set(meshes.cells)].sort((a, b) => a - b);
  return runStudy({ ...options, scheme: label, problem: name }, scheme, setting, { ...meshes, cells });
}
