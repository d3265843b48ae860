/**
 * MacCormack's scheme for the Euler equations: a forward predictor and a backward corrector, on point values.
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
  id: "maccormack",
  models: "euler",
  ghosts: 1,
  values: "points",
  cfl: 0.8,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines: ({ problem }) =>
    problem.initial.breaks.length > 0 ||
    problem.steps ||
    [problem.boundary.left, problem.boundary.right].some(({ kind }) => kind === "wall") ||
    problem.ranges[0][0] <= 0
      ? "without artificial viscosity it needs smooth flow, and its lopsided stencil leaks through mirrored walls"
      : undefined,
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n));
    const q = rows.map((row) => row.slice());
    eulerFlux(gamma, rows, flux);
    for (let k = 0; k < 3; k++) for (let i = 0; i < n - 1; i++) q[k][i] -= ratio * (flux[k][i + 1] - flux[k][i]);
    eulerFlux(gamma, q, flux);
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++)
        next[k][i] = (rows[k][i] + q[k][i] - ratio * (flux[k][i] - flux[k][i - 1])) / 2;
  },
});
