/**
 * Aguillon's reconstruction schemes. On a mesh that slides to and fro at the largest wave speed, a cell is rebuilt as
 * one shock or contact wherever that keeps its mean, and the jump is then moved exactly. Other cells take the flux of
 * Lax and Friedrichs, or of Nessyahu and Tadmor.
 */

import { isEuler } from "../../../../reference/models/euler.js";
import { isIsothermal } from "../../../../reference/models/isothermal-euler.js";
import { isLinear } from "../../../../reference/models/linear.js";
import type { Problem } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { isSmooth } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { fluxShape } from "../../kit/shape.js";
import { cannotSlide, type SlidingRule, slidingSimulation } from "../../kit/sliding/sliding-mesh.js";
import { type Setting, simulationScheme } from "../../scheme.js";
import { eulerJump } from "./euler-jump.js";
import { type Acceptance, isothermalJump } from "./isothermal-jump.js";
import { nessyahuTadmorFlux } from "./nessyahu-tadmor.js";
import type { JumpRule } from "./placement.js";
import { scalarJump } from "./scalar-jump.js";

const MODELS = ["scalar", "isothermal-euler", "euler"];
/** Remark 1.3, for a mesh as fast as the fastest wave. */
const CFL_LIMIT = 1 / 2;

type Circumstances = Pick<Setting, "problem" | "cfl">;

function jumpRule({ problem: { model }, cfl }: Circumstances, acceptance: Acceptance): JumpRule | undefined {
  if (isEuler(model)) return eulerJump(model, cfl);
  if (isIsothermal(model)) return isothermalJump(model, acceptance);
  return model.law && scalarJump(model.law);
}

function slide(setting: Circumstances, cells: number, slopes: "none" | "minmod", acceptance?: Acceptance): Simulation {
  const { problem, cfl } = setting;
  const smoothFlux: SlidingRule["smoothFlux"] = (left, mean, right, motion) =>
    nessyahuTadmorFlux(problem.model, left, mean, right, motion);
  return slidingSimulation(problem, cells, {
    cfl,
    shift: cfl,
    jumpIn: acceptance && jumpRule(setting, acceptance),
    smoothFlux: slopes === "minmod" ? smoothFlux : undefined,
  });
}

function cannotRebuild(problem: Problem): string | undefined {
  const shape = fluxShape(problem);
  if (shape && (shape.linear || !shape.convex))
    return "it needs a flux that is strictly convex or concave over the range of the data";
  return cannotSlide(problem);
}

/**
 * Propositions 1.4 and 2.4, for one jump in the data: a shock that is born at a wall is half of a collision. For the
 * Euler equations the paper announces exactness without a proof.
 */
function rebuildingClaims({ problem, cfl }: Circumstances): Claims {
  return { order: 1, conservation: true, "sharp-shock": cfl <= CFL_LIMIT && problem.steps?.breaks.length === 1 };
}

/**
 * A smooth compression turns into a staircase, whose error scatters by a tenth about C h from mesh to mesh. Meshes
 * further apart keep that out of the order.
 */
const meshesFor = ({ problem }: Circumstances): readonly number[] | undefined =>
  problem.model.law && isSmooth(problem) ? [50, 200, 800, 3200] : undefined;

export const rec = simulationScheme({
  id: "rec",
  summary: "Lax-Friedrichs on a sliding mesh, with shocks and contacts rebuilt inside their cells and moved exactly.",
  models: MODELS,
  // A step averages the exact solution of rebuilt data, and a scalar cell is rebuilt from the values of its neighbours.
  claims: (setting) => ({ ...rebuildingClaims(setting), bounds: setting.cfl <= CFL_LIMIT }),
  cells: meshesFor,
  declines: ({ problem }) => cannotRebuild(problem),
  start: (setting, cells) => slide(setting, cells, "none", "half"),
});

export const recFull = simulationScheme({
  id: "rec-full",
  summary: "As rec, but a shock is rebuilt only if it fits inside the cell for momentum as well as for density.",
  models: "isothermal-euler",
  claims: rebuildingClaims,
  declines: ({ problem }) => cannotSlide(problem),
  start: (setting, cells) => slide(setting, cells, "none", "full"),
});

/**
 * A smooth compression in an isothermal gas is rebuilt as a staircase of shocks. With no viscosity of first order to
 * smear them, the error is that of the steps. It is measured to go like h log(1/h), with orders from 0.75 up. The paper
 * proves no order.
 */
const STAIRCASE_RATE = 3 / 4;

function staircaseClaims(setting: Circumstances): Claims {
  const { problem } = setting;
  const { order, ...rest } = rebuildingClaims(setting);
  return isIsothermal(problem.model) && isSmooth(problem) ? { ...rest, rate: STAIRCASE_RATE } : { ...rest, order };
}

export const recNt = simulationScheme({
  id: "rec-nt",
  summary: "As rec, with the flux of Nessyahu and Tadmor in the cells that are not rebuilt.",
  models: MODELS,
  claims: staircaseClaims,
  cells: meshesFor,
  declines: ({ problem }) => cannotRebuild(problem),
  start: (setting, cells) => slide(setting, cells, "minmod", "half"),
});

export const staggeredLf = simulationScheme({
  id: "staggered-lf",
  summary: "Lax-Friedrichs on a mesh that slides to and fro at the largest wave speed: rec with nothing rebuilt.",
  models: "all",
  claims({ cfl }) {
    const monotone = cfl <= CFL_LIMIT;
    return { order: 1, conservation: true, tvd: monotone, bounds: monotone };
  },
  declines: ({ problem }) => cannotSlide(problem),
  start: (setting, cells) => slide(setting, cells, "none"),
});

/**
 * In a system, minmod may take the slopes of q and of F(q) from opposite sides. Where all waves run one way that mixed
 * stencil is unstable near the largest Courant number: measured, the order is 2 at 0.4 and below 1 at 0.45.
 */
function mixesStencils({ problem: { model }, cfl }: Setting): string | undefined {
  const speeds = isLinear(model) ? model.eigensystem.speeds : [];
  return speeds.length > 1 && speeds[0] * speeds[speeds.length - 1] > 0 && cfl > 0.4
    ? "on a linear system whose waves all run one way it is unstable above a Courant number of 0.4"
    : undefined;
}

export const staggeredNt = simulationScheme({
  id: "staggered-nt",
  summary: "Nessyahu-Tadmor with minmod slopes on the same sliding mesh: rec-nt with nothing rebuilt.",
  models: "all",
  claims: { order: 2, conservation: true },
  declines: (setting) => cannotSlide(setting.problem) ?? mixesStencils(setting),
  start: (setting, cells) => slide(setting, cells, "minmod"),
});
