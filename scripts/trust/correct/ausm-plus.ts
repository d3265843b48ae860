/**
 * Liou's AUSM+ for the Euler equations, with the mean of the two sound speeds at the face.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

/** The parts of the Mach number and of the pressure that act to the right; the others are their mirror images. */
const machPart = (m: number): number => (Math.abs(m) >= 1 ? Math.max(m, 0) : (m + 1) ** 2 / 4 + (m * m - 1) ** 2 / 8);
const pressurePart = (m: number): number =>
  Math.abs(m) >= 1 ? Number(m > 0) : ((m + 1) ** 2 * (2 - m)) / 4 + (3 / 16) * m * (m * m - 1) ** 2;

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
  const c = (cl + cr) / 2;
  const speed = c * (machPart(ul / c) - machPart(-ur / c));
  const rightward = Math.max(speed, 0);
  const leftward = Math.min(speed, 0);
  out[0] = rightward * rl + leftward * rr;
  out[1] = rightward * rl * ul + leftward * rr * ur + pressurePart(ul / c) * pl + pressurePart(-ur / c) * pr;
  out[2] = rightward * (el + pl) + leftward * (er + pr);
}

export default defineScheme({
  id: "ausm-plus",
  models: "euler",
  ghosts: 1,
  cfl: 0.4,
  claims: { order: 1, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem }) {
    const { initial } = problem;
    const beside = 1e-9 * (problem.domain[1] - problem.domain[0]);
    const unsuited = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      return Math.max(l[2] / r[2], r[2] / l[2]) > 100;
    };
    return problem.ranges[0][0] <= 0 || initial.breaks.some(unsuited)
      ? "at vacuum or a very strong pressure jump it passes momentum without energy, and the pressure turns negative"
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
