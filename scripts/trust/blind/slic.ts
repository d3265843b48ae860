/**
 * Toro's slope-limiter centred scheme (SLIC): minmod slopes, face values evolved by half a step, and the FORCE flux.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "slic",
  models: "scalar",
  ghosts: 2,
  cfl: 0.8,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const [west, east] = [0, 1].map(() => new Float64Array(n));
    for (let i = ghosts - 1; i <= n - ghosts; i++) {
      const slope = minmod(u[i] - u[i - 1], u[i + 1] - u[i]);
      const middle = u[i] - (ratio / 2) * (law.flux(u[i] + slope / 2) - law.flux(u[i] - slope / 2));
      west[i] = middle - slope / 2;
      east[i] = middle + slope / 2;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      const fl = law.flux(east[i]);
      const fr = law.flux(west[i + 1]);
      const richtmyer = law.flux((east[i] + west[i + 1] - ratio * (fr - fl)) / 2);
      flux[i] = (fl + 2 * richtmyer + fr - (west[i + 1] - east[i]) / ratio) / 4;
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] -= ratio * (flux[i] - flux[i - 1]);
  },
});
