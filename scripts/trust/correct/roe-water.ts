/**
 * Roe's solver for shallow water, with the entropy fix of Harten and Hyman.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** |speed|, with Harten and Hyman's fix where the family spreads across zero between the two states. */
function fixed(speed: number, left: number, right: number): number {
  const delta = Math.max(0, speed - left, right - speed);
  return Math.max(Math.abs(speed), delta);
}

/** The flux between two primitive states. */
function faceFlux(gravity: number, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const hl = left[0],
    ul = left[1];
  const hr = right[0],
    ur = right[1];
  const cl = Math.sqrt(gravity * hl);
  const cr = Math.sqrt(gravity * hr);
  const fl = hl * ul * ul + (gravity * hl * hl) / 2;
  const fr = hr * ur * ur + (gravity * hr * hr) / 2;
  const u = (cl * ul + cr * ur) / (cl + cr);
  const c = Math.sqrt((gravity * (hl + hr)) / 2);
  const skew = (hr * ur - hl * ul - u * (hr - hl)) / c;
  const slow = (fixed(u - c, ul - cl, ur - cr) * (hr - hl - skew)) / 2;
  const fast = (fixed(u + c, ul + cl, ur + cr) * (hr - hl + skew)) / 2;
  out[0] = (hl * ul + hr * ur - slow - fast) / 2;
  out[1] = (fl + fr - slow * (u - c) - fast * (u + c)) / 2;
}

export default defineScheme({
  id: "roe-water",
  models: "shallow-water",
  ghosts: 1,
  cfl: 0.9,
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
      ? "in a strong expansion or on a dry bed Roe's linearisation has unphysical states"
      : undefined;
  },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, flux] = [0, 1].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(2));
    for (let i = 0; i < n; i++) {
      w[0][i] = rows[0][i];
      w[1][i] = rows[0][i] > 0 ? rows[1][i] / rows[0][i] : 0;
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      for (let k = 0; k < 2; k++) {
        left[k] = w[k][i];
        right[k] = w[k][i + 1];
      }
      faceFlux(gravity, left, right, out);
      for (let k = 0; k < 2; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
