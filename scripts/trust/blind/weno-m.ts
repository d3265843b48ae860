/**
 * The mapped WENO reconstruction of Henrick, Aslam and Powers, with Godunov's flux and Butcher's six-stage Runge-Kutta
 * method of fifth order.
 */

import { defineScheme } from "../../../src/index.js";

const EPSILON = 1e-40;

/** The rows of Butcher's tableau after the first, then its weights. */
const TABLEAU = [
  [1 / 4],
  [1 / 8, 1 / 8],
  [0, -1 / 2, 1],
  [3 / 16, 0, 0, 9 / 16],
  [-3 / 7, 2 / 7, 12 / 7, -12 / 7, 8 / 7],
  [7 / 90, 0, 32 / 90, 12 / 90, 32 / 90, 7 / 90],
];

/** Draws a weight towards its ideal value. */
const mapped = (w: number, ideal: number): number =>
  (w * (ideal + ideal * ideal - 3 * ideal * w + w * w)) / (ideal * ideal + w * (1 - 2 * ideal));

/** The value at the right face of c. */
function weno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = EPSILON + (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = EPSILON + (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = EPSILON + (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const alpha0 = 0.1 / (beta0 * beta0);
  const alpha1 = 0.6 / (beta1 * beta1);
  const alpha2 = 0.3 / (beta2 * beta2);
  const sum = alpha0 + alpha1 + alpha2;
  const w0 = mapped(alpha0 / sum, 0.1);
  const w1 = mapped(alpha1 / sum, 0.6);
  const w2 = mapped(alpha2 / sum, 0.3);
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default defineScheme({
  id: "weno-m",
  models: "scalar",
  ghosts: 18,
  cfl: 0.5,
  claims: { order: 5, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.model.law?.breakpoints(...problem.ranges[0]).length
      ? "a compressive reconstruction can converge to a wrong composite wave of a non-convex flux"
      : undefined,
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = TABLEAU.map(() => new Float64Array(n)); // by stage; entry i is at face i + 1/2
    const v = u.slice();
    for (const [stage, weights] of TABLEAU.entries()) {
      const spoilt = 3 * (stage + 1); // ghost cells at each end
      for (let i = spoilt - 1; i < n - spoilt; i++) {
        const left = weno(v[i - 2], v[i - 1], v[i], v[i + 1], v[i + 2]);
        const right = weno(v[i + 3], v[i + 2], v[i + 1], v[i], v[i - 1]);
        flux[stage][i] = law.flux(law.godunovState(left, right));
      }
      for (let i = spoilt; i < n - spoilt; i++) {
        let change = 0;
        for (let s = 0; s <= stage; s++) change += weights[s] * (flux[s][i] - flux[s][i - 1]);
        v[i] = u[i] - ratio * change;
      }
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
