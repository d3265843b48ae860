import { describe, expect, test } from "vitest";
import { lines, npy } from "./formats/testing/writers.js";
import { audit, burgers, centres } from "./testing/runs.js";
import { expectSod, lastFrame, sod, sodTable } from "./testing/tables.js";

const whole = sodTable("x rho u p", "x rho u p");
const clock = Array.from({ length: 21 }, (_, i) => i / 100);
const scalar = (cells) => lines([centres(cells), centres(cells)]);
const unusedOf = ({ sources }) => sources.unused.map(({ subject }) => subject.replace(/^.*[\\/]/, ""));

const OTHERS = {
  "run.log": "1 2\n",
  solver: "\0\0\0\0",
  "about.txt": "Run 3 of 5, CFL 0.4, gamma 2, 64 cells\n(1, 1, 1), right (0.125, 0.1, -1); 64, 128, 256 cells.\n",
  "cost.csv": "output_time,wall,cpu,\n0.0,0.0,0.0\n0.2,0.1,0.1\n",
  "screen.out": "step 1 0.01 0.5\nstep 2 0.02 0.5\nwarning: slow\nstep 3 0.03 0.5 7\nstep 4 0.04 0.5\n",
  "study.dat": "N L1\n10 0.1\n20 0.05\n40 0.025\n80 0.0125\n",
  "station.dat": `time x rho u\n${lines([clock, clock.map(() => 0.5), clock, clock])}`,
  "series.txt": lines([clock, clock]),
  "gauge1.txt": lines([clock.slice(0, 9), clock.slice(0, 9)]),
  "early.txt": lines([clock.slice(0, 15), clock.slice(0, 15)]),
  "mass.txt": lines([clock]),
  "rates.txt": "N rho u\n50 0.1 0.1\n100 0.05 0.05\n200 0.02 0.02\n",
  "steps.txt": `iter u momentum\n${lines([clock.map((_, i) => i), clock, clock])}`,
  "states.txt": "rho u p\n1 0 1\n0.125 0 0.1\n",
  "mask.npy": npy([...clock, ...clock, ...clock], [3, 21]),
  "forces.plt": 'VARIABLES="it","drag"\nZONE I=3\n1 .1\n2 .01\n3 .001\n',
  "errors.dat": "",
  done: "",
  "exact_60.dat": sodTable("x rho u", "x p p"),
  "entropy.dat": sodTable("x s", "x p"),
};

describe.each(Object.entries(OTHERS))("%s beside the output", (name, content) => {
  test("of a system is listed, and changes nothing", () => {
    const result = audit("sod", { "a.dat": whole, [name]: content });
    expectSod(result);
    expect([result.traces.length, unusedOf(result)]).toEqual([1, [name]]);
  });

  test("of a scalar law is listed, and changes nothing", () => {
    const result = audit(burgers(1, 0), { "a.dat": `x u\n${scalar(8)}`, [name]: content });
    expect([result.traces.map(({ cells }) => cells), unusedOf(result)]).toEqual([[8], [name]]);
  });
});

test("a series of gauges is one entry", () => {
  const gauges = Array.from({ length: 50 }, (_, i) => [`gauge${i}.txt`, "0 1\n"]);
  expect(unusedOf(audit("sod", { a: whole, ...Object.fromEntries(gauges) }))).toEqual([
    "gauge0.txt and 49 more like it",
  ]);
});

test("a name counts against a file only where another holds a solution", () =>
  expectSod(audit("sod", { "exact.dat": whole, "timing.csv": OTHERS["cost.csv"] })));

test("a pattern of the shell may catch other files", () =>
  expectSod(
    audit("sod", { a: whole, "timing.csv": "1 2 3\n4\n", "a.png": "\0" }, { paths: ["a", "timing.csv", "a.png"] }),
  ));

test("a file for each variable may have others beside it", () => {
  const files = Object.entries({ rho: sod.rho, u: sod.u, p: sod.p, T: sod.kelvin, s: sod.p, t: clock });
  const result = audit("sod", Object.fromEntries(files.map(([name, values]) => [`${name}.txt`, lines([values])])));
  expectSod(result);
  expect(unusedOf(result)).toEqual(["s.txt", "t.txt"]);
});

test.each([
  ["with a header", "sod", { a: whole, b: whole.slice(0, -30) }],
  ["with a header and one row", "sod", { a: whole, b: "x rho u p\n0.01 1 0 1\n" }],
  ["without a header", burgers(1, 0), { coarse: scalar(8), fine: scalar(64).slice(0, 400) }],
  ["on nodes, within a row", burgers(1, 0), { coarse: scalar(8), fine: lines([clock, clock]).slice(0, -25) }],
  ["without names", "sod", { a: whole, b: lines([sod.x, sod.rho, sod.u, sod.p]) }],
  ["of which one row is left", burgers(1, 0), { "n8.txt": scalar(8), "n16.txt": "0.03125 1\n" }],
  ["that holds only an error message", burgers(1, 0), { "n8.txt": scalar(8), "n16.txt": "Segmentation fault\n" }],
  ["of one variable", "sod", { a: whole, "rho.txt": lines([sod.rho.with(9, Number.NaN)]) }],
])("a damaged solution %s stops the audit", (_, problem, files) =>
  expect(() => audit(problem, files)).toThrow(new RegExp(`${Object.keys(files)[1]}\\b`)),
);

describe("positions", () => {
  test.each([
    ["left", -0.5],
    ["right", 0.5],
  ])("on the %s edges give the same cells, with a warning", (side, shift) => {
    const files = { a: `x rho\n${lines([sod.x.map((x) => x + shift / 60), sod.rho])}` };
    const result = audit("sod", files);
    expect([...lastFrame(result).mesh.centres]).toEqual(sod.x.map((x) => expect.closeTo(x, 14)));
    expect([lastFrame(result).values, result.warnings]).toEqual([
      "averages",
      [expect.stringContaining(`${side} edges`)],
    ]);
    expect(() => audit("sod", files, { values: "points" })).toThrow(/x runs from/);
  });

  test.each(["4e-270", "0.3001", "1.0083", "7"])("a last row at x = %s is named and left out", (x) => {
    const result = audit("sod", { a: `${whole}${x} 0.001 0 0.001\n` });
    expectSod(result);
    expect(unusedOf(result)).toEqual(["a, line 62"]);
  });
});

describe("times", () => {
  test.each([0.204, 0.197])("a run that stops at %d is judged there", (time) => {
    const result = audit("sod", { a: `# t = 0.1\n${whole}`, b: `# t = ${time}\n${whole}`, c: `# t = 0.3\n${whole}` });
    expect(result.traces[0].frames.map((frame) => frame.time)).toEqual([0.1, time]);
    expect([result.warnings[0], unusedOf(result)]).toEqual([expect.stringContaining(`own time, t = ${time}`), ["c"]]);
  });

  test("many steps from the end are too many", () =>
    expect(() => audit(burgers(1, 0), { a: `# t = 0.204\n${scalar(1000)}` })).toThrow(/is at t = 0.204/));

  test("copies in several folders are said to be one mesh", () => {
    const { traces, warnings } = audit("sod", { "a/s": whole, "b/s": whole, "c/s": whole });
    expect([traces.length, warnings]).toEqual([1, [expect.stringContaining("the same mesh of 60 cells")]]);
  });
});

test.each(["b.dat", "b.vtk", "b.npy", "fort.q0001"])("an empty %s is a run that failed", (name) =>
  expect(() => audit("sod", { "a.dat": whole, [name]: "" })).toThrow("is empty; run the solver again"),
);
