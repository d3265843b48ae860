/**
 * Beam and Warming's second-order upwind scheme for advection.
 */

import type { Problem } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

function isLinear({ model, ranges }: Problem): boolean {
  const speeds = model.law?.speedRange(...ranges[0]);
  return speeds !== undefined && speeds[0] === speeds[1] && model.law?.curvature(ranges[0][0]) === 0;
}

export default defineScheme({
  id: "beam-warming",
  models: "scalar",
  ghosts: 2,
  cfl: 0.8,
  claims: { order: 2, conservation: true, entropy: "limit" },
  declines: ({ problem }) => (isLinear(problem) ? undefined : "it is derived for a linear flux"),
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const speed = law.speed(u[ghosts]);
    const nu = Math.abs(speed) * ratio;
    const s = speed >= 0 ? 1 : -1; // one cell downwind
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      const j = speed >= 0 ? i : i + 1;
      flux[i] = law.flux(u[j] + ((1 - nu) / 2) * (u[j] - u[j - s]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
