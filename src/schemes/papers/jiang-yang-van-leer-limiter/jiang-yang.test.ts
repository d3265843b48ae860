import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { loadProblem } from "../../../input/problems.js";
import { createLine } from "../../../simulation/line.js";
import { verify } from "../../../suite/verify.js";
import { distance, falsify, levels, onCells, started } from "../testing/flux-limited.js";
import { separationInequality } from "./inequalities.js";

const ID = "jiang-yang-van-leer";
const RISE = [0, 0.1, 0.3, 0.6, 0.8, 0.9];
const S_CURVE = [0.5, 0.51, 0.53, 0.57, 0.65, 0.73, 0.77, 0.79, 0.8];

const residuals = (scheme, spec, id) => [
  ...started(scheme, spec)
    .inequalities.find(({ check }) => check === id)
    .residuals().values,
];
const sums = (scheme, spec) => residuals(scheme, spec, "wavewise-entropy").filter((W) => W !== 0);
const open = (values) => onCells("u^2/2", values, { boundary: "outflow" });

test("a run dissipates as a whole, while its last two faces produce entropy", () => {
  expect(sums(ID, open(RISE))).toEqual([expect.closeTo(-1.356962e-2, 8)]);
  expect(residuals(ID, open(RISE), "face-entropy").slice(4, 6)).toEqual([
    expect.closeTo(4.12e-4, 6),
    expect.closeTo(1.12e-3, 5),
  ]);
});

test.each([
  ["minmod", -1.63875e-3],
  ["van-leer", -8.53923e-4],
  ["superbee", 4.42e-4],
])("with %s the wavewise sum of an S-curve is %f, as in a second implementation", (limiter, W) => {
  expect(sums(`${ID}:limiter=${limiter}`, open(S_CURVE))).toEqual([expect.closeTo(W, 8)]);
});

test("a run counts once and whole, wherever the seam of a ring cuts it", () => {
  for (let cut = 0; cut < RISE.length; cut++)
    expect(sums(ID, onCells("u^2/2", [...RISE.slice(cut), ...RISE.slice(0, cut)]))).toEqual([
      expect.closeTo(-1.356962e-2, 8),
    ]);
});

test("for a concave flux it is the falling runs that count", () => {
  expect(
    sums(
      ID,
      onCells(
        "-u^2/2",
        RISE.map((u) => -u),
      ),
    ),
  ).toEqual([expect.closeTo(-1.356962e-2, 8)]);
});

test("a run that comes in through a boundary is not judged", () => {
  const slope = { ...open(RISE), initial: { kind: "expression", values: ["1 + x"] }, boundary: "exact" };
  expect(sums(ID, slope)).toEqual([]);
});

test("a standing expansion shock dissipates 1 with Godunov's flux, and nothing with Roe's", () => {
  expect(sums(ID, open([-1, 1]))).toEqual([-1]);
  expect(sums(`${ID}:base=roe`, open([-1, 1]))).toEqual([]);
});

test("the separation check catches the central flux at a maximum", () => {
  const line = createLine(createProblem(onCells("u", [0, 1, 0])), 3, 2);
  const central = () => ({ f: line.padded[0], g: Float64Array.of(0, 0.5, 0.5, 0) });
  expect(separationInequality(line, central).residuals().values[1]).toBe(0.5);
});

test("a stiff source shortens the step to a tenth of its time, and Heun's method takes 1 - z + z^2/2 of a constant", () => {
  const [, u] = levels(ID, onCells("u^2/2", [1, 1], { source: ["-50*u"] }), 0.4);
  expect(distance(u, [0.905, 0.905])).toBeLessThan(1e-15);
});

test("a growing source raises the variation, by no more than the bound", () => {
  const box = onCells("u^2/2", [0, 0, 0, 1, 1, 1, 1, 1], { source: ["u"], time: 0.3 });
  expect(Math.max(...levels(ID, box, 0.4)[1])).toBeGreaterThan(1.1);
  expect(verify(ID, box, { cells: [8], checks: ["tvb", "conservation"] }).checks).toMatchObject([
    { verdict: "pass", expected: "pass" },
    { verdict: "pass", expected: "pass" },
  ]);
});

test("with a damping source the error is that of a second implementation", () => {
  const damped = { ...loadProblem("burgers-smooth", "").spec, source: ["-u"] };
  expect(
    verify(ID, damped, { cfl: 0.3, cells: [80], checks: ["conservation"] }).runs[0].errors.u.l1 / 3.948e-4,
  ).toBeCloseTo(1, 1.7);
});

test.each([
  ["base=lax-friedrichs,integrator=euler", "tvd"],
  ["base=engquist-osher", "wavewise-entropy"],
  ["base=lax-friedrichs", "wavewise-entropy"],
  ["limiter=superbee", "separation"],
])("%s has %s on random data at the Courant number 1/2", async (parameters, check) => {
  expect(await falsify(`${ID}:${parameters}`, check, 0.5)).toMatchObject({
    claimed: true,
    trials: 10,
    counterexample: undefined,
  });
});

test("forward Euler is not TVD above 1/2", async () => {
  expect((await falsify(`${ID}:integrator=euler`, "tvd", 0.6, 300)).counterexample).toBeDefined();
});

test("it declines a flux that is not convex, and a source that depends on the place", () => {
  expect(() => verify(ID, "buckley-leverett")).toThrow(/convex or concave/);
  expect(() => verify(ID, onCells("u", RISE, { source: ["x"] }))).toThrow(/solution only/);
});
