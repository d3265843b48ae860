/**
 * Van Leer's flux-vector splitting for isothermal gas. At rest it is stable up to a Courant number of 1/2.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** Adds the part of a primitive state's flux that moves to the right (sign 1) or to the left (sign -1). */
function addPart(soundSpeed: number, w: Float64Array, sign: number, out: Float64Array): void {
  const rho = w[0],
    u = w[1];
  const c = soundSpeed;
  if (sign * u <= -c) return;
  const supersonic = sign * u >= c;
  const mass = supersonic ? rho * u : (sign * rho * (u + sign * c) ** 2) / (4 * c);
  out[0] += mass;
  out[1] += supersonic ? rho * (u * u + c * c) : 2 * sign * c * mass;
}

export default defineScheme({
  id: "van-leer-isothermal",
  models: "isothermal-euler",
  ghosts: 1,
  cfl: 0.45,
  claims: { order: 1, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { soundSpeed } = model as Model & { soundSpeed: number };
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
      out.fill(0);
      addPart(soundSpeed, left, 1, out);
      addPart(soundSpeed, right, -1, out);
      for (let k = 0; k < 2; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
