/** What a kernel makes of the textbook's formulas is what they give when they are called. */
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { loadProblem } from "../../input/problems.js";
import { vectorLoop } from "../../kernels/vector-loop.js";
import { Workspace } from "../../kernels/workspace.js";
import { verify } from "../../suite/verify.js";
import { fluxRows } from "../kit/builders/numerical-flux.js";
import { fluxes } from "./fluxes.js";
import { roeWaves, upwindFlux } from "./roe-waves.js";

afterEach(() => vi.restoreAllMocks());

const named = (name) => createProblem(loadProblem(name, "").spec);

const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);

/** Vacuum, equal states, sonic points, and values beyond those that the flux has been scanned for. */
const STATES = {
  "burgers-shock": fc.tuple(fc.oneof(between(-1, 1), between(-50, 50))),
  "buckley-leverett": fc.tuple(between(-1, 2)),
  sod: fc.oneof(fc.tuple(between(0.25, 3), between(-4, 4), between(0.25, 3)), fc.constantFrom([0, 0, 0], [1, 0, 1])),
  "dam-break": fc.oneof(fc.tuple(between(0.25, 3), between(-9, 9)), fc.constantFrom([0, 0], [1, 0])),
  "acoustics-sine": fc.tuple(between(-1, 1), between(-1, 1)),
};

function called(name, problem) {
  const { model } = problem;
  const scalar = model.law && fluxes[name].flux(model.law, { problem });
  if (scalar) return ([left], [right], ratio) => [scalar(left, right, ratio)];
  if (name !== "roe") return fluxes[name].systemFlux(model, { problem });
  return (left, right) =>
    upwindFlux(
      model,
      left.map(() => true),
    )(left, roeWaves(model)(left, right));
}

test.each([
  ...["godunov", "rusanov", "hll"].flatMap((flux) => [
    [flux, "burgers-shock"],
    [flux, "buckley-leverett"],
  ]),
  ...["rusanov", "hll", "roe"].flatMap((flux) => ["sod", "dam-break", "acoustics-sine"].map((name) => [flux, name])),
  ["hllc", "sod"],
])("a row of %s fluxes on %s is the flux of each face", (flux, name) => {
  const problem = named(name);
  const states = fc.sample(STATES[name], { seed: 5, numRuns: 1001 }).map(problem.model.toConserved);
  const rowsOf = (list) => list[0].map((_, k) => Float64Array.from(list, (q) => q[k]));
  const [left, right] = [states.slice(0, -1), states.slice(1)];
  const out = rowsOf(left);
  fluxRows(fluxes[flux], problem.model, { problem })(rowsOf(left), rowsOf(right), out, 0.1);
  const atFace = called(flux, problem);
  expect(out).toEqual(rowsOf(left.map((q, j) => atFace(q, right[j], 0.1))));
});

test.each([
  ["wave-propagation", "burgers-smooth"],
  ["wave-propagation", "sod"],
  ["wave-propagation", "dam-break"],
  ["weno5", "burgers-smooth"],
  ["weno5", "sod"],
  ["muscl", "acoustics-sine"],
  ["rusanov", "buckley-leverett"],
  ["lax-wendroff", "density-wave"],
])("every pass of %s on %s has a vector loop", (scheme, problem) => {
  const made = vi.spyOn(Workspace.prototype, "loopOf");
  verify(scheme, problem, { cells: [20], checks: ["conservation", "positivity"] });
  expect(made.mock.calls.length).toBeGreaterThan(1);
  for (const [pass] of made.mock.calls) expect(vectorLoop(pass)).toBeDefined();
});
