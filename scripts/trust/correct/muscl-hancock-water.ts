/**
 * MUSCL-Hancock for shallow water in depth and velocity, with van Leer's slopes and the HLLE flux.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** Van Leer's limiter, as the harmonic mean of two differences. */
const vanLeer = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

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
  if (cl + cr === 0) {
    out.fill(0);
    return;
  }
  const u = (cl * ul + cr * ur) / (cl + cr);
  const c = Math.sqrt((gravity * (hl + hr)) / 2);
  const sl = Math.min(0, ul - cl, u - c);
  const sr = Math.max(0, ur + cr, u + c);
  out[0] = (sr * hl * (ul - sl) + sl * hr * (sr - ur)) / (sr - sl);
  out[1] = (sr * fl - sl * fr + sl * sr * (hr * ur - hl * ul)) / (sr - sl);
}

export default defineScheme({
  id: "muscl-hancock-water",
  models: "shallow-water",
  ghosts: 2,
  cfl: 0.8,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem }) {
    const { model, initial } = problem;
    const beside = 1e-9 * (problem.domain[1] - problem.domain[0]);
    const unsuited = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      const sound = (w: readonly number[]): number => model.maxSpeed(model.toConserved(w)) - Math.abs(w[1]);
      return r[1] - l[1] >= 2 * (sound(l) + sound(r));
    };
    return problem.ranges[0][0] <= 0 || initial.breaks.some(unsuited)
      ? "its predictor can make the depth negative beside a dry bed"
      : undefined;
  },
  step(rows, next, { dt, dx, ghosts, model }) {
    const { gravity } = model as Model & { gravity: number };
    const n = rows[0].length;
    const ratio = dt / dx;
    const [w, slope, flux] = [0, 1, 2].map(() => rows.map(() => new Float64Array(n)));
    const [left, right, out] = [0, 1, 2].map(() => new Float64Array(2));
    for (let i = 0; i < n; i++) {
      w[0][i] = rows[0][i];
      w[1][i] = rows[0][i] > 0 ? rows[1][i] / rows[0][i] : 0;
    }
    for (let k = 0; k < 2; k++)
      for (let i = 1; i < n - 1; i++) slope[k][i] = vanLeer(w[k][i] - w[k][i - 1], w[k][i + 1] - w[k][i]);
    for (let i = 1; i < n - 1; i++) {
      const h = w[0][i],
        u = w[1][i];
      w[0][i] -= (ratio / 2) * (u * slope[0][i] + h * slope[1][i]);
      w[1][i] -= (ratio / 2) * (u * slope[1][i] + gravity * slope[0][i]);
    }
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      for (let k = 0; k < 2; k++) {
        left[k] = w[k][i] + slope[k][i] / 2;
        right[k] = w[k][i + 1] - slope[k][i + 1] / 2;
      }
      faceFlux(gravity, left, right, out);
      for (let k = 0; k < 2; k++) flux[k][i] = out[k];
    }
    for (let k = 0; k < 2; k++)
      for (let i = ghosts; i < n - ghosts; i++) next[k][i] -= ratio * (flux[k][i] - flux[k][i - 1]);
  },
});
