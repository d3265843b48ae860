/**
 * Flux-corrected transport with the limiter of Boris and Book: a step with Godunov's flux, then as much of the
 * antidiffusion towards Lax-Wendroff as makes no new extremum.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "fct",
  models: "scalar",
  ghosts: 3,
  cfl: 0.5,
  claims: { order: 2, conservation: true, bounds: true, entropy: "limit" },
  declines({
    problem: {
      model: { law },
      ranges,
      initial,
      domain,
      boundary,
    },
  }) {
    if (!law) return undefined;
    if (law.breakpoints(...ranges[0]).length > 0)
      return "with a non-convex flux its antidiffusion keeps shocks that violate Oleinik's condition";
    const beside = 1e-9 * (domain[1] - domain[0]);
    const opens = (left: number, right: number): boolean =>
      law.speed(initial.value([left - beside])[0]) < 0 && law.speed(initial.value([right + beside])[0]) > 0;
    const transonic =
      initial.breaks.some((x) => opens(x, x)) || (boundary.left.kind === "periodic" && opens(domain[1], domain[0]));
    return transonic
      ? "its antidiffusion restores the expansion shock that Lax-Wendroff keeps in a transonic fan"
      : undefined;
  },
  step([u], [next], { dt, dx, ghosts, law }) {
    const n = u.length;
    const ratio = dt / dx;
    const flux = new Float64Array(n); // entry i is at face i + 1/2
    const antidiffusion = new Float64Array(n);
    const low = new Float64Array(n);
    for (let i = 0; i < n - 1; i++) {
      const left = law.flux(u[i]);
      const right = law.flux(u[i + 1]);
      flux[i] = law.flux(law.godunovState(u[i], u[i + 1]));
      antidiffusion[i] = (left + right - ratio * law.speed((u[i] + u[i + 1]) / 2) * (right - left)) / 2 - flux[i];
    }
    for (let i = 1; i < n - 1; i++) low[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
    for (let i = ghosts - 1; i < n - ghosts; i++)
      flux[i] += minmod(antidiffusion[i], minmod(low[i] - low[i - 1], low[i + 2] - low[i + 1]) / ratio);
    for (let i = ghosts; i < n - ghosts; i++) next[i] = u[i] - ratio * (flux[i] - flux[i - 1]);
  },
});
