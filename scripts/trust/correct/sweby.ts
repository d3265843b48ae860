/**
 * Sweby's flux-limited Lax-Wendroff scheme over Godunov's E-flux, with van Leer's limiter. It is TVD up to a Courant
 * number of 1/2 with any limiter in Sweby's region.
 */

import { defineScheme } from "../../../src/index.js";

/** Van Leer's limiter, as the harmonic mean of two differences. */
const vanLeer = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

export default defineScheme({
  id: "sweby",
  models: "scalar",
  ghosts: 2,
  cfl: 0.5,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const rightward = new Float64Array(n);
    const leftward = new Float64Array(n);
    for (let i = 0; i < n - 1; i++) {
      flux[i] = law.flux(law.godunovState(u[i], u[i + 1]));
      const jump = u[i + 1] - u[i];
      if (jump === 0) continue;
      const plus = law.flux(u[i + 1]) - flux[i];
      const minus = flux[i] - law.flux(u[i]);
      rightward[i] = ((1 - (ratio * plus) / jump) * plus) / 2;
      leftward[i] = ((1 + (ratio * minus) / jump) * minus) / 2;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++)
      flux[i] += vanLeer(rightward[i - 1], rightward[i]) - vanLeer(leftward[i + 1], leftward[i]);
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
