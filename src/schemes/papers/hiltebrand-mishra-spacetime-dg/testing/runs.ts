import { createProblem } from "../../../../../reference/create-problem.js";
import type { ProblemSpec } from "../../../../../reference/problem.js";
import { readParameters } from "../../../../../reference/read-parameters.js";
import { simulate } from "../../../../simulation/simulate.js";
import type { Trace } from "../../../../trace/trace.js";
import type { Setting } from "../../../scheme.js";
import { spacetimeDgScheme } from "../spacetime-dg.js";

export function settingOf(spec: ProblemSpec, given: Record<string, unknown> = {}, cfl = 0.5): Setting {
  return { problem: createProblem(spec), parameters: readParameters(spacetimeDgScheme.parameters, given, "test"), cfl };
}

export function run(spec: ProblemSpec, cells: number, given: Record<string, unknown> = {}, cfl = 0.5): Trace {
  const setting = settingOf(spec, given, cfl);
  return simulate(setting.problem, cells, () => spacetimeDgScheme.start(setting, cells), ["conservation", "entropy"]);
}

export const SOD: ProblemSpec = {
  model: { id: "euler", gamma: 1.4 },
  initial: { kind: "riemann", left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0.5 },
  domain: [0, 1],
  time: 0.1,
};

/** On an oblong, where swapped axes show. */
export const inPlane = (
  model: ProblemSpec["model"],
  values: string[],
  more: Partial<ProblemSpec> = {},
): ProblemSpec => ({
  model,
  initial: { kind: "expression", values },
  boundary: "periodic",
  domain: [
    [0, 2],
    [0, 1],
  ],
  time: 0.05,
  ...more,
});

export const PLANE_GAS = inPlane({ id: "euler-2d", gamma: 1.4 }, [
  "1 + sin(pi*x)/4",
  "0.3 + cos(2*pi*y)/5",
  "sin(pi*x)/5 - 0.2",
  "1 + cos(pi*x + 2*pi*y)/4",
]);
