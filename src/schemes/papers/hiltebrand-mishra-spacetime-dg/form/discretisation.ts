import type { Problem } from "../../../../../reference/problem.js";
import type { Element } from "../mesh/element.js";
import type { Simplices } from "../mesh/simplices.js";
import type { System, TwoPointFlux } from "../systems/system.js";
import type { Units } from "../units.js";

/** The constants of (2.11b). */
export interface Capturing {
  readonly csc: number;
  readonly cb: number;
  readonly alpha: number;
  readonly theta: number;
  /** Whether the viscosity is scaled by the curvature of the pressure, as in (6.5). */
  readonly pressure: boolean;
}

/** All that stays the same from slab to slab. The unknowns go by cell, then by basis function, then by component. */
export interface Discretisation {
  readonly problem: Problem;
  readonly units: Units;
  readonly system: System;
  readonly simplices: Simplices;
  readonly element: Element;
  /** The number of components, and of unknowns in a cell. */
  readonly m: number;
  readonly n: number;
  readonly faceFlux: TwoPointFlux;
  /** The constant of the streamline diffusion (2.10), which is 0 without it. */
  readonly csd: number;
  readonly capturing?: Capturing;
}

/** What is given for one slab. */
export interface Slab {
  readonly dt: number;
  /** U at the top of the slab before: by cell, point and component. */
  readonly below: Float64Array;
  /** By face, the outer trace of V at its points, where the boundary prescribes one. */
  readonly prescribed: readonly (Float64Array | undefined)[];
  /** The cells in which V is held constant. */
  readonly flat?: readonly number[];
}

/** The step of a forward difference, relative to the scale of V, at which truncation and round-off balance. */
export const DIFFERENCE = Math.sqrt(Number.EPSILON);
