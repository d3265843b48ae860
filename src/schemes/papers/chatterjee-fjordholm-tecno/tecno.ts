/**
 * Second-order TECNO for scalar laws: the flux that conserves u^2/2, less a diffusion of the jump <u> that is left
 * after an ENO reconstruction, (2.14). That jump has the sign of [u], so entropy can only fall.
 *
 *     F = (the mean of f between the two cells) - D <u>
 */

import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { Claims } from "../../../checks/claims.js";
import { weakBv } from "../../../checks/weak-bv.js";
import { createGrid } from "../../../simulation/grid.js";
import { axisStep } from "../../../simulation/grid-form.js";
import { isSmooth } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { type EntropyKernel, semiDiscrete, semiDiscreteEntropy } from "../../kit/entropy-stable/semi-discrete.js";
import { isConvexAlongAxes } from "../../kit/hypotheses.js";
import { roundUnit, scalesOf } from "../../kit/scales.js";
import { simulationScheme } from "../../scheme.js";
import { enoJump, jumpBounds, signProperty } from "./eno-jumps.js";

/** Face j lies between the padded cells j + 1 and j + 2. */
function tecnoKernel(
  { flux, meanFlux, entropyFlux }: ScalarLaw,
  diffusion: (a: number, b: number) => number,
): EntropyKernel {
  const potential = (u: number): number => u * flux(u) - entropyFlux(u);
  return ({ padded: [u], fluxes: [F] }, entropy) => {
    let size = 0;
    let psiLeft = entropy ? potential(u[1]) : 0;
    for (let j = 0; j < F.length; j++) {
      const a = u[j + 1];
      const b = u[j + 2];
      const damping = a === b ? 0 : diffusion(a, b) * enoJump(u, j + 1);
      F[j] = meanFlux(a, b) - damping;
      if (!entropy) continue;
      const psiRight = a === b ? psiLeft : potential(b);
      entropy.flux[j] = ((a + b) * F[j] - (psiLeft + psiRight)) / 2;
      entropy.dissipation[j] = -(b - a) * damping;
      size = Math.max(
        size,
        Math.max(Math.abs(a), Math.abs(b)) * (Math.abs(F[j]) + Math.abs(flux(a))) + Math.abs(psiLeft),
      );
      psiLeft = psiRight;
    }
    return size;
  };
}

/** `least` is the lower bound of D, and 0 for no diffusion at all. */
function start(problem: Problem, cells: number, cfl: number, least: number, constant: boolean): Simulation {
  const grid = createGrid(problem, cells, 2);
  const laws = grid.sweeps.map(({ model }) => lawOf(model));
  const kernels = laws.map((law) =>
    tecnoKernel(law, constant ? () => least : (a, b) => Math.max(least, law.maxSpeedBetween(a, b) / 2)),
  );
  const jumps = jumpBounds(grid, least);
  // The diffusion D limits the step as a wave of speed 2 D would.
  const diffusive = (cfl * Math.min(...grid.sweeps.map(({ dx }) => dx))) / (2 * least);
  const simulation = semiDiscrete(grid, kernels, {
    timeStep: () => Math.min(axisStep(grid, cfl), diffusive),
    beforeStep: jumps.accumulate,
  });
  return { ...simulation, inequalities: [...simulation.inequalities, ...jumps.inequalities], measures: jumps.measures };
}

/** Relative to the speed of the waves. The proof needs only some positive bound. */
const LEAST_DIFFUSION = 1e-3;

const IDENTITIES: Claims = { conservation: true, entropy: true, "semi-discrete-entropy": true };

export const tecno2 = simulationScheme({
  id: "tecno2",
  summary: "The entropy conservative flux of u^2/2, with a diffusion of the jumps of an ENO reconstruction.",
  models: ["scalar", "scalar-2d"],
  cfl: 0.25,
  parameters: {
    diffusion: {
      type: "choice",
      choices: ["local", "constant"],
      default: "local",
      description: "D is half the largest |f'| between the two cells but at least Dmin, or Dmin everywhere.",
    },
    Dmin: {
      type: "number",
      optional: true,
      above: 0,
      description:
        "The lower bound of the diffusion D, a speed. By default 0.001 for waves of speed about 1, and in proportion for others.",
    },
  },
  checks: [semiDiscreteEntropy, signProperty, weakBv],
  claims({ problem, parameters }) {
    // One entropy singles out Kruzhkov's solution only if the flux is convex.
    const converges = isSmooth(problem) || (isConvexAlongAxes(problem) && problem.admissibility.kind === "classical");
    // A constant D may be too small to damp a shock's oscillations on any mesh in reach, so the sum has not levelled off.
    const damped = parameters.diffusion === "local";
    return {
      ...IDENTITIES,
      convergence: converges,
      order: converges ? 2 : undefined,
      "sign-property": true,
      "weak-bv": damped,
    };
  },
  start({ problem, parameters, cfl }, cells) {
    const { diffusion, Dmin = LEAST_DIFFUSION * roundUnit(scalesOf(problem).speed) } = parameters;
    return start(problem, cells, cfl, Dmin, diffusion === "constant");
  },
});

export const entropyConservative = simulationScheme({
  id: "entropy-conservative",
  summary: "TECNO without diffusion: it conserves u^2/2, so it oscillates at shocks.",
  models: ["scalar", "scalar-2d"],
  cfl: 0.25,
  problems: ["advection-sine", "advection-sine-left", "burgers-smooth", "smooth-2d"],
  checks: [semiDiscreteEntropy, weakBv],
  claims: ({ problem }) => ({ ...IDENTITIES, ...(isSmooth(problem) ? { order: 2 } : { convergence: false }) }),
  start: ({ problem, cfl }, cells) => start(problem, cells, cfl, 0, true),
});
