/**
 * Roe's solver for the Euler equations, with the entropy fix of Harten and Hyman.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** |speed|, with Harten and Hyman's fix where the family spreads across zero between the two states. */
function fixed(speed: number, left: number, right: number): number {
  const delta = Math.max(0, speed - left, right - speed);
  return Math.max(Math.abs(speed), delta);
}

/** The flux between two primitive states. */
function faceFlux(gamma: number, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const rl = left[0],
    ul = left[1],
    pl = left[2];
  const rr = right[0],
    ur = right[1],
    pr = right[2];
  const el = pl / (gamma - 1) + (rl * ul * ul) / 2;
  const er = pr / (gamma - 1) + (rr * ur * ur) / 2;
  const cl = Math.sqrt((gamma * pl) / rl);
  const cr = Math.sqrt((gamma * pr) / rr);
  const theta = 1 / (1 + Math.sqrt(rr / rl));
  const u = theta * ul + (1 - theta) * ur;
  const c = Math.sqrt(
    theta * cl * cl + (1 - theta) * cr * cr + ((gamma - 1) / 2) * theta * (1 - theta) * (ur - ul) ** 2,
  );
  const h = (c * c) / (gamma - 1) + (u * u) / 2;
  const impedance = Math.sqrt(rl * rr) * c;
  const slow = (fixed(u - c, ul - cl, ur - cr) * (pr - pl - impedance * (ur - ul))) / (2 * c * c);
  const contact = Math.abs(u) * (rr - rl - (pr - pl) / (c * c));
  const fast = (fixed(u + c, ul + cl, ur + cr) * (pr - pl + impedance * (ur - ul))) / (2 * c * c);
  out[0] = (rl * ul + rr * ur - slow - contact - fast) / 2;
  out[1] = (rl * ul * ul + pl + rr * ur * ur + pr - slow * (u - c) - contact * u - fast * (u + c)) / 2;
  out[2] = (ul * (el + pl) + ur * (er + pr) - slow * (h - u * c) - (contact * u * u) / 2 - fast * (h + u * c)) / 2;
}

export default defineScheme({
  id: "roe-euler",
  models: "euler",
  ghosts: 1,
  cfl: 0.8,
  claims: { order: 1, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem }) {
    const { model, initial } = problem;
    const beside = 1e-9 * (problem.domain[1] - problem.domain[0]);
    const unsuited = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      const sound = (w: readonly number[]): number => model.maxSpeed(model.toConserved(w)) - Math.abs(w[1]);
      return r[1] - l[1] > Math.min(sound(l), sound(r));
    };
    return problem.ranges[0][0] <= 0 || initial.breaks.some(unsuited)
      ? "in a strong expansion or at vacuum Roe's linearisation has unphysical states"
      : undefined;
  },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, flux] = [0, 1].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(3));
    for (let i = 0; i < n; i++) {
      w[0][i] = rows[0][i];
      w[1][i] = rows[1][i] / rows[0][i];
      w[2][i] = (gamma - 1) * (rows[2][i] - (rows[1][i] * w[1][i]) / 2);
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      for (let k = 0; k < 3; k++) {
        left[k] = w[k][i];
        right[k] = w[k][i + 1];
      }
      faceFlux(gamma, left, right, out);
      for (let k = 0; k < 3; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 3; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
