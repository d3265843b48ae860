/**
 * MUSCL with van Albada's limiter, Godunov's flux and Heun's method. A slope is at most 1.21 times either difference,
 * so Harten's lemma holds for any monotone flux up to a Courant number of 1/3.21.
 */

import { fluxes, reconstructionScheme } from "../../../src/index.js";

const vanAlbada = (a: number, b: number): number => (a * b > 0 ? ((a * b) / (a * a + b * b)) * (a + b) : 0);

export default reconstructionScheme({
  id: "van-albada",
  models: "scalar",
  cfl: 0.3,
  claims: { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.model.law?.breakpoints(...problem.ranges[0]).length
      ? "a compressive reconstruction can converge to a wrong composite wave of a non-convex flux"
      : undefined,
  reconstruction: () => ({ width: 3, face: (a: number, b: number, c: number) => b + vanAlbada(b - a, c - b) / 2 }),
  flux: () => fluxes.godunov,
  integrator: "ssp-rk2",
});
