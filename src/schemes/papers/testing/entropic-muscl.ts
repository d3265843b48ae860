import { createProblem } from "../../../../reference/create-problem.js";
import type { ProblemSpec } from "../../../../reference/problem.js";
import { type Outcome, search } from "../../../falsify/search.js";
import { loadProblem } from "../../../input/problems.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { settingOf } from "../../../study/study.js";
import { parseSubject } from "../../../suite/subject.js";
import type { Scheme } from "../../scheme.js";

/** Periodic cells of width 1, each given by a number or an expression in x. */
export const cellsOf = (flux: string, pieces: readonly (number | string)[], time = 1): ProblemSpec => ({
  model: { id: "scalar", flux },
  initial: { kind: "piecewise", breaks: pieces.slice(1).map((_, i) => i + 1), pieces: pieces.map((piece) => [piece]) },
  boundary: "periodic",
  domain: [0, pieces.length],
  time,
});

export const started = (scheme: Scheme, spec: ProblemSpec, cells: number, given = {}, cfl?: number): Simulation =>
  scheme.start(settingOf(scheme, given, createProblem(spec), cfl), cells);

export const refusal = (scheme: Scheme, spec: ProblemSpec): string | undefined =>
  scheme.declines(settingOf(scheme, {}, createProblem(spec)));

/** The present residuals of the first inequality that a simulation has for a check. */
export function residualsOf({ inequalities = [] }: Simulation, check: string): number[] {
  const [first] = inequalities.filter((inequality) => inequality.check === check);
  return Array.from(first.residuals().values);
}

export const distance = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  a.length === b.length ? Math.max(...Array.from(a, (value, i) => Math.abs(value - b[i]))) : Infinity;

/** A seeded search of the equation and the range of a named problem. */
export const falsify = (scheme: string, check: string, problem: string, cfl: number, trials = 20): Promise<Outcome> =>
  search(
    { subject: parseSubject(scheme, "."), check, problems: [loadProblem(problem, ".")], cfl, seed: 1, trials },
    () => {},
  );
