/**
 * The central-upwind scheme for shallow water (Kurganov and Levy; Kurganov and Petrova), with minmod slopes of depth
 * and velocity, and SSP-RK2. It keeps the depth non-negative up to a Courant number of 1/2.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/** The flux between two primitive states. */
function faceFlux(gravity: number, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const hl = left[0],
    ul = left[1];
  const hr = right[0],
    ur = right[1];
  const cl = Math.sqrt(gravity * hl);
  const cr = Math.sqrt(gravity * hr);
  const fl = hl * ul * ul + (gravity * hl * hl) / 2;
  const fr = hr * ur * ur + (gravity * hr * hr) / 2;
  const sl = Math.min(0, ul - cl, ur - cr);
  const sr = Math.max(0, ul + cl, ur + cr);
  if (sl === sr || hl + hr === 0) {
    out.fill(0);
    return;
  }
  out[0] = (sr * hl * (ul - sl) + sl * hr * (sr - ur)) / (sr - sl);
  out[1] = (sr * fl - sl * fr + sl * sr * (hr * ur - hl * ul)) / (sr - sl);
}

export default defineScheme({
  id: "central-upwind-water",
  models: "shallow-water",
  ghosts: 4,
  cfl: 0.4,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, slope, flux] = [0, 1, 2].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(2));
    const q = rows.map((row) => row.slice());
    // Each stage spoils two more ghost cells at each end.
    for (const weight of [1, 1 / 2]) {
      for (let i = 0; i < n; i++) {
        w[0][i] = q[0][i];
        w[1][i] = q[0][i] > 0 ? q[1][i] / q[0][i] : 0;
      }
      for (let k = 0; k < 2; k++)
        for (let i = 1; i < n - 1; i++) slope[k][i] = minmod(w[k][i] - w[k][i - 1], w[k][i + 1] - w[k][i]);
      for (let i = 1; i < n - 2; i++) {
        for (let k = 0; k < 2; k++) {
          left[k] = w[k][i] + slope[k][i] / 2;
          right[k] = w[k][i + 1] - slope[k][i + 1] / 2;
        }
        faceFlux(gravity, left, right, out);
        for (let k = 0; k < 2; k++) flux[k][i] = out[k];
      }
      for (let k = 0; k < 2; k++)
        for (let i = 2; i < n - 2; i++)
          q[k][i] = (1 - weight) * rows[k][i] + weight * (q[k][i] - ratio * (flux[k][i] - flux[k][i - 1]));
    }
    for (let k = 0; k < 2; k++) next[k].set(q[k].subarray(ghosts, n - ghosts), ghosts);
  },
});
