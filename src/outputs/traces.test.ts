import { describe, expect, test } from "vitest";
import { lines } from "./formats/testing/writers.js";
import { audit, burgers, centres, fluxes, outcome, solveBurgers, solveSod } from "./testing/runs.js";

const step =
  (left, right, at = 0.5) =>
  (x) =>
    x < at ? left : right;
const sixDigits = (value) => String(Number(value.toPrecision(6)));
const frame = (u, print = undefined) => lines([centres(u.length), u], " ", print);
const traceOf = (...args) => audit(...args).traces[0];
const outcomes = (trace) =>
  Object.fromEntries(
    ["conservation", "bounds", "positivity", "entropy"].map((check) => [check, outcome(trace, check)]),
  );
const ALL_HOLD = { conservation: "holds", bounds: "holds", positivity: "holds", entropy: "holds" };
const shockAt = (at) => burgers(1, 0, { initial: { kind: "riemann", left: [1], right: [0], at } });

describe("an honest solver raises no alarm", () => {
  test.each([
    ["in full", {}, undefined],
    ["to six digits", {}, sixDigits],
    ["to three decimals", {}, (value) => value.toFixed(3)],
    ["in 32 bits", { round: Math.fround }, undefined],
  ])("printing %s", (_, options, print) => {
    const frames = solveBurgers(step(-0.3, 0.9), 60, options);
    const trace = traceOf(burgers(-0.3, 0.9), { a: frames.map((u) => frame(u, print)).join("\n") });
    expect(outcomes(trace)).toEqual(ALL_HOLD);
    expect(outcome(trace, "tvd")).toBe("holds");
  });

  test.each([0.503, 0.5125, 0.52])("giving the cell that holds a jump at %s the state of its centre", (at) => {
    expect(outcomes(traceOf(shockAt(at), { a: frame(solveBurgers(step(1, 0, at), 40).at(-1)) }))).toEqual(ALL_HOLD);
  });

  test("sampling the exact solution at points, of which it is warned if they are taken for averages", () => {
    const files = { a: frame(centres(32).map(step(1, 0, 0.6))) };
    expect(outcomes(traceOf(burgers(1, 0), files, { values: "points" }))).toEqual(ALL_HOLD);
    expect(audit(burgers(1, 0), files).warnings).toEqual([expect.stringContaining("--values points")]);
  });

  test("smearing Sod's waves as far as the boundary, with all variables or density alone", () => {
    const columns = solveSod(100);
    const all = traceOf("sod", { a: `x rho u p\n${lines(columns, " ", sixDigits)}` });
    expect(outcomes(all)).toMatchObject({ conservation: "holds", positivity: "holds", entropy: "holds" });
    const density = traceOf("sod", { a: lines([columns[1]]) }, { columns: ["rho"] });
    expect(outcomes(density)).toMatchObject({
      conservation: "holds",
      entropy: expect.stringContaining("all of rho, u, p"),
    });
  });

  test("rounding a small pressure to zero", () => {
    const files = { a: "x rho u p\n0.25 1.000 0.000 1.000\n0.75 0.001 0.000 0.000\n" };
    expect(outcome(traceOf("sod", files), "positivity")).toBe("holds");
  });
});

