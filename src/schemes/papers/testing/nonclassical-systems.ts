import { expect } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { readParameters } from "../../../../reference/read-parameters.js";
import { loadProblem } from "../../../input/problems.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { simulate } from "../../../simulation/simulate.js";
import { discretise } from "../../../trace/frame.js";

/** A named problem with some keys replaced. */
export const problemOf = (name, changes = {}) => createProblem({ ...loadProblem(name, ".").spec, ...changes });

export const riemann = (left, right, at = 0) => ({ initial: { kind: "riemann", left, right, at } });

export const settingOf = (scheme, problem, given = {}, cfl = scheme.cfl) => ({
  problem,
  parameters: readParameters(scheme.parameters, given, "scheme"),
  cfl,
});

export const traceOf = (scheme, setting, cells, checks = []) =>
  simulate(setting.problem, cells, () => scheme.start(setting, cells), checks);

/** The last frame of a run that reaches its end and keeps the given properties of a step. */
export function run(scheme, problem, cells, given = {}, checks = ["conservation"]) {
  const { failure, observations, frames, measures } = traceOf(scheme, settingOf(scheme, problem, given), cells, checks);
  expect(failure).toBeUndefined();
  expect(new Set(observations.map(({ check }) => check))).toEqual(new Set(checks));
  for (const { value, limit } of observations) expect(value).toBeLessThanOrEqual(limit);
  return { ...frames[1], measures };
}

/** The largest and the L1 error of one variable. */
export function errorOf(problem, { mesh, values, fields, time }, variable) {
  const k = problem.model.variables.indexOf(variable);
  const exact = discretise(problem.model, exactSolutionOf(problem).at(time), mesh, values)[k];
  const errors = exact.map((value, i) => Math.abs(value - fields[variable][i]));
  return { linf: Math.max(...errors), l1: errors.reduce((sum, error, i) => sum + error * mesh.volumes[i], 0) };
}

/** The median of a variable between two places. */
export function plateauOf({ mesh, fields }, variable, from, to) {
  const values = fields[variable].filter((_, i) => from < mesh.centres[i] && mesh.centres[i] < to).sort();
  return (values[values.length >> 1] + values[(values.length - 1) >> 1]) / 2;
}
