import type { State } from "./model.js";
import type { Wave } from "./waves.js";

/** [x], [x, y] or [x, y, z]. */
export type Point = readonly number[];

/** A cell: an interval, a convex polygon with its corners anticlockwise, or in space a box along the axes. */
export type Region =
  | { readonly kind: "interval"; readonly from: number; readonly to: number }
  | { readonly kind: "polygon"; readonly corners: readonly Point[] }
  | { readonly kind: "box"; readonly sides: readonly (readonly [number, number])[] };

/** A state at every point, at one time. It extends beyond the domain, for ghost cells and sliding meshes. */
export interface Field {
  /** The primitive state at a point. */
  value(point: Point): State;
  /** The mean of the conserved variables over a region: to round-off on intervals, which are split at the breaks. */
  average(region: Region): State;
  /** In one dimension, where the field jumps or has a kink, ascending. */
  readonly breaks: readonly number[];
  /** In one dimension, intervals inside which the field is known to be constant, ascending. They only save time. */
  readonly flats?: readonly (readonly [number, number])[];
  /** Nothing in it can hide between the centres of a fine mesh, as a small ball can, so their values give its averages. */
  readonly plain?: boolean;
}

/** A wave that starts from x = origin at t = 0. */
export type PlacedWave = Wave & { readonly origin: number };

/** The viscous layer at a boundary. States are primitive. */
export interface BoundaryLayer {
  readonly side: "left" | "right";
  /** The state just outside the layer. */
  readonly trace: State;
  /** The state at the distance y = x/eps from the boundary. */
  profile(y: number): State;
  /** The distance y within which the profile comes close to the trace; 0 where there is no layer. */
  readonly thickness: number;
}

/** The solution of a problem, valid from t = 0 to its final time. */
export interface ExactSolution {
  /** How it was found, for reports: "Riemann solution", "characteristics". */
  readonly method: string;
  /** The worst that the solution does inside the domain. Only smooth ones show a scheme's formal order. */
  readonly regularity: "smooth" | "kinked" | "discontinuous";
  /** The waves that issue from the jumps of the data and from the boundaries. */
  readonly waves: readonly PlacedWave[];
  at(time: number): Field;
  /** In more dimensions, the one coordinate on which the solution depends, if there is one: a distance or a radius. */
  readonly coordinate?: { readonly name: string; of(point: Point): number };
  /**
   * By primitive variable, the absolute error that the solution itself may have at a point, where that is more than
   * round-off: a linearised wave is exact only to the square of its amplitude.
   */
  readonly accuracy?: Readonly<Record<string, number>>;
  readonly layers?: readonly BoundaryLayer[];
  /** Further exact quantities at a time, by name, such as the position of a bus. */
  measures?(time: number): Readonly<Record<string, number>>;
  readonly warnings?: readonly string[];
  /** Why schemes may rightly converge to another solution, if they may. It is then no ground truth. */
  readonly ambiguity?: string;
}

/** The ground truth of a problem, or why none is known. */
export type Reference =
  | { readonly kind: "exact"; readonly solution: ExactSolution }
  | {
      readonly kind: "unknown";
      readonly reason: string;
      /** A certified solution that is one of several. It can be shown, but nothing is judged against it. */
      readonly candidate?: ExactSolution;
    };
