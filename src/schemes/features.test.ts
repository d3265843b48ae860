import { expect, test } from "vitest";
import { toScheme } from "../suite/user-scheme.js";
import { verify } from "../suite/verify.js";
import { twoPointScheme } from "./kit/builders/two-point.js";
import { hllFlux } from "./textbook/hll.js";

const plain = (rest) => twoPointScheme({ id: "mine", systemFlux: hllFlux.systemFlux, ...rest });
const ONE_MESH = { cells: [40], checks: ["conservation", "positivity"] };

test.each([
  ["lake-bump", "shallow-water", "bed"],
  ["expansion-spherical", "euler", "geometry"],
  ["noh-planar", "euler", "cold-gas"],
  ["sod-tracer", "euler", "tracers"],
  ["varying-traffic", "scalar", "varying-flux"],
])("a scheme declines %s until it says that it handles that", (problem, models, feature) => {
  expect(() => verify(plain({ models }), problem, ONE_MESH)).toThrow(`"${feature}" is not among`);
  expect(verify(plain({ models, handles: [feature] }), problem, ONE_MESH).status).toBe("pass");
});

test("a misspelt feature is an error", () =>
  expect(() => toScheme({ id: "mine", step() {}, handles: ["beds"] }, "mine.ts")).toThrow(/a list of some of bed,/));

test("a gas at rest in a sphere stays at rest", () => {
  const still = { kind: "constant", state: [1, 0, 1] };
  const problem = {
    model: { id: "euler" },
    geometry: "spherical",
    initial: still,
    solution: [1, 0, 1],
    domain: [0, 1],
    time: 0.2,
  };
  expect(verify("muscl", problem, { cells: [20], checks: ["well-balanced"] }).checks[0].verdict).toBe("pass");
});

test("cold gas that runs onto an axis is stopped there, and does not pile up in the first cell", () => {
  const [coarse, fine] = verify("hllc", "noh-cylindrical", { cells: [25, 50], checks: ["positivity"] }).runs;
  expect(fine.errors.rho.l1 / coarse.errors.rho.l1).toBeLessThan(2 ** -0.5);
});

/** Rusanov's flux between hydrostatic states, as a user would write it. `leak` is taken from each cell in each step. */
const overBed = (leak = 0) => ({
  id: "mine",
  models: "shallow-water",
  handles: ["bed", "shores"],
  claims: { conservation: true, "well-balanced": true },
  step([h, m], next, { dt, dx, bed, model }) {
    for (let i = 0; i + 1 < h.length; i++) {
      const top = Math.max(bed[i], bed[i + 1]);
      const [a, b] = [i, i + 1].map((j) => model.toConserved([Math.max(0, h[j] + bed[j] - top), m[j] / h[j] || 0]));
      const speed = Math.max(model.maxSpeed(a), model.maxSpeed(b));
      for (const k of [0, 1]) {
        const flux = (model.flux(a)[k] + model.flux(b)[k] - speed * (b[k] - a[k])) / 2;
        next[k][i] -= (dt / dx) * (flux - (k * model.gravity * a[0] ** 2) / 2) + leak;
        next[k][i + 1] += (dt / dx) * (flux - (k * model.gravity * b[0] ** 2) / 2);
      }
    }
  },
});

test("a whole step is given a bed on which it can keep a lake at rest, and its mass is still watched", () => {
  const verdicts = (scheme, problem) =>
    verify(scheme, problem, { cells: [50], checks: ["conservation", "well-balanced"] }).checks.map(
      ({ verdict }) => verdict,
    );
  expect(verdicts(overBed(), "lake-island")).toEqual(["pass", "pass"]);
  expect(verdicts(overBed(), "bump-jump")[0]).toBe("pass");
  expect(verdicts(overBed(1e-6), "lake-bump")).toEqual(["fail", "fail"]);
});

test("a whole step is given the areas and volumes of shells", () => {
  const upwind = {
    id: "mine",
    models: "euler",
    handles: ["geometry"],
    step(rows, next, { dt, mesh: { areas, volumes }, model }) {
      const stateIn = (i) => rows.map((row) => row[i]);
      const through = hllFlux.systemFlux(model);
      for (const [i, volume] of volumes.entries()) {
        const [west, east] = [i, i + 1].map((j) => through(stateIn(j), stateIn(j + 1)));
        const sides = [0, model.toPrimitive(stateIn(i + 1))[2], 0];
        for (const [k, p] of sides.entries())
          next[k][i + 1] -= (dt / volume) * (areas[i + 1] * (east[k] - p) - areas[i] * (west[k] - p));
      }
    },
  };
  const options = { cells: [20, 40, 80], claims: { order: 1, conservation: true } };
  expect(verify(upwind, "expansion-spherical", options).status).toBe("pass");
});

test("a kink of the bed inside a cell does not cost MUSCL its order", () => {
  const model = { id: "shallow-water", bed: "max(0, 0.2 - 0.05*(x - 10)^2)" };
  const problem = { model, initial: { kind: "steady-flow", discharge: 4.42, depth: 2 }, domain: [5, 15.3], time: 0.5 };
  const [coarse, fine] = verify("muscl", problem, { cells: [40, 160], checks: ["positivity"] }).runs;
  expect(coarse.errors.h.l1 / fine.errors.h.l1).toBeGreaterThan(4 ** 1.5);
});
