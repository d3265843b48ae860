/**
 * Toro's multi-stage flux (MUSTA) for isothermal gas: one predictor stage with the FORCE flux opens the Riemann fan,
 * and FORCE between the evolved states is the flux.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const PREDICTORS = 1;

export default defineScheme({
  id: "musta-isothermal",
  models: "isothermal-euler",
  ghosts: 1,
  cfl: 0.8,
  claims: { order: 1, conservation: true, positivity: false, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { soundSpeed } = model as Model & { soundSpeed: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const momentumFlux = (rho: number, m: number): number => (m * m) / rho + soundSpeed * soundSpeed * rho;
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      let rl = rows[0][i],
        ml = rows[1][i];
      let rr = rows[0][i + 1],
        mr = rows[1][i + 1];
      for (let stage = 0; stage <= PREDICTORS; stage++) {
        const fl = momentumFlux(rl, ml);
        const fr = momentumFlux(rr, mr);
        const rho = (rl + rr - ratio * (mr - ml)) / 2;
        const m = (ml + mr - ratio * (fr - fl)) / 2;
        flux[0][i] = (ml + 2 * m + mr - (rr - rl) / ratio) / 4;
        flux[1][i] = (fl + 2 * momentumFlux(rho, m) + fr - (mr - ml) / ratio) / 4;
        rl -= ratio * (flux[0][i] - ml);
        rr -= ratio * (mr - flux[0][i]);
        ml -= ratio * (flux[1][i] - fl);
        mr -= ratio * (fr - flux[1][i]);
      }
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
