/** A gas whose pressure is a formula in the density rho and the specific internal energy e. */
import { InputError } from "../../errors.js";
import { compileExpression } from "../../math/expression.js";
import type { Model } from "../../model.js";
import { type GasModel, gas } from "./gas.js";

/** Newton's error is the square of its step, so after a step this small it is round-off. */
const LAST_STEP = 1e-9;
const MAX_ITERATIONS = 100;

export const isRealGas = (model: Model): model is GasModel => model.id === "euler-real";

export function realGas(formula: string): GasModel {
  const law = compileExpression(formula, ["rho", "e"], "model.pressure");
  if (!law.uses("e"))
    throw new InputError("model.pressure: it must depend on e. For a pressure of rho alone use the model system.");
  const [p, byDensity, byEnergy] = [law, law.derivative("rho"), law.derivative("e")].map(({ evaluate }) => evaluate);

  /** One step is exact where the pressure is linear in e, and the next sees that. */
  function energyAt(rho: number, target: number): number {
    let e = Math.abs(target / rho) || 1;
    // An energy near 0 has no relative accuracy, and is as good as the pressure that it gives.
    const noise = 16 * Number.EPSILON * (Math.abs(target) + Math.abs(p(rho, e)));
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const miss = target - p(rho, e);
      let step = miss / byEnergy(rho, e);
      if (!Number.isFinite(step)) break;
      if (Math.abs(step) < LAST_STEP * Math.abs(e) || Math.abs(miss) <= noise) return e + step;
      while (e + step !== e && Number.isNaN(p(rho, e + step))) step /= 2;
      e += step;
    }
    return Number.NaN;
  }

  function soundSquared(rho: number, internal: number): number {
    const e = internal / rho;
    return byDensity(rho, e) + (p(rho, e) / (rho * rho)) * byEnergy(rho, e);
  }

  return gas("euler-real", {
    pressure: (rho, internal) => p(rho, internal / rho),
    internal: (rho, target) => rho * energyAt(rho, target),
    soundSquared,
    gruneisen: (rho, internal) => byEnergy(rho, internal / rho) / rho,
    violation(rho, internal) {
      const square = soundSquared(rho, internal);
      return square > 0 && square < Infinity ? undefined : `the square of the speed of sound is ${square}`;
    },
  });
}
