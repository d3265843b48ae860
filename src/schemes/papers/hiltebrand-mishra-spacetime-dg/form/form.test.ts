import { expect, test } from "vitest";
import { entropyBalance } from "../entropy-balance.js";
import { discretisationOf } from "../spacetime-dg.js";
import { PLANE_GAS, SOD, settingOf } from "../testing/runs.js";
import { Form } from "./form.js";
import { Integrand } from "./integrand.js";
import { Jets } from "./jets.js";

/** A rough polynomial in each cell, about a gas in motion. */
function setUp(spec, cells, given) {
  const discretisation = discretisationOf(settingOf(spec, given), cells);
  const { m, n, simplices } = discretisation;
  const form = new Form(discretisation);
  const mean = m === 3 ? [3, 0.4, -1] : [3, 0.4, -0.2, -1];
  const v = new Float64Array(n * simplices.mesh.volumes.length).map(
    (_, e) => (mean[e % n] ?? 0) + 0.02 * Math.sin(e * e),
  );
  return { discretisation, form, v, slab: { dt: 0.1, below: form.timeFaces.states(v, "top"), prescribed: [] } };
}

test.each([
  ["between walls", { ...SOD, boundary: "wall" }, 3, { p: 3, variant: "dg-sd-scp" }],
  ["on triangles", { ...PLANE_GAS, boundary: "wall" }, 1, { p: 2, variant: "dg-sd-scp" }],
  ["without the pressure scaling", { ...SOD, boundary: "periodic" }, 3, { p: 1, alpha: 0.3 }],
])("the Jacobian is the derivative of the residual %s", (_, spec, cells, given) => {
  const { form, v, slab, discretisation } = setUp(spec, cells, given);
  const direction = v.map((_, e) => Math.cos(e ** 3));
  const [up, down] = [1e-7, -1e-7].map((step) =>
    form.residual(
      v.map((x, e) => x + step * direction[e]),
      slab,
    ),
  );
  form.linearise(v, slab, false);
  const wanted = up.map((value, e) => (value - down[e]) / 2e-7);
  const defect = form.jacobian.defect(wanted.slice(), direction);
  expect(defect).toHaveLength(discretisation.n * discretisation.simplices.mesh.volumes.length);
  expect(Math.hypot(...defect) / Math.hypot(...wanted)).toBeLessThan(1e-6);
});

test("the curvature that scales the capturing is that of the pressure along x and y", () => {
  const { discretisation, v } = setUp(PLANE_GAS, 2, { p: 2, variant: "dg-sd-scp" });
  const { element, simplices, system, problem } = discretisation;
  const [metric] = simplices.metrics;
  const pressureAt = (axis, step) => {
    const [tau, ...point] = element.inside.points[0];
    const basis = element.tabulate([[tau, ...point.map((xi, r) => xi + step * metric[r][axis])]]);
    system.moveTo(
      Float64Array.from([0, 1, 2, 3], (a) => basis.reduce((sum, phi, i) => sum + phi * v[4 * i + a], 0)),
      0,
    );
    return problem.model.toPrimitive([...system.fluxes.subarray(0, 4)])[3];
  };
  const bends = [0, 1].map(
    (axis) => (pressureAt(axis, 1e-4) - 2 * pressureAt(axis, 0) + pressureAt(axis, -1e-4)) / 1e-8,
  );
  const jets = new Jets(discretisation);
  jets.place(metric, 0.1, v, 0);
  const integrand = new Integrand(discretisation, jets.slots);
  integrand.jet.set(integrand.jet.map((_, e) => jets.values[(e >> 2) * jets.points * 4 + (e % 4)]));
  integrand.evaluate();
  expect(integrand.values.at(-1) / Math.hypot(...bends)).toBeCloseTo(1, 5);
});

test("the entropy inequalities catch a slab in which a cell has been cooled", () => {
  const { form, v, slab } = setUp({ ...SOD, boundary: "periodic" }, 3, { p: 0 });
  const cooled = v.with(5, -1.3).with(3, v[3] + 2);
  const solved = { slab: { ...slab, dt: 1e-6 }, v: cooled, above: form.timeFaces.states(cooled, "top") };
  const [cells, total] = entropyBalance(form, () => solved).inequalities.map((inequality) => inequality.residuals());
  expect(cells.values[1]).toBeGreaterThan(0.01 * cells.scale);
  expect(total.values[0]).toBeCloseTo(cells.values[0] + cells.values[1] + cells.values[2], 12);
});
