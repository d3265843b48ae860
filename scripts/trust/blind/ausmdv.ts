/**
 * The AUSMDV splitting of Wada and Liou, with their entropy fix at sonic expansions.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const SWITCH_GAIN = 10;
const ENTROPY_FIX = 0.125;

/** The parts of a velocity and of a unit pressure that act to the right. */
const velocityPart = (u: number, c: number, alpha: number): number =>
  Math.max(u, 0) + (Math.abs(u) < c ? (alpha * (c - Math.abs(u)) ** 2) / (4 * c) : 0);
const pressurePart = (mach: number): number =>
  Math.abs(mach) < 1 ? ((mach + 1) ** 2 * (2 - mach)) / 4 : Number(mach > 0);

export default defineScheme({
  id: "ausmdv",
  models: "euler",
  ghosts: 1,
  cfl: 0.4,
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
      const sound = Math.max(c[l], c[r]);
      const alpha = (2 * c[l] ** 2) / (c[l] ** 2 + c[r] ** 2);
      const plus = velocityPart(u[l], sound, alpha);
      const minus = -velocityPart(-u[r], sound, 2 - alpha);
      const mass = plus * rho[l] + minus * rho[r];
      const upwind = mass > 0 ? l : r;
      const s = Math.min(1, (SWITCH_GAIN * Math.abs(p[r] - p[l])) / Math.min(p[l], p[r]));
      const convected = ((1 + s) * (plus * momentum[l] + minus * momentum[r]) + (1 - s) * mass * u[upwind]) / 2;
      const slow = u[l] < c[l] && u[r] > c[r];
      const fast = u[l] < -c[l] && u[r] > -c[r];
      const fix = slow === fast ? 0 : ENTROPY_FIX * (u[r] - u[l] + (slow ? -1 : 1) * (c[r] - c[l]));
      flux[0][l] = mass - fix * (rho[r] - rho[l]);
      flux[1][l] =
        convected +
        p[l] * pressurePart(u[l] / sound) +
        p[r] * pressurePart(-u[r] / sound) -
        fix * (momentum[r] - momentum[l]);
      flux[2][l] = mass * enthalpy[upwind] - fix * (rho[r] * enthalpy[r] - rho[l] * enthalpy[l]);
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
