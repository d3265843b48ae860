/**
 * Suresh and Huynh's monotonicity-preserving MP5, with Godunov's flux and SSP-RK3, at the Courant number 1 / (1 +
 * alpha).
 */

import { defineScheme } from "../../../src/index.js";

const ALPHA = 4;

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/** The value at the right face of c. */
function mp5(a: number, b: number, c: number, d: number, e: number): number {
  const original = (2 * a - 13 * b + 47 * c + 27 * d - 3 * e) / 60;
  const monotone = c + minmod(d - c, ALPHA * (c - b));
  if ((original - c) * (original - monotone) <= 0) return original;
  const before = a - 2 * b + c;
  const here = b - 2 * c + d;
  const after = c - 2 * d + e;
  const curvatureEast = minmod(minmod(4 * here - after, 4 * after - here), minmod(here, after));
  const curvatureWest = minmod(minmod(4 * here - before, 4 * before - here), minmod(here, before));
  const upperLimit = c + ALPHA * (c - b);
  const median = (c + d - curvatureEast) / 2;
  const largeCurvature = c + (c - b) / 2 + (4 / 3) * curvatureWest;
  const least = Math.max(Math.min(c, d, median), Math.min(c, upperLimit, largeCurvature));
  const most = Math.min(Math.max(c, d, median), Math.max(c, upperLimit, largeCurvature));
  return original + minmod(least - original, most - original);
}

export default defineScheme({
  id: "mp5",
  models: "scalar",
  ghosts: 9,
  cfl: 0.2,
  claims: { order: 3, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const v = u.slice();
    // Each stage spoils 3 more ghost cells at each end.
    const findFluxes = (): void => {
      for (let i = 2; i < n - 3; i++) {
        const left = mp5(v[i - 2], v[i - 1], v[i], v[i + 1], v[i + 2]);
        const right = mp5(v[i + 3], v[i + 2], v[i + 1], v[i], v[i - 1]);
        flux[i] = law.flux(law.godunovState(left, right));
      }
    };
    for (const weight of [1, 1 / 4, 2 / 3]) {
      findFluxes();
      for (let i = 3; i < n - 3; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
