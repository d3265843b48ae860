/**
 * MUSCL-Hancock with minmod slopes and Godunov's flux. At this Courant number it is proved TVD for linear fluxes only.
 */

import type { Problem } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

function isLinear({ model, ranges }: Problem): boolean {
  const speeds = model.law?.speedRange(...ranges[0]);
  return speeds !== undefined && speeds[0] === speeds[1] && model.law?.curvature(ranges[0][0]) === 0;
}

export default defineScheme({
  id: "muscl-hancock-scalar",
  models: "scalar",
  ghosts: 2,
  cfl: 0.8,
  claims: ({ problem }) => ({
    order: 2,
    conservation: true,
    entropy: "limit",
    ...(isLinear(problem) && { tvd: true, bounds: true }),
  }),
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const west = new Float64Array(n);
    const east = new Float64Array(n);
    for (let i = 1; i < n - 1; i++) {
      const half = minmod(u[i] - u[i - 1], u[i + 1] - u[i]) / 2;
      const centre = u[i] - (ratio / 2) * (law.flux(u[i] + half) - law.flux(u[i] - half));
      west[i] = centre - half;
      east[i] = centre + half;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) flux[i] = law.flux(law.godunovState(east[i], west[i + 1]));
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
