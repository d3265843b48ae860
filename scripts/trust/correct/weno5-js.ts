/**
 * Jiang and Shu's fifth-order finite-difference WENO, with global Lax-Friedrichs splitting and SSP-RK3, which sets the
 * order.
 */

import { defineScheme } from "../../../src/index.js";

const EPSILON = 1e-6;

/** The value at the right face of c. */
function weno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const w0 = 0.1 / (EPSILON + beta0) ** 2;
  const w1 = 0.6 / (EPSILON + beta1) ** 2;
  const w2 = 0.3 / (EPSILON + beta2) ** 2;
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default defineScheme({
  id: "weno5-js",
  models: "scalar",
  ghosts: 9,
  values: "points",
  cfl: 0.5,
  claims: { order: 3, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const alpha = law.maxSpeedBetween(
      u.reduce((a, b) => Math.min(a, b)),
      u.reduce((a, b) => Math.max(a, b)),
    );
    const plus = new Float64Array(n);
    const minus = new Float64Array(n);
    const v = u.slice();
    // Each stage spoils 3 more ghost cells at each end.
    const findFluxes = (): void => {
      for (let i = 0; i < n; i++) {
        const f = law.flux(v[i]);
        plus[i] = (f + alpha * v[i]) / 2;
        minus[i] = (f - alpha * v[i]) / 2;
      }
      for (let i = 2; i < n - 3; i++)
        flux[i] =
          weno(plus[i - 2], plus[i - 1], plus[i], plus[i + 1], plus[i + 2]) +
          weno(minus[i + 3], minus[i + 2], minus[i + 1], minus[i], minus[i - 1]);
    };
    for (const weight of [1, 1 / 4, 2 / 3]) {
      findFluxes();
      for (let i = 3; i < n - 3; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
