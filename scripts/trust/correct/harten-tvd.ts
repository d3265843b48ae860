/**
 * Harten's second-order TVD scheme of 1983: a first-order upwind scheme with an entropy fix, applied to a modified
 * flux.
 */

import { defineScheme } from "../../../src/index.js";

const EPSILON = 0.2;

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);
/** The numerical viscosity: |nu|, kept away from zero. */
const viscosity = (nu: number): number =>
  Math.abs(nu) < 2 * EPSILON ? (nu * nu) / (4 * EPSILON) + EPSILON : Math.abs(nu);

export default defineScheme({
  id: "harten-tvd",
  models: "scalar",
  ghosts: 2,
  cfl: 0.6,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const [nu, correction, g] = [0, 1, 2].map(() => new Float64Array(n));
    for (let i = 0; i < n - 1; i++) {
      const jump = u[i + 1] - u[i];
      nu[i] = ratio * (jump === 0 ? law.speed(u[i]) : (law.flux(u[i + 1]) - law.flux(u[i])) / jump);
      correction[i] = ((viscosity(nu[i]) - nu[i] ** 2) * jump) / 2;
    }
    for (let i = 1; i < n - 1; i++) g[i] = minmod(correction[i - 1], correction[i]);
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      const jump = u[i + 1] - u[i];
      const gamma = jump === 0 ? 0 : (g[i + 1] - g[i]) / jump;
      flux[i] = (law.flux(u[i]) + law.flux(u[i + 1]) + (g[i] + g[i + 1] - viscosity(nu[i] + gamma) * jump) / ratio) / 2;
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
