/** Entropy conservative and entropy stable finite differences, on point values, for Euler and shallow water. */

import { isEuler } from "../../../../reference/models/euler.js";
import { isIsotropic } from "../../../../reference/models/isotropic.js";
import type { Interval, Problem } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { createGrid } from "../../../simulation/grid.js";
import { summedStep } from "../../../simulation/grid-form.js";
import { exactSolutionOf, isSmooth } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { semiDiscrete, semiDiscreteEntropy } from "../../kit/entropy-stable/semi-discrete.js";
import { roundUnit } from "../../kit/scales.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { WEIGHTS, zhangKernel } from "./zhang-flux.js";

/** The mesh on which the step starts to shrink faster than the cells. */
const COARSE_CELLS = 25;

function hasVacuum(problem: Problem): boolean {
  const waves = exactSolutionOf(problem)?.waves ?? [];
  return problem.ranges[0][0] === 0 || waves.some(({ left, right }) => left[0] === 0 || right[0] === 0);
}

/** For data of size 1: Jiang and Shu's epsilon, and one that exceeds dx^4 at 6 points to a feature of the flow. */
const EPSILON = { usual: 1e-6, lenient: 1e-3 };

/** Epsilon is added to squares of w, which have the unit of the entropy: a density, or for water the energy g h^2. */
function entropyUnit({ model, ranges }: Problem): number {
  const [most] = ranges.map(magnitudeOf);
  if (model.id.startsWith("euler")) return roundUnit(most);
  const speed = model.maxSpeed(model.conserved.map((_, k) => (k === 0 ? most : 0)));
  return roundUnit(most) * roundUnit(speed) ** 2;
}

const SAMPLES = 16;

/** Whether the data are those of a gas in the plane with the same entropy everywhere. */
function isIsentropicPlane({ model, initial, domain, domainY }: Problem): boolean {
  if (!domainY || !isIsotropic(model) || !isEuler(model.line)) return false;
  const { gamma } = model.line;
  const along = ([from, to]: Interval): number[] =>
    Array.from({ length: SAMPLES }, (_, i) => from + ((i + 0.5) * (to - from)) / SAMPLES);
  const states = along(domain).flatMap((x) => along(domainY).map((y) => initial.value([x, y])));
  const [least, most] = rangeOf(states.map(([rho, , , p]) => p / rho ** gamma));
  return most - least <= Math.sqrt(Number.EPSILON) * most;
}

/**
 * At a face, the slope of the entropy wave's w is that of the entropy. So in an isentropic flow every face is a critical
 * point, where Jiang and Shu's weights are off by O(1) and J is O(dx^3), until dx^4 falls below epsilon. A line is soon
 * fine enough for that. A vortex needs some 40 points to its radius, which no study in the plane can afford.
 */
const wenoOrder = (problem: Problem, epsilon: number): number =>
  epsilon < EPSILON.lenient * entropyUnit(problem) && isSmooth(problem) && isIsentropicPlane(problem) ? 3 : 5;

const epsilonOf = (problem: Problem, given?: number): number => given ?? EPSILON.usual * entropyUnit(problem);

const claimsOf = (order: number | undefined): Claims => ({
  ...(order ? { order, symmetry: true } : { convergence: false }),
  conservation: true,
  entropy: true,
  "semi-discrete-entropy": true,
});

function start(
  { problem, cfl }: Pick<Setting, "problem" | "cfl">,
  cells: number,
  order: 2 | 5 | 6,
  epsilon?: number,
): Simulation {
  const weights = WEIGHTS[order === 2 ? 2 : 6];
  const grid = createGrid(problem, cells, weights.length, "points");
  const kernels = grid.sweeps.map((sweep) => zhangKernel(sweep, weights, epsilon));
  // With dt ~ dx^(order/3) the error in time is of the same order. Only a smooth solution repays the extra steps.
  const factor = order > 3 && isSmooth(problem) ? Math.min(1, (COARSE_CELLS / cells) ** (order / 3 - 1)) : 1;
  return semiDiscrete(grid, kernels, { order, timeStep: () => summedStep(grid, factor * cfl) });
}

const SHARED = {
  models: ["euler", "shallow-water", "euler-2d", "shallow-water-2d"],
  cfl: 0.18,
  // In the plane the usual meshes would take minutes, the more so with the short steps of smooth problems.
  cells: ({ problem }: Pick<Setting, "problem">) =>
    problem.domainY && (isSmooth(problem) ? [20, 28, 40, 56] : [10, 20, 40, 80]),
  checks: [semiDiscreteEntropy],
  declines: ({ problem }: Pick<Setting, "problem">) =>
    hasVacuum(problem) ? "it has no entropy variables in a vacuum or on a dry bed" : undefined,
};

const conservative = (id: string, summary: string, order: 2 | 6): Scheme =>
  simulationScheme({
    ...SHARED,
    id,
    summary,
    problems: ["density-wave"],
    // Without dissipation the oscillations behind a shock never die, and nothing keeps them positive.
    claims: ({ problem }) => claimsOf(isSmooth(problem) ? order : undefined),
    start: (setting, cells) => start(setting, cells, order),
  });

export const ec2 = conservative("ec2", "The two-point entropy conservative flux, of second order.", 2);

export const ec6 = conservative("ec6", "An entropy conservative sum of two-point fluxes, of sixth order.", 6);

export const esWeno5 = simulationScheme({
  ...SHARED,
  id: "es-weno5",
  summary: "ec6 with a WENO dissipation that can only lower the entropy.",
  parameters: {
    epsilon: {
      type: "number",
      above: 0,
      optional: true,
      description:
        "Of the WENO weights. By default 1e-6 for data of size 1, which leaves an isentropic gas in the plane a claim of order 3; from 1e-3 it is 5.",
    },
  },
  claims: ({ problem, parameters }) => claimsOf(wenoOrder(problem, epsilonOf(problem, parameters.epsilon))),
  start: (setting, cells) => start(setting, cells, 5, epsilonOf(setting.problem, setting.parameters.epsilon)),
});
