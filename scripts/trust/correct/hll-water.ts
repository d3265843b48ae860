/**
 * The HLL solver for shallow water with Davis's wave speeds. It keeps the depth non-negative.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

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
  id: "hll-water",
  models: "shallow-water",
  ghosts: 1,
  cfl: 0.5,
  claims: { order: 1, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, flux] = [0, 1].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(2));
    for (let i = 0; i < n; i++) {
      w[0][i] = rows[0][i];
      w[1][i] = rows[0][i] > 0 ? rows[1][i] / rows[0][i] : 0;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      for (let k = 0; k < 2; k++) {
        left[k] = w[k][i];
        right[k] = w[k][i + 1];
      }
      faceFlux(gravity, left, right, out);
      for (let k = 0; k < 2; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
