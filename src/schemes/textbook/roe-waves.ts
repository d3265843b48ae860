/** Roe's waves at a face, and the upwind flux that they give. k counts waves, and m variables. */
import { formula, formulas } from "../../../reference/math/formulas.js";
import type { Model, State } from "../../../reference/model.js";
import { dotProduct } from "../../kernels/arithmetic.js";

export interface Wave {
  readonly speed: number;
  readonly jump: State;
}

export function roeWaves({ id, roe }: Model): (left: State, right: State) => Wave[] {
  if (!roe) throw new Error(`${id} has no Roe matrix`);
  return formulas({ roe, dotProduct }, ({ roe, dotProduct }) => (left, right) => {
    const whole = right.map((value, m) => value - left[m]);
    if (whole.reduce((all, part) => all && part === 0, true))
      return left.map(() => ({ speed: 0, jump: left.map(() => 0) }));
    const matrix = roe(left, right);
    return left.map((_, k) => {
      const strength = dotProduct(whole, matrix.left[k]);
      return { speed: matrix.speeds[k], jump: left.map((_, m) => strength * matrix.right[k][m]) };
    });
  });
}

/**
 * The speed with which a wave crosses the face leftward. Where the characteristic speed rises through zero across it,
 * Harten and Hyman's fix splits it into two waves that move at those speeds.
 */
const leftward = formula((speed: number, before: number, after: number): number => {
  if (before < 0 && after > 0) return Math.min(speed, (before * (after - speed)) / (after - before), 0);
  return Math.min(speed, 0);
});

/** F(left) plus what the left-going waves carry. `isFixed` tells for each wave whether it gets the fix. */
export const upwindFlux = (
  model: Model,
  isFixed: readonly boolean[],
): ((left: State, waves: readonly Wave[]) => State) =>
  formulas({ model, isFixed, leftward }, ({ model, isFixed, leftward }) => (left, waves) => {
    const atLeft = model.flux(left);
    const stateBefore = (k: number): State =>
      left.map((value, m) => waves.slice(0, k).reduce((sum, { jump }) => sum + jump[m], value));
    const crossing = waves.map(({ speed }, k) =>
      leftward(speed, isFixed[k] ? model.speeds(stateBefore(k))[k] : 0, model.speeds(stateBefore(k + 1))[k]),
    );
    return left.map((_, m) => waves.reduce((sum, { jump }, k) => sum + crossing[k] * jump[m], atLeft[m]));
  });
