/** Two E-fluxes, with what Coquel and Le Floch prove of each. The numbers are those of their paper. */
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { NumericalFlux, ScalarFlux } from "../../kit/builders/numerical-flux.js";
import { centralFlux } from "../central.js";
import { godunovFlux } from "../godunov.js";

export interface EFlux {
  readonly numerical: NumericalFlux;
  /** The numerical flux of the entropy u^2/2. */
  entropyFlux(law: ScalarLaw): ScalarFlux;
  /** A step dissipates at least lambda delta cubic sum |du|^3 + theta quadratic sum du^2. */
  readonly cubic: number;
  readonly quadratic: number;
}

/** (3.4), (3.7) and Theorem 3.1. */
export const godunovBase: EFlux = {
  numerical: godunovFlux,
  entropyFlux:
    ({ entropyFlux, godunovState }) =>
    (left, right) =>
      entropyFlux(godunovState(left, right)),
  cubic: 1 / 96,
  quadratic: 0,
};

/**
 * (3.35), (3.37) and Theorem 3.2: half the viscosity of Lax-Friedrichs. In the plane a step is the mean of one along each
 * axis at twice dt/dx (Lemma 4.4), so each has half of that again. Otherwise a chequerboard would lose no entropy.
 */
export function laxFriedrichsBase(dimensions: 1 | 2): EFlux {
  const speed = (_left: unknown, _right: unknown, ratio: number): number => 1 / (2 * dimensions * ratio);
  return {
    numerical: centralFlux({ scalar: () => speed, system: () => speed }),
    entropyFlux:
      ({ entropyFlux }) =>
      (left, right, ratio) =>
        (entropyFlux(left) + entropyFlux(right)) / 2 - (speed(left, right, ratio) * (right * right - left * left)) / 4,
    cubic: 1 / 24,
    // (4.39) has the cubic term alone.
    quadratic: dimensions === 1 ? 1 / 16 : 0,
  };
}
