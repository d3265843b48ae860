/**
 * Richtmyer's two-step Lax-Wendroff scheme for the Euler equations.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** Fills f with the Euler flux of the conserved rows q. */
function eulerFlux(gamma: number, q: readonly Float64Array[], f: readonly Float64Array[]): void {
  for (let i = 0; i < q[0].length; i++) {
    const u = q[1][i] / q[0][i];
    const p = (gamma - 1) * (q[2][i] - (q[1][i] * u) / 2);
    f[0][i] = q[1][i];
    f[1][i] = q[1][i] * u + p;
    f[2][i] = u * (q[2][i] + p);
  }
}

export default defineScheme({
  id: "richtmyer",
  models: "euler",
  ghosts: 1,
  cfl: 0.8,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines: ({ problem }) =>
    problem.initial.breaks.length > 0 || problem.steps || problem.ranges[0][0] <= 0
      ? "without artificial viscosity it is for smooth flow: at jumps it can keep expansion shocks or lose positivity"
      : undefined,
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n));
    const q = rows.map((row) => row.slice());
    eulerFlux(gamma, rows, flux);
    for (let k = 0; k < 3; k++)
      for (let i = 0; i < n - 1; i++)
        q[k][i] = (rows[k][i] + rows[k][i + 1] - ratio * (flux[k][i + 1] - flux[k][i])) / 2;
    eulerFlux(gamma, q, flux);
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
