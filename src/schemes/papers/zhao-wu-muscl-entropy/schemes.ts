/**
 * Zhao and Wu: what a semi-discrete entropy inequality with the proper entropy flux asks of a MUSCL limiter.
 *
 * The paper gives no time stepping, so 1/lambda is a viscosity here, apart from the step. It is several times the wave
 * speed, and the Courant number refers to it: cfl = dt / (lambda dx).
 */

import { lawOf } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import type { Claims } from "../../../checks/claims.js";
import { leavesItsRange } from "../../kit/cauchy.js";
import { discreteEntropy } from "../../kit/entropies.js";
import { fluxShape } from "../../kit/shape.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { type Constants, constantsOf, localSlopes, MINMOD, type Slopes, theoremSlopes } from "./limiters.js";
import { engquistOsher, laxFriedrichs } from "./proper-fluxes.js";
import { semiDiscrete } from "./semi-discrete.js";

const COMMON = {
  checks: [discreteEntropy],
};

const INTEGRATOR = {
  type: "choice",
  choices: ["ssp-rk2", "euler"],
  default: "ssp-rk2",
  description: "Heun's method, or forward Euler, for which the fully discrete inequality (4.2) is measured too.",
} as const;

const FIRST_ORDER = {
  flux: {
    type: "choice",
    choices: ["lax-friedrichs", "engquist-osher"],
    default: "lax-friedrichs",
    description: "The monotone flux. Lax-Friedrichs is damped at the largest speed over the range of the data.",
  },
  integrator: INTEGRATOR,
} as const;

const firstOrder = oncePer(({ problem, parameters: { flux, integrator }, cfl }: Setting<typeof FIRST_ORDER>) => {
  const speed = lawOf(problem.model).maxSpeedBetween(...problem.ranges[0]);
  const proper = flux === "lax-friedrichs" ? laxFriedrichs(problem, speed) : engquistOsher(problem);
  return semiDiscrete(problem, cfl, { ...proper, speed, integrator });
});

export const properEntropyFlux = simulationScheme({
  ...COMMON,
  id: "proper-entropy-flux",
  summary: "A monotone flux without slopes, held to the semi-discrete inequality of every convex entropy.",
  parameters: FIRST_ORDER,
  cfl: 0.9,
  claims: ({ parameters, cfl }) => ({
    order: 1,
    conservation: true,
    entropy: true,
    tvd: cfl <= 1,
    bounds: cfl <= 1,
    // For Kruzhkov's entropies the proper flux is Crandall and Majda's, which serves every monotone scheme.
    "discrete-entropy": cfl <= 1 && parameters.integrator === "euler",
  }),
  declines: ({ problem }) => leavesItsRange(problem),
  start: (setting, cells) => firstOrder(setting)(cells),
});

const MUSCL = {
  delta: {
    type: "number",
    atLeast: 1,
    default: 2,
    description: "Sets the viscosity, 1/lambda = max|f'| + 4 delta max|f''| max|u|. More of it allows larger slopes.",
  },
  integrator: INTEGRATOR,
} as const;

interface Variant {
  readonly id: string;
  readonly summary: string;
  readonly claims: Claims;
  slopes(constants: Constants, delta: number): Slopes;
}

/** Engquist-Osher is not offered with slopes: the proof needs viscosity, and it has none at a sonic point. */
function musclScheme({ id, summary, claims, slopes }: Variant): Scheme {
  const compiled = oncePer(({ problem, parameters: { delta, integrator }, cfl }: Setting<typeof MUSCL>) => {
    const constants = constantsOf(problem, delta);
    const { viscosity } = constants;
    const method = { ...laxFriedrichs(problem, viscosity), slopes: slopes(constants, delta), speed: viscosity };
    return semiDiscrete(problem, cfl, { ...method, integrator });
  });
  return simulationScheme({
    ...COMMON,
    id,
    summary,
    parameters: MUSCL,
    // The least that the bound below can be.
    cfl: 1 / 3,
    claims({ problem, parameters: { delta, integrator }, cfl }) {
      const { M1, viscosity } = constantsOf(problem, delta);
      // Harten's conditions for forward Euler: Theorem 3.2 is semi-discrete.
      const stable = 3 * cfl * (viscosity + M1) <= 2 * viscosity;
      return {
        conservation: true,
        tvd: stable,
        bounds: stable,
        ...claims,
        ...(integrator === "euler" && { order: 1 }),
      };
    },
    declines({ problem, parameters }) {
      if (!fluxShape(problem)?.convex) return "it is for a smooth flux that is convex or concave";
      const bounded = Number.isFinite(constantsOf(problem, parameters.delta).M2);
      return bounded ? leavesItsRange(problem) : "its viscosity needs a bound on f''";
    },
    // The viscosity makes the steps short. Only a smooth solution needs fine meshes to show its order.
    cells: ({ problem }) => (problem.steps ? [50, 100, 200, 400] : undefined),
    start: (setting, cells) => compiled(setting)(cells),
  });
}

export const zhaoWuMuscl = musclScheme({
  id: "zhao-wu-muscl",
  summary:
    "Lax-Friedrichs MUSCL, limited to keep the inequality for u^2/2, at the price of first order in rarefactions.",
  claims: { order: 1, entropy: true },
  slopes: theoremSlopes,
});

export const zhaoWuMusclLocal = musclScheme({
  id: "zhao-wu-muscl-local",
  summary: "Lax-Friedrichs MUSCL, limited by each jump's own size, which keeps the inequality and second order.",
  claims: { order: 2, entropy: true },
  slopes: localSlopes,
});

export const zhaoWuMinmod = musclScheme({
  id: "zhao-wu-minmod",
  summary: "Lax-Friedrichs MUSCL with plain minmod, which breaks the inequality in rarefactions.",
  claims: { order: 2 },
  slopes: () => MINMOD,
});
