/**
 * The generalised Riemann problem scheme of Ben-Artzi and Falcovitz (ADER-2) with minmod slopes: the flux is taken at
 * Godunov's state, advanced half a step by its time derivative.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "grp",
  models: "scalar",
  ghosts: 2,
  cfl: 0.6,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const slope = new Float64Array(n);
    for (let i = 1; i < n - 1; i++) slope[i] = minmod(u[i] - u[i - 1], u[i + 1] - u[i]);
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      const left = u[i] + slope[i] / 2;
      const right = u[i + 1] - slope[i + 1] / 2;
      const state = law.godunovState(left, right);
      const speed = law.speed(state);
      // Inside a sonic fan the state at the face does not change.
      const upwind = speed > 0 && state === left ? slope[i] : speed < 0 && state === right ? slope[i + 1] : 0;
      flux[i] = law.flux(state - (ratio / 2) * speed * upwind);
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] -= ratio * (flux[i] - flux[i - 1]);
  },
});
