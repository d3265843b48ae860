/**
 * The compact third-order central WENO reconstruction of Levy, Puppo and Russo, with Godunov's flux and the third-
 * order SSP Runge-Kutta method. Epsilon goes as the square of the cell width, which keeps the order at extrema.
 */

import { defineScheme } from "../../../src/index.js";

/** The value at the right face of b: a blend of two lines and a parabola. */
function cweno(a: number, b: number, c: number, epsilon: number): number {
  const left = b + (b - a) / 2;
  const right = (b + c) / 2;
  const centre = (-a + 5 * b + 2 * c) / 3 - (left + right) / 2;
  const wl = 0.25 / (epsilon + (b - a) ** 2) ** 2;
  const wr = 0.25 / (epsilon + (c - b) ** 2) ** 2;
  const wc = 0.5 / (epsilon + (13 / 3) * (a - 2 * b + c) ** 2 + (c - a) ** 2 / 4) ** 2;
  return (wl * left + wc * centre + wr * right) / (wl + wc + wr);
}

/** Keeps the weights finite on constant data. */
const LEAST_EPSILON = 1e-60;

export default defineScheme({
  id: "cweno3",
  models: "scalar",
  ghosts: 6,
  cfl: 0.5,
  claims: { order: 3, conservation: true, entropy: "limit" },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    let [least, most] = [u[0], u[0]];
    for (let i = 1; i < n; i++) {
      least = Math.min(least, u[i]);
      most = Math.max(most, u[i]);
    }
    const epsilon = ((most - least) / (n - 2 * ghosts)) ** 2 + LEAST_EPSILON;
    const v = u.slice();
    // Each stage spoils 2 more ghost cells at each end.
    for (const weight of [1, 1 / 4, 2 / 3]) {
      for (let i = 1; i < n - 2; i++) {
        const left = cweno(v[i - 1], v[i], v[i + 1], epsilon);
        const right = cweno(v[i + 2], v[i + 1], v[i], epsilon);
        flux[i] = law.flux(law.godunovState(left, right));
      }
      for (let i = 2; i < n - 2; i++) v[i] = u[i] + weight * (v[i] - u[i] - ratio * (flux[i] - flux[i - 1]));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = v[i];
  },
});
