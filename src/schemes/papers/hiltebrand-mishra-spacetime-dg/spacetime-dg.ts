/**
 * Hiltebrand and Mishra's space-time discontinuous Galerkin scheme, on intervals and on unstructured triangles.
 *
 *     t(n+1) +-------+-------+     In each cell of a slab the entropy variables V are a polynomial in t and x of
 *            |   V   |   V   |     total degree p, for which B_DG + B_SD + B_SC vanishes against every W of the
 *       t(n) +-------+-------+     same kind (2.3). W = V shows that the entropy falls, whatever the time step.
 *                U below
 */
import type { Parameters } from "../../../../reference/parameters.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { Claims } from "../../../checks/claims.js";
import { modelsAlongAxes } from "../../../simulation/grid.js";
import { exactSolutionOf, isSmooth } from "../../../simulation/reference.js";
import { type Setting, simulationScheme } from "../../scheme.js";
import type { Discretisation } from "./form/discretisation.js";
import { elementOf } from "./mesh/element.js";
import { simplicesOf } from "./mesh/simplices.js";
import { polynomialOrder } from "./polynomial-errors.js";
import { spacetimeSimulation } from "./simulation.js";
import { isGas, roeTypeFlux, systemOf } from "./systems/system-of.js";
import { unitsOf } from "./units.js";
import { dissipationBudget } from "./weak-bv.js";

const parameters = {
  p: {
    type: "number",
    integer: true,
    atLeast: 0,
    atMost: 3,
    default: 1,
    description: "The total degree in space and time. With 0 every variant is backward Euler finite volumes.",
  },
  variant: {
    type: "choice",
    choices: ["dg", "dg-sd", "dg-sd-sc", "dg-sd-scp"],
    default: "dg-sd-sc",
    description:
      "The plain form; with streamline diffusion; with shock capturing too; or with that scaled by the curvature of a gas's pressure, which spares contacts.",
  },
  diffusion: {
    type: "choice",
    choices: ["rusanov", "roe"],
    default: "rusanov",
    description: "The diffusion at the faces of a system. A scalar law has Godunov's flux.",
  },
  csd: { type: "number", atLeast: 0, default: 1, description: "The strength of the streamline diffusion." },
  csc: { type: "number", atLeast: 0, default: 1, description: "The weight of a cell's residual in the capturing." },
  cb: { type: "number", atLeast: 0, default: 0, description: "The weight of the residual on the cell's boundary." },
  alpha: {
    type: "number",
    atLeast: 0,
    below: 1,
    default: 0,
    description: "The capturing grows by dx^-alpha. The proof that limits are entropic needs alpha > 0 and cb > 0.",
  },
  theta: {
    type: "number",
    above: 0,
    optional: true,
    description: "Gradients whose norm is below dx^theta get little capturing. By default (d + 1)/2 in d dimensions.",
  },
  seed: { type: "number", integer: true, atLeast: 1, atMost: 1e9, default: 1, description: "Picks the triangulation." },
} as const satisfies Parameters;

type OwnSetting = Setting<typeof parameters>;

export function discretisationOf({ problem, parameters }: OwnSetting, cells: number): Discretisation {
  const { p, variant, diffusion, csd, csc, cb, alpha, theta, seed } = parameters;
  const { model } = problem;
  const system = systemOf(problem);
  const simplices = simplicesOf(problem, cells, seed);
  const element = elementOf(simplices.dimension, p);
  const m = model.conserved.length;
  const capturing = {
    csc,
    cb,
    alpha,
    theta: theta ?? (simplices.dimension + 1) / 2,
    pressure: variant === "dg-sd-scp",
  };
  return {
    problem,
    units: unitsOf(problem),
    system,
    simplices,
    element,
    m,
    n: m * element.size,
    faceFlux: diffusion === "roe" && !model.law ? roeTypeFlux(model, system) : system.stableFlux,
    csd: variant === "dg" ? 0 : csd,
    capturing: variant.startsWith("dg-sd-sc") ? capturing : undefined,
  };
}

function declines({ problem, parameters }: OwnSetting): string | undefined {
  const { model, source, ranges } = problem;
  if (source) return "it takes no source term";
  if (!model.entropy) return "it needs an entropy";
  if (parameters.variant === "dg-sd-scp" && !isGas(model)) return "the pressure scaling is for the Euler equations";
  if (!isGas(model)) return undefined;
  const opens = exactSolutionOf(problem)?.waves.some(({ left, right }) => left[0] === 0 || right[0] === 0);
  const isEmpty = opens || ranges[0][0] <= 0 || ranges[ranges.length - 1][0] <= 0;
  return isEmpty ? "a vacuum has no entropy variables" : undefined;
}

/** A cell costs about a thousand times as much as in an explicit scheme, so the meshes are the coarsest that will do. */
function cells({ problem, parameters: { p } }: OwnSetting): number[] {
  if (problem.domainY) return p === 0 ? [16, 32, 64] : p === 1 ? [6, 12, 24] : [5, 10, 20];
  if (p === 0) return [100, 200, 400, 800];
  return p === 1 ? [16, 32, 64, 128] : [10, 20, 40, 80];
}

/** Whether the quadrature is exact: for a linear system, and for a scalar flux of degree 2 at most. */
function isIntegratedExactly(problem: Problem): boolean {
  const [least, most] = problem.ranges[0];
  const isQuadratic = ({ curvature }: ScalarLaw): boolean =>
    [0.3, 0.7, 1].every((share) => curvature(least + share * (most - least)) === curvature(least));
  return !isGas(problem.model) && modelsAlongAxes(problem).every(({ law }) => !law || isQuadratic(law));
}

function claims({ problem, parameters: { p, variant } }: OwnSetting): Claims {
  // Theorem 3.1 assumes exact integrals. Inside the cell of a strong jump only the capturing outweighs their error.
  const stable = p === 0 || variant.startsWith("dg-sd-sc") || isSmooth(problem) || isIntegratedExactly(problem);
  return {
    // Observed, not proved.
    order: p + 1,
    "polynomial-order": true,
    conservation: true,
    entropy: stable,
    [dissipationBudget.id]: stable,
    // Backward Euler with Godunov's flux is monotone at any time step.
    tvd: p === 0,
    bounds: p === 0,
  };
}

export const spacetimeDgScheme = simulationScheme({
  id: "spacetime-dg",
  summary: "Implicit space-time discontinuous Galerkin in the entropy variables, on intervals and triangles.",
  models: ["scalar", "linear", "wave", "euler", "scalar-2d", "wave-2d", "euler-2d"],
  problems: ["advection-sine", "burgers-shock", "burgers-transonic", "density-wave", "sod"],
  parameters,
  cfl: 0.5,
  claims,
  checks: [polynomialOrder, dissipationBudget],
  declines,
  cells,
  start: (setting, cells) => spacetimeSimulation(discretisationOf(setting, cells), setting.cfl),
});
