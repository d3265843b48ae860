/**
 * Van Leer's MUSCL for any model, with minmod slopes, Rusanov's flux and SSP-RK2.
 */

import { reconstructionScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default reconstructionScheme({
  id: "muscl-rusanov",
  models: "all",
  cfl: 0.4,
  claims: ({ problem }) =>
    problem.model.law
      ? { order: 2, conservation: true, tvd: true, bounds: true, entropy: "limit" }
      : { order: 2, conservation: true, positivity: false, entropy: "limit" },
  reconstruction: () => ({ width: 3, face: (a, b, c) => b + minmod(b - a, c - b) / 2 }),
  flux: () => ({
    flux: (law) => (left, right) =>
      (law.flux(left) + law.flux(right) - law.maxSpeedBetween(left, right) * (right - left)) / 2,
    systemFlux: (model) => (left, right) => {
      const speed = Math.max(model.maxSpeed(left), model.maxSpeed(right));
      const fr = model.flux(right);
      return model.flux(left).map((fl, k) => (fl + fr[k] - speed * (right[k] - left[k])) / 2);
    },
  }),
  integrator: "ssp-rk2",
});
