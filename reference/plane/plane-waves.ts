import type { Expression } from "../math/expression.js";
import { maxNorm } from "../math/linear-algebra.js";
import { profileField } from "../problem/line-data.js";
import { readProfile } from "../problem/profile.js";
import type { Problem } from "../problem.js";
import { COORDINATES, extentsOf, isPeriodic } from "../problem.js";
import { scalesAt } from "../smooth/linearisation.js";
import { simpleWaveMethod } from "../smooth/simple-wave.js";
import { smallWavesMethod } from "../smooth/small-waves.js";
import type { ExactSolution, Field, Point } from "../solution.js";
import { cornersOfBox, latticeOf, searchIntervals, widthsOf } from "./box.js";
import { extruded, valueAt } from "./fields.js";
import type { Normal } from "./polygon.js";
import { distanceAlong, levelOf } from "./polygon.js";
import { AGREEMENT } from "./regularity.js";
import { checkSides } from "./sides.js";
import { directionOf } from "./transport.js";

/** A formula on the line through the origin along an axis, as one in x = normal . point. */
function alongNormal(formula: Expression, normal: Normal, axis: number, factor = 1): Expression {
  const origin = normal.map(() => 0);
  return {
    ...formula,
    evaluate: (level) => factor * valueAt(formula, origin.with(axis, level / normal[axis])),
    derivative: () => alongNormal(formula.derivative(COORDINATES[axis]), normal, axis, factor / normal[axis]),
    uses: () => formula.uses(COORDINATES[axis]),
    switches: () => formula.switches().map((level) => alongNormal(level, normal, axis)),
  };
}

/** The problem of one dimension along the normal. A period along any axis that crosses the wave is one along it too. */
function lineAlong(problem: Problem, normal: Normal): Problem {
  const box = extentsOf(problem);
  const levels = cornersOfBox(box).map((corner) => levelOf(corner, normal));
  const [from, to] = [Math.min(...levels), Math.max(...levels)];
  const periods = widthsOf(box).flatMap((width, axis) =>
    isPeriodic(problem, axis) && Math.abs(normal[axis]) > AGREEMENT ? width * Math.abs(normal[axis]) : [],
  );
  const end = { kind: periods.length > 0 ? "periodic" : "exact" } as const;
  return {
    ...problem,
    model: problem.model.along?.(normal) ?? problem.model,
    domain: [from, Math.min(to, ...periods.map((period) => from + period))],
    domainY: undefined,
    domainZ: undefined,
    boundary: { left: end, right: end },
  };
}

export function planeWaves(problem: Problem, formulas: readonly Expression[]): ExactSolution | undefined {
  const { model, initial, ranges } = problem;
  const box = extentsOf(problem);
  const normal = directionOf(formulas, box);
  if (!normal) return undefined;
  const axis = normal.map(Math.abs).indexOf(maxNorm(normal));
  const line = lineAlong(problem, normal);
  const pieces = [{ formulas: formulas.map((formula) => alongNormal(formula, normal, axis)) }];
  const profile = readProfile(line, { breaks: [], pieces });
  const sizes = scalesAt(
    model,
    ranges.map(([, most]) => most),
  );
  const fits = (point: Point): boolean => {
    const [given, laid] = [initial.value(point), profile.value(levelOf(point, normal))];
    return given.every((value, k) => Math.abs(value - laid[k]) <= AGREEMENT * sizes[k]);
  };
  if (!latticeOf(box, searchIntervals(box)).every(fits)) return undefined;
  const onLine = { ...line, initial: profileField(line.model, profile) };
  const solution = simpleWaveMethod(onLine, profile) ?? smallWavesMethod(onLine, profile);
  if (solution?.regularity !== "smooth") return undefined;
  const at = (time: number): Field => {
    const { value } = solution.at(time);
    return extruded(model, normal, (level) => value([level]), []);
  };
  checkSides(problem, at);
  return { ...solution, at, coordinate: distanceAlong(normal) };
}
