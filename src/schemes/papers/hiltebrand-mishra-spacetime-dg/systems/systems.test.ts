import { describe, expect, test } from "vitest";
import { createProblem } from "../../../../../reference/create-problem.js";
import { dot } from "../../../../../reference/math/linear-algebra.js";
import { inPlane, PLANE_GAS, SOD } from "../testing/runs.js";
import { roeTypeFlux, systemOf } from "./system-of.js";

const near = (values, digits = 12) => Array.from(values, (value) => expect.closeTo(value, digits));
const fluxOf = (flux, a, b, normal) => {
  const out = a.slice();
  flux(a, b, normal, out);
  return out;
};
const SCALAR = inPlane({ id: "scalar-2d", fluxX: "u^2/2", fluxY: "u^3/3 - u" }, ["sin(pi*x)"]);
const ACOUSTICS = {
  ...SOD,
  model: {
    id: "linear",
    matrix: [
      [1, 4],
      [1, 0],
    ],
  },
  initial: { kind: "constant", state: [1, 1] },
};

describe.each([
  ["a gas", SOD, [1, 0.3, 2], [0.4, -0.5, 0.7], [-1, 0]],
  ["a gas in the plane", PLANE_GAS, [1, 0.3, -0.6, 2], [0.4, -0.5, 0.2, 0.7], [0.6, -0.8]],
  ["sound in the plane", inPlane({ id: "wave-2d", speed: 2 }, ["1", "0", "0"]), [1, 2, 3], [0, -1, 2], [0.6, -0.8]],
  ["a linear system that is not symmetric", ACOUSTICS, [1, 2], [0.5, -1], [-1, 0]],
  ["a scalar law in the plane", SCALAR, [0.9], [-1.2], [0.6, -0.8]],
])("%s", (_, spec, left, right, normal) => {
  const problem = createProblem(spec);
  const { model } = problem;
  const system = systemOf(problem);
  const m = left.length;
  const states = [left, right].map((w) => model.toConserved(w));
  const [a, b] = states.map((q) => Float64Array.from(model.entropy.variables(q)));
  const law = model.along?.(normal) ?? model;
  const sign = model.along ? 1 : normal[0];
  const potentials = [a, b].map((v, k) => sign * (dot(v, law.flux(states[k])) - law.entropy.flux(states[k])));
  const jump = b.map((value, c) => value - a[c]);
  const at = (v) => {
    system.moveTo(v, 0);
    system.differentiate();
    return { fluxes: system.fluxes.slice(), jacobians: system.jacobians.slice() };
  };

  test("the entropy variables give back the model's state, fluxes and potential", () => {
    const [q] = states;
    expect([...at(a).fluxes]).toEqual(near([...q, ...model.flux(q), ...(model.along?.([0, 1]).flux(q) ?? [])]));
    expect(system.potential(normal)).toBeCloseTo(potentials[0], 12);
  });

  test("the Jacobians are the derivatives of the fluxes, and divide undoes the first", () => {
    for (let j = 0; j < m; j++) {
      const [up, down] = [1e-6, -1e-6].map((step) => at(a.with(j, a[j] + step)).fluxes);
      const column = at(a).jacobians.filter((_, e) => e % m === j);
      expect([...column]).toEqual(
        near(
          up.map((value, e) => (value - down[e]) / 2e-6),
          6,
        ),
      );
      const unit = a.slice();
      system.divide(column.subarray(0, m), unit);
      expect([...unit]).toEqual(near(a.map((_, i) => (i === j ? 1 : 0))));
    }
  });

  test("the stable flux destroys entropy; for a system so does that of Roe, and the central one conserves it", () => {
    const produced = (flux) => dot(jump, fluxOf(flux, a, b, normal)) - (potentials[1] - potentials[0]);
    expect(produced(system.stableFlux)).toBeLessThan(-0.01);
    if (model.law) return;
    expect(produced(system.centralFlux)).toBeCloseTo(0, 12);
    expect(produced(roeTypeFlux(model, system))).toBeLessThan(-0.01);
  });

  test("the stable flux is Godunov's for a scalar law, and else has D = max(speed) A((a + b)/2)", () => {
    const speed = Math.max(...states.map((q) => law.maxSpeed(q)));
    const A = at(a.map((value, c) => (value + b[c]) / 2)).jacobians;
    const wanted = law.law
      ? [law.law.flux(law.law.godunovState(a[0], b[0]))]
      : fluxOf(system.centralFlux, a, b, normal).map((f, i) => f - (speed / 2) * dot(jump, A.subarray(i * m)));
    expect([...fluxOf(system.stableFlux, a, b, normal)]).toEqual(near(wanted));
  });
});

test("the diffusion of Roe's type makes the flux of a linear system upwind", () => {
  const problem = createProblem({
    ...ACOUSTICS,
    model: {
      id: "linear",
      matrix: [
        [3, 4],
        [0, 1],
      ],
    },
  });
  const [a, b] = [
    [1, 2],
    [-3, 5],
  ].map((q) => Float64Array.from(problem.model.entropy.variables(q)));
  expect([...fluxOf(roeTypeFlux(problem.model, systemOf(problem)), a, b, [1, 0])]).toEqual(near([11, 2], 11));
});

test("(4.36) must take the states: on the entropy variables of a system that is not symmetric it is inconsistent", () => {
  const problem = createProblem(ACOUSTICS);
  const v = Float64Array.from(problem.model.entropy.variables([1, 1]));
  expect([...fluxOf(systemOf(problem).centralFlux, v, v, [1, 0])]).toEqual(near([5, 1]));
  expect(Math.abs(problem.model.flux([...v])[0] - 5)).toBeGreaterThan(0.5);
});
