import { describe, expect, it } from "vitest";
import { errorOf, plateauOf, problemOf, riemann, run, settingOf, traceOf } from "../testing/nonclassical-systems.js";
import { wcd } from "./wcd.js";
import { centredDifferences } from "./weights.js";

describe("the centred differences", () => {
  it.each([2, 4, 7, 12])("with p = %i differentiate every power up to 2p", (p) => {
    for (const [order, { weights }] of Object.values(centredDifferences(p)).entries())
      for (let k = 0; k <= 2 * p; k++) {
        const terms = weights.map((weight, i) => weight * (i - p) ** k);
        const wanted = k === order + 1 ? [1, 2, 6][order] : 0;
        expect(Math.abs(terms.reduce((a, b) => a + b) - wanted)).toBeLessThan(
          1e-14 * Math.max(10, ...terms.map(Math.abs)),
        );
      }
  });

  // The figures are those of a second implementation.
  it.each([
    [2, 3.7542e-2, 1.2151e-2, 0.27646, 1.372, 5.333, 2.598],
    [4, 2.0836e-3, 3.9856e-4, 1.7692e-2, 1.731, 6.502, 6.17],
    [6, 1.2821e-4, 1.7375e-5, 1.1439e-3, 1.921, 7.073, 8.465],
  ])("with p = %i have their known remainders and symbols", (p, ...figures) => {
    for (const [k, { remainder, symbol }] of Object.values(centredDifferences(p)).entries()) {
      expect(remainder / figures[k]).toBeCloseTo(1, 4);
      expect(symbol).toBeCloseTo(figures[3 + k], 3);
    }
  });
});

it("the plateau of the data (4, -2) is within 1e-3 of -3.5286", () => {
  const problem = problemOf("wcd-cubic", { ...riemann([4], [-2], 0.4), time: 0.022 });
  expect(Math.abs(plateauOf(run(wcd, problem, 500), "u", 0.8, 0.84) + 3.528595)).toBeLessThan(1e-3);
});

it.each([
  ["wcd-van-der-waals", "tau"],
  ["wcd-hall", "w"],
  ["p-system-classical", "w"],
])("the error on %s falls with the mesh", (name, variable) => {
  const problem = problemOf(name);
  const [coarse, fine] = [20, 60].map((cells) => errorOf(problem, run(wcd, problem, cells), variable).l1);
  expect(fine).toBeLessThan(0.7 * coarse);
});

it("smoothing replaces the jump of the data by a tanh", () => {
  const { mesh, rows } = wcd.start(settingOf(wcd, problemOf("wcd-cubic"), { smoothing: 5 }), 50);
  expect(rows[0][22]).toBeCloseTo(1 - 3 * Math.tanh((mesh.centres[22] - 0.4) / 0.1), 14);
});

it("the printed time step blows up", () => {
  expect(traceOf(wcd, settingOf(wcd, problemOf("wcd-cubic"), {}, 4.2), 50).failure.kind).toBe("blow-up");
});

it("the paper's tol = 0.01 with p = 4 meets no WCD condition, unless there is no dispersion", () => {
  expect(wcd.declines(settingOf(wcd, problemOf("wcd-cubic"), { tol: 0.01 }))).toMatch(/above 0.0177/);
  expect(wcd.declines(settingOf(wcd, problemOf("burgers-shock"), { tol: 0.01 }))).toBeUndefined();
});

it("a kinetic function or a second phase is declined", () => {
  expect(wcd.declines(settingOf(wcd, problemOf("elastic-four-waves")))).toMatch(/ratio of dispersion/);
  const cold = problemOf("wcd-van-der-waals", { model: { id: "van-der-waals", temperature: 0.95 } });
  expect(wcd.declines(settingOf(wcd, cold))).toMatch(/elliptic/);
});
