import type { State } from "../../../../../reference/model.js";
import type { Normal } from "../../../../../reference/plane/polygon.js";

/** Writes a flux between the traces a and b of V, along a unit normal. */
export type TwoPointFlux = (a: Float64Array, b: Float64Array, normal: Normal, flux: Float64Array) => void;

/** A function of V with its gradient and its Hessian. */
export interface Derivatives {
  value: number;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
}

/**
 * A conservation law in its entropy variables, U(V)_t + F(V)_x + G(V)_y = 0. Time counts as direction 0, whose flux is
 * U. To spare allocations it has a present state, which `moveTo` sets and the arrays describe.
 */
export interface System {
  /** U, F and G in turn. They are not finite where V is outside its domain. */
  readonly fluxes: Float64Array;
  /** Their derivatives A, B and C with respect to V, which are symmetric. */
  readonly jacobians: Float64Array;
  /** For a gas. It goes with the Jacobians. */
  readonly pressure?: Derivatives;
  /** Sets the fluxes to those of the state that starts at v[at]. */
  moveTo(v: Float64Array, at: number): void;
  /** Brings the Jacobians up to the present state. */
  differentiate(): void;
  /** Writes A^-1 r. */
  divide(r: Float64Array, quotient: Float64Array): void;
  /** The entropy potential V . F - Q, along a normal. */
  potential(normal: Normal): number;
  /** The size of a change in a component of V that alters the present state by about itself. */
  scale(component: number): number;
  /** F*. It conserves the entropy, but for a scalar law it is the mean (4.35) of the two fluxes. */
  readonly centralFlux: TwoPointFlux;
  /** The flux of (2.4), F* - D (b - a) / 2, with the D that the paper takes for this system. */
  readonly stableFlux: TwoPointFlux;
  /** The largest speed in any direction among some conserved states and, for a scalar law, all between them. */
  fastest(states: readonly State[]): number;
}
