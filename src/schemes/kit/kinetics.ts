/** The kinetic relation of a scalar problem, for schemes that are told it. */
import { OutsideTheoryError } from "../../../reference/errors.js";
import { isKineticSolver, type Kinetics } from "../../../reference/kinetic/scalar/kinetic-solver.js";
import type { Problem } from "../../../reference/problem.js";

/** The relation that bears on the range of the data. There is none if they keep well to one side of the inflection. */
export function kineticsOf({ riemann, ranges: [[low, high]] }: Problem): Kinetics | undefined {
  return isKineticSolver(riemann) ? (riemann.kinetics(low, high) ?? riemann.kinetics(high, low)) : undefined;
}

/** Why a problem is not a homogeneous scalar law with a kinetic relation about one inflection point, if it is not. */
export function lacksKinetics(problem: Problem): string | undefined {
  if (problem.source) return "it takes no source term";
  if (!isKineticSolver(problem.riemann))
    return "it needs the admissibility kinetic, diffusive-dispersive or dynamic-capillarity, on the model scalar";
  try {
    kineticsOf(problem);
    return undefined;
  } catch (error) {
    if (error instanceof OutsideTheoryError) return error.message;
    throw error;
  }
}
