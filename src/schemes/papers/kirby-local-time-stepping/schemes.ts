/**
 * Kirby: local time stepping on two levels, around a limited MUSCL flux on unequal cells.
 *
 * The Courant number is local. It is that of a substep in the narrowest cell, and any cell in which the main step would
 * exceed it is made fine.
 */

import { lawOf } from "../../../../reference/model.js";
import type { Values } from "../../../../reference/parameters.js";
import type { Claims } from "../../../checks/claims.js";
import { createLine } from "../../../simulation/line.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { rangeOf } from "../../../trace/measures.js";
import { ROUND_OFF } from "../../../trace/round-off.js";
import { dataRange, leavesItsRange } from "../../kit/cauchy.js";
import { gradedMesh, MESH_PARAMETERS, paddedWidths } from "../../kit/graded-mesh.js";
import { fluxShape } from "../../kit/shape.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { flagger } from "./flags.js";
import { LOCAL_STEP_CHECKS, localStepInequalities } from "./inequalities.js";
import { GHOSTS, mainStep } from "./main-step.js";
import { clipped, limitedHalfJump } from "./slopes.js";

const PARAMETERS = {
  ...MESH_PARAMETERS,
  mesh: { ...MESH_PARAMETERS.mesh, default: "refined" },
  substeps: {
    type: "number",
    integer: true,
    atLeast: 1,
    atMost: 1024,
    optional: true,
    description: "The substeps M of a fine cell. By default as many as the narrowest cell fits into the widest.",
  },
  flux: {
    type: "choice",
    choices: ["godunov", "lax-friedrichs"],
    default: "godunov",
    description: "The monotone flux. Lax-Friedrichs is damped at the largest speed over the range of the data.",
  },
  flagging: {
    type: "choice",
    choices: ["neighbours", "no-neighbours", "all"],
    default: "neighbours",
    description:
      "The fine cells: those above the Courant number with their neighbours, those alone (which is not TVD), or all.",
  },
} as const;

const WITH_THETA = {
  theta: {
    type: "number",
    atLeast: 0,
    atMost: 2,
    default: 1,
    description: "The limiter: 0 for no slopes, 1 for minmod, 2 for the monotonised central one.",
  },
  ...PARAMETERS,
} as const;

type Common = Omit<Setting, "parameters"> & { readonly parameters: Values<typeof PARAMETERS> };

interface Limiting {
  readonly theta: number;
  readonly clip: boolean;
}

/** L1 + L2, the Lipschitz constants of the flux in its two arguments, as a multiple of the speed that flags a cell. */
function lipschitzFactor({ problem, parameters }: Common): number {
  if (parameters.flux === "godunov") return fluxShape(problem)?.monotone ? 1 : 2;
  const [slowest, fastest] = lawOf(problem.model).speedRange(...problem.ranges[0]);
  return slowest === fastest ? 1 : 1 + (fastest - slowest) / (2 * Math.max(-slowest, fastest));
}

function claimsOf(setting: Common, { theta, clip }: Limiting): Claims {
  const { problem, parameters, cfl } = setting;
  // Propositions 3.1 and 4.1.
  const stable = parameters.flagging !== "no-neighbours" && cfl * lipschitzFactor(setting) <= 2 / (2 + theta);
  // One entropy singles out Kruzhkov's solution only if f is convex. Beyond minmod, unclipped slopes steepen fans.
  const converges = theta === 0 || (fluxShape(problem)?.convex === true && (clip || theta <= 1));
  // With slopes, what is left of the viscosity is forward Euler's, which is negative. In a centred fan it first cancels
  // the smearing of the start and then outgrows it: the error is h (a log(1/h) - b), and shows no order on usual meshes.
  const centredFans = theta > 0 && exactSolutionOf(problem)?.waves.some(({ kind }) => kind === "rarefaction");
  return {
    convergence: converges,
    order: converges && !centredFans ? 1 : undefined,
    conservation: true,
    tvd: stable,
    bounds: stable,
    entropy: theta === 0 || clip,
    "entropy-balance": true,
    kruzhkov: theta === 0 && stable,
  };
}

function start({ problem, parameters, cfl }: Common, count: number, { theta, clip }: Limiting): Simulation {
  const line = createLine(problem, gradedMesh(problem.domain, count, parameters), GHOSTS);
  const { mesh, rows, cells, dx } = line;
  const law = lawOf(problem.model);
  const speed = law.maxSpeedBetween(...dataRange(problem, rows[0]));
  const substeps = parameters.substeps ?? Math.floor((rangeOf(mesh.volumes)[1] / dx) * (1 + ROUND_OFF));

  const { flux: f, godunovState } = law;
  const godunov = parameters.flux === "godunov";
  const flux = godunov
    ? (a: number, b: number): number => f(godunovState(a, b))
    : (a: number, b: number): number => (f(a) + f(b) - speed * (b - a)) / 2;
  const halfJump = limitedHalfJump(paddedWidths(line), theta);
  const step = mainStep(line, substeps, flux, clip ? clipped(law, halfJump) : halfJump);
  const speedBetween = godunov ? law.maxSpeedBetween : (): number => speed;
  const flag = flagger(line, { rule: parameters.flagging, cfl, substeps, speed, speedBetween });
  const fine = new Uint8Array(cells + 2 * GHOSTS);

  return {
    values: line.values,
    mesh,
    rows,
    advance(time, remaining) {
      const dt = Math.min((substeps * cfl * dx) / speed, remaining);
      flag(dt, fine);
      step.take(time, dt, fine);
      return { dt, inflow: [dt * (step.meanFluxes[0] - step.meanFluxes[cells])] };
    },
    inequalities: localStepInequalities(line, step, flux, speed),
    measures: () => ({ "fine-cells": fine.subarray(GHOSTS, -GHOSTS).reduce((sum, flagged) => sum + flagged, 0) }),
  };
}

const COMMON = {
  checks: LOCAL_STEP_CHECKS,
  declines: ({ problem }: Common) => leavesItsRange(problem),
  // They count coarse cells, so the narrowest are those of a uniform mesh four times as fine.
  cells: () => [40, 80, 160, 320],
};

const withSlopes = (id: string, summary: string, clip: boolean): Scheme =>
  simulationScheme<typeof WITH_THETA>({
    ...COMMON,
    id,
    summary,
    parameters: WITH_THETA,
    // The bound for minmod where f' changes sign.
    cfl: 1 / 3,
    claims: (setting) => claimsOf(setting, { theta: setting.parameters.theta, clip }),
    start: (setting, cells) => start(setting, cells, { theta: setting.parameters.theta, clip }),
  });

export const kirbyLts = withSlopes(
  "kirby-lts",
  "Limited slopes, with substeps only in the cells that need them.",
  false,
);

export const kirbyLtsEntropic = withSlopes(
  "kirby-lts-entropic",
  "Local time stepping, with slopes clipped so that no face produces entropy.",
  true,
);

const NO_SLOPES: Limiting = { theta: 0, clip: false };

export const osherSandersLts = simulationScheme({
  ...COMMON,
  id: "osher-sanders-lts",
  summary: "A monotone flux, with substeps only in the cells that need them.",
  parameters: PARAMETERS,
  cfl: 1 / 2,
  claims: (setting) => claimsOf(setting, NO_SLOPES),
  start: (setting, cells) => start(setting, cells, NO_SLOPES),
});
