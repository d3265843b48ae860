/**
 * Kurganov and Tadmor's semi-discrete central scheme, with minmod slopes and SSP-RK2.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "kurganov-tadmor",
  models: "scalar",
  ghosts: 4,
  cfl: 0.4,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const v = u.slice();
    // Each stage spoils 2 more ghost cells at each end.
    const findFluxes = (): void => {
      for (let i = 1; i < n - 2; i++) {
        const left = v[i] + minmod(v[i] - v[i - 1], v[i + 1] - v[i]) / 2;
        const right = v[i + 1] - minmod(v[i + 1] - v[i], v[i + 2] - v[i + 1]) / 2;
        flux[i] = (law.flux(left) + law.flux(right) - law.maxSpeedBetween(left, right) * (right - left)) / 2;
      }
    };
    for (const weight of [1, 1 / 2]) {
      findFluxes();
      for (let i = 2; i < n - 2; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
