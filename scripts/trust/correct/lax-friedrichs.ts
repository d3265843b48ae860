/**
 * The Lax-Friedrichs scheme for any model. For a scalar law it is monotone.
 */

import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "lax-friedrichs",
  models: "all",
  ghosts: 1,
  cfl: 0.9,
  claims: ({ problem }) =>
    problem.model.law
      ? { order: 1, conservation: true, tvd: true, bounds: true, entropy: true }
      : { order: 1, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const n = rows[0].length;
    const flux = rows.map(() => new Float64Array(n));
    const state = rows.map(() => 0);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < rows.length; k++) state[k] = rows[k][i];
      const f = model.flux(state);
      for (let k = 0; k < rows.length; k++) flux[k][i] = f[k];
    }
    for (const [k, q] of rows.entries())
      for (let i = ghosts; i < n - ghosts; i++)
        next[k][i] = (q[i - 1] + q[i + 1]) / 2 - (dt / (2 * dx)) * (flux[k][i + 1] - flux[k][i - 1]);
  },
});
