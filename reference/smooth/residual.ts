/** Formulas put into the equations, point by point, in any number of dimensions. */
import { type Derivative, derivativeAlong } from "../math/directional.js";
import type { Expression } from "../math/expression.js";
import { dot, maxNorm, transpose } from "../math/linear-algebra.js";
import type { Model, State } from "../model.js";
import type { Problem } from "../problem.js";
import type { ExactSolution, Point } from "../solution.js";
import { accuracyOf, linearisationAt, scalesAt, spreadOf } from "./linearisation.js";

/** q_t + div F(q) of formulas for the primitive variables in x (y) and t. `typical` is one of their states. */
function divergenceOf(
  model: Model,
  formulas: readonly Expression[],
  typical: State,
): (point: Point, time: number) => Derivative {
  const lines = model.along ? [model.along([1, 0]), model.along([0, 1])] : [model];
  const slopes = ["t", "x", "y"].slice(0, lines.length + 1).map((name) => formulas.map((f) => f.derivative(name)));
  const densities = [model.toConserved, ...lines.map((line) => (w: State) => line.flux(model.toConserved(w)))];
  const least = scalesAt(model, typical);
  return (point, time) => {
    const at = (expressions: readonly Expression[]): State => expressions.map((f) => f.evaluate(...point, time));
    const w = at(formulas);
    const scales = w.map((value, k) => Math.max(Math.abs(value), least[k]));
    const terms = densities.map((density, i) => derivativeAlong(density, w, at(slopes[i]), scales));
    const sum = (part: keyof Derivative): State => w.map((_, k) => terms.reduce((all, term) => all + term[part][k], 0));
    return { rate: sum("rate"), error: sum("error") };
  };
}

/**
 * How far formulas may be from the solution, given the residual that they leave at some places and times; nothing if
 * it cannot be told from zero. Each wave gathers its part of the residual as it travels, for the whole time at most.
 */
export function accuracyOfFormulas(
  { model, source, time }: Problem,
  formulas: readonly Expression[],
  points: readonly Point[],
  times: readonly number[],
): ExactSolution["accuracy"] {
  const valueAt = (point: Point, t: number): State => formulas.map((formula) => formula.evaluate(...point, t));
  const divergence = divergenceOf(model, formulas, valueAt(points[0], times[0]));
  const spreads = times.flatMap((t) =>
    points.flatMap((point) => {
      const w = valueAt(point, t);
      const { rate, error } = divergence(point, t);
      const gain = source?.(model.toConserved(w), point, t);
      const residual = rate.map((value, k) => value - (gain?.[k] ?? 0));
      const waves = residual.some((value, k) => Math.abs(value) > error[k]) && linearisationAt(model, w);
      if (!waves) return [];
      return [
        spreadOf(
          waves,
          waves.left.map((row) => dot(row, residual)),
        ),
      ];
    }),
  );
  if (spreads.length === 0) return undefined;
  return accuracyOf(
    model,
    transpose(spreads).map((rates) => time * maxNorm(rates)),
  );
}
