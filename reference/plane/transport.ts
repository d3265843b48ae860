/** Data that are carried along unchanged, whole or in parts: advection, a fluid's contact waves, plane sound waves. */
import { compileExpression, type Expression } from "../math/expression.js";
import { dot, maxNorm } from "../math/linear-algebra.js";
import { alongAxes, dimensionsOf, lawOf, type State } from "../model.js";
import { isIsotropic } from "../models/isotropic.js";
import { isPlaneScalar } from "../models/scalar-2d.js";
import { extentsOf, isPeriodic, type Problem } from "../problem.js";
import type { ExactSolution, Field, Point } from "../solution.js";
import { type Box, latticeOf, rangeOver, searchIntervals, widened } from "./box.js";
import type { Data } from "./data.js";
import { curvesOf, gradientOf, periodicField, shiftedRegion, valueAt } from "./fields.js";
import { distanceAlong, levelOf, type Normal } from "./polygon.js";
import { AGREEMENT, type Regularity, regularityAtSeams, regularityWithin, sizeOfData, worstOf } from "./regularity.js";
import { checkSides, periodsOf } from "./sides.js";

/** A linear part of the state, primitive or conserved alike, and the velocity at which it travels. */
interface Part {
  readonly velocity: Point;
  of(state: State): State;
}

const whole = (velocity: Point): Part[] => [{ velocity, of: (state) => state }];

/** All from which something can reach the domain, at a speed along each axis. */
const sourcesOf = (problem: Problem, speeds: readonly number[]): Box =>
  widened(
    extentsOf(problem),
    speeds.map((speed, axis) => (isPeriodic(problem, axis) ? 0 : Math.abs(speed) * problem.time)),
  );

/** The one direction in which formulas vary, jumps included, if there is only one. */
export function directionOf(formulas: readonly Expression[], box: Box): Normal | undefined {
  const slopes = formulas.map((formula) => gradientOf(formula, box.length));
  const curves = curvesOf(formulas, box.length)(0);
  const gradients = latticeOf(box, searchIntervals(box))
    .flatMap((point) => [
      ...slopes.map((gradient) => gradient.map((slope) => valueAt(slope, point))),
      ...curves.map((curve) => curve.gradient(point)),
    ])
    .filter((gradient) => gradient.every(Number.isFinite));
  const steepest = gradients.reduce((a, b) => (maxNorm(b) > maxNorm(a) ? b : a), []);
  const slope = Math.hypot(...steepest);
  if (slope === 0) return box.map((_, axis) => Number(axis === 0));
  const normal = steepest.map((component) => component / slope);
  const across = (gradient: Point): number =>
    Math.hypot(...gradient.map((component, axis) => component - levelOf(gradient, normal) * normal[axis]));
  return gradients.every((gradient) => across(gradient) <= AGREEMENT * slope) ? normal : undefined;
}

function soundWaves(problem: Problem, formulas: readonly Expression[]): Part[] | undefined {
  const rest = formulas.map(() => 0);
  const speeds = alongAxes(problem.model).map((line) => line.maxSpeed(rest));
  const normal = directionOf(formulas, sourcesOf(problem, speeds));
  const system = normal && problem.model.along?.(normal).characteristics?.(rest);
  return system?.speeds.map((speed, k) => ({
    velocity: (normal as Normal).map((component) => speed * component),
    of: (state) => system.right[k].map((entry) => entry * dot(system.left[k], state)),
  }));
}

/** A gas with one velocity and one pressure carries its density along. */
function contactWave(problem: Problem, data: Data): Part[] | undefined {
  const velocity = problem.ranges.slice(1, 1 + dimensionsOf(problem.model)).map(([least]) => least);
  const ranges =
    data.kind === "expression"
      ? data.formulas.slice(1).map((formula) => rangeOver((p) => valueAt(formula, p), sourcesOf(problem, velocity)))
      : problem.ranges.slice(1);
  return ranges.every(([least, largest]) => least === largest) ? whole(velocity) : undefined;
}

function partsOf(problem: Problem, data: Data): Part[] | undefined {
  const { model } = problem;
  if (data.kind === "constant") return whole(extentsOf(problem).map(() => 0));
  if (isPlaneScalar(model)) {
    const linear = model.fluxes.every((flux) => compileExpression(flux, ["u"]).degree() <= 1);
    return linear ? whole(alongAxes(model).map((line) => lawOf(line).speed(0))) : undefined;
  }
  const line = isIsotropic(model) ? model.line.id : undefined;
  if (line === "euler") return contactWave(problem, data);
  return line === "wave" && data.kind === "expression" ? soundWaves(problem, data.formulas) : undefined;
}

function carried(data: Field, parts: readonly Part[], time: number): Field {
  const shifts = parts.map(({ velocity }) => velocity.map((speed) => -speed * time));
  const sum = (stateAfter: (shift: Point) => State): State =>
    parts
      .map(({ of }, k) => of(stateAfter(shifts[k])))
      .reduce((total, state) => total.map((value, k) => value + state[k]));
  return {
    value: (point) => sum((shift) => data.value(point.map((place, axis) => place + shift[axis]))),
    average: (region) => sum((shift) => data.average(shiftedRegion(region, shift))),
    breaks: [],
    plain: data.plain,
  };
}

function regularityOf(problem: Problem, data: Data, parts: readonly Part[]): Regularity {
  if (data.kind !== "expression") return problem.ranges.every(([a, b]) => a === b) ? "smooth" : "discontinuous";
  const speeds = extentsOf(problem).map((_, axis) => maxNorm(parts.map(({ velocity }) => velocity[axis])));
  const size = sizeOfData(problem);
  const box = sourcesOf(problem, speeds);
  return worstOf(
    regularityWithin(data.formulas, box, size),
    regularityAtSeams(data.formulas, box, periodsOf(problem), size),
  );
}

export function transport(problem: Problem, data: Data): ExactSolution | undefined {
  const parts = partsOf(problem, data);
  if (!parts) return undefined;
  // A continuation that is not the formula itself is still advected, but it is no plane wave.
  const periods = periodsOf(problem);
  const continued = periods.some(Boolean) && parts.length === 1;
  const initial = continued ? periodicField(problem.initial, periods) : problem.initial;
  const at = (time: number): Field => carried(initial, parts, time);
  checkSides(problem, at, continued);
  const regularity = regularityOf(problem, data, parts);
  if (parts.length === 1) return { method: "advection", regularity, waves: [], at };
  const { velocity } = parts[parts.length - 1];
  const coordinate = distanceAlong(velocity.map((speed) => speed / Math.hypot(...velocity)));
  return { method: "plane waves", regularity, waves: [], at, coordinate };
}
