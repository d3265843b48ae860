/** Entropy inequalities that more than one scheme of the family is held to, or is known to break. */

import { lawOf } from "../../../../reference/model.js";
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import type { LastStep } from "../../../simulation/flux-form.js";
import type { Line } from "../../../simulation/line.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { kruzhkovInequality } from "../builders/cell-entropy.js";
import type { BaseFlux } from "./base-flux.js";
import { lacksConvexity } from "./hypotheses.js";

export const faceEntropy: Check = {
  ...inequalityCheck(
    "face-entropy",
    "No face produces u^2/2: the integral of G - f from its left value to its right one is not positive.",
  ),
  specialised: true,
  irrelevant: (problem) => lacksConvexity(problem) && "It is stated for a convex flux.",
};

/** `fluxes` gives the numerical flux G of the present state. */
export function faceInequality(line: Line, fluxes: () => Row): Inequality {
  const { meanFlux } = lawOf(line.problem.model);
  const [u] = line.padded;
  const values = new Float64Array(line.cells + 1);
  return {
    check: faceEntropy.id,
    quantity: "the production of u^2/2 at a face",
    residuals() {
      const G = fluxes();
      for (let j = 0; j < values.length; j++)
        values[j] = u[j + 1] === u[j + 2] ? 0 : (u[j + 2] - u[j + 1]) * (G[j] - meanFlux(u[j + 1], u[j + 2]));
      return { values, scale: magnitudeOf(u) * magnitudeOf(G) };
    },
  };
}

export const entropyDefect: Check = inequalityCheck(
  "entropy-defect",
  "With the first-order scheme's entropy flux, no cell produces more of a Kruzhkov entropy than 2 dt/dx times the cap.",
);

/**
 * An explicit step is a monotone one plus dt/dx times a difference of two corrections, each at most `cap`. So the cell
 * inequality of the monotone step holds up to that much. With no allowance it is the exact cell inequality.
 */
export function defectInequality(check: string, line: Line, last: LastStep, base: BaseFlux, cap: number): Inequality {
  const monotoneStep = { before: last.before, fluxes: [base.g.subarray(1, -1)], dt: 0 };
  const exact = kruzhkovInequality(
    line,
    monotoneStep,
    base.law,
    (a, b, k) => base.between(Math.max(a, k), Math.max(b, k)) - base.between(Math.min(a, k), Math.min(b, k)),
  );
  const excess = new Float64Array(line.cells);
  return {
    check,
    quantity: `a cell's production of a Kruzhkov entropy${cap > 0 ? " beyond what the cap allows" : ""}`,
    residuals() {
      monotoneStep.dt = last.dt;
      const { values, scale } = exact.residuals();
      const allowance = (2 * cap * last.dt) / line.dx;
      for (let i = 0; i < excess.length; i++) excess[i] = values[i] - allowance;
      return { values: excess, scale };
    },
  };
}
