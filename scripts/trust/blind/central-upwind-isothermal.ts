/**
 * The central-upwind scheme of Kurganov, Noelle and Petrova for isothermal gas, with generalised minmod slopes of
 * density and velocity, and Heun's method.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const THETA = 1.3;

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/** Half the limited slope of cell i. */
const halfSlope = (w: Float64Array, i: number): number =>
  minmod((w[i + 1] - w[i - 1]) / 2, THETA * minmod(w[i] - w[i - 1], w[i + 1] - w[i])) / 2;

export default defineScheme({
  id: "central-upwind-isothermal",
  models: "isothermal-euler",
  ghosts: 4,
  cfl: 0.4,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { soundSpeed: c } = model as Model & { soundSpeed: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const stage = rows.map((row) => row.slice());
    const [rho, momentum] = stage;
    const u = new Float64Array(n);
    // Each stage spoils 2 more ghost cells at each end.
    for (const weight of [1, 1 / 2]) {
      for (let i = 0; i < n; i++) u[i] = momentum[i] / rho[i];
      for (let i = 1; i < n - 2; i++) {
        const rl = rho[i] + halfSlope(rho, i);
        const ul = u[i] + halfSlope(u, i);
        const rr = rho[i + 1] - halfSlope(rho, i + 1);
        const ur = u[i + 1] - halfSlope(u, i + 1);
        const plus = Math.max(0, ul + c, ur + c);
        const minus = Math.min(0, ul - c, ur - c);
        const fromLeft = (plus * rl) / (plus - minus);
        const fromRight = (-minus * rr) / (plus - minus);
        flux[0][i] = fromLeft * (ul - minus) + fromRight * (ur - plus);
        flux[1][i] = fromLeft * (ul * (ul - minus) + c * c) + fromRight * (ur * (ur - plus) + c * c);
      }
      for (let k = 0; k < 2; k++)
        for (let i = 2; i < n - 2; i++)
          stage[k][i] = rows[k][i] + weight * (stage[k][i] - rows[k][i] - ratio * (flux[k][i] - flux[k][i - 1]));
    }
    for (let k = 0; k < 2; k++) next[k].set(stage[k].subarray(ghosts, n - ghosts), ghosts);
  },
});
