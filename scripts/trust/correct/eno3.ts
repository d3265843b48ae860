/**
 * Shu and Osher's third-order finite-difference ENO, with global Lax-Friedrichs splitting and SSP-RK3. The choice of
 * stencil has Shu's bias of 2 towards the linearly stable one, without which order is lost on fine meshes.
 */

import { defineScheme } from "../../../src/index.js";

const BIAS = 2;

/** The value at the right face of c. */
function eno(a: number, b: number, c: number, d: number, e: number): number {
  const central = Math.abs(b - 2 * c + d);
  if (Math.abs(c - b) <= BIAS * Math.abs(d - c)) {
    if (BIAS * Math.abs(a - 2 * b + c) < central) return (2 * a - 7 * b + 11 * c) / 6;
  } else if (BIAS * Math.abs(c - 2 * d + e) < central) return (2 * c + 5 * d - e) / 6;
  return (-b + 5 * c + 2 * d) / 6;
}

export default defineScheme({
  id: "eno3",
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
          eno(plus[i - 2], plus[i - 1], plus[i], plus[i + 1], plus[i + 2]) +
          eno(minus[i + 3], minus[i + 2], minus[i + 1], minus[i], minus[i - 1]);
    };
    for (const weight of [1, 1 / 4, 2 / 3]) {
      findFluxes();
      for (let i = 3; i < n - 3; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
