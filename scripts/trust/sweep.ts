/** No honest scheme may be blamed, on any Courant number, meshes or units. */

import fc from "fast-check";
import { loadProblem } from "../../src/input/problems.js";
import { isAsExpected } from "../../src/result/result.js";
import { STANDARD_PROBLEMS } from "../../src/study/standard.js";
import { builtInScheme } from "../../src/suite/subject.js";
import type { SchemeInput } from "../../src/suite/verify.js";
import { verify } from "../../src/suite/verify.js";
import { unlessDeclined } from "./declined.js";
import { reasonsOf } from "./defaults.js";
import { honestScalar } from "./scalar.js";
import { scaledProblem } from "./scaled.js";
import { honestSystems } from "./systems.js";

const BUILT_IN = [
  "lax-friedrichs",
  "rusanov",
  "godunov",
  "engquist-osher",
  "roe",
  "hll",
  "hllc",
  "lax-wendroff",
  "glimm",
  "wave-propagation",
  "muscl",
  "muscl:limiter=van-leer",
  "muscl:limiter=mc",
  "muscl:limiter=superbee",
  "weno5",
];

const circumstances = fc.noBias(
  fc.record({
    scheme: fc.constantFrom<SchemeInput>(...BUILT_IN, ...honestScalar, ...honestSystems),
    problem: fc.constantFrom(...STANDARD_PROBLEMS),
    /** In per cent of the scheme's own. */
    courant: fc.integer({ min: 40, max: 105 }),
    coarsest: fc.integer({ min: 50, max: 100 }),
    ratio: fc.constantFrom(1.6, 2),
    exponent: fc.integer({ min: -6, max: 6 }),
  }),
);

/** A verdict that the given meshes leave undecided is counted apart, and must pass once the harness may refine. */
export function countAlarms(studies: number, seed: number): number {
  let [run, undecided, alarms] = [0, 0, 0];
  for (const { scheme, problem, courant, coarsest, ratio, exponent } of fc.sample(circumstances, {
    seed,
    numRuns: 4 * studies,
  })) {
    if (run === studies) break;
    const name = typeof scheme === "string" ? scheme : scheme.id;
    const cfl =
      (courant / 100) * ((typeof scheme === "string" ? builtInScheme(scheme.split(":")[0]) : scheme).cfl ?? 0.45);
    const steps =
      name === "glimm"
        ? [0, 0.5, 1, 1.5, 2, 2.5, 3].map((power) => 2 ** power)
        : [0, 1, 2, 3].map((power) => ratio ** power);
    const cells = steps.map((factor) => Math.round(factor * (name === "weno5" ? 0.6 : 1) * coarsest));
    const spec = scaledProblem(loadProblem(problem, "").spec, Number(`1e${exponent}`));
    const given = unlessDeclined(() => verify(scheme, spec, { cfl, cells }));
    if (given) run++;
    if (given?.status !== "fail") continue;
    const isUndecided =
      !given.error && given.checks.every((check) => isAsExpected(check) || check.verdict === "inconclusive");
    const isSettled = isUndecided && verify(scheme, spec, { cfl, cells, refine: true }).status === "pass";
    if (isSettled) undecided++;
    else alarms++;
    const setUp = `${name} on ${problem} times 1e${exponent}, --cfl ${cfl} --cells ${cells}`;
    console.log(`${isSettled ? "refined" : "ALARM  "} ${setUp}\n  ${reasonsOf(given).join("\n  ")}`);
  }
  console.log(`${alarms} false alarms in ${run} studies of honest schemes; ${undecided} passed only once refined`);
  return alarms;
}
