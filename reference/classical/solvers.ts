import type { SolverDefinition } from "../family.js";
import type { Model } from "../model.js";
import { isEuler } from "../models/euler.js";
import { isIsothermal } from "../models/isothermal-euler.js";
import { isLinear } from "../models/linear.js";
import { isScalar } from "../models/scalar.js";
import { isShallowWater } from "../models/shallow-water.js";
import type { RiemannSolver } from "../waves.js";
import { gasSolver } from "./gas-solver.js";
import { idealGas, isothermalGas, water } from "./gases.js";
import { linearSolver } from "./linear-solver.js";
import { oleinikSolver } from "./oleinik.js";

/** The classical solver of the models that pass a test. */
export function solverFor<Served extends Model>(
  id: string,
  summary: string,
  serves: (model: Model) => model is Served,
  create: (model: Served) => RiemannSolver,
): SolverDefinition {
  return { id, summary, admissibility: "classical", parameters: {}, serves, create };
}

export const classicalSolvers: readonly SolverDefinition[] = [
  solverFor("scalar-classical", "Oleinik's solution for any continuous flux.", isScalar, ({ law }) =>
    oleinikSolver(law),
  ),
  solverFor("euler-classical", "The ideal gas, with vacuum.", isEuler, ({ gamma }) => gasSolver(idealGas(gamma))),
  solverFor("shallow-water-classical", "Shallow water, with a dry bed.", isShallowWater, ({ gravity }) =>
    gasSolver(water(gravity)),
  ),
  solverFor("isothermal-classical", "The isothermal gas.", isIsothermal, ({ soundSpeed }) =>
    gasSolver(isothermalGas(soundSpeed)),
  ),
  solverFor("linear-classical", "Linear systems, by their eigenvectors.", isLinear, ({ eigensystem }) =>
    linearSolver(eigensystem),
  ),
];
