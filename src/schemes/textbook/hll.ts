/**
 * Harten, Lax and van Leer: one state between the slowest and the fastest wave.
 *
 *     slow \  middle  / fast
 *     left  \        /  right
 */

import { formula, formulas } from "../../../reference/math/formulas.js";
import type { Model, State } from "../../../reference/model.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import { PLAIN_FEATURES } from "../features.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { approximateClaims } from "./claims.js";

/** Einfeldt's bounds, which keep density and pressure positive; without a Roe matrix, the extreme speeds of the states. */
export const waveBounds = formula(
  (model: Model, left: State, right: State): { readonly slow: number; readonly fast: number } => {
    const atLeft = model.speeds(left);
    const atRight = model.speeds(right);
    const last = left.length - 1;
    if (!model.roe || model.isVacuum?.(left) || model.isVacuum?.(right))
      return { slow: Math.min(atLeft[0], atRight[0]), fast: Math.max(atRight[last], atLeft[last]) };
    const between = model.roe(left, right).speeds;
    return { slow: Math.min(atLeft[0], between[0]), fast: Math.max(atRight[last], between[last]) };
  },
);

/** For slow <= 0 <= fast. */
const middleFlux = formula(
  (slow: number, fast: number, atLeft: number, atRight: number, jump: number): number =>
    (fast * atLeft - slow * atRight + slow * fast * jump) / (fast - slow),
);

export const scalarHll = ({ flux, speedRange }: ScalarLaw): ((left: number, right: number) => number) =>
  formulas({ flux, speedRange, middleFlux }, ({ flux, speedRange, middleFlux }) => (left, right) => {
    const [slow, fast] = speedRange(left, right);
    if (slow >= 0) return flux(left);
    return fast <= 0 ? flux(right) : middleFlux(slow, fast, flux(left), flux(right), right - left);
  });

export const hllFlux: NumericalFlux = {
  flux: scalarHll,
  systemFlux: (model) =>
    formulas({ model, waveBounds, middleFlux }, ({ model, waveBounds, middleFlux }) => (left, right) => {
      const { slow, fast } = waveBounds(model, left, right);
      if (slow >= 0) return model.flux(left);
      const atRight = model.flux(right);
      if (fast <= 0) return atRight;
      const atLeft = model.flux(left);
      return left.map((_, k) => middleFlux(slow, fast, atLeft[k], atRight[k], right[k] - left[k]));
    }),
};

export const hll = twoPointScheme({
  id: "hll",
  summary: "One state between the slowest and the fastest wave, with Einfeldt's speeds.",
  handles: PLAIN_FEATURES,
  cfl: 0.9,
  claims: approximateClaims,
  ...hllFlux,
});
