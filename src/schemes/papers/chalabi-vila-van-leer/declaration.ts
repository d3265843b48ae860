/** What the five schemes of Chalabi and Vila declare alike. */
import type { Values } from "../../../../reference/parameters.js";
import type { Problem } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { createLine, type Line } from "../../../simulation/line.js";
import { isSmooth } from "../../../simulation/reference.js";
import { BaseFlux, GHOSTS } from "../../kit/flux-limited/base-flux.js";
import { CAP_PARAMETERS, capAt } from "../../kit/flux-limited/hypotheses.js";
import { hasSource } from "../../kit/hypotheses.js";
import { fluxConstant } from "../../kit/scales.js";
import { fluxShape } from "../../kit/shape.js";
import { type Slopes, SplitFlux } from "./flux.js";

export const PARAMETERS = {
  a: {
    type: "number",
    atLeast: 0,
    atMost: 2,
    default: 1,
    description: "The limiter: 1 is minmod, 2 monotonised central, and 0 leaves the first-order scheme.",
  },
  splitting: {
    type: "choice",
    choices: ["engquist-osher", "lax-friedrichs", "one-sided"],
    default: "engquist-osher",
    description: "How f is split. one-sided keeps a flux that is monotone on the data whole, outside their range too.",
  },
  capped: {
    type: "boolean",
    default: false,
    description: "Cap the slopes at c h^alpha, as the convergence theorems ask.",
  },
  ...CAP_PARAMETERS,
} as const;

interface Given {
  readonly problem: Problem;
  readonly parameters: Values<typeof PARAMETERS>;
}

export function declines({ problem, parameters }: Given): string | undefined {
  const unsplit = parameters.splitting === "one-sided" && !fluxShape(problem)?.monotone;
  return hasSource(problem) ?? (unsplit ? "the one-sided splitting needs a monotone flux" : undefined);
}

/** `stable`: the Courant number is within the bound for TVD. `centred`: the scheme is of second order in time. */
export function claimsOf({ problem, parameters }: Given, stable: boolean, centred: boolean): Claims {
  const { a, capped, alpha, splitting } = parameters;
  const step = { conservation: true, tvd: stable, bounds: stable };
  // Without the cap only a weak solution is promised. Slopes steeper than minmod's do reach a wrong one.
  const steepens = a > 1 && !capped && !(centred && fluxShape(problem)?.convex);
  if (!stable || steepens) return { ...step, convergence: false };
  // The correction in time leaves out f1' f2_x and f2' f1_x, which vanish only if one part at a time is constant.
  const second = centred && a >= 1 && splitting !== "lax-friedrichs" && !(capped && alpha === 1);
  // At a jump the cap takes over as the mesh is refined. The paper proves no rate. This is Kuznetsov's for a TVD scheme
  // whose flux is within c h^alpha of a monotone one, as in Cockburn's Theorem 2.2.
  const accuracy = capped && !isSmooth(problem) ? { rate: alpha / 2 } : { order: second ? 2 : 1 };
  return { ...step, ...accuracy, entropy: "limit" };
}

export interface Discretisation {
  readonly line: Line;
  readonly base: BaseFlux;
  readonly flux: SplitFlux;
  readonly cap: number;
}

export function discretisation(
  { problem, parameters }: Given,
  cells: number,
  slopes: Omit<Slopes, "a" | "cap">,
): Discretisation {
  const line = createLine(problem, cells, GHOSTS);
  const base = new BaseFlux(line, parameters.splitting);
  const cap = capAt({ ...parameters, c: parameters.c ?? fluxConstant(problem, parameters.alpha) }, line.dx);
  return { line, base, cap, flux: new SplitFlux(base, { ...slopes, a: parameters.a, cap }) };
}
