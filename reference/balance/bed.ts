/** The bed under shallow water: a continuous b(x), which may have kinks. */
import { InputError } from "../errors.js";
import { compileExpression } from "../math/expression.js";
import { maxNorm } from "../math/linear-algebra.js";
import { BLUR, distinct, resolvedSignChanges } from "../math/sign-changes.js";
import type { Model } from "../model.js";
import { isShallowWater, type ShallowWaterModel } from "../models/shallow-water.js";
import { SCAN_CELLS, samplesOf, withGhosts } from "../problem/profile.js";
import type { Interval, Problem } from "../problem.js";

export interface Bed {
  height(x: number): number;
  /** At a kink, one of the one-sided values. */
  slope(x: number): number;
  curvature(x: number): number;
  /** Ascending, in the domain and among the ghost cells. */
  readonly kinks: readonly number[];
  readonly isFlat: boolean;
  /** The level of a lake that lies on it. */
  readonly waterline?: number;
}

/** A step of this share of the bed's height, between points a round-off apart, is a jump. */
const JUMP = 1e-6;

/** Nothing for a model that has none. */
export function readBed(model: Model, domain: Interval): Bed | undefined {
  const water = model.carrier ?? model;
  if (!isShallowWater(water) || water.bed === undefined) return undefined;
  const formula = compileExpression(water.bed, ["x"], "model.bed");
  const height = formula.evaluate;
  const switches = formula
    .switches()
    .map(({ evaluate }) => resolvedSignChanges(evaluate, ...withGhosts(domain), SCAN_CELLS, true));
  if (switches.includes(undefined)) throw new InputError("model.bed: it has too many kinks to locate.");
  const kinks = distinct(switches.flatMap((found) => found ?? []));
  const points = samplesOf(domain, SCAN_CELLS);
  const undefinedAt = points.find((x) => !Number.isFinite(height(x)));
  if (undefinedAt !== undefined) throw new InputError(`model.bed: it is not finite at x = ${undefinedAt}.`);
  const [size, nudge] = [maxNorm(points.map((x) => height(x))), BLUR * maxNorm(domain)];
  const step = kinks
    .filter((x) => x > domain[0] + nudge && x < domain[1] - nudge)
    .find((x) => !(Math.abs(height(x + nudge) - height(x - nudge)) <= JUMP * size));
  if (step !== undefined)
    throw new InputError(
      `model.bed: it jumps at x = ${step}, where the equations have no meaning. Write the step as a steep ramp.`,
    );
  const slope = formula.derivative("x");
  return {
    height,
    slope: slope.evaluate,
    curvature: slope.derivative("x").evaluate,
    kinks,
    isFlat: !formula.uses("x"),
  };
}

export const kinksInside = ({ kinks }: Bed, [a, b]: Interval): number[] => kinks.filter((x) => a < x && x < b);

const LEVEL_GROUND: Bed = { height: () => 0, slope: () => 0, curvature: () => 0, kinks: [], isFlat: true };

export const bedOf = ({ bed }: Pick<Problem, "bed">): Bed => bed ?? LEVEL_GROUND;

/** The model, which a flow of this kind needs to be plain shallow water. */
export function waterFor(kind: string, model: Model): ShallowWaterModel {
  if (isShallowWater(model)) return model;
  throw new InputError(`initial.kind: ${kind} needs the model shallow-water in one dimension, not ${model.id}.`);
}
