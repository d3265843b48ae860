import { describe, expect, test } from "vitest";
import { dot, identity, multiplyMatrices, multiplyVector, transpose } from "../math/linear-algebra.js";
import { expectNear } from "../testing/problems.js";
import { euler } from "./euler.js";
import { realGas } from "./gas/real.js";
import { stiffenedGas } from "./gas/stiffened.js";
import { isothermalEuler } from "./isothermal-euler.js";
import { linear } from "./linear.js";
import { mhdDefinition } from "./mhd/mhd.js";
import { relativisticDefinition } from "./relativistic-euler.js";
import { scalarLaw, scalarModel } from "./scalar.js";
import { shallowWater } from "./shallow-water.js";
import { wave } from "./wave.js";

/** The derivative of f at q along a direction, to about 1e-9. */
function along(f, q, direction) {
  const [behind, ahead] = [-1e-6, 1e-6].map((step) => [f(q.map((value, k) => value + step * direction[k]))].flat());
  return ahead.map((value, k) => (value - behind[k]) / 2e-6);
}

describe.each(
  [
    [scalarModel(scalarLaw("sin(u) + abs(u - 1)"))],
    [euler(1.4)],
    [shallowWater(9.81)],
    [isothermalEuler(0.5)],
    [
      linear([
        [1, 4],
        [1, -2],
      ]),
    ],
    [wave(2)],
    [stiffenedGas(4.4, 2)],
    [realGas("0.4*rho*e/(1 - 0.3*rho) + rho^2*sqrt(e)")],
    [relativisticDefinition.create({ gamma: 1.5 })],
    [mhdDefinition.create({ gamma: 1.4, bx: -0.7 })],
  ].map(([model]) => [model.id, model]),
)("%s", (_, model) => {
  const w = [1.3, -0.4, 0.8, 0.3, 0.6, -0.5, 0.9].slice(0, model.variables.length);
  const q = model.toConserved(w);
  const speed = model.id === "relativistic-euler" ? 0.9 : 1.5;
  const other = model.toConserved([0.2, speed, 3, -1, 2, 1, 0.2].slice(0, w.length));
  const axes = identity(w.length);

  test("primitive and conserved variables are inverse to each other", () => {
    expectNear(model.toPrimitive(q), w);
    expect(model.violation(q)).toBeUndefined();
  });

  test("the characteristics are the eigensystem of the flux", () => {
    const { speeds, left, right } = model.characteristics(q);
    expectNear(model.speeds(q), speeds);
    expectNear(model.maxSpeed(q), Math.max(...speeds.map(Math.abs)));
    expectNear(multiplyMatrices(left, transpose(right)), axes);
    expectNear(
      right.map((r) => along(model.flux, q, r)),
      right.map((r, k) => r.map((entry) => speeds[k] * entry)),
      1e-7,
    );
  });

  if (model.roe)
    test("Roe's matrix maps the jump in the state to the jump in the flux", () => {
      const { speeds, left, right } = model.roe(q, other);
      const strengths = multiplyVector(
        left,
        other.map((value, k) => value - q[k]),
      );
      const jump = multiplyVector(
        transpose(right),
        strengths.map((strength, k) => strength * speeds[k]),
      );
      expectNear(
        jump,
        model.flux(other).map((value, k) => value - model.flux(q)[k]),
      );
    });

  if (model.entropy)
    test("the entropy is convex, and compatible with its flux", () => {
      const { density, flux, variables } = model.entropy;
      expectNear(
        axes.map((axis) => along(density, q, axis)),
        variables(q),
        1e-7,
      );
      expectNear(
        axes.map((axis) => along(flux, q, axis)),
        axes.map((axis) => dot(variables(q), along(model.flux, q, axis))),
        1e-7,
      );
      expect(density(other) - density(q)).toBeGreaterThan(
        dot(
          variables(q),
          other.map((value, k) => value - q[k]),
        ),
      );
    });
});

test.each([euler(1.4), shallowWater(1), isothermalEuler(1), wave(1)])(
  "a wall of $id reverses the flux of the mirrored state",
  (model) => {
    const q = [1, 0.5, 2].slice(0, model.variables.length);
    expectNear(
      model.flux(model.reflect(q)),
      model.reflect(model.flux(q)).map((value) => -value),
    );
  },
);

test.each([euler(1.4), shallowWater(1)])(
  "the vacuum of $id is physical and at rest, and nothing below it is",
  (model) => {
    const vacuum = model.variables.map(() => 0);
    expect([model.isVacuum(vacuum), model.violation(vacuum)]).toEqual([true, undefined]);
    expectNear(
      [model.flux(vacuum), model.toPrimitive(vacuum), model.maxSpeed(vacuum), model.entropy.flux(vacuum)],
      [vacuum, vacuum, 0, 0],
      0,
    );
    expect(model.violation(vacuum.with(0, -1e-300))).toMatch(/negative/);
    expect(model.violation(vacuum.with(1, 1))).toMatch(/momentum/);
  },
);
