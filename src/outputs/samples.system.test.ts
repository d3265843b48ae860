/** Output of real solvers, which their licences keep out of this repository. SHOCKPROOF_SAMPLES names its folder. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { referenceOf } from "../../reference/exact.js";
import { loadProblem } from "../input/problems.js";
import { findFiles } from "./find-files.js";
import { readTables } from "./formats/catalogue.js";
import { notebook } from "./notes.js";
import { readRuns } from "./read-runs.js";
import { outcome } from "./testing/runs.js";
import { tracesOf } from "./traces.js";

const folder = process.env.SHOCKPROOF_SAMPLES;
if (!folder) throw new Error("set SHOCKPROOF_SAMPLES to the folder of sample output files");

const riemann = (left, right, at, domain, time, model = { id: "euler" }) => ({
  model,
  initial: { kind: "riemann", left, right, at },
  domain,
  time,
});
const sod = (at, domain, time) => riemann([1, 0, 1], [0.125, 0, 0.1], at, domain, time);
const problemOf = (spec) => createProblem(typeof spec === "string" ? loadProblem(spec, folder).spec : spec);
const filesOf = (paths) => findFiles([paths].flat().map((path) => join(folder, path)));
const air = (p, temperature) => [(p * 28.96) / (8314.46 * temperature), 0, p];
const interleaved = { columns: ["rho", "momentum", "energy"] };
const points = { values: "points" };

const shuOsher = {
  model: { id: "euler" },
  initial: {
    kind: "piecewise",
    breaks: [1],
    pieces: [
      [3.857143, 2.629369, 10.33333],
      ["1 + 0.2 * sin(5 * x)", 0, 1],
    ],
  },
  domain: [0, 10],
  time: 1.8,
};
const bump = {
  model: { id: "shallow-water", gravity: 1 },
  initial: { kind: "expression", values: ["0.1 + exp(-200 * x^2)", 0] },
  domain: [-0.5, 0.5],
  time: 0.7,
};
const tenths = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7];

/** The files, their problem and layout; then the cells, the times and the variables to be found, and conservation. */
const SOLUTIONS = [
  [
    "clawpack/burgers-fan",
    riemann([-1], [2], 0, [-3, 3], 1, { id: "scalar", flux: "u^2/2" }),
    {},
    50,
    [0, 1],
    "u",
    "holds",
  ],
  ["clawpack/sod", "sod", {}, 100, [0, 0.2], "rho u p", "holds"],
  ["athena/sod", sod(0, [-0.5, 0.5], 0.25), {}, 256, [0, 0.25], "rho u p", "holds"],
  ["athena/ShuOsher_athena_3c_hllc_vl.txt", shuOsher, {}, 1600, [1.8], "rho u p", "boundary"],
  ["columns/den_0015.pla", "toro-2", {}, 128, [0.15], "rho", "holds"],
  ["tecplot", "sod", points, 100, [0.2], "rho u p", "holds"],
  // Friction takes momentum, which the problem without it conserves.
  ["swashes", riemann([6, 0], [0, 0], 1000, [0, 2000], 40, { id: "shallow-water" }), {}, 200, [40], "h u", "fails"],
  ["openfoam", riemann([1, 0, 1e6], [0.125, 0, 1e5], 50, [0, 100], 0.02), {}, 500, [0.02], "rho u p", "holds"],
  [
    "csv",
    riemann(air(68970, 288.89), air(6897, 231.1), 0, [-0.152, 0.152], 0.00025),
    {},
    101,
    [0.00025],
    "rho u p",
    // The density follows from T. The sum of rho u dx along the line is 5% short of the impulse (p_L - p_R) t = 15.5.
    "fails",
  ],
  ["gnuplot", bump, { columns: ["x", "h", "q"], times: tenths }, 500, tenths, "h u", "boundary"],
  [
    "gnuplot",
    { ...bump, time: 0.2 },
    { columns: ["x", "h", "q"], times: tenths },
    500,
    tenths.slice(0, 3),
    "h u",
    "holds",
  ],
  ["no-grid/shocktube_regression_density.txt", sod(0, [-1, 1], 0.4), {}, 800, [0.4], "rho", "holds"],
  ["no-grid/pressio-firstorder", sod(0, [-0.5, 0.5], 0.1), interleaved, 100, [0.1], "rho u p", "holds"],
  ["no-grid/pressio-weno5", sod(0, [-0.5, 0.5], 0.1), interleaved, 100, [0.1], "rho u p", "holds"],
];

