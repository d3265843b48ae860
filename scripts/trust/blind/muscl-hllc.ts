/**
 * MUSCL for the Euler equations with van Leer's limiter on each wave, the HLLC flux and Heun's method.
 */

import type { Model } from "../../../reference/index.js";
import { fluxes, reconstructionScheme } from "../../../src/index.js";

const vanLeer = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

export default reconstructionScheme({
  id: "muscl-hllc",
  models: "euler",
  cfl: 0.45,
  claims: { order: 2, conservation: true, positivity: false, entropy: "limit" },
  declines({ problem: { model, initial, domain, ranges } }) {
    const { gamma } = model as Model & { gamma: number };
    const beside = 1e-9 * (domain[1] - domain[0]);
    const frontSpeed = (w: readonly number[]): number => (2 * Math.sqrt((gamma * w[2]) / w[0])) / (gamma - 1);
    const opens = (x: number): boolean => {
      const [l, r] = [initial.value([x - beside]), initial.value([x + beside])];
      return r[1] - l[1] >= frontSpeed(l) + frontSpeed(r);
    };
    return ranges[0][0] <= 0 || initial.breaks.some(opens) ? "it is not made for vacuum" : undefined;
  },
  reconstruction: () => ({ width: 3, face: (a: number, b: number, c: number) => b + vanLeer(b - a, c - b) / 2 }),
  flux: () => fluxes.hllc,
  integrator: "ssp-rk2",
});
