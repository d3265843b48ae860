/**
 * Toro's weighted average flux (WAF) for shallow water, on the two waves of the HLL solver with Einfeldt's speeds. The
 * minmod limiter acts on each wave's jump in depth.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "waf-water",
  models: "shallow-water",
  ghosts: 2,
  cfl: 0.8,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem: { model, initial, domain, ranges } }) {
    const { gravity } = model as Model & { gravity: number };
    const beside = 1e-9 * (domain[1] - domain[0]);
    const frontSpeed = (w: readonly number[]): number => 2 * Math.sqrt(gravity * w[0]);
    const opens = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      return r[1] - l[1] >= frontSpeed(l) + frontSpeed(r);
    };
    return ranges[0][0] <= 0 || initial.breaks.some(opens) ? "it is not made for a dry bed" : undefined;
  },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const [h, q] = rows;
    const exact = [q, q.map((m, i) => (m * m) / h[i] + (gravity * h[i] * h[i]) / 2)];
    const [speed, slow, fast] = [0, 1, 2].map(() => rows.map(() => new Float64Array(n)));
    for (let l = 0; l < n - 1; l++) {
      const r = l + 1;
      const cl = Math.sqrt(gravity * h[l]);
      const cr = Math.sqrt(gravity * h[r]);
      const u = ((cl * q[l]) / h[l] + (cr * q[r]) / h[r]) / (cl + cr);
      const c = Math.sqrt((gravity * (h[l] + h[r])) / 2);
      speed[0][l] = Math.min(q[l] / h[l] - cl, u - c);
      speed[1][l] = Math.max(q[r] / h[r] + cr, u + c);
      for (let k = 0; k < 2; k++) {
        const jump = rows[k][r] - rows[k][l];
        slow[k][l] = (speed[1][l] * jump - (exact[k][r] - exact[k][l])) / (speed[1][l] - speed[0][l]);
        fast[k][l] = jump - slow[k][l];
        flux[k][l] = (exact[k][l] + exact[k][r]) / 2;
      }
    }
    for (const [family, wave] of [slow, fast].entries())
      for (let i = ghosts - 1; i < n - ghosts; i++) {
        const s = speed[family][i];
        const upwind = wave[0][s > 0 ? i - 1 : i + 1];
        const limiter = upwind * wave[0][i] > 0 ? Math.min(1, upwind / wave[0][i]) : 0;
        const weight = 1 - (1 - ratio * Math.abs(s)) * limiter;
        for (let k = 0; k < 2; k++) flux[k][i] -= (weight * Math.abs(s) * wave[k][i]) / 2;
      }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
