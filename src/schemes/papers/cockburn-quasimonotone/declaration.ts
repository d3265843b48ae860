/** What Cockburn's schemes declare alike. */
import { lawOf } from "../../../../reference/model.js";
import type { Values } from "../../../../reference/parameters.js";
import type { Problem } from "../../../../reference/problem.js";
import { isDriven } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { createLine, type Line } from "../../../simulation/line.js";
import { isSmooth } from "../../../simulation/reference.js";
import { ROUND_OFF } from "../../../trace/round-off.js";
import { GHOSTS, MONOTONE_FLUXES } from "../../kit/flux-limited/base-flux.js";
import { CAP_PARAMETERS, type Cap, lacksConvexity } from "../../kit/flux-limited/hypotheses.js";
import { gradedMesh, MESH_PARAMETERS } from "../../kit/graded-mesh.js";
import { hasSource } from "../../kit/hypotheses.js";
import { fluxConstant } from "../../kit/scales.js";

export const PARAMETERS = {
  flux: { type: "choice", choices: MONOTONE_FLUXES, default: "godunov", description: "The monotone flux." },
  limiter: {
    type: "choice",
    choices: ["signed", "halved", "unswitched"],
    default: "signed",
    description: "(2.6); (2.7); or (2.6) without its switches and its cap, which is outside the theory.",
  },
  capped: {
    type: "boolean",
    default: true,
    description: "Cap the correction at c dx^alpha, as the error estimate asks.",
  },
  c: {
    type: "number",
    above: 0,
    optional: true,
    description:
      "The size of the cap. By default it follows the sizes of the data. If they are 1 it is 1, or 1/16 where jumps meet a flux that is not convex.",
  },
  alpha: CAP_PARAMETERS.alpha,
  M: {
    type: "number",
    atLeast: 0,
    default: 0,
    description: "Corrections below M dx^2 are not limited. About max|u''| keeps extrema accurate, and gives up TVD.",
  },
  ...MESH_PARAMETERS,
} as const;

type Given = Values<typeof PARAMETERS>;

interface Circumstances {
  readonly problem: Problem;
  readonly parameters: Given;
}

/**
 * The paper gives no c. One that is large for the data leaves an expansion shock standing, and a small one clips smooth
 * waves to first order. Where a fan ends in a shock the limiter steepens it, and only the cap opens it again. The chord
 * is tangent to f there, so a flux error d holds a state that is off by sqrt(d): on Buckley and Leverett's problems a
 * wrong one stands still up to 1600 cells for c = 1/4, and each halving of c brings the end of that four times nearer.
 */
export function capOf({ problem, parameters: { capped, limiter, c, alpha } }: Circumstances): Cap {
  const share = problem.initial.breaks.length > 0 && lacksConvexity(problem) ? 1 / 16 : 1;
  return { capped: capped && limiter !== "unswitched", c: c ?? share * fluxConstant(problem, alpha), alpha };
}

/** Whether the flux meets the stability condition (2.5a). */
export const isQuasimonotone = ({ limiter, M }: Given): boolean => limiter !== "unswitched" && M === 0;

export const lineOf = ({ problem, parameters }: Circumstances, cells: number): Line =>
  createLine(problem, gradedMesh(problem.domain, cells, parameters), GHOSTS);

/** `stable`: the Courant number is within the scheme's bound. `order`: what it reaches where it recovers fh. */
export function claimsOf({ problem, parameters }: Circumstances, stable: boolean, order: number | undefined): Claims {
  const { capped, alpha } = capOf({ problem, parameters });
  const monotone = stable && isQuasimonotone(parameters);
  const step = { conservation: true, tvd: monotone, bounds: monotone };
  if (!stable) return { ...step, convergence: false };
  // The central flux is of second order on equal cells only, and a cap of c dx may clip smooth regions on every mesh.
  const recovered = parameters.mesh === "uniform" && !(capped && alpha === 1);
  if (order && recovered && isSmooth(problem)) return { ...step, order, entropy: "limit" };
  // Theorem 2.2.
  return capped ? { ...step, rate: alpha / 2, entropy: "limit" } : { ...step, convergence: false };
}

/** For the schemes of three time levels, which cannot shorten their step on the way. */
export function needsKnownRange({ problem }: Circumstances): string | undefined {
  return (
    hasSource(problem) ??
    (isDriven(problem) ? "its time step is constant, so the data must bound the wave speeds" : undefined)
  );
}

/** As few equal steps as the Courant number allows. */
export function stepCount({ problem, dx }: Line, cfl: number): number {
  const speed = lawOf(problem.model).maxSpeedBetween(...problem.ranges[0]);
  return Math.max(1, Math.ceil(((problem.time * speed) / (cfl * dx)) * (1 - ROUND_OFF)));
}

/** Those steps, which end on the final time. Call it once a step. */
export function equalSteps(line: Line, cfl: number): (remaining: number) => number {
  let left = stepCount(line, cfl);
  const dt = line.problem.time / left;
  return (remaining) => (--left > 0 ? Math.min(dt, remaining) : remaining);
}
