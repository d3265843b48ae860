/**
 * Van Leer's flux-vector splitting for the Euler equations. At rest it is stable up to a Courant number of 2 gamma /
 * (gamma + 3), which exceeds 1/2.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** Adds the part of a primitive state's flux that moves to the right (sign 1) or to the left (sign -1). */
function addPart(gamma: number, w: Float64Array, sign: number, out: Float64Array): void {
  const rho = w[0],
    u = w[1],
    p = w[2];
  const c = Math.sqrt((gamma * p) / rho);
  if (sign * u <= -c) return;
  if (sign * u >= c) {
    out[0] += rho * u;
    out[1] += rho * u * u + p;
    out[2] += u * ((gamma * p) / (gamma - 1) + (rho * u * u) / 2);
    return;
  }
  const mass = (sign * rho * (u + sign * c) ** 2) / (4 * c);
  const carried = (gamma - 1) * u + 2 * sign * c;
  out[0] += mass;
  out[1] += (mass * carried) / gamma;
  out[2] += (mass * carried * carried) / (2 * (gamma * gamma - 1));
}

export default defineScheme({
  id: "van-leer-splitting",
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
      out.fill(0);
      addPart(gamma, left, 1, out);
      addPart(gamma, right, -1, out);
      for (let k = 0; k < 3; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
