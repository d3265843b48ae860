/**
 * Measures the harness itself: every faulty scheme must be caught on the standard problems, by the right check, and no
 * honest one may be blamed on any Courant number, meshes or units.
 *
 *     node dist/scripts/trust/main.js faulty
 *     node dist/scripts/trust/main.js honest [studies] [seed]
 */
import fc from "fast-check";
import { InputError } from "../../reference/errors.js";
import { loadProblem } from "../../src/input/problems.js";
import { isAsExpected, type Result } from "../../src/result/result.js";
import { STANDARD_PROBLEMS } from "../../src/study/standard.js";
import { builtInScheme } from "../../src/suite/subject.js";
import { type SchemeInput, verify } from "../../src/suite/verify.js";
import { type Fault, faults } from "./faulty.js";
import { honestScalar } from "./scalar.js";
import { scaledProblem } from "./scaled.js";
import { honestSystems } from "./systems.js";

const [part, ...numbers] = process.argv.slice(2);
const [studies = 400, seed = 1] = numbers.map(Number);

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

function unlessDeclined(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError && error.message.includes(" declines ")) return undefined;
    throw error;
  }
}

function isCaught([check, scheme]: Fault): boolean {
  const caughtOn = STANDARD_PROBLEMS.find((problem) =>
    unlessDeclined(() => verify(scheme, problem, { checks: [check] }))?.checks.some(
      (found) => found.check === check && found.expected === "pass" && found.verdict === "fail",
    ),
  );
  console.log(`${caughtOn ? "caught" : "MISSED"}  ${scheme.id}: ${check}${caughtOn ? ` on ${caughtOn}` : ""}`);
  return caughtOn !== undefined;
}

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

function countAlarms(): number {
  let [run, alarms] = [0, 0];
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
    const result = unlessDeclined(() => verify(scheme, spec, { cfl, cells }));
    if (result) run++;
    if (result?.status !== "fail") continue;
    alarms++;
    const reasons = result.checks
      .filter((check) => !isAsExpected(check))
      .map(({ check, reason }) => `${check}: ${reason}`);
    console.log(
      `ALARM   ${name} on ${problem} times 1e${exponent}, --cfl ${cfl} --cells ${cells}\n  ${[result.error ?? [], reasons].flat().join("\n  ")}`,
    );
  }
  console.log(`${alarms} false alarms in ${run} studies of honest schemes`);
  return alarms;
}

function countMisses(): number {
  const caught = faults.filter(isCaught).length;
  console.log(`${caught} of ${faults.length} faulty schemes caught`);
  return faults.length - caught;
}

if (part !== "faulty" && part !== "honest") throw new Error('say "faulty" or "honest"');
if ((part === "faulty" ? countMisses() : countAlarms()) > 0) process.exitCode = 1;
