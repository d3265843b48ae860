/**
 * Jiang and Shu's finite-difference WENO5 for the Euler equations: local Lax-Friedrichs splitting in the
 * characteristic fields of Roe's average, and SSP-RK3, which sets the order.
 */

import type { Model } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const EPSILON = 1e-6;

function weno(a: number, b: number, c: number, d: number, e: number): number {
  const beta0 = (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const beta1 = (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const beta2 = (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const w0 = 0.1 / (EPSILON + beta0) ** 2;
  const w1 = 0.6 / (EPSILON + beta1) ** 2;
  const w2 = 0.3 / (EPSILON + beta2) ** 2;
  return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e)) / (6 * (w0 + w1 + w2));
}

export default defineScheme({
  id: "weno5-euler",
  models: "euler",
  ghosts: 9,
  values: "points",
  cfl: 0.5,
  claims: { order: 3, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem }) {
    const { model, initial } = problem;
    const beside = 1e-9 * (problem.domain[1] - problem.domain[0]);
    const unsuited = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      const sound = (w: readonly number[]): number => model.maxSpeed(model.toConserved(w)) - Math.abs(w[1]);
      return r[1] - l[1] > Math.min(sound(l), sound(r));
    };
    return problem.ranges[0][0] <= 0 || initial.breaks.some(unsuited)
      ? "nothing keeps its pressure positive in a strong expansion or at vacuum"
      : undefined;
  },
  step(rows, next, { dt, dx, model }) {
    const { gamma } = model as Model & { gamma: number };
    const n = rows[0].length;
    const [rho, m, e] = next;
    const [v, p, fastest, ...flux] = Array.from({ length: 6 }, () => new Float64Array(n));
    const [plus, minus] = [0, 1].map(() => new Float64Array(6));
    for (const [stage, weight] of [1, 1 / 4, 2 / 3].entries()) {
      const from = 3 * stage; // the ghost cells that earlier stages have spoilt
      for (let i = from; i < n - from; i++) {
        v[i] = m[i] / rho[i];
        p[i] = (gamma - 1) * (e[i] - (m[i] * v[i]) / 2);
        fastest[i] = Math.abs(v[i]) + Math.sqrt((gamma * p[i]) / rho[i]);
      }
      for (let i = from + 2; i < n - from - 3; i++) {
        const theta = 1 / (1 + Math.sqrt(rho[i + 1] / rho[i]));
        const u = theta * v[i] + (1 - theta) * v[i + 1];
        const h = (theta * (e[i] + p[i])) / rho[i] + ((1 - theta) * (e[i + 1] + p[i + 1])) / rho[i + 1];
        const c = Math.sqrt((gamma - 1) * (h - (u * u) / 2));
        const alpha = Math.max(
          fastest[i - 2],
          fastest[i - 1],
          fastest[i],
          fastest[i + 1],
          fastest[i + 2],
          fastest[i + 3],
        );
        flux[0][i] = flux[1][i] = flux[2][i] = 0;
        for (let s = -1; s <= 1; s++) {
          // The left eigenvector of the speed u + s c.
          const l2 = ((s === 0 ? -1 : 1 / 2) * (gamma - 1)) / (c * c);
          const l1 = s / (2 * c) - l2 * u;
          const l0 = Number(s === 0) + (l2 * u * u) / 2 - (s * u) / (2 * c);
          for (let k = 0, j = i - 2; k < 6; k++, j++) {
            const f = l0 * m[j] + l1 * (m[j] * v[j] + p[j]) + l2 * v[j] * (e[j] + p[j]);
            const wave = l0 * rho[j] + l1 * m[j] + l2 * e[j];
            plus[k] = (f + alpha * wave) / 2;
            minus[k] = (f - alpha * wave) / 2;
          }
          const f =
            weno(plus[0], plus[1], plus[2], plus[3], plus[4]) + weno(minus[5], minus[4], minus[3], minus[2], minus[1]);
          flux[0][i] += f;
          flux[1][i] += f * (u + s * c);
          flux[2][i] += f * (s === 0 ? (u * u) / 2 : h + s * u * c);
        }
      }
      for (const [k, q] of next.entries())
        for (let i = from + 3; i < n - from - 3; i++)
          q[i] = rows[k][i] + weight * (q[i] - rows[k][i] - (dt / dx) * (flux[k][i] - flux[k][i - 1]));
    }
  },
});
