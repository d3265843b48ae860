/** A scalar law with continuous data, until it breaks: u = u0(x - f'(u) t, y - g'(u) t, ...). */
import { OutsideTheoryError } from "../errors.js";
import type { Expression } from "../math/expression.js";
import { findRoot } from "../math/roots.js";
import { alongAxes, lawOf } from "../model.js";
import { nudge } from "../models/scalar/landmarks.js";
import type { PlaneScalarModel } from "../models/scalar-2d.js";
import { extentsOf, type Interval, isPeriodic, type Problem } from "../problem.js";
import type { ScalarLaw } from "../scalar-law.js";
import type { ExactSolution, Field, Point } from "../solution.js";
import { type Box, largestOver, rangeOver, widened, widthsOf } from "./box.js";
import { gradientOf, smoothField, valueAt, wrapped } from "./fields.js";
import { regularityAtSeams, regularityWithin, sizeOfData, worstOf } from "./regularity.js";
import { checkSides, periodsOf } from "./sides.js";

/** The share of the domain, on each side, that ghost cells may ask about. */
const MARGIN = 0.1;
/** Data that grow away from the domain reach it from further off; each round looks as far as the last one allows. */
const WIDENINGS = 4;

/** A box that holds the foot of every characteristic that meets the domain. */
function feetOf(problem: Problem, laws: readonly ScalarLaw[], data: (point: Point) => number): Box {
  const domain = extentsOf(problem);
  if (isPeriodic(problem)) return domain;
  let [box, range]: [Box, Interval] = [domain, problem.ranges[0]];
  for (let round = 0; round < WIDENINGS; round++) {
    const reach = laws.map((law, axis) =>
      isPeriodic(problem, axis) ? 0 : law.maxSpeedBetween(...range) * problem.time + MARGIN * widthsOf(domain)[axis],
    );
    box = widened(domain, reach);
    range = rangeOver(data, box);
    if (!range.every(Number.isFinite))
      throw new OutsideTheoryError("the data are not defined beyond the domain, where characteristics start");
  }
  return box;
}

/** Across a nudge, a smooth f' changes by far less than this share of its size. */
const KINK = 1e-6;

const hasKink = ({ breakpoints, speed, maxSpeedBetween }: ScalarLaw, range: Interval): boolean =>
  breakpoints(...range).some(
    (u) => Math.abs(speed(u + nudge(u)) - speed(u - nudge(u))) > KINK * maxSpeedBetween(...range),
  );

export function characteristics(problem: Problem, model: PlaneScalarModel, formula: Expression): ExactSolution {
  const laws = alongAxes(model).map(lawOf);
  const periods = periodsOf(problem);
  const size = sizeOfData(problem);
  const u0 = (point: Point): number => valueAt(formula, point);
  const slopes = gradientOf(formula, laws.length);
  const feet = feetOf(problem, laws, u0);
  const regularity = worstOf(
    regularityWithin([formula], feet, size),
    regularityAtSeams([formula], feet, periods, size),
  );
  if (regularity === "discontinuous")
    throw new OutsideTheoryError("the data jump, so characteristics do not give the solution");
  const range = rangeOver(u0, feet);
  if (laws.some((law) => hasKink(law, range)))
    throw new OutsideTheoryError(
      "a flux has a kink within the range of the data, where characteristics part or cross at once",
    );
  // The map from feet to points has the Jacobian 1 - t * compression.
  const compression = largestOver(
    (p) => -laws.reduce((sum, law, axis) => sum + law.curvature(u0(p)) * valueAt(slopes[axis], p), 0),
    feet,
  );
  if (!(compression * problem.time < 1))
    throw new OutsideTheoryError(`the solution breaks at t = ${Number((1 / compression).toPrecision(6))}`);
  const [least, largest] = range;
  // Clamped, so that the range brackets the root even where its ends are an ulp off.
  const data = (point: Point): number => Math.min(largest, Math.max(least, u0(wrapped(point, periods))));
  const at = (t: number): Field =>
    smoothField(model, (point) => {
      const miss = (u: number): number => u - data(point.map((place, axis) => place - laws[axis].speed(u) * t));
      return [findRoot(miss, least, largest, Number.EPSILON * size)];
    });
  checkSides(problem, at, true);
  return { method: "characteristics", regularity, waves: [], at };
}
