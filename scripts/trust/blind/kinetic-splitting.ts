/**
 * Kinetic flux-vector splitting (Pullin; Mandal and Deshpande): each cell sends out the half-range moments of its
 * Maxwellian.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** The error function to round-off, by its series of positive terms. */
function erf(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x);
  let sum = x;
  for (let k = 3, term = x; Math.abs(term) > Number.EPSILON * Math.abs(sum); k += 2) {
    term *= (2 * x * x) / k;
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

export default defineScheme({
  id: "kinetic-splitting",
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
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const [rho, momentum, energy] = rows;
    const u = momentum.map((m, i) => m / rho[i]);
    const p = energy.map((e, i) => (gamma - 1) * (e - (momentum[i] * u[i]) / 2));
    for (let i = ghosts - 1; i <= n - ghosts; i++) {
      const thermal = Math.sqrt((2 * p[i]) / rho[i]);
      const s = u[i] / thermal;
      const drift = erf(s);
      const spread = (thermal * Math.exp(-s * s)) / (2 * Math.sqrt(Math.PI));
      for (let sign = -1; sign <= 1; sign += 2) {
        const face = sign > 0 ? i : i - 1;
        if (face < 0) continue;
        const share = (1 + sign * drift) / 2;
        flux[0][face] += momentum[i] * share + sign * rho[i] * spread;
        flux[1][face] += (momentum[i] * u[i] + p[i]) * share + sign * momentum[i] * spread;
        flux[2][face] += (energy[i] + p[i]) * u[i] * share + sign * (energy[i] + p[i] / 2) * spread;
      }
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
