/** A solution that the problem states, such as the isentropic vortex. It is put into the equations before it is trusted. */
import { InputError, OutsideTheoryError } from "../errors.js";
import type { Expression } from "../math/expression.js";
import { maxNorm } from "../math/linear-algebra.js";
import { alongAxes, type State } from "../model.js";
import { readExpressions } from "../problem/read.js";
import { COORDINATES, extentsOf, type Problem } from "../problem.js";
import { accuracyOfFormulas } from "../smooth/residual.js";
import type { ExactSolution, Point } from "../solution.js";
import { latticeOf, spaced } from "./box.js";
import { formulaField, valueAt } from "./fields.js";
import { AGREEMENT, regularityWithin, sizeOfData, worstOf } from "./regularity.js";
import { checkSides } from "./sides.js";

const INTERVALS = 16;
const TIMES = 3;
/** The relative step of the differences below, at which their truncation and their round-off are both near 1e-10. */
const STEP = 1e-5;
/** Relative to the largest term of an equation; a hundred times the error of the differences. */
const RESIDUAL = 1e-7;

/** The rate of change of f(w) while w changes at the given rate. */
function rateOf(f: (w: State) => State, w: State, rate: State, sizes: readonly number[]): State {
  const step = STEP / (maxNorm(rate.map((value, k) => value / sizes[k])) || 1);
  const [before, after] = [-step, step].map((h) => f(w.map((value, k) => value + h * rate[k])));
  return after.map((value, k) => (value - before[k]) / (2 * step));
}

function checkEquations(problem: Problem, formulas: readonly Expression[], points: readonly Point[]): void {
  const { model, source, ranges } = problem;
  const sizes = ranges.map((range) => maxNorm(range) || sizeOfData(problem) || 1);
  const coordinates = COORDINATES.slice(0, points[0].length);
  const slopes = ["t", ...coordinates].map((variable) => formulas.map((formula) => formula.derivative(variable)));
  const fluxes = alongAxes(model).map((line) => (w: State) => line.flux(model.toConserved(w)));
  const samples = spaced([0, problem.time], TIMES).flatMap((t) =>
    points.map((point) => {
      const at = (expressions: readonly Expression[]): State =>
        expressions.map((formula) => valueAt(formula, point, t));
      const w = at(formulas);
      const terms = [model.toConserved, ...fluxes].map((f, i) => rateOf(f, w, at(slopes[i]), sizes));
      if (source) terms.push(source(model.toConserved(w), point, t).map((value) => -value));
      return { place: `${coordinates.map((name, k) => `${name} = ${point[k]}`).join(", ")}, t = ${t}`, terms };
    }),
  );
  // In a steady or divergence-free flow the terms of one equation may all vanish, so they share a scale.
  const scale = maxNorm(samples.map(({ terms }) => maxNorm(terms.flat())));
  for (const { place, terms } of samples) {
    for (const [k, name] of model.conserved.entries()) {
      const residual = terms.reduce((sum, term) => sum + term[k], 0);
      if (Math.abs(residual) <= RESIDUAL * scale) continue;
      throw new InputError(
        `solution: it leaves the residual ${residual} in the equation for ${name} at ${place}. Correct it or the source.`,
      );
    }
  }
}

export function statedSolution(problem: Problem): ExactSolution {
  const { model, spec, initial } = problem;
  const box = extentsOf(problem);
  const formulas = readExpressions(
    spec.solution,
    model.variables,
    [...COORDINATES.slice(0, box.length), "t"],
    "solution",
  );
  const at = formulaField(model, formulas);
  const size = sizeOfData(problem);
  // Off the round numbers, where a wrong formula is most often right and a correct one is 0/0.
  const points = latticeOf(box, box.length > 2 ? INTERVALS / 2 : INTERVALS).map((point) =>
    point.map((place, axis) => place + (box[axis][axis % 2] - place) / (Math.PI * INTERVALS)),
  );
  const start = at(0);
  for (const point of points) {
    const data = initial.value(point);
    if (start.value(point).every((w, k) => Math.abs(w - data[k]) <= AGREEMENT * size)) continue;
    throw new InputError(
      `solution: at t = 0 it differs from the initial data at (${point.join(", ")}). Make the two agree.`,
    );
  }
  const regularity = worstOf(...spaced([0, problem.time], TIMES).map((t) => regularityWithin(formulas, box, size, t)));
  if (regularity === "discontinuous")
    throw new OutsideTheoryError("the stated solution jumps, and only continuous ones can be verified");
  checkEquations(problem, formulas, points);
  checkSides(problem, at);
  const accuracy = accuracyOfFormulas(problem, formulas, points, spaced([0, problem.time], TIMES));
  return { method: "stated solution", regularity, waves: [], at, accuracy };
}
