/**
 * The fifth-order targeted ENO reconstruction of Fu, Hu and Adams, with Rusanov's flux and the third-order SSP Runge-
 * Kutta method, which sets the order.
 */

import { fluxes, reconstructionScheme } from "../../../src/index.js";

const EPSILON = 1e-40;
const CUTOFF = 1e-5;

const sixth = (x: number): number => x * x * x * (x * x * x);

/** The value at the right face of c. */
function teno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = EPSILON + (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = EPSILON + (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = EPSILON + (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const tau = Math.abs(beta0 - beta2);
  // Only ratios count, and dividing by the largest keeps the sixth powers finite.
  const largest = 1 + tau / Math.min(beta0, beta1, beta2);
  const g0 = sixth((1 + tau / beta0) / largest);
  const g1 = sixth((1 + tau / beta1) / largest);
  const g2 = sixth((1 + tau / beta2) / largest);
  const threshold = CUTOFF * (g0 + g1 + g2);
  const w0 = g0 < threshold ? 0 : 0.1;
  const w1 = g1 < threshold ? 0 : 0.6;
  const w2 = g2 < threshold ? 0 : 0.3;
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default reconstructionScheme({
  id: "teno5",
  models: "scalar",
  cfl: 0.4,
  claims: { order: 3, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.model.law?.breakpoints(...problem.ranges[0]).length
      ? "a compressive reconstruction can converge to a wrong composite wave of a non-convex flux"
      : undefined,
  reconstruction: () => ({ width: 5, face: teno }),
  flux: () => fluxes.rusanov,
  integrator: "ssp-rk3",
});
