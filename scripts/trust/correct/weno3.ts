/**
 * Third-order WENO with the weights of Jiang and Shu, Rusanov's flux and SSP-RK3. The weights lose an order at
 * extrema.
 */

import { reconstructionScheme } from "../../../src/index.js";

const EPSILON = 1e-6;

function face(a: number, b: number, c: number): number {
  const w0 = 1 / 3 / (EPSILON + (b - a) ** 2) ** 2;
  const w1 = 2 / 3 / (EPSILON + (c - b) ** 2) ** 2;
  return b + (w0 * (b - a) + w1 * (c - b)) / (2 * (w0 + w1));
}

export default reconstructionScheme({
  id: "weno3",
  models: "scalar",
  cfl: 0.5,
  claims: { order: 2, conservation: true, entropy: "limit" },
  reconstruction: () => ({ width: 3, face }),
  flux: () => ({
    flux: (law) => (left, right) =>
      (law.flux(left) + law.flux(right) - law.maxSpeedBetween(left, right) * (right - left)) / 2,
  }),
  integrator: "ssp-rk3",
});
