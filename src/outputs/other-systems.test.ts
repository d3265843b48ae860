/** Files of relativistic and real gases, of MHD and of users' systems, under the names that codes give them. */
import { expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { referenceOf } from "../../reference/exact.js";
import { expectNear } from "../../reference/testing/problems.js";
import { loadProblem } from "../input/problems.js";
import { audit, centres } from "./testing/runs.js";

/** Audits the exact solution, written through `columns`: functions of the primitive state and x, by heading. */
function read(name, columns) {
  const problem = createProblem(loadProblem(name, "").spec);
  const [a, b] = problem.domain;
  const field = referenceOf(problem).solution.at(problem.time);
  const points = centres(40).map((x) => a + (b - a) * x);
  const states = points.map((x) => field.value([x]));
  const rows = states.map((w, i) => [points[i], ...Object.values(columns).map((of) => of(...w, points[i]))]);
  const lines = rows.map((row) => row.map((value) => value.toExponential(16)).join(","));
  const text = [`# time = ${problem.time}`, ["x", ...Object.keys(columns)].join(","), ...lines].join("\n");
  const { traces, warnings } = audit(name, { "out.csv": text }, { values: "points" });
  const { fields } = traces[0].frames.at(-1);
  const found = states.map((_, i) => problem.model.variables.map((variable) => fields[variable]?.[i]));
  return { found, states, warnings };
}

const at =
  (k) =>
  (...w) =>
    w[k];
const W = (_rho, u) => 1 / Math.sqrt(1 - u * u);
const D = (rho, u) => rho * W(rho, u);
const S = (rho, u, p) => (rho + 2.5 * p) * W(rho, u) ** 2 * u;
const E = (rho, u, p) => (rho + 2.5 * p) * W(rho, u) ** 2 - p;
const tau = (...w) => E(...w) - D(...w);
const bump = (_h, _u, x) => Math.max(0, 0.2 - 0.05 * (x - 10) ** 2);
const level = (h, u, x) => h + bump(h, u, x);
const PLUTO = { rho: at(0), vx1: at(1), vx2: at(2), vx3: at(3), Bx1: () => 1.5, Bx2: at(5), Bx3: at(6), prs: at(4) };

test.each([
  ["relativistic-tube", { dens: D, Etot: E, mom1: S }],
  ["relativistic-tube", { D, Sx: S, tau }],
  ["relativistic-tube", { D, m: S, E: tau }],
  ["relativistic-tube", { rho: at(0), press: at(2), vel1: at(1) }],
  ["relativistic-tube", { rho: at(0), press: at(2), vel1: (rho, u) => u * W(rho, u) }],
  ["relativistic-tube", { dens: at(0), vx: at(1), eps: (rho, _u, p) => (1.5 * p) / rho }],
  ["noble-abel-sod", { rho: at(0), u: at(1), sie: (rho, _u, p) => (p * (1 - 0.3 * rho)) / (0.4 * rho) }],
  ["water-shock-tube", { rho: at(0), u: at(1), rho_E: (rho, u, p) => (p + 4.4 * 6e8) / 3.4 + (rho * u * u) / 2 }],
  ["mhd-twist", PLUTO],
  ["bump-jump", { stage: level, xmomentum: (h, u) => h * u, elevation: bump }],
  ["bump-jump", { H: level, v: at(1), b: bump }],
  ["bump-jump", { H: at(0), U: at(1), B: bump }],
  ["bump-jump", { h: at(0), u: at(1), eta: () => 9, b: bump }],
  ["aw-rascle-zhang", { r: at(0), y: at(1) }],
])("%s is read from the columns %o", (name, columns) => {
  const { found, states } = read(name, columns);
  expectNear(found, states, 1e-13 * Math.max(...states.flat()));
});

test("a relativistic file that mixes primitive and conserved variables is judged on the primitive ones alone", () => {
  const { found, states, warnings } = read("relativistic-tube", { rho: at(0), u: at(1), tau });
  expect(found).toEqual(states.map(([rho, u]) => [rho, u, undefined]));
  expect(warnings).toContainEqual(expect.stringContaining("no mixture"));
});

test("a field along the tube that is not the problem's bx gets a warning", () => {
  expect(read("mhd-twist", PLUTO).warnings).toEqual([]);
  expect(read("mhd-twist", { ...PLUTO, Bx1: () => -1.5 }).warnings).toEqual([expect.stringContaining("bx = 1.5")]);
});

test("point values of an Alfven wave at t = 0 are its data, though the averages have another uniform pressure", () => {
  const rows = centres(8).map((x) => {
    const [by, bz] = [Math.cos(2 * Math.PI * x) / 2, Math.sin(2 * Math.PI * x) / 2];
    return [x, 1, 0.25, -by, -bz, 0.5, by, bz].map((value) => value.toExponential(16)).join(",");
  });
  const contradictions = (lines) => {
    const text = (time) => [`# time = ${time}`, "x,rho,u,v,w,p,by,bz", ...lines].join("\n");
    const { traces } = audit("circular-alfven-wave", { "out0.csv": text(0), "out1.csv": text(0.3) });
    return traces[0].observations.filter(({ check }) => check === "convergence");
  };
  expect(contradictions(rows)).toEqual([]);
  const hotter = rows.map((row) => row.split(",").with(5, (0.55).toExponential(16)).join(","));
  expect(contradictions(hotter)).toHaveLength(1);
});
