/** Lagoutière: a jump is reconstructed inside each cell, as sharp as a budget of entropy allows, and evolved. */
import type { Claims } from "../../../checks/claims.js";
import { leavesItsRange } from "../../kit/cauchy.js";
import { fluxShape } from "../../kit/shape.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { exactOutflow, halfCellOutflow } from "./outflow.js";
import type { Choice } from "./reconstruction.js";
import { budgetSimulation, upwindBounds } from "./simulation.js";

const FLUX = {
  flux: {
    type: "choice",
    choices: ["exact", "half-cell"],
    default: "exact",
    description:
      "The exact evolution of the jump, up to Courant number 1, or an average over half the cell, up to 1/2.",
  },
} as const;

const WITH_BUDGET = {
  ...FLUX,
  budget: {
    type: "choice",
    choices: ["averages", "data"],
    default: "averages",
    description:
      "The first budget: u^2/2 of the averages, or its mean over the data, which keeps a jump that starts inside a cell.",
  },
} as const;

const FLUXES = {
  exact: { outflow: exactOutflow, bound: 1 },
  "half-cell": { outflow: halfCellOutflow, bound: 1 / 2 },
};

const COMMON = {
  cfl: 0.45,
  checks: [upwindBounds],
  declines: ({ problem }: Pick<Setting, "problem">) =>
    fluxShape(problem)?.monotone ? leavesItsRange(problem) : "it is for data on which f' keeps its sign",
};

const isStable = ({ parameters, cfl }: Setting<typeof FLUX>): boolean => cfl <= FLUXES[parameters.flux].bound;

/** Theorem 1. */
const stability = (stable: boolean): Claims => ({
  conservation: true,
  tvd: stable,
  bounds: stable,
  "upwind-bounds": stable,
});

export const limitedDownwind = simulationScheme({
  ...COMMON,
  id: "limited-downwind",
  summary:
    "A jump between the neighbours' values in each cell: Ultra-bee for a linear flux. It keeps expansion shocks.",
  parameters: FLUX,
  claims: (setting) => ({
    ...stability(isStable(setting)),
    convergence: fluxShape(setting.problem)?.linear === true,
    "sharp-shock": isStable(setting),
  }),
  start: ({ problem, parameters: { flux }, cfl }, cells) =>
    budgetSimulation(problem, cells, { choice: "downwind", outflow: FLUXES[flux].outflow, budget: "averages", cfl }),
});

const entropic = (choice: Choice, summary: string): Scheme =>
  simulationScheme({
    ...COMMON,
    id: `discontinuous-reconstruction-${choice}`,
    summary,
    parameters: WITH_BUDGET,
    // The error over dx wanders by a third as the mesh is refined, so an order shows only between meshes far apart.
    cells: () => [30, 100, 300, 1000],
    claims: (setting) => ({
      ...stability(isStable(setting)),
      entropy: isStable(setting),
      // Theorem 2. For another flux, the one entropy u^2/2 admits shocks that Kruzhkov's solution does not have.
      ...(fluxShape(setting.problem)?.convex ? { order: 1 } : { convergence: false }),
      // Proposition 4. From the budget of the averages it holds only on meshes that have a face at the jump.
      "sharp-shock": isStable(setting) && setting.parameters.budget === "data",
    }),
    start: ({ problem, parameters: { flux, budget }, cfl }, cells) =>
      budgetSimulation(problem, cells, { choice, outflow: FLUXES[flux].outflow, budget, cfl }),
  });

export const reconstructionMax = entropic(
  "max",
  "The largest jump in each cell that its entropy budget allows. Shocks are exact, and fans become stairs.",
);

export const reconstructionSmooth = entropic(
  "smooth",
  "The smaller of the two jumps that spend a cell's entropy budget. Shocks are exact, and fans stay smooth.",
);
