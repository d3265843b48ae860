/**
 * The Suliciu relaxation solver, with Bouchut's relaxation speeds, which keep density and internal energy positive.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "suliciu",
  models: "euler",
  ghosts: 1,
  cfl: 0.4,
  claims: { order: 1, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.ranges[0][0] > 0 ? undefined : "it divides by the density, so the data may hold no vacuum",
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const [rho, momentum, energy] = rows;
    const u = momentum.map((m, i) => m / rho[i]);
    const p = energy.map((e, i) => (gamma - 1) * (e - (momentum[i] * u[i]) / 2));
    const c = p.map((pressure, i) => Math.sqrt((gamma * pressure) / rho[i]));
    const alpha = (gamma + 1) / 2;
    for (let l = ghosts - 1; l < n - ghosts; l++) {
      const r = l + 1;
      // The Lagrangian speeds: that on the side of the lower pressure comes first.
      const low = p[l] <= p[r] ? l : r;
      const high = l + r - low;
      const closing = u[l] - u[r];
      const rise = p[high] - p[low];
      const zLow = rho[low] * (c[low] + alpha * Math.max(0, rise / (rho[high] * c[high]) + closing));
      const zHigh = rho[high] * (c[high] + alpha * Math.max(0, closing - rise / zLow));
      const zl = low === l ? zLow : zHigh;
      const zr = low === l ? zHigh : zLow;
      const uStar = (zl * u[l] + zr * u[r] + p[l] - p[r]) / (zl + zr);
      const pStar = (zr * p[l] + zl * p[r] + zl * zr * closing) / (zl + zr);
      const i = uStar >= 0 ? l : r;
      const z = uStar >= 0 ? -zl : zr;
      const supersonic = z * (u[i] + z / rho[i]) <= 0;
      const v = supersonic ? u[i] : uStar;
      const pressure = supersonic ? p[i] : pStar;
      const mass = v / (1 / rho[i] - (v - u[i]) / z);
      flux[0][l] = mass;
      flux[1][l] = mass * v + pressure;
      flux[2][l] = mass * (energy[i] / rho[i] + (pressure * v - p[i] * u[i]) / z) + pressure * v;
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
