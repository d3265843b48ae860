import { formulas } from "../../../reference/math/formulas.js";
import type { Model } from "../../../reference/model.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import type { NumericalFlux, ScalarFlux, SystemFlux } from "../kit/builders/numerical-flux.js";

/** The speed at which a central flux is damped, at one face. */
interface Damping {
  scalar(law: ScalarLaw): ScalarFlux;
  system(model: Model): SystemFlux<number>;
}

/** (F(left) + F(right) - speed (right - left))/2, and the entropy fluxes of the same form. */
export const centralFlux = (damping: Damping): NumericalFlux => ({
  flux(law) {
    const { flux } = law;
    const speed = damping.scalar(law);
    return formulas(
      { flux, speed },
      ({ flux, speed }) =>
        (left, right, ratio) =>
          (flux(left) + flux(right) - speed(left, right, ratio) * (right - left)) / 2,
    );
  },
  systemFlux(model) {
    const speed = damping.system(model);
    return formulas({ model, speed }, ({ model, speed }) => (left, right, ratio) => {
      const s = speed(left, right, ratio);
      const atLeft = model.flux(left);
      const atRight = model.flux(right);
      return left.map((_, k) => (atLeft[k] + atRight[k] - s * (right[k] - left[k])) / 2);
    });
  },
  kruzhkovFlux(law) {
    const speed = damping.scalar(law);
    const flux = (u: number, k: number): number => Math.sign(u - k) * (law.flux(u) - law.flux(k));
    return (left, right, k, ratio) =>
      (flux(left, k) + flux(right, k) - speed(left, right, ratio) * (Math.abs(right - k) - Math.abs(left - k))) / 2;
  },
  entropyFlux(model) {
    const { entropy } = model;
    const speed = damping.system(model);
    if (!entropy) return undefined;
    return formulas({ entropy, speed }, ({ entropy, speed }) => (left, right, ratio) => {
      const jump = entropy.density(right) - entropy.density(left);
      return (entropy.flux(left) + entropy.flux(right) - speed(left, right, ratio) * jump) / 2;
    });
  },
});
