import { expect, test } from "vitest";
import { runOf } from "../../../checks/errors.js";
import { groundTruth } from "../../../simulation/reference.js";
import { simulate } from "../../../simulation/simulate.js";
import { total } from "../../../trace/measures.js";
import { polynomialOrder } from "./polynomial-errors.js";
import { spacetimeDgScheme as scheme } from "./spacetime-dg.js";
import { inPlane, PLANE_GAS, run, SOD, settingOf } from "./testing/runs.js";

const WAVE = {
  model: { id: "wave" },
  initial: { kind: "expression", values: ["sin(2*pi*x)", "sin(2*pi*x)/3"] },
  boundary: "periodic",
  domain: [-1, 1],
  time: 1,
};
const BURGERS = {
  model: { id: "scalar", flux: "u^2/2" },
  initial: { kind: "riemann", left: [1], right: [-0.5], at: 0.33 },
  domain: [0, 1],
  time: 0.2,
};
const tube = (left, right, time) => ({ ...SOD, initial: { kind: "riemann", left, right, at: 0.5 }, time });

test.each([
  [0, "dg", 1.22],
  [1, "dg", 8.27e-2],
  [3, "dg", 9.87e-5],
  [2, "dg-sd-sc", 1.65e-2],
])("p = %i of %s has the error of a second implementation on the smooth wave", (p, variant, error) => {
  expect(run(WAVE, 20, { p, variant }).measures["polynomial-l1(h)"] / error).toBeCloseTo(1, 2);
});

test("p = 0 is backward Euler, which divides a Fourier mode by 1 + cfl (1 - exp(-i k dx))", () => {
  const initial = { kind: "expression", values: ["sin(2*pi*x)"] };
  const spec = { model: { id: "scalar", flux: "u" }, initial, boundary: "periodic", domain: [0, 1], time: 3 / 8 };
  const [before, after] = run(spec, 8, { p: 0 }, 3).frames.map(({ fields }) => Math.hypot(...fields.u));
  expect(before / after).toBeCloseTo(Math.hypot(4 - 3 * Math.SQRT1_2, 3 * Math.SQRT1_2), 10);
});

test.each([1, 2, 3])("on triangles a travelling polynomial of degree p = %i is exact", (p) => {
  const profile = (t) => `(x - 2*y - 2*${t})^${p}`;
  const model = { id: "scalar-2d", fluxX: "u", fluxY: "-u/2" };
  const spec = inPlane(model, [profile(0)], { boundary: "exact", solution: [profile("t")], time: 0.1 });
  expect(run(spec, 2, { p, variant: "dg-sd" }).measures["polynomial-l1(u)"]).toBeLessThan(1e-10);
});

test.each([
  ["a Burgers shock", BURGERS, 8, { p: 3, variant: "dg" }],
  ["a Burgers shock with the constants of Theorem 4.2", BURGERS, 8, { cb: 1, alpha: 0.25 }],
  ["a gas between walls", { ...SOD, boundary: "wall", time: 0.4 }, 4, { variant: "dg-sd-scp" }],
  ["a gas with Roe's diffusion", SOD, 6, { diffusion: "roe" }],
  ["a sonic fan, whose first slab needs continuation", tube([1, 0.75, 1], [0.125, 0, 0.1], 0.033), 8, {}],
  ["a gas in a box of triangles", { ...PLANE_GAS, boundary: "wall" }, 2, { variant: "dg-sd-scp" }],
  ["a gas on periodic triangles", PLANE_GAS, 2, { p: 0 }],
  [
    "a scalar law on triangles",
    inPlane({ id: "scalar-2d", fluxX: "u^2/2", fluxY: "u^3/3 - u" }, ["sign(x - y - 0.4)"], { boundary: "outflow" }),
    3,
    { cb: 1 },
  ],
])("%s conserves, and produces entropy neither in a cell nor in all", (_, spec, cells, given) => {
  const { failure, observations } = run(spec, cells, given);
  expect(failure).toBeUndefined();
  expect(observations.map(({ check }) => check)).toEqual(["conservation", "entropy", "entropy"]);
  for (const { value, limit } of observations) expect(value).toBeLessThanOrEqual(limit);
  expect(observations[2].value).toBeLessThan(0);
});

test("no mass passes a wall", () => {
  const [before, after] = run({ ...PLANE_GAS, boundary: "wall" }, 2, { p: 0 }).frames.map(({ fields, mesh }) =>
    total(fields.rho, mesh.volumes),
  );
  expect(after).toBeCloseTo(before, 10);
});

