/**
 * Kinetic flux-vector splitting for shallow water (Audusse and Bristeau), with particle speeds spread evenly over
 * u ± sqrt(3gh/2). The depth stays positive up to a Courant number of sqrt(2/3), beside a dry bed too.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "kinetic-water",
  models: "shallow-water",
  ghosts: 1,
  cfl: 0.7,
  claims: { order: 1, conservation: true, entropy: "limit" },
  step([h, q], next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = h.length;
    const ratio = dt / dx;
    const flux = next.map(() => new Float64Array(n + 1)); // entry i is at face i - 1/2
    for (let i = 0; i < n; i++) {
      if (h[i] === 0) continue;
      const u = q[i] / h[i];
      const spread = Math.sqrt(1.5 * gravity * h[i]);
      if (Math.abs(u) >= spread) {
        const face = u > 0 ? i + 1 : i;
        flux[0][face] += q[i];
        flux[1][face] += q[i] * u + (gravity * h[i] * h[i]) / 2;
        continue;
      }
      const density = h[i] / (2 * spread);
      const fastest = u + spread;
      const slowest = u - spread;
      flux[0][i + 1] += (density * fastest * fastest) / 2;
      flux[1][i + 1] += (density * fastest * fastest * fastest) / 3;
      flux[0][i] -= (density * slowest * slowest) / 2;
      flux[1][i] -= (density * slowest * slowest * slowest) / 3;
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i + 1] - flux[k][i]);
  },
});
