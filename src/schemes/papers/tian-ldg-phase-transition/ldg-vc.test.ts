import { describe, expect, it } from "vitest";
import { uniformMesh } from "../../../trace/mesh.js";
import { plateauOf, problemOf, run, settingOf, traceOf } from "../testing/nonclassical-systems.js";
import { ldgVc } from "./ldg-vc.js";
import { ldgOperator } from "./operator.js";
import { Space } from "./space.js";
import { LARGEST_MU, stableStep } from "./stability.js";

describe.each([0, 1, 2])("with degree %i", (degree) => {
  const space = new Space(uniformMesh([0, 6], 6), degree, true);
  const rough = (seed) => space.row().map((_, i) => Math.sin(seed * (i + 1) ** 2));

  it.each([1, -1])("rough data keep the energy identity in every cell, with traces from the side %i", (side) => {
    const operator = ldgOperator(space, (w) => Math.sin(3 * w), { nu: 0.3, lambda: 0.7 }, side);
    const { values, scale } = operator.energyResiduals(rough(1), rough(2));
    expect(scale).toBeGreaterThan(1);
    expect(Math.max(...values.map(Math.abs))).toBeLessThan(1e-14 * scale);
  });

  it("the largest eigenvalue of -D- D+ is the one on which the time step rests", () => {
    const [u, work] = [rough(1), space.row()];
    let size = 0;
    for (let i = 0; i < 400; i++) {
      space.derivative(
        u.map((value) => value / (size || 1)),
        1,
        work,
      );
      space.derivative(work, -1, u);
      size = Math.hypot(...u);
    }
    expect(size).toBeCloseTo(LARGEST_MU[degree], 5);
  });
});

// The figures are those of a second implementation, which took the eigenvalues of the whole Fourier symbol.
it.each([
  [0, 0.0718, 0.118, 0.0461],
  [1, 0.00786, 0.0152, 0.00519],
  [2, 0.00191, 0.00377, 0.00126],
])("the trilinear bar has its known limits of dt/h with degree %i", (degree, ...limits) => {
  for (const [i, omega] of [0.15, 1, 3].entries()) {
    const steps = [5, 20].map((mu) => stableStep(degree, 1, { nu: 2 * Math.sqrt(20), lambda: 20 * omega * omega }, mu));
    expect(Math.min(...steps) / limits[i]).toBeCloseTo(1, 2);
  }
});

it.each([
  [1, 8.11e-3, 5.8e-3],
  [2, 2.57e-4, 1.91e-4],
])("degree %i has the first row of Table 1 within 5%%", (degree, linf, rms) => {
  const checks = ["conservation", "energy-identity"];
  const { measures } = run(
    ldgVc,
    problemOf("double-well-manufactured"),
    20,
    { degree, viscosity: Math.sqrt(8) },
    checks,
  );
  expect(measures["strain-linf"] / linf).toBeCloseTo(1, 1);
  expect(measures["strain-left-rms"] / rms).toBeCloseTo(1, 1);
  expect(measures["strain-l2"]).toBeLessThan(rms / 2);
});

it("the low phase nucleates in problem A", () => {
  const frame = run(ldgVc, problemOf("trilinear-a"), 400, { degree: 0 }, ["conservation", "energy-identity"]);
  expect(plateauOf(frame, "w", -0.01, 0.01)).toBeCloseTo(0.05434627, 3);
});

it("the printed time step for omega = 3 blows up", () => {
  const setting = settingOf(ldgVc, problemOf("trilinear-a"), { omega: 3 }, 0.01 / 0.00519);
  expect(traceOf(ldgVc, setting, 40).failure.kind).toBe("blow-up");
});

it("walls, and a kinetic function with no capillarity behind it, are declined", () => {
  expect(ldgVc.declines(settingOf(ldgVc, problemOf("trilinear-a", { boundary: "wall" })))).toMatch(/open or periodic/);
  expect(ldgVc.declines(settingOf(ldgVc, problemOf("elastic-four-waves")))).toMatch(/ratio of dispersion/);
});