describe("a fault is seen", () => {
  test("a leak of 1e-9 a step, to its size", () => {
    const trace = traceOf(burgers(1, 0), { a: frame(solveBurgers(step(1, 0), 80, { leak: 1e-9 }).at(-1)) });
    expect(outcome(trace, "conservation")).toBe("fails");
    expect(trace.observations.find(({ check }) => check === "conservation").value).toBeCloseTo((40 * 1e-9) / 80, 14);
  });

  test("a leak hidden by the doubt about a jump inside a cell, once there is a first frame", () => {
    const frames = solveBurgers(step(1, 0, 0.503), 40, { leak: 1e-6 });
    const files = { a: `# t = 0\n${frame(frames[0])}`, b: frame(frames.at(-1)) };
    expect(outcome(traceOf(shockAt(0.503), files), "conservation")).toBe("fails");
  });

  test("a shock that stands still, in point values too", () => {
    expect(
      outcome(traceOf(burgers(1, 0), { a: frame(centres(40).map(step(1, 0))) }, { values: "points" }), "conservation"),
    ).toBe("fails");
  });

  test("Lax-Wendroff's oscillations, from the last frame alone", () => {
    const trace = traceOf(burgers(1, 0), {
      a: frame(solveBurgers(step(1, 0), 60, { flux: fluxes.laxWendroff }).at(-1), sixDigits),
    });
    expect(["conservation", "tvd", "bounds"].map((check) => outcome(trace, check))).toEqual([
      "holds",
      "fails",
      "fails",
    ]);
  });

  test("the entropy that an expansion shock makes: 2/3 in unit time between -1 and 1", () => {
    const trace = traceOf(burgers(-1, 1), { a: frame(solveBurgers(step(-1, 1), 40, { flux: fluxes.roe }).at(-1)) });
    expect(outcome(trace, "entropy")).toBe("fails");
    expect(trace.observations.find(({ check }) => check === "entropy").value).toBeCloseTo((2 / 3) * 0.2, 13);
  });

  test("a negative pressure, with its cell", () => {
    const { observations } = traceOf("sod", { a: "x rho momentum energy\n0.25 1 0 2.5\n0.75 1 2 1.9\n" });
    expect(observations.find(({ check }) => check === "positivity")).toMatchObject({
      value: 1,
      witness: { cell: 1, position: [0.75] },
    });
  });

  test("a first frame that is not the problem's", () => {
    const files = { a: `# t = 0\n${frame(centres(40).map(step(2, 0)))}`, b: frame(centres(40)) };
    const [found] = audit(burgers(1, 0), files).traces[0].observations.filter(({ check }) => check === "convergence");
    expect(found.quantity).toMatch(/has u = 2 at .* the problem's data have 1,/);
  });
});

describe("what cannot be measured says what would help", () => {
  const files = { a: frame(solveBurgers(step(1, 0), 20).at(-1)) };
  const inflow = { left: { kind: "dirichlet", state: [2] }, right: "outflow" };

  test.each([
    ["tvd", {}, /frames at several times/],
    ["conservation", { time: 2 }, /an earlier time/],
    ["conservation", { boundary: inflow }, /periodic ends/],
    ["conservation", { source: ["u^2 * x"] }, /what the source added/],
    [
      "conservation",
      { model: { id: "scalar", flux: "u" }, initial: { kind: "expression", values: ["exp(-1000 * (x - 0.9)^2)"] } },
      /changes at the left boundary/,
    ],
  ])("%s with %j", (check, change, message) =>
    expect(outcome(traceOf(burgers(1, 0, change), files), check)).toMatch(message),
  );

  test.each([
    [0.05, "holds"],
    [0.5, "changes at the right boundary"],
  ])("without an exact solution, the speed of the waves says if by t = %s they reach an end", (time, expected) => {
    const spec = {
      model: { id: "shallow-water", gravity: 1 },
      initial: { kind: "expression", values: ["abs(x - 0.5) < 0.1 ? 2 - 10 * abs(x - 0.5) : 1", 0] },
      domain: [0, 1],
      time,
    };
    const depth = centres(20).map((x) => Math.max(1, 2 - 10 * Math.abs(x - 0.5)));
    expect(outcome(traceOf(spec, { "depth.txt": lines([depth]) }), "conservation")).toContain(expected);
  });

  test("between walls mass and energy are measured after the waves have arrived, and momentum is not", () => {
    const spec = {
      model: { id: "euler" },
      initial: { kind: "riemann", left: [1, 0, 1], right: [0.5, 0, 0.2], at: 0.5 },
      boundary: "wall",
      domain: [0, 1],
      time: 50,
    };
    const settled = (rho) => traceOf(spec, { a: `x rho momentum energy\n0.25 ${rho} 0.1 1.5\n0.75 0.75 0.1 1.5\n` });
    expect([0.75, 0.76].map((rho) => outcome(settled(rho), "conservation"))).toEqual(["holds", "fails"]);
    expect(settled(0.75).omitted.map(({ subject }) => subject)).toEqual(["the conservation of momentum"]);
  });
});
