import type { State } from "./model.js";

/** A discontinuity. Its states are primitive. */
export interface Jump {
  readonly kind: "shock" | "contact" | "nonclassical" | "phase-boundary";
  readonly speed: number;
  readonly left: State;
  readonly right: State;
}

/** A centred rarefaction. Its states are primitive. */
export interface Fan {
  readonly kind: "rarefaction";
  /** The speeds of its left and right edges. */
  readonly speeds: readonly [number, number];
  readonly left: State;
  readonly right: State;
  /** The state at x/t = xi, between the edges. */
  at(xi: number): State;
}

export type Wave = Jump | Fan;

/**
 * The solution of a Riemann problem: its waves from left to right, none of zero strength. Each starts on the state at
 * which the one before ends; vacuum is the state between two fans.
 */
export interface RiemannSolution {
  readonly left: State;
  readonly right: State;
  readonly waves: readonly Wave[];
}

/** An exact Riemann solver for one model under one admissibility condition. States are primitive. */
export interface RiemannSolver {
  /** Fast and uncertified, for schemes. Throws an OutsideTheoryError for data that its theory does not cover. */
  solve(left: State, right: State): RiemannSolution;
  /**
   * Why a jump breaks the admissibility condition by more than a relative tolerance, if it does. The certificate calls
   * this, so it tests the condition itself and does not call `solve`.
   */
  inadmissible(jump: Jump, tolerance: number): string | undefined;
  /** The relative accuracy to which solutions are certified, where it is not 1e-10. */
  readonly accuracy?: number;
  /**
   * Set where the solution is searched for. The search may find none, or one that fails its certificate; either makes
   * the reference unknown. Such a solver serves no scheme.
   */
  readonly searches?: true;
  /** Why schemes may rightly converge to another solution than this one, if they may. */
  ambiguity?(solution: RiemannSolution): string | undefined;
  /** The components that a jump conserves, where they are not all. */
  conservedAcross?(jump: Jump): readonly number[];
  /**
   * The kinetic relation, where there is one: given the states on the two sides of a nonclassical jump, the pair that
   * the relation prescribes. One side is kept and the other follows from it.
   */
  kinetic?(left: State, right: State): { readonly left: State; readonly right: State };
  /** What a user should know about the solution for these data, such as a kinetic function that produces entropy. */
  warnings?(solution: RiemannSolution): readonly string[];
}

/** The speeds of the left and right edges of a wave. */
export const edgesOf = (wave: Wave): readonly [number, number] =>
  wave.kind === "rarefaction" ? wave.speeds : [wave.speed, wave.speed];

/** The primitive state at x/t = xi. On a jump it is the right state. */
export function stateAt({ right, waves }: RiemannSolution, xi: number): State {
  for (const wave of waves) {
    if (wave.kind !== "rarefaction") {
      if (xi < wave.speed) return wave.left;
    } else if (xi <= wave.speeds[0]) return wave.left;
    else if (xi < wave.speeds[1]) return wave.at(xi);
  }
  return right;
}
