import { createProblem } from "../../../../../reference/create-problem.js";
import type { State } from "../../../../../reference/model.js";
import type { Problem, ProblemSpec } from "../../../../../reference/problem.js";
import { exactSolutionOf } from "../../../../simulation/reference.js";
import { simulate } from "../../../../simulation/simulate.js";
import { discretise, type Frame } from "../../../../trace/frame.js";
import type { Scheme } from "../../../scheme.js";

export const riemann = (model: ProblemSpec["model"], left: State, right: State, time: number, at = 0): ProblemSpec => ({
  model,
  initial: { kind: "riemann", left, right, at },
  domain: [-1, 1],
  time,
});

interface Outcome extends Pick<Frame, "fields"> {
  /** The largest error in any conserved variable, and the L1 error in the first. NaN with no exact solution. */
  readonly linf: number;
  readonly l1: number;
}

function errorsOf(problem: Problem, { mesh, fields }: Frame): Pick<Outcome, "linf" | "l1"> {
  const { model, time } = problem;
  const solution = exactSolutionOf(problem);
  if (!solution) return { linf: NaN, l1: NaN };
  const errors = discretise(model, solution.at(time), mesh, "averages").map((row, k) =>
    Array.from(row, (value, i) => Math.abs(value - fields[model.conserved[k]][i])),
  );
  return { linf: Math.max(...errors.flat()), l1: errors[0].reduce((sum, e, i) => sum + e * mesh.volumes[i], 0) };
}

/** Throws if the run fails, or if a step breaks conservation or positivity. */
export function run(scheme: Pick<Scheme, "start">, spec: ProblemSpec, cells: number, cfl = 0.45): Outcome {
  const problem = createProblem(spec);
  const start = (): ReturnType<Scheme["start"]> => scheme.start({ problem, cfl, parameters: {} }, cells);
  const { frames, failure, observations } = simulate(problem, cells, start, ["conservation", "positivity"]);
  if (failure) throw new Error(failure.reason);
  const broken = observations.find(({ value, limit }) => value > limit);
  if (broken) throw new Error(`${broken.check} is broken`);
  return { fields: frames[1].fields, ...errorsOf(problem, frames[1]) };
}
