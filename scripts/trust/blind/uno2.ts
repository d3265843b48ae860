/**
 * The UNO2 reconstruction of Harten and Osher, which keeps second order at extrema, with Hancock's half step and
 * Godunov's flux.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "uno2",
  models: "scalar",
  ghosts: 3,
  cfl: 0.6,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const bend = (i: number): number => u[i + 1] - 2 * u[i] + u[i - 1];
    const [west, east] = [0, 1].map(() => new Float64Array(n));
    for (let i = ghosts - 1; i <= n - ghosts; i++) {
      const slope = minmod(
        u[i] - u[i - 1] + minmod(bend(i - 1), bend(i)) / 2,
        u[i + 1] - u[i] - minmod(bend(i), bend(i + 1)) / 2,
      );
      const middle = u[i] - (ratio / 2) * (law.flux(u[i] + slope / 2) - law.flux(u[i] - slope / 2));
      west[i] = middle - slope / 2;
      east[i] = middle + slope / 2;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) flux[i] = law.flux(law.godunovState(east[i], west[i + 1]));
    for (let i = ghosts; i < n - ghosts; i++) next[i] -= ratio * (flux[i] - flux[i - 1]);
  },
});
