/**
 * Colella and Woodward's piecewise parabolic method for advection, without steepening. Its limiter flattens extrema,
 * which leaves second order.
 */

import type { Problem } from "../../../reference/index.js";
import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);
const monotonisedCentral = (a: number, b: number): number => minmod((a + b) / 2, 2 * minmod(a, b));

function isLinear({ model, ranges }: Problem): boolean {
  const speeds = model.law?.speedRange(...ranges[0]);
  return speeds !== undefined && speeds[0] === speeds[1] && model.law?.curvature(ranges[0][0]) === 0;
}

export default defineScheme({
  id: "ppm",
  models: "scalar",
  ghosts: 3,
  cfl: 0.8,
  claims: { order: 2, conservation: true, bounds: true, entropy: "limit" },
  declines: ({ problem }) => (isLinear(problem) ? undefined : "it is derived for a linear flux"),
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const speed = law.speed(u[ghosts]);
    const nu = Math.abs(speed) * ratio;
    const slope = new Float64Array(n);
    const edge = new Float64Array(n);
    for (let i = 1; i < n - 1; i++) slope[i] = monotonisedCentral(u[i] - u[i - 1], u[i + 1] - u[i]);
    for (let i = 1; i < n - 2; i++) edge[i] = (u[i] + u[i + 1]) / 2 - (slope[i + 1] - slope[i]) / 6;
    for (let i = ghosts - 1; i < n - ghosts; i++) {
      const donor = speed >= 0 ? i : i + 1;
      // The parabola's ends less its mean: at this face, and at the donor's other one.
      let near = edge[i] - u[donor];
      let far = edge[speed >= 0 ? i - 1 : i + 1] - u[donor];
      if (near * far >= 0) {
        near = 0;
        far = 0;
      } else if (Math.abs(near) > 2 * Math.abs(far)) near = -2 * far;
      else if (Math.abs(far) > 2 * Math.abs(near)) far = -2 * near;
      const six = -3 * (near + far);
      flux[i] = law.flux(u[donor] + near - (nu / 2) * (near - far - (1 - (2 * nu) / 3) * six));
    }
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
