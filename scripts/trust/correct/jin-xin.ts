/**
 * Jin and Xin's second-order relaxed scheme: the relaxation system's characteristic variables f + alpha u and f -
 * alpha u are upwinded with van Leer's slopes, and stepped by SSP-RK2.
 */

import { defineScheme } from "../../../src/index.js";

/** Van Leer's limiter, as the harmonic mean of two differences. */
const vanLeer = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

export default defineScheme({
  id: "jin-xin",
  models: "scalar",
  ghosts: 4,
  cfl: 0.45,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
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
    // Each stage spoils 2 more ghost cells at each end.
    const findFluxes = (): void => {
      for (let i = 0; i < n; i++) {
        const f = law.flux(v[i]);
        plus[i] = f + alpha * v[i];
        minus[i] = f - alpha * v[i];
      }
      for (let i = 1; i < n - 2; i++) {
        const fromLeft = plus[i] + vanLeer(plus[i] - plus[i - 1], plus[i + 1] - plus[i]) / 2;
        const fromRight = minus[i + 1] - vanLeer(minus[i + 1] - minus[i], minus[i + 2] - minus[i + 1]) / 2;
        flux[i] = (fromLeft + fromRight) / 2;
      }
    };
    for (const weight of [1, 1 / 2]) {
      findFluxes();
      for (let i = 2; i < n - 2; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
