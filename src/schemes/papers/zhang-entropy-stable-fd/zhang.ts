/** Entropy conservative and entropy stable finite differences, on point values, for Euler and shallow water. */
import type { Problem } from "../../../../reference/problem.js";
import { createGrid } from "../../../simulation/grid.js";
import { summedStep } from "../../../simulation/grid-form.js";
import { exactSolutionOf, isSmooth } from "../../../simulation/reference.js";
import { magnitudeOf } from "../../../trace/measures.js";
import { semiDiscrete, semiDiscreteEntropy } from "../../kit/entropy-stable/semi-discrete.js";
import { roundUnit } from "../../kit/scales.js";
import { type Scheme, simulationScheme } from "../../scheme.js";
import { WEIGHTS, zhangKernel } from "./zhang-flux.js";

/** The mesh on which the step starts to shrink faster than the cells. */
const COARSE_CELLS = 25;

function hasVacuum(problem: Problem): boolean {
  const waves = exactSolutionOf(problem)?.waves ?? [];
  return problem.ranges[0][0] === 0 || waves.some(({ left, right }) => left[0] === 0 || right[0] === 0);
}

/** Jiang and Shu's epsilon, for data of size 1. */
const WENO_EPSILON = 1e-6;

/** It is added to squares of w, which have the unit of the entropy: a density, or for water the energy g h^2. */
function epsilonOf({ model, ranges }: Problem): number {
  const [most] = ranges.map(magnitudeOf);
  if (model.id.startsWith("euler")) return WENO_EPSILON * roundUnit(most);
  const speed = model.maxSpeed(model.conserved.map((_, k) => (k === 0 ? most : 0)));
  return WENO_EPSILON * roundUnit(most) * roundUnit(speed) ** 2;
}

function zhangScheme(id: string, summary: string, order: 2 | 5 | 6): Scheme {
  const weno = order === 5;
  const weights = WEIGHTS[weno ? 6 : order];
  return simulationScheme({
    id,
    summary,
    models: ["euler", "shallow-water", "euler-2d", "shallow-water-2d"],
    cfl: 0.18,
    problems: weno ? undefined : ["density-wave"],
    // In the plane the usual meshes would take minutes, the more so with the short steps of smooth problems.
    cells: ({ problem }) => problem.domainY && (isSmooth(problem) ? [20, 28, 40, 56] : [10, 20, 40, 80]),
    checks: [semiDiscreteEntropy],
    declines: ({ problem }) =>
      hasVacuum(problem) ? "it has no entropy variables in a vacuum or on a dry bed" : undefined,
    claims: ({ problem }) => ({
      // Without dissipation the oscillations behind a shock never die, and nothing keeps them positive.
      ...(weno || isSmooth(problem) ? { order, symmetry: true } : { convergence: false }),
      conservation: true,
      entropy: true,
      "semi-discrete-entropy": true,
    }),
    start({ problem, cfl }, cells) {
      const grid = createGrid(problem, cells, weights.length, "points");
      const kernels = grid.sweeps.map((sweep) => zhangKernel(sweep, weights, weno ? epsilonOf(problem) : undefined));
      // With dt ~ dx^(order/3) the error in time is of the same order. Only a smooth solution repays the extra steps.
      const factor = order > 3 && isSmooth(problem) ? Math.min(1, (COARSE_CELLS / cells) ** (order / 3 - 1)) : 1;
      return semiDiscrete(grid, kernels, { order, timeStep: () => summedStep(grid, factor * cfl) });
    },
  });
}

export const ec2 = zhangScheme("ec2", "The two-point entropy conservative flux, of second order.", 2);

export const ec6 = zhangScheme("ec6", "An entropy conservative sum of two-point fluxes, of sixth order.", 6);

export const esWeno5 = zhangScheme("es-weno5", "ec6 with a WENO dissipation that can only lower the entropy.", 5);
