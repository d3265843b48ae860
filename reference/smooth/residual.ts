/** Formulas put into the equations, point by point, in any number of dimensions. */

import { type Derivative, derivativeAlong } from "../math/directional.js";
import type { Expression } from "../math/expression.js";
import { dot, maxNorm, transpose } from "../math/linear-algebra.js";
import { BLUR } from "../math/sign-changes.js";
import { alongAxes, modelAt, type State } from "../model.js";
import type { Setting } from "../problem/pieces.js";
import { samplesOf } from "../problem/profile.js";
import { extentsOf, type Problem, placeAndTime } from "../problem.js";
import type { ExactSolution, Point } from "../solution.js";
import { accuracyOf, linearisationAt, scalesAt, spreadOf } from "./linearisation.js";

/** q_t + div F(q) of formulas for the primitive variables in place and time, in the problem's geometry. */
export function divergenceOf(
  setting: Setting,
  formulas: readonly Expression[],
): (point: Point, time: number) => Derivative {
  const { model, domain, geometry } = setting;
  const size = formulas.length;
  const slopes = placeAndTime(model).map((name) => formulas.map((formula) => formula.derivative(name)));
  // A flux may depend on x itself, so x follows the state as one more entry.
  const fluxes = alongAxes(model).map(
    (line) => (w: State) => modelAt(line, w[size]).flux(model.toConserved(w.slice(0, size))),
  );
  const densities = [...fluxes, (w: State) => model.toConserved(w.slice(0, size))];
  const somewhere = extentsOf(setting).flatMap((extent) => samplesOf(extent, 1));
  const least = [
    ...scalesAt(
      model,
      formulas.map((formula) => formula.evaluate(...somewhere, 0)),
    ),
    domain[1] - domain[0],
  ];
  return (point, time) => {
    const at = (expressions: readonly Expression[]): State => expressions.map((f) => f.evaluate(...point, time));
    const w = [...at(formulas), point[0]];
    const scales = least.map((scale, k) => (k < size ? Math.max(Math.abs(w[k]), scale) : scale));
    const terms = densities.map((density, i) =>
      derivativeAlong(density, w, [...at(slopes[i]), Number(i === 0 && model.at !== undefined)], scales),
    );
    if (geometry) {
      const rate = fluxes[0](w).map((flux) => ((geometry.dimensions - 1) * flux) / point[0]);
      terms.push({ rate, error: rate.map((value) => BLUR * Math.abs(value)) });
    }
    const sum = (part: keyof Derivative): State =>
      formulas.map((_, k) => terms.reduce((all, term) => all + term[part][k], 0));
    return { rate: sum("rate"), error: sum("error") };
  };
}

/**
 * How far formulas may be from the solution, given the residual that they leave at some places and times; nothing if
 * it cannot be told from zero. Each wave gathers its part of the residual as it travels, for the whole time at most.
 */
export function accuracyOfFormulas(
  problem: Problem,
  formulas: readonly Expression[],
  points: readonly Point[],
  times: readonly number[],
): ExactSolution["accuracy"] {
  const { model, source, time } = problem;
  const valueAt = (point: Point, t: number): State => formulas.map((formula) => formula.evaluate(...point, t));
  const divergence = divergenceOf(problem, formulas);
  const spreads = times.flatMap((t) =>
    points.flatMap((point) => {
      const w = valueAt(point, t);
      const { rate, error } = divergence(point, t);
      const gain = source?.(model.toConserved(w), point, t);
      const residual = rate.map((value, k) => value - (gain?.[k] ?? 0));
      const waves =
        residual.some((value, k) => Math.abs(value) > error[k]) && linearisationAt(modelAt(model, point[0]), w);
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
