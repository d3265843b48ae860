/** Roe's waves at a face, and the upwind flux that they give. k counts waves, and m variables. */
import { formulas } from "../../../reference/math/formulas.js";
import type { Model, State } from "../../../reference/model.js";
import { dotProduct } from "../kit/vectors.js";

export interface RoeFace {
  readonly waves: readonly { readonly speed: number; readonly jump: State }[];
  /** F(left) plus what the left-going waves carry. */
  readonly upwind: State;
}

/**
 * The speed with which a wave crosses the face leftward. Where the characteristic speed rises through zero across it,
 * Harten and Hyman's fix splits it into two waves that move at those speeds.
 */
const leftward = formulas({}, () => (speed: number, before: number, after: number): number => {
  if (before < 0 && after > 0) return Math.min(speed, (before * (after - speed)) / (after - before), 0);
  return Math.min(speed, 0);
});

export function roeFace({ id, roe, flux, speeds }: Model, fix: boolean): (left: State, right: State) => RoeFace {
  if (!roe) throw new Error(`${id} has no Roe matrix`);
  return formulas(
    { roe, flux, speeds, fix, leftward, dotProduct },
    ({ roe, flux, speeds, fix, leftward, dotProduct }) =>
      (left, right) => {
        const atLeft = flux(left);
        const whole = right.map((value, m) => value - left[m]);
        if (whole.reduce((all, part) => all && part === 0, true))
          return {
            waves: left.map(() => ({ speed: 0, jump: left.map(() => 0) })),
            upwind: left.map((_, m) => atLeft[m]),
          };

        const matrix = roe(left, right);
        const waves = left.map((_, k) => {
          const strength = dotProduct(whole, matrix.left[k]);
          return { speed: matrix.speeds[k], jump: left.map((_, m) => strength * matrix.right[k][m]) };
        });
        const stateBefore = (k: number): State =>
          left.map((value, m) => waves.slice(0, k).reduce((sum, { jump }) => sum + jump[m], value));
        const crossing = waves.map(({ speed }, k) => {
          const before = fix ? speeds(stateBefore(k))[k] : 0;
          return leftward(speed, before, speeds(stateBefore(k + 1))[k]);
        });
        return {
          waves,
          upwind: left.map((_, m) => waves.reduce((sum, { jump }, k) => sum + crossing[k] * jump[m], atLeft[m])),
        };
      },
  );
}
