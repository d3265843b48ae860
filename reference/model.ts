import type { ScalarLaw } from "./scalar-law.js";

/** One value a variable. Whether they are primitive or conserved is said wherever a state is passed. */
export type State = readonly number[];

/** A convex entropy with its flux, as functions of the conserved variables. */
export interface EntropyPair {
  density(q: State): number;
  flux(q: State): number;
  /** The gradient of the density: the entropy variables. */
  variables(q: State): State;
}

/** The eigensystem of a flux Jacobian, slowest family first, with left[j] . right[k] = 1 if j = k, else 0. */
export interface Characteristics {
  readonly speeds: readonly number[];
  readonly right: readonly State[];
  readonly left: readonly State[];
}

/**
 * A conservation law q_t + F(q)_x = 0. Throughout, `q` is a conserved state and `w` a primitive one.
 * Every function may be detached from it.
 */
export interface Model {
  readonly id: string;
  /** Names of the primitive variables. */
  readonly variables: readonly string[];
  /** Names of the conserved variables. One that is primitive too has the same name in both lists. */
  readonly conserved: readonly string[];
  /** The parameters of the usual fluids, each in the models that have it. */
  readonly gamma?: number;
  readonly gravity?: number;
  readonly soundSpeed?: number;
  toConserved(w: State): State;
  /** In vacuum the velocity is given as 0. */
  toPrimitive(q: State): State;
  flux(q: State): State;
  /** The characteristic speeds, ascending. */
  speeds(q: State): readonly number[];
  /** The largest |speed|. */
  maxSpeed(q: State): number;
  /** Why a finite state is outside the physical domain, if it is. Exact vacuum is inside. */
  violation(q: State): string | undefined;
  /** Why a primitive state has no conserved form at all, if it has none. */
  primitiveViolation?(w: State): string | undefined;
  /**
   * For each primitive variable, the size of the terms from which it is recovered. Its round-off is relative to that: a
   * pressure of one atmosphere in water is the difference of two that are 26000 times as large.
   */
  termSizes?(q: State): State;
  /** Whether a state is vacuum or a dry bed, where velocity means nothing. */
  isVacuum?(q: State): boolean;
  readonly entropy?: EntropyPair;
  characteristics?(q: State): Characteristics;
  /** The eigensystem of Roe's matrix A, for which A (right - left) = F(right) - F(left). */
  roe?(left: State, right: State): Characteristics;
  /** The state mirrored in a wall normal to the flux. Models without it have no walls. */
  reflect?(q: State): State;
  /** For scalar equations: the same law on plain numbers, which is what fast kernels call. */
  readonly law?: ScalarLaw;
  /**
   * For equations in more dimensions, whose `flux` is that along x: the law for plane waves along a unit normal, in the
   * same variables.
   */
  along?(normal: readonly number[]): Model;
  /** Two, unless it is given or `along` is not. */
  readonly dimensions?: number;
  /** For a fluid with tracers: the same fluid without them. Its variables come first. */
  readonly carrier?: Model;
  /** For a flux that depends on x: the law at one place. `flux` and `speeds` then serve as scales only. */
  at?(x: number): Model;
}

export const modelAt = (model: Model, x: number): Model => model.at?.(x) ?? model;

/** A gas or water: its first variable is a mass, and its second a velocity, which is not itself conserved. */
export const isFluid = ({ variables, conserved }: Model): boolean =>
  ["rho", "h"].includes(variables[0]) && variables[1] === "u" && conserved[1] !== "u";

export const dimensionsOf = ({ along, dimensions = 2 }: Model): number => (along ? dimensions : 1);

/** The unit vector along each axis. */
export const unitVectors = (dimensions: number): number[][] =>
  Array.from({ length: dimensions }, (_, axis) => Array.from({ length: dimensions }, (_, k) => Number(k === axis)));

/** The law along each axis. */
export const alongAxes = (model: Model): Model[] =>
  unitVectors(dimensionsOf(model)).map((axis) => model.along?.(axis) ?? model);

/** The law of a model that is known to be scalar. */
export function lawOf(model: Model): ScalarLaw {
  if (!model.law) throw new Error(`${model.id} is not a scalar law`);
  return model.law;
}