test.each(SOLUTIONS)(
  "%s is read on its mesh and at its times",
  (path, spec, layout, cells, times, variables, conservation) => {
    const problem = problemOf(spec);
    const [trace, ...others] = tracesOf(problem, filesOf(path), layout).traces;
    const { fields, mesh, time } = trace.frames.at(-1);
    expect([trace.cells, trace.frames.map((frame) => frame.time), others]).toEqual([cells, times, []]);
    expect(problem.model.variables.filter((name) => name in fields).join(" ")).toBe(variables);
    expect(outcome(trace, "conservation")).toContain(conservation);
    expect(outcome(trace, "positivity")).toBe("holds");
    const { solution } = referenceOf(problem);
    if (!solution || conservation === "fails") return;
    // A column in the wrong place would be wrong by its own size. A first-order scheme on 100 cells is within a fifth.
    for (const name of variables.split(" ")) {
      const exact = Array.from(
        mesh.centres,
        (x) => solution.at(time).value([x])[problem.model.variables.indexOf(name)],
      );
      const sum = (of) => exact.reduce((total, value, i) => total + Math.abs(of(value, i)), 0);
      expect(sum((value, i) => value - fields[name][i])).toBeLessThan(sum((value) => value) / 5);
    }
  },
);

/** The files, their problem, their rows, and what their own arithmetic adds to print precision, relative to a column. */
const EXACT_TABLES = [
  ["columns/sod-exact.out", "sod", 128, 0],
  ["columns/test2-exact.out", "toro-2", 128, 0],
  ["columns/toro_1_exact.dat", "toro-1", 100, 0],
  ["columns/toro_4_exact.dat", "toro-4", 100, 0],
  // Eight digits are printed of a computation in 32 bits (1/15 stands as 6.6666670E-02), so the last is round-off.
  ["columns/leblanc.dat", "leblanc", 500, 4 * 2 ** -24],
  [["no-grid/values-x.txt", "no-grid/values-rho.txt"], "sod", 500, 4 * Number.EPSILON],
];

test.each(EXACT_TABLES)("%s agrees with the reference in every printed value", (paths, name, rows, arithmetic) => {
  const problem = problemOf(name);
  const [[{ mesh, fields, precision }]] = readRuns(filesOf(paths), { problem, ...notebook().notes });
  const exact = referenceOf(problem).solution.at(problem.time);
  expect(mesh.centres).toHaveLength(rows);
  for (const [k, variable] of problem.model.variables.entries()) {
    const size = Math.max(...(fields[variable] ?? []).map(Math.abs));
    for (const [i, value] of fields[variable]?.entries() ?? [])
      expect(Math.abs(value - exact.value([mesh.centres[i]])[k])).toBeLessThanOrEqual(
        precision[variable][i] + arithmetic * size,
      );
  }
});

/** Solutions of equations that no model here has: the file, its rows and columns, its time and its last face. */
const OTHER_EQUATIONS = [
  ["clawpack/radial-acoustics/fort.q0010", 2000, 2, 0.09, 1.5],
  ["vtk/chem_G14Sod.vtk", 1024, 13, 0.025],
  ["columns/test1.exact.128.out", 128, 8],
  ["npy/steady_init.npy", 512, 4],
  ["athena/sod/Sod.hst", 26, 10],
];

describe("other files", () => {
  test.each(OTHER_EQUATIONS)("%s has its shape", (path, rows, width, time = undefined, end = undefined) => {
    const [{ columns, faces, time: stated }] = readTables(join(folder, path));
    expect([columns[0].values.length, columns.length, stated?.value]).toEqual([rows, width, time]);
    expect(columns.every(({ values }) => values.every(Number.isFinite))).toBe(true);
    if (end) expect(faces[0].values.at(-1)).toBeCloseTo(end, 12);
  });

  test.each([
    ["npy/expected_sols.npy", /Python pickle/],
    ["npy/steady_init.npy", /4 columns without names/],
    ["athena/sod/Sod.hst", /none is a variable/],
    ["athena/sod", /x runs from -0.498047 to 0.498047, but the domain of the problem is \[0, 1\]/],
    ["vtk/chem_G14Sod.vtk", /is at t = 0.025, but the problem ends at t = 0.2/],
  ])("%s is refused as a solution of Sod's problem", (path, reason) => {
    expect(() => tracesOf(problemOf("sod"), filesOf(path))).toThrow(reason);
  });
});

test("no sample is left out", () => {
  const listed = [
    ...[...SOLUTIONS, ...EXACT_TABLES, ...OTHER_EQUATIONS].flatMap(([paths]) => paths),
    "npy/expected_sols.npy",
    "README.md",
  ];
  const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  expect(files.filter((file) => !listed.some((path) => file.replace(".t0", ".q0").startsWith(path)))).toEqual([]);
});
