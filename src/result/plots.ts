/** What a page needs to draw one result. Curves are thinned and rounded: they are for the eye, not for measuring. */
import type { Interval } from "../../reference/problem.js";

/** Points to join, by ascending x. */
export interface Curve {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

export interface Profile {
  readonly variable: string;
  readonly computed: Curve;
  readonly exact?: Curve;
}

/** A solution in one dimension, on one mesh at one time. */
export interface Snapshot {
  readonly cells: number;
  readonly time: number;
  readonly profiles: readonly Profile[];
}

/** A solution in two dimensions, sampled on a square raster in rows from the lower left. Null where there is no value. */
export interface Raster {
  readonly cells: number;
  readonly time: number;
  readonly variable: string;
  readonly x: Interval;
  readonly y: Interval;
  readonly computed: readonly (number | null)[];
  readonly exact?: readonly (number | null)[];
  /** The computed less the exact. */
  readonly error?: readonly (number | null)[];
  /** What the two directions are called, if not x and y. */
  readonly axes?: readonly string[];
  /** In three dimensions, the plane that is shown. */
  readonly slice?: { readonly axis: string; readonly at: number };
}

/** Every cell of a planar or radial solution against its one coordinate, but for those that another would hide. */
export interface Scatter extends Profile {
  readonly cells: number;
  readonly time: number;
  readonly coordinate: string;
}

/** The cells next to a boundary, against their distance from it in cells, and the exact state outside the layer. */
export interface Layer {
  readonly side: "left" | "right";
  readonly variable: string;
  readonly trace: number;
  readonly meshes: readonly { readonly cells: number; readonly computed: Curve }[];
}

export interface Totals {
  readonly cells: number;
  readonly totalVariation?: Curve;
  readonly entropy?: Curve;
  /** The largest defect so far. */
  readonly conservation?: Curve;
}

/** How well the finest mesh draws the discontinuities of the exact solution. */
export interface Sharpness {
  /** In cells, of the strongest shock and the strongest contact: the distance from 10% to 90% of the jump. */
  readonly shockWidth?: number;
  readonly contactWidth?: number;
  /** The furthest that any primitive variable leaves the range of the exact solution, relative to that range. */
  readonly overshoot: number;
}

export interface Plots {
  /** The last frame on the finest mesh. */
  readonly solution?: Snapshot;
  /** The frame nearest to the witness of a failure, where that is another one. */
  readonly witnessed?: Snapshot;
  /** Where convergence or order does not hold: the computed less the exact values on the two finest meshes. */
  readonly error?: {
    readonly variable: string;
    readonly meshes: readonly { readonly cells: number; readonly curve: Curve }[];
  };
  readonly field?: Raster;
  readonly scatter?: Scatter;
  /** Against time, on the mesh of the witness if there is one, else on the finest. */
  readonly history?: Totals;
  readonly layers?: readonly Layer[];
  /** The exact kinetic function around the measured jumps: the right state of a jump against its left state. */
  readonly kinetic?: { readonly variable: string; readonly component: number; readonly exact: Curve };
  readonly sharpness?: Sharpness;
}
