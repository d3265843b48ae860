import fc from "fast-check";
import { expect, test } from "vitest";
import { dot, maxNorm } from "../../../../reference/math/linear-algebra.js";
import { euler } from "../../../../reference/models/euler.js";
import { planeEulerDefinition, planeShallowWaterDefinition } from "../../../../reference/models/fluid-2d.js";
import { isothermalEuler } from "../../../../reference/models/isothermal-euler.js";
import { linear } from "../../../../reference/models/linear.js";
import { scalarLaw, scalarModel } from "../../../../reference/models/scalar.js";
import { shallowWater } from "../../../../reference/models/shallow-water.js";
import { planeWaveDefinition } from "../../../../reference/models/wave-2d.js";
import { entropyConservativeFlux } from "./conservative-fluxes.js";

const oblique = (model) => model.along([0.6, -0.8]);

test.each([
  scalarModel(scalarLaw("sin(3*u) + abs(u - 1)")),
  linear([
    [1, 4],
    [1, 1],
  ]),
  euler(5 / 3),
  shallowWater(9.81),
  isothermalEuler(2),
  planeEulerDefinition.create({ gamma: 1.4 }),
  oblique(planeEulerDefinition.create({ gamma: 1.4 })),
  oblique(planeShallowWaterDefinition.create({ gravity: 2 })),
  oblique(planeWaveDefinition.create({ speed: 2 })),
])("the flux of $id is consistent and has [V] . F = [psi], for near and far states", (model) => {
  const flux = entropyConservativeFlux(model);
  const { variables } = model.entropy;
  const potential = (q) => dot(variables(q), model.flux(q)) - model.entropy.flux(q);
  const count = model.variables.length;
  const state = fc.array(fc.double({ min: 0.2, max: 3, noNaN: true }), { minLength: count, maxLength: count });
  fc.assert(
    fc.property(state, state, fc.constantFrom(1, 0.03, 1e-9), (w, far, share) => {
      const [left, right] = [w, w.map((value, k) => value + share * (far[k] - value))].map(model.toConserved);
      const jump = variables(right).map((value, k) => value - variables(left)[k]);
      const size =
        (1 + maxNorm([...variables(left), ...variables(right)])) *
        (1 + maxNorm([...model.flux(left), ...model.flux(right)]));
      expect(Math.abs(dot(jump, flux(left, right)) - potential(right) + potential(left))).toBeLessThan(1e-13 * size);
      expect(flux(left, left)).toEqual(model.flux(left).map((value) => expect.closeTo(value, 11)));
    }),
    { seed: 1, numRuns: 40 },
  );
});
