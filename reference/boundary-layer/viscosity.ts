/** The viscous terms eps (B(q) q_x)_x that a problem can name, each with its boundary conditions and its solver. */
import { type Gas, isothermalGas, water } from "../classical/gases.js";
import { InputError } from "../errors.js";
import { identity, inverse, multiplyMatrices, multiplyVector } from "../math/linear-algebra.js";
import type { Model, State } from "../model.js";
import { type EulerModel, isEuler } from "../models/euler.js";
import { isIsothermal } from "../models/isothermal-euler.js";
import { isLinear } from "../models/linear.js";
import { isShallowWater } from "../models/shallow-water.js";
import type { Matrix, Values } from "../parameters.js";
import type { Problem } from "../problem.js";
import { laplacianCandidates, physicalCandidates } from "./gas/barotropic.js";
import { eulerLaplacianCandidates } from "./gas/euler-laplacian.js";
import { conductivity, LONGITUDINAL, navierStokesCandidates } from "./gas/navier-stokes.js";
import { solveGas } from "./gas/solve.js";
import type { HalfLineProblem, HalfLineSolution, Inward } from "./half-line.js";
import { conditionsOf, requireDissipative } from "./linear/conditions.js";
import { solveLinear } from "./linear/solve.js";
import { normOf, scaled } from "./linear/subspaces.js";
import { solveScalar } from "./scalar.js";

export const viscosityParameters = {
  viscosity: {
    type: "matrix",
    names: ["laplacian", "physical"],
    default: "laplacian",
    description: "B: a matrix (linear systems), laplacian (the identity) or physical (momentum and heat only).",
  },
  prandtl: { type: "number", default: 0.75, above: 0, description: "The Prandtl number of a physical gas." },
} as const;

/** States are conserved. */
export interface Viscosity {
  /** B (right - left), with B taken midway. */
  flux(left: State, right: State): State;
  /** A bound on the eigenvalues of that B. */
  size(left: State, right: State): number;
  /** The state that agrees with the boundary data in what can be prescribed, and with `inner` in the rest. */
  impose(data: State, inner: State, inward: Inward): State;
  /** Uncertified. Throws an OutsideTheoryError where there is no layer, or more than one. */
  solve(problem: HalfLineProblem): HalfLineSolution;
}

function barotropicGas(model: Model): Gas | undefined {
  if (isShallowWater(model)) return water(model.gravity);
  return isIsothermal(model) ? isothermalGas(model.soundSpeed) : undefined;
}

function constantViscosity(b: Matrix, solve: Viscosity["solve"]): Viscosity {
  const size = normOf(b);
  return {
    flux: (left, right) =>
      multiplyVector(
        b,
        right.map((value, k) => value - left[k]),
      ),
    size: () => size,
    impose: (data) => data,
    solve,
  };
}

function matrixViscosity(model: Model, b: Matrix): Viscosity {
  const n = model.variables.length;
  if (b.length !== n)
    throw new InputError(`admissibility.viscosity: expected a ${n} by ${n} matrix, got ${b.length} rows.`);
  if (!isLinear(model)) {
    if (!(b[0][0] > 0)) throw new InputError(`admissibility.viscosity: must be above 0, got ${b[0][0]}.`);
    return constantViscosity(b, (problem) => solveScalar(problem, b[0][0]));
  }
  requireDissipative(model.matrix, b);
  const [atLeft, atRight] = ([1, -1] as const).map((inward) => {
    const { prescribed, free } = conditionsOf(model.matrix, b, inward);
    return multiplyMatrices(inverse([...prescribed, ...free]), [...prescribed, ...scaled(free, 0)]);
  });
  return {
    ...constantViscosity(b, (problem) => solveLinear(problem, model, b)),
    impose: (data, inner, inward) =>
      multiplyVector(
        inward > 0 ? atLeft : atRight,
        data.map((value, k) => value - inner[k]),
      ).map((change, k) => inner[k] + change),
  };
}

/** (rho u_x)_x in the momentum equation. The density is carried by the flow, so it is prescribed at an inflow only. */
const momentumViscosity = (gas: Gas): Viscosity => ({
  flux: (left, right) => [0, ((left[0] + right[0]) / 2) * (right[1] / right[0] - left[1] / left[0])],
  size: () => 1,
  impose: (data, inner, inward) => (inward * data[1] > 0 ? data : [inner[0], (inner[0] * data[1]) / data[0]]),
  solve: (problem) => solveGas(problem, (left) => physicalCandidates(left, gas)),
});

function navierStokes(model: EulerModel, prandtl: number): Viscosity {
  const kappa = conductivity(model.gamma, prandtl);
  const diffusivity = Math.max(LONGITUDINAL, model.gamma / prandtl);
  return {
    flux(left, right) {
      const [a, b] = [model.toPrimitive(left), model.toPrimitive(right)];
      const stress = LONGITUDINAL * (b[1] - a[1]);
      return [0, stress, (stress * (a[1] + b[1])) / 2 + kappa * (b[2] / b[0] - a[2] / a[0])];
    },
    size: (left, right) => diffusivity / Math.min(left[0], right[0]),
    // Scaling a conserved state keeps its velocity and temperature.
    impose: (data, inner, inward) => (inward * data[1] > 0 ? data : data.map((value) => (value * inner[0]) / data[0])),
    solve: (problem) => solveGas(problem, (left) => navierStokesCandidates(left, model, prandtl)),
  };
}

export function createViscosity(model: Model, { viscosity, prandtl }: Values<typeof viscosityParameters>): Viscosity {
  const one = identity(model.variables.length);
  const gas = barotropicGas(model);
  if (viscosity === "physical" && gas) return momentumViscosity(gas);
  if (viscosity === "physical" && isEuler(model)) return navierStokes(model, prandtl);
  if (!gas && !isEuler(model)) {
    if (viscosity !== "physical") return matrixViscosity(model, viscosity === "laplacian" ? one : viscosity);
    throw new InputError(
      `admissibility.viscosity: the model ${model.id} has no physical one. Give a matrix or laplacian.`,
    );
  }
  if (viscosity !== "laplacian")
    throw new InputError(`admissibility.viscosity: the model ${model.id} takes physical or laplacian, not a matrix.`);
  return constantViscosity(one, (problem) =>
    solveGas(problem, (left) =>
      gas ? laplacianCandidates(left, gas) : eulerLaplacianCandidates(left, model as EulerModel),
    ),
  );
}

/** The viscosity of a problem: the Laplacian, unless its admissibility names another. */
export function viscosityOf({ model, admissibility }: Problem): Viscosity {
  const given = admissibility.kind === "boundary-layer" ? admissibility : {};
  const { viscosity, prandtl } = viscosityParameters;
  // The admissibility was checked against these declarations when the problem was created.
  return createViscosity(model, { viscosity: viscosity.default, prandtl: prandtl.default, ...given });
}
