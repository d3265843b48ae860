/** Godunov: the flux of the exact Riemann solution on the face. */

import { formulas } from "../../../reference/math/formulas.js";
import type { Model, State } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import { type RiemannSolution, stateAt } from "../../../reference/waves.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { firstOrderClaims } from "./claims.js";

/** The exact solution between two conserved states, or nothing if they are equal. */
export function solveBetween({ model, riemann }: Problem, left: State, right: State): RiemannSolution | undefined {
  if (left.every((value, k) => value === right[k])) return undefined;
  if (!riemann) throw new Error(`${model.id} has no exact Riemann solver`);
  return riemann.solve(model.toPrimitive(left), model.toPrimitive(right));
}

export function lacksSolver({ model, riemann }: Problem): string | undefined {
  if (!riemann) return `${model.id} has no exact Riemann solver`;
  return riemann.searches && `the exact Riemann solver of ${model.id} is a search, which may find nothing at some face`;
}

function stateOnFace(model: Model, problem: Problem, left: State, right: State): State {
  const solution = solveBetween(problem, left, right);
  return solution ? model.toConserved(stateAt(solution, 0)) : left;
}

/** For a scalar law it is the classical, monotone flux, whatever the admissibility of the problem. */
export const godunovFlux: NumericalFlux = {
  flux: (law) =>
    formulas(
      law,
      ({ flux, godunovState }) =>
        (left, right) =>
          flux(godunovState(left, right)),
    ),
  kruzhkovFlux:
    ({ flux, godunovState }) =>
    (left, right, k) => {
      const u = godunovState(left, right);
      return Math.sign(u - k) * (flux(u) - flux(k));
    },
  systemFlux:
    (model, { problem }) =>
    (left, right) =>
      model.flux(stateOnFace(model, problem, left, right)),
  entropyFlux(model, { problem }) {
    const { entropy } = model;
    return entropy && ((left, right) => entropy.flux(stateOnFace(model, problem, left, right)));
  },
};

export const godunov = twoPointScheme({
  id: "godunov",
  summary: "The flux of the exact Riemann solution on each face.",
  handles: ["bed", "geometry", "tracers"],
  cfl: 0.9,
  claims: firstOrderClaims,
  declines: ({ problem }) => (problem.model.law ? undefined : lacksSolver(problem)),
  ...godunovFlux,
});
