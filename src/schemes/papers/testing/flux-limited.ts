import { createProblem } from "../../../../reference/create-problem.js";
import type { ProblemSpec } from "../../../../reference/problem.js";
import { type Outcome, search } from "../../../falsify/search.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { settingOf } from "../../../study/study.js";
import { builtInScheme, parseSubject } from "../../../suite/subject.js";

/** One value a cell, on cells of width 1. */
export const onCells = (flux: string, values: readonly number[], changes: Partial<ProblemSpec> = {}): ProblemSpec => ({
  model: { id: "scalar", flux },
  initial: { kind: "piecewise", breaks: values.slice(1).map((_, i) => i + 1), pieces: values.map((u) => [u]) },
  boundary: "periodic",
  domain: [0, values.length],
  time: 1,
  ...changes,
});

export function started(scheme: string, spec: ProblemSpec, cfl?: number): Simulation {
  const built = builtInScheme(scheme.split(":")[0]);
  const setting = settingOf(built, parseSubject(scheme, "").parameters, createProblem(spec), cfl);
  return built.start(setting, Number(spec.domain[1]));
}

/** The values after each step, the data first. */
export function levels(scheme: string, spec: ProblemSpec, cfl: number, steps = 1): number[][] {
  const simulation = started(scheme, spec, cfl);
  const found = [[...simulation.rows[0]]];
  for (let time = 0; found.length <= steps; found.push([...simulation.rows[0]]))
    time += simulation.advance(time, Number(spec.time) - time).dt;
  return found;
}

export const distance = (a: readonly number[], b: readonly number[]): number =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

export const falsify = (scheme: string, check: string, cfl: number, trials = 10): Promise<Outcome> =>
  search({ subject: parseSubject(scheme, ""), check, cfl, seed: 1, trials }, () => undefined);
