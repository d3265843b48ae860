/**
 * Waves as the solvers of this folder find them: from the datum that a wave runs into, to the state that it leaves
 * behind. All states are primitive.
 */
import { joinWaves } from "../classical/join.js";
import { findRoot } from "../math/roots.js";
import type { State } from "../model.js";
import type { Fan, Jump, RiemannSolution, Wave } from "../waves.js";

/** -1 for a wave that runs to the left, 1 for one that runs to the right. */
export type Side = -1 | 1;

/** What a wave leaves behind. The wave itself is built only for the solution, not for each trial of a search. */
export interface Crossing {
  readonly state: State;
  wave(): Wave;
}

const sides = (side: Side, ahead: State, behind: State): Pick<Wave, "left" | "right"> =>
  side < 0 ? { left: ahead, right: behind } : { left: behind, right: ahead };

export const jumpInto = (kind: Jump["kind"], side: Side, ahead: State, state: State, speed: number): Crossing => ({
  state,
  wave: () => ({ kind, speed, ...sides(side, ahead, state) }),
});

/** An integral curve, for a parameter that goes from `head` to `tail`. */
export interface Path {
  readonly head: number;
  readonly tail: number;
  stateAt(parameter: number): State;
  speedAt(parameter: number): number;
}

export function fanInto(side: Side, ahead: State, { head, tail, stateAt, speedAt }: Path): Crossing {
  const state = stateAt(tail);
  const wave = (): Fan => {
    const [first, last] = [speedAt(head), speedAt(tail)];
    return {
      kind: "rarefaction",
      speeds: side < 0 ? [first, last] : [last, first],
      ...sides(side, ahead, state),
      at(xi) {
        if (side * (xi - first) >= 0) return ahead;
        if (side * (xi - last) <= 0) return state;
        return stateAt(findRoot((at) => speedAt(at) - xi, head, tail, Number.EPSILON * Math.abs(tail - head)));
      },
    };
  };
  return { state, wave };
}

/** A wave of this relative strength is what the round-off of a search leaves of none. */
export const NO_STRENGTH = 1e-12;

/** The solution made of these waves, less those of no strength. `sizesOf` gives the scale of each variable of a state. */
export function solutionOf(
  left: State,
  right: State,
  waves: readonly Wave[],
  sizesOf: (w: State) => State,
): RiemannSolution {
  const counts = (wave: Wave): boolean =>
    sizesOf(wave.left).some((size, k) => !(Math.abs(wave.right[k] - wave.left[k]) <= NO_STRENGTH * size));
  return joinWaves(left, right, waves.filter(counts));
}

/** Between the waves from the left and those from the right. It moves with the velocity, which is variable 1. */
export const contactBetween = (left: State, right: State): Jump => ({
  kind: "contact",
  speed: (left[1] + right[1]) / 2,
  left,
  right,
});
