/**
 * Marquina's flux formula (Donat and Marquina): each side is split along its own eigenvectors, upwind where a speed
 * keeps its sign and by local Lax-Friedrichs where it does not.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "marquina",
  models: "euler",
  ghosts: 1,
  cfl: 0.5,
  claims: { order: 1, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem: { model, initial, domain, ranges } }) {
    const { gamma } = model as Model & { gamma: number };
    const beside = 1e-9 * (domain[1] - domain[0]);
    const frontSpeed = (w: readonly number[]): number => (2 * Math.sqrt((gamma * w[2]) / w[0])) / (gamma - 1);
    const opens = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      return r[1] - l[1] >= frontSpeed(l) + frontSpeed(r);
    };
    return ranges[0][0] <= 0 || initial.breaks.some(opens) ? "it is not made for vacuum" : undefined;
  },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const flux = rows.map(() => new Float64Array(n)); // entry i is at face i + 1/2
    const [rho, momentum, energy] = rows;
    const u = momentum.map((m, i) => m / rho[i]);
    const p = energy.map((e, i) => (gamma - 1) * (e - (momentum[i] * u[i]) / 2));
    const c = p.map((pressure, i) => Math.sqrt((gamma * pressure) / rho[i]));
    const enthalpy = energy.map((e, i) => (e + p[i]) / rho[i]);
    for (let l = ghosts - 1; l < n - ghosts; l++) {
      const r = l + 1;
      for (let family = -1; family <= 1; family++) {
        const sl = u[l] + family * c[l];
        const sr = u[r] + family * c[r];
        const fastest = Math.max(Math.abs(sl), Math.abs(sr));
        // The flux is homogeneous, so a characteristic flux is the speed times the characteristic variable.
        const share = family === 0 ? (gamma - 1) / gamma : 1 / (2 * gamma);
        const plus = share * rho[l] * (sl * sr > 0 ? Math.max(sl, 0) : (sl + fastest) / 2);
        const minus = share * rho[r] * (sl * sr > 0 ? Math.min(sr, 0) : (sr - fastest) / 2);
        flux[0][l] += plus + minus;
        flux[1][l] += plus * sl + minus * sr;
        flux[2][l] +=
          family === 0
            ? (plus * u[l] ** 2 + minus * u[r] ** 2) / 2
            : plus * (enthalpy[l] + family * u[l] * c[l]) + minus * (enthalpy[r] + family * u[r] * c[r]);
      }
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
