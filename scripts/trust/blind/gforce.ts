/**
 * The generalised FORCE flux of Toro and Titarev: Richtmyer's flux with the weight 1/(1 + C), at the Courant number C,
 * and that of Lax and Friedrichs with the rest. It is the largest weight that is monotone for a scalar law.
 */

import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "gforce",
  models: "all",
  cfl: 0.9,
  claims: ({ problem }) =>
    problem.model.law
      ? { order: 1, conservation: true, tvd: true, bounds: true, entropy: true }
      : { order: 1, conservation: true, positivity: false, entropy: "limit" },
  declines: ({ problem: { model, ranges } }) =>
    model.isVacuum && ranges[0][0] <= 0 ? "Richtmyer's state is not made for vacuum" : undefined,
  flux:
    (law, { cfl }) =>
    (left, right, ratio) => {
      const fl = law.flux(left);
      const fr = law.flux(right);
      const richtmyer = law.flux((left + right - ratio * (fr - fl)) / 2);
      return (richtmyer + (cfl * (fl + fr - (right - left) / ratio)) / 2) / (1 + cfl);
    },
  systemFlux:
    (model, { cfl }) =>
    (left, right, ratio) => {
      const fl = model.flux(left);
      const fr = model.flux(right);
      const richtmyer = model.flux(left.map((_, k) => (left[k] + right[k] - ratio * (fr[k] - fl[k])) / 2));
      return richtmyer.map((f, k) => (f + (cfl * (fl[k] + fr[k] - (right[k] - left[k]) / ratio)) / 2) / (1 + cfl));
    },
});
