/**
 * Finite-volume WENO-Z of Borges, Carmona, Costa and Don, with Rusanov's flux and the classical Runge-Kutta method,
 * which sets the order.
 */

import { defineScheme } from "../../../src/index.js";

const EPSILON = 1e-40;

/** The value at the right face of c. */
function weno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const tau = Math.abs(beta0 - beta2);
  const w0 = 0.1 * (1 + tau / (beta0 + EPSILON));
  const w1 = 0.6 * (1 + tau / (beta1 + EPSILON));
  const w2 = 0.3 * (1 + tau / (beta2 + EPSILON));
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default defineScheme({
  id: "weno-z",
  models: "scalar",
  ghosts: 12,
  cfl: 0.5,
  claims: { order: 4, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const v = u.slice();
    // Each stage spoils 3 more ghost cells at each end.
    const findFluxes = (): void => {
      for (let i = 2; i < n - 3; i++) {
        const left = weno(v[i - 2], v[i - 1], v[i], v[i + 1], v[i + 2]);
        const right = weno(v[i + 3], v[i + 2], v[i + 1], v[i], v[i - 1]);
        flux[i] = (law.flux(left) + law.flux(right) - law.maxSpeedBetween(left, right) * (right - left)) / 2;
      }
    };
    const sum = new Float64Array(n);
    for (const [weight, reach] of [
      [1 / 6, 1 / 2],
      [1 / 3, 1 / 2],
      [1 / 3, 1],
      [1 / 6, 0],
    ]) {
      findFluxes();
      for (let i = 3; i < n - 3; i++) {
        const change = -ratio * (flux[i] - flux[i - 1]);
        sum[i] += weight * change;
        v[i] = u[i] + reach * change;
      }
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] + sum[i];
  },
});
