/**
 * The HLLEM solver of Einfeldt, Munz, Roe and Sjögreen: HLLE, less its diffusion of the contact wave.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "hllem",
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
      const theta = 1 / (1 + Math.sqrt(rho[r] / rho[l]));
      const v = theta * u[l] + (1 - theta) * u[r];
      const a = Math.sqrt(
        theta * c[l] ** 2 + (1 - theta) * c[r] ** 2 + ((gamma - 1) / 2) * theta * (1 - theta) * (u[r] - u[l]) ** 2,
      );
      const sl = Math.min(0, u[l] - c[l], v - a);
      const sr = Math.max(0, u[r] + c[r], v + a);
      const contact = (a / (a + Math.abs(v))) * (rho[r] - rho[l] - (p[r] - p[l]) / (a * a));
      const wl = sr / (sr - sl);
      const wr = -sl / (sr - sl);
      const damping = sl * wl;
      flux[0][l] = wl * momentum[l] + wr * momentum[r] + damping * (rho[r] - rho[l] - contact);
      flux[1][l] =
        wl * (momentum[l] * u[l] + p[l]) +
        wr * (momentum[r] * u[r] + p[r]) +
        damping * (momentum[r] - momentum[l] - contact * v);
      flux[2][l] =
        wl * momentum[l] * enthalpy[l] +
        wr * momentum[r] * enthalpy[r] +
        damping * (energy[r] - energy[l] - (contact * v * v) / 2);
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
