/** What decides whether a mutant that passed is wrong all the same: other problems, and far finer meshes. */

import fc from "fast-check";
import { createProblem } from "../../../reference/create-problem.js";
import { maxNorm } from "../../../reference/math/linear-algebra.js";
import type { ProblemSpec } from "../../../reference/problem.js";
import { edgesOf } from "../../../reference/waves.js";
import { loadProblem } from "../../../src/input/problems.js";

const HARD = ["toro-2", "toro-3", "toro-4", "toro-5", "dam-break-dry", "dry-bed-opens", "vacuum-opens"];
const FINER = [
  "advection-sine",
  "burgers-smooth",
  "burgers-box",
  "gas-wave",
  "toro-1",
  "water-wave",
  "dam-break-transonic",
  "isothermal-wave",
  "isothermal-transonic",
  "acoustics-sine",
];
/** Random Riemann problems of each model. */
const TUBES = 8;

export interface Trial {
  readonly name: string;
  readonly spec: ProblemSpec;
  /** A factor on the default meshes. */
  readonly finer: number;
}

const between = (least: number, most: number): fc.Arbitrary<number> =>
  fc
    .noBias(fc.integer({ min: Math.round(100 * least), max: Math.round(100 * most) }))
    .map((hundredths) => hundredths / 100);

const [positive, velocity] = [between(0.1, 3), between(-2, 2)];

const MODELS: readonly [fc.Arbitrary<ProblemSpec["model"]>, fc.Arbitrary<number[]>][] = [
  [fc.constantFrom("u^2/2", "u - u^2", "exp(u)", "-0.7*u").map((flux) => ({ id: "scalar", flux })), fc.tuple(velocity)],
  [between(1.1, 2).map((gamma) => ({ id: "euler", gamma })), fc.tuple(positive, velocity, positive)],
  [between(1, 20).map((gravity) => ({ id: "shallow-water", gravity })), fc.tuple(positive, velocity)],
  [between(0.5, 3).map((soundSpeed) => ({ id: "isothermal-euler", soundSpeed })), fc.tuple(positive, velocity)],
];

/** It ends when the fastest wave has gone 0.4 of the way across. */
function tube(model: ProblemSpec["model"], left: number[], right: number[]): ProblemSpec {
  const spec: ProblemSpec = { model, initial: { kind: "riemann", left, right, at: 0.5 }, domain: [0, 1], time: 1 };
  const speeds = createProblem(spec).riemann?.solve(left, right).waves.flatMap(edgesOf) ?? [];
  return { ...spec, time: 0.4 / Math.max(0.4, maxNorm(speeds)) };
}

export function widerStudy(): Trial[] {
  const named = (name: string, finer: number): Trial => ({ name, spec: loadProblem(name, "").spec, finer });
  const tubes = MODELS.flatMap(([model, state]) =>
    fc.sample(fc.noBias(fc.tuple(model, state, state)), { seed: 1, numRuns: TUBES }),
  );
  return [
    ...HARD.map((name) => named(name, 1)),
    ...tubes.map(([model, left, right]) => ({
      name: `${JSON.stringify(model)} (${left}) | (${right})`,
      spec: tube(model, left, right),
      finer: 1,
    })),
    ...FINER.map((name) => named(name, 4)),
  ];
}
