/**
 * The HLLC solver of Toro, Spruce and Speares, with the positivity-preserving wave speeds of Batten et al.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** The flux between two primitive states. */
function faceFlux(gamma: number, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const rl = left[0],
    ul = left[1],
    pl = left[2];
  const rr = right[0],
    ur = right[1],
    pr = right[2];
  const cl = Math.sqrt((gamma * pl) / rl);
  const cr = Math.sqrt((gamma * pr) / rr);
  const theta = 1 / (1 + Math.sqrt(rr / rl));
  const u = theta * ul + (1 - theta) * ur;
  const c = Math.sqrt(
    theta * cl * cl + (1 - theta) * cr * cr + ((gamma - 1) / 2) * theta * (1 - theta) * (ur - ul) ** 2,
  );
  const sl = Math.min(ul - cl, u - c);
  const sr = Math.max(ur + cr, u + c);
  const star = (pr - pl + rl * ul * (sl - ul) - rr * ur * (sr - ur)) / (rl * (sl - ul) - rr * (sr - ur));
  const side = star >= 0 ? left : right;
  const rho = side[0],
    v = side[1],
    p = side[2];
  const s = star >= 0 ? sl : sr;
  const crossing = star >= 0 ? Math.min(sl, 0) : Math.max(sr, 0);
  const e = p / (gamma - 1) + (rho * v * v) / 2;
  const squeeze = (s - v) / (s - star);
  out[0] = rho * v + crossing * rho * (squeeze - 1);
  out[1] = rho * v * v + p + crossing * rho * (squeeze * star - v);
  out[2] = v * (e + p) + crossing * (squeeze * (e + (star - v) * (rho * star + p / (s - v))) - e);
}

export default defineScheme({
  id: "hllc",
  models: "euler",
  ghosts: 1,
  cfl: 0.5,
  claims: { order: 1, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.ranges[0][0] > 0 ? undefined : "it divides by the density, so the data may hold no vacuum",
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, flux] = [0, 1].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(3));
    for (let i = 0; i < n; i++) {
      w[0][i] = rows[0][i];
      w[1][i] = rows[1][i] / rows[0][i];
      w[2][i] = (gamma - 1) * (rows[2][i] - (rows[1][i] * w[1][i]) / 2);
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      for (let k = 0; k < 3; k++) {
        left[k] = w[k][i];
        right[k] = w[k][i + 1];
      }
      faceFlux(gamma, left, right, out);
      for (let k = 0; k < 3; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
