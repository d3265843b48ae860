/**
 * Toro's FORCE flux: the mean of the Lax-Friedrichs and Richtmyer fluxes. For a scalar law it is monotone.
 */

import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "force",
  models: "all",
  cfl: 0.9,
  claims: ({ problem }) =>
    problem.model.law
      ? { order: 1, conservation: true, tvd: true, bounds: true, entropy: true }
      : { order: 1, conservation: true, entropy: "limit" },
  flux: (law) => (left, right, ratio) => {
    const fl = law.flux(left);
    const fr = law.flux(right);
    const middle = (left + right - ratio * (fr - fl)) / 2;
    return (fl + 2 * law.flux(middle) + fr - (right - left) / ratio) / 4;
  },
  systemFlux: (model) => (left, right, ratio) => {
    const fl = model.flux(left);
    const fr = model.flux(right);
    const middle = left.map((_, k) => (left[k] + right[k] - ratio * (fr[k] - fl[k])) / 2);
    return model.flux(middle).map((f, k) => (fl[k] + 2 * f + fr[k] - (right[k] - left[k]) / ratio) / 4);
  },
});
