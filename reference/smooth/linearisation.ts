/** A model near one state: its waves there, and what a defect in its equations does to the solution. */
import { derivativeAlong } from "../math/directional.js";
import { realEigensystem } from "../math/eigensystem.js";
import { dot, identity, maxNorm, transpose } from "../math/linear-algebra.js";
import type { Characteristics, Model, State } from "../model.js";
import { unphysical } from "../problem/read.js";
import type { ExactSolution } from "../solution.js";

/**
 * For each primitive variable, a change that matters at this state: its own size, or more while the wave speeds hardly
 * notice. So the velocity of a gas at rest is measured against the speed of sound, in whatever units.
 */
export function scalesAt(model: Model, w: State): number[] {
  const speedsAt = (state: State): readonly number[] => model.speeds(model.toConserved(state));
  const speeds = speedsAt(w);
  const most = Math.max(maxNorm(w), maxNorm(speeds)) || 1;
  const isUnnoticed = (near: State): boolean =>
    !unphysical(model, near) && speedsAt(near).every((speed, k) => Math.abs(speed - speeds[k]) <= maxNorm(speeds));
  return w.map((value, k) => {
    let scale = Math.abs(value) || Number.EPSILON * most;
    while (2 * scale <= most && [-2, 2].every((n) => isUnnoticed(w.with(k, value + n * scale)))) scale *= 2;
    return scale;
  });
}

/** The conserved variables' derivatives by each primitive one. */
const gradientsAt = (model: Model, w: State, scales: State): State[] =>
  identity(w.length).map((unit) => derivativeAlong(model.toConserved, w, unit, scales).rate);

/** The same for each conserved variable. */
export function conservedScalesAt(model: Model, w: State): number[] {
  const scales = scalesAt(model, w);
  return transpose(gradientsAt(model, w, scales)).map((row) => dot(row.map(Math.abs), scales));
}

/** A model's waves at a state, with the right eigenvectors in primitive variables too. */
export interface Linearisation extends Characteristics {
  readonly shapes: readonly State[];
  /** How much of each wave a small change of the primitive variables holds. */
  strengths(change: State): State;
}

/** Nothing where the model is not hyperbolic, as in a vacuum. */
export function linearisationAt(model: Model, w: State): Linearisation | undefined {
  const q = model.toConserved(w);
  const columns = gradientsAt(model, w, scalesAt(model, w));
  const sizes = conservedScalesAt(model, w);
  const along = (f: (q: State) => State, direction: State): State => derivativeAlong(f, q, direction, sizes).rate;
  const waves =
    model.characteristics?.(q) ?? realEigensystem(transpose(identity(q.length).map((unit) => along(model.flux, unit))));
  if (!waves?.left.flat().every(Number.isFinite)) return undefined;
  const weights = waves.left.map((row) => columns.map((column) => dot(row, column)));
  return {
    ...waves,
    shapes: waves.right.map((r) => along(model.toPrimitive, r)),
    strengths: (change) => weights.map((row) => dot(row, change)),
  };
}

/** By primitive variable, the most by which waves of these strengths can change it. */
export const spreadOf = ({ shapes }: Linearisation, strengths: State): number[] =>
  transpose(shapes).map((row) => dot(row.map(Math.abs), strengths.map(Math.abs)));

export const accuracyOf = (model: Model, errors: State): ExactSolution["accuracy"] =>
  Object.fromEntries(model.variables.map((name, k) => [name, errors[k]]));
