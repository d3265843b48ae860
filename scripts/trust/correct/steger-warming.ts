/**
 * Steger and Warming's flux-vector splitting for the Euler equations.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** Adds the part of a primitive state's flux that moves to the right (sign 1) or to the left (sign -1). */
function addPart(gamma: number, w: Float64Array, sign: number, out: Float64Array): void {
  const rho = w[0],
    u = w[1],
    p = w[2];
  const c = Math.sqrt((gamma * p) / rho);
  const h = (c * c) / (gamma - 1) + (u * u) / 2;
  const share = rho / (4 * gamma);
  const slow = share * (u - c + sign * Math.abs(u - c));
  const middle = 2 * (gamma - 1) * share * (u + sign * Math.abs(u));
  const fast = share * (u + c + sign * Math.abs(u + c));
  out[0] += slow + middle + fast;
  out[1] += slow * (u - c) + middle * u + fast * (u + c);
  out[2] += slow * (h - u * c) + (middle * u * u) / 2 + fast * (h + u * c);
}

export default defineScheme({
  id: "steger-warming",
  models: "euler",
  ghosts: 1,
  cfl: 0.6,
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
      out.fill(0);
      addPart(gamma, left, 1, out);
      addPart(gamma, right, -1, out);
      for (let k = 0; k < 3; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
