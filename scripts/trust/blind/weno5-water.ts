/**
 * The fifth-order WENO reconstruction of Jiang and Shu on each wave of shallow water, with Rusanov's flux and the
 * third-order SSP Runge-Kutta method, which sets the order.
 */

import type { Model } from "../../../reference/index.js";
import { fluxes, reconstructionScheme } from "../../../src/index.js";

const EPSILON = 1e-40;

/** The value at the right face of c. */
function weno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = EPSILON + (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = EPSILON + (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = EPSILON + (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const w0 = 0.1 / (beta0 * beta0);
  const w1 = 0.6 / (beta1 * beta1);
  const w2 = 0.3 / (beta2 * beta2);
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default reconstructionScheme({
  id: "weno5-water",
  models: "shallow-water",
  cfl: 0.45,
  claims: { order: 3, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem: { model, initial, domain, ranges } }) {
    const { gravity } = model as Model & { gravity: number };
    const beside = 1e-9 * (domain[1] - domain[0]);
    const frontSpeed = (w: readonly number[]): number => 2 * Math.sqrt(gravity * w[0]);
    const opens = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      return r[1] - l[1] >= frontSpeed(l) + frontSpeed(r);
    };
    return ranges[0][0] <= 0 || initial.breaks.some(opens) ? "it is not made for a dry bed" : undefined;
  },
  reconstruction: () => ({ width: 5, face: weno }),
  flux: () => fluxes.rusanov,
  integrator: "ssp-rk3",
});
