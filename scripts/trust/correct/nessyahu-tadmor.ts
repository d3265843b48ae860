/**
 * The Nessyahu-Tadmor scheme with minmod slopes, in the non-staggered form of Jiang, Levy, Lin, Osher and Tadmor: the
 * staggered averages are reconstructed and averaged back. It is TVD up to a Courant number of 0.32.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "nessyahu-tadmor",
  models: "scalar",
  ghosts: 3,
  cfl: 0.3,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const [slope, midFlux, staggered] = [0, 1, 2].map(() => new Float64Array(n));
    for (let i = 1; i < n - 1; i++) {
      slope[i] = minmod(u[i] - u[i - 1], u[i + 1] - u[i]);
      midFlux[i] = law.flux(u[i] - (ratio / 2) * law.speed(u[i]) * slope[i]);
    }
    for (let i = 1; i < n - 2; i++)
      staggered[i] = (u[i] + u[i + 1]) / 2 + (slope[i] - slope[i + 1]) / 8 - ratio * (midFlux[i + 1] - midFlux[i]);
    for (let i = 2; i < n - 3; i++) slope[i] = minmod(staggered[i] - staggered[i - 1], staggered[i + 1] - staggered[i]);
    for (let i = ghosts; i < n - ghosts; i++)
      next[i] = (staggered[i - 1] + staggered[i]) / 2 + (slope[i - 1] - slope[i]) / 8;
  },
});
