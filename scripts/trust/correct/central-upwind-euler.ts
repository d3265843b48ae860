/**
 * The central-upwind scheme of Kurganov, Noelle and Petrova for the Euler equations, with minmod slopes of the
 * primitive variables and SSP-RK2.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/** The flux between two primitive states. */
function faceFlux(gamma: number, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const rl = left[0],
    ul = left[1],
    pl = left[2];
  const rr = right[0],
    ur = right[1],
    pr = right[2];
  const el = pl / (gamma - 1) + (rl * ul * ul) / 2;
  const er = pr / (gamma - 1) + (rr * ur * ur) / 2;
  const sl = Math.min(0, ul - Math.sqrt((gamma * pl) / rl), ur - Math.sqrt((gamma * pr) / rr));
  const sr = Math.max(0, ul + Math.sqrt((gamma * pl) / rl), ur + Math.sqrt((gamma * pr) / rr));
  out[0] = (sr * rl * ul - sl * rr * ur + sl * sr * (rr - rl)) / (sr - sl);
  out[1] = (sr * (rl * ul * ul + pl) - sl * (rr * ur * ur + pr) + sl * sr * (rr * ur - rl * ul)) / (sr - sl);
  out[2] = (sr * ul * (el + pl) - sl * ur * (er + pr) + sl * sr * (er - el)) / (sr - sl);
}

export default defineScheme({
  id: "central-upwind-euler",
  models: "euler",
  ghosts: 4,
  cfl: 0.4,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines: ({ problem }) =>
    problem.ranges[0][0] > 0 ? undefined : "it divides by the density, so the data may hold no vacuum",
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, slope, flux] = [0, 1, 2].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(3));
    const q = rows.map((row) => row.slice());
    // Each stage spoils two more ghost cells at each end.
    for (const weight of [1, 1 / 2]) {
      for (let i = 0; i < n; i++) {
        w[0][i] = q[0][i];
        w[1][i] = q[1][i] / q[0][i];
        w[2][i] = (gamma - 1) * (q[2][i] - (q[1][i] * w[1][i]) / 2);
      }
      for (let k = 0; k < 3; k++)
        for (let i = 1; i < n - 1; i++) slope[k][i] = minmod(w[k][i] - w[k][i - 1], w[k][i + 1] - w[k][i]);
      for (let i = 1; i < n - 2; i++) {
        for (let k = 0; k < 3; k++) {
          left[k] = w[k][i] + slope[k][i] / 2;
          right[k] = w[k][i + 1] - slope[k][i + 1] / 2;
        }
        faceFlux(gamma, left, right, out);
        for (let k = 0; k < 3; k++) flux[k][i] = out[k];
      }
      for (let k = 0; k < 3; k++)
        for (let i = 2; i < n - 2; i++)
          q[k][i] = (1 - weight) * rows[k][i] + weight * (q[k][i] - ratio * (flux[k][i] - flux[k][i - 1]));
    }
    for (let k = 0; k < 3; k++) next[k].set(q[k].subarray(ghosts, n - ghosts), ghosts);
  },
});
