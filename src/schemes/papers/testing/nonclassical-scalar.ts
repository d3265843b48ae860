import { createProblem } from "../../../../reference/create-problem.js";
import type { State } from "../../../../reference/model.js";
import type { ProblemSpec } from "../../../../reference/problem.js";
import { readParameters } from "../../../../reference/read-parameters.js";
import { loadProblem } from "../../../input/problems.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { simulate } from "../../../simulation/simulate.js";
import { discretise } from "../../../trace/frame.js";
import type { Scheme, Setting } from "../../scheme.js";

/** A built-in problem with some keys replaced. */
export const named = (name: string, changes: Partial<ProblemSpec> = {}): ProblemSpec => ({
  ...loadProblem(name, ".").spec,
  ...changes,
});

export const jump = (left: number | State, right: number | State, at = 0): Pick<ProblemSpec, "initial"> => ({
  initial: { kind: "riemann", left: [left].flat(), right: [right].flat(), at },
});

export const settingOf = (scheme: Scheme, spec: ProblemSpec, given: Record<string, unknown> = {}): Setting => ({
  problem: createProblem(spec),
  parameters: readParameters(scheme.parameters, given, scheme.id),
  cfl: scheme.cfl,
});

interface Outcome {
  /** The first conserved variable at the end, and its errors, which are NaN where no exact solution is known. */
  readonly u: number[];
  readonly l1: number;
  readonly linf: number;
  /** The checks, of conservation and positivity, that some step broke. */
  readonly broken: string[];
  readonly measures: Readonly<Record<string, number>>;
}

export function run(scheme: Scheme, spec: ProblemSpec, cells: number, given?: Record<string, unknown>): Outcome {
  const setting = settingOf(scheme, spec, given);
  const { problem } = setting;
  const trace = simulate(problem, cells, () => scheme.start(setting, cells), ["conservation", "positivity"]);
  if (trace.failure) throw new Error(trace.failure.reason);
  const { mesh, values, fields } = trace.frames[trace.frames.length - 1];
  const u = [...fields[problem.model.conserved[0]]];
  const solution = exactSolutionOf(problem);
  const exact = solution && discretise(problem.model, solution.at(problem.time), mesh, values)[0];
  const errors = u.map((value, i) => Math.abs(value - (exact?.[i] ?? Number.NaN)));
  return {
    u,
    l1: errors.reduce((sum, error, i) => sum + error * mesh.volumes[i], 0),
    linf: Math.max(...errors),
    broken: trace.observations.filter(({ value, limit }) => value > limit).map(({ check }) => check),
    measures: trace.measures,
  };
}