test("a jump inside a cell keeps its place", () => {
  const [{ fields, mesh }] = run(BURGERS, 4).frames;
  expect(total(fields.u, mesh.volumes)).toBeCloseTo(0.33 - 0.5 * 0.67, 14);
});

test("data that enter a domain at rest set the time step and the solver's scale", () => {
  const boundary = { left: { kind: "dirichlet", state: [1] }, right: "outflow" };
  const { frames, steps } = run({ ...BURGERS, initial: { kind: "constant", state: [0] }, boundary }, 10, { p: 0 });
  expect(steps).toBe(4);
  expect(total(frames[1].fields.u, frames[1].mesh.volumes)).toBeCloseTo(0.1, 10);
});

test("a pressure ratio of 1e5 is solved with constants beside the shock, which conserves and makes no entropy", () => {
  const { failure, observations, measures } = run(tube([1, 0, 1000], [1, 0, 0.01], 0.004), 4);
  expect(failure).toBeUndefined();
  expect(measures.constantCells).toBeGreaterThan(0);
  for (const { value, limit } of observations) expect(value).toBeLessThanOrEqual(limit);
});

test("a gas with 256 times the pressure, 16 times as fast, has the same density", () => {
  const density = (p) =>
    run(tube([1, 0, p], [0.125, 0, p / 10], 0.1 / Math.sqrt(p)), 6, { cb: 1 }).frames[1].fields.rho;
  expect([...density(256)]).toEqual([...density(1)].map((rho) => expect.closeTo(rho, 9)));
});

test("where the integrals are exact, the four terms of Theorem 3.1 (iii) add up to the entropy that is lost", () => {
  const setting = settingOf({ ...BURGERS, boundary: "periodic" }, { p: 2 });
  const { measures } = simulate(setting.problem, 8, () => scheme.start(setting, 8), ["dissipation-budget"]);
  const terms = ["time", "space", "streamline", "capturing"].map((name) => measures[`dissipation(${name})`]);
  expect(Math.min(...terms)).toBeGreaterThan(1e-4);
  expect(terms.reduce((a, b) => a + b)).toBeCloseTo(measures["dissipation(all)"], 9);
});

test.each([
  [/source/, { ...BURGERS, source: ["-u"] }, {}],
  [/Euler/, WAVE, { variant: "dg-sd-scp" }],
  [/vacuum/, tube([1, -7, 1], [1, 7, 1], 0.01), {}],
  [/vacuum/, tube([1, 0, 1], [0, 0, 0], 0.01), {}],
])("it declines what is outside its hypotheses: %s", (reason, spec, given) => {
  expect(scheme.declines(settingOf(spec, given))).toMatch(reason);
});

test("the polynomials of p = 1 have order 2, and not 3", () => {
  const spec = { ...WAVE, domain: [0, 1], time: 0.1 };
  const setting = settingOf(spec, { variant: "dg" });
  const { problem } = setting;
  const reference = groundTruth(problem);
  const traces = [10, 20, 40].map((cells) => run(spec, cells, { variant: "dg" }));
  const runs = traces.map((trace) => runOf(problem, reference, trace));
  const verdict = (claims) => polynomialOrder.judge({ problem, reference, claims, traces, runs }).verdict;
  expect(polynomialOrder.irrelevant(problem, reference)).toBeUndefined();
  expect(verdict(scheme.claims(setting))).toBe("pass");
  expect(verdict({ order: 3 })).toBe("fail");
});

test("(5.1) as printed gives dt = 1/2 on every mesh of intervals, so the error stays as large as the wave", () => {
  const [coarse, fine] = [20, 80].map((cells) => run(WAVE, cells, {}, cells / 4));
  expect([coarse.steps, fine.steps]).toEqual([2, 2]);
  // The L1 norm of h itself is 4/pi.
  expect(fine.measures["polynomial-l1(h)"]).toBeGreaterThan(2 / Math.PI);
});

test("the vortex with the exponent 12 in place of 1/2 has a negative temperature", () => {
  const vortex = (alpha) =>
    inPlane(PLANE_GAS.model, ["1", "1", "1", `1 - 25/(28*pi^2) * exp(2*${alpha}*(1 - x^2 - y^2))`]);
  expect(scheme.declines(settingOf(vortex(0.5)))).toBeUndefined();
  expect(() => settingOf(vortex(12))).toThrow(/pressure/);
});
