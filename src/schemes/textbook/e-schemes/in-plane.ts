/** Three-point schemes in the plane too, with their sharp entropy inequalities; and Godunov's scheme as one. */

import { lawOf } from "../../../../reference/model.js";
import { isPeriodic, type Problem } from "../../../../reference/problem.js";
import type { LastStep } from "../../../simulation/flux-form.js";
import { createGrid, type Grid, type Strip, type Sweep } from "../../../simulation/grid.js";
import { gridForm, summedStep } from "../../../simulation/grid-form.js";
import type { Inequality, Simulation } from "../../../simulation/simulation.js";
import { fluxRows } from "../../kit/builders/numerical-flux.js";
import { square } from "../../kit/square-entropy.js";
import { vanDerCorput } from "../../kit/van-der-corput.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { godunov as lineGodunov } from "../godunov.js";
import { type EFlux, godunovBase } from "./e-fluxes.js";
import { cellResiduals, rangeBefore, sharpEntropy, sharpInequality, type TakenStep } from "./inequalities.js";

/** Fills the fluxes of a strip with the E-flux. */
export function eFluxKernel(
  { numerical }: EFlux,
  problem: Problem,
  { model, ghosts, dx }: Sweep,
): (strip: Strip, dt: number) => void {
  const faces = fluxRows(numerical, model, { problem });
  return ({ padded: [u], fluxes }, dt) => faces([u.subarray(ghosts - 1)], [u.subarray(ghosts)], fluxes, dt / dx);
}

/** The cell inequality for u^2/2, and in each step for one more of Kruzhkov's entropies |u - k|. */
function cellInequalities(step: TakenStep, base: EFlux): Inequality[] {
  const values = step.after.slice();
  let tried = 0;
  const kruzhkov = (): ReturnType<Inequality["residuals"]> => {
    const [least, most] = rangeBefore(step.sweeps[0]);
    const k = least + vanDerCorput(++tried) * (most - least);
    const fluxAlong = (sweep: Sweep) => {
      const law = lawOf(sweep.model);
      const [across, atK] = [base.numerical.kruzhkovFlux?.(law, step), law.flux(k)];
      // On one side of k the entropy is linear, and its flux is the scheme's own.
      return (a: number, b: number, ratio: number, F: number): number =>
        a >= k && b >= k ? F - atK : a <= k && b <= k ? atK - F : (across?.(a, b, k, ratio) ?? NaN);
    };
    return cellResiduals(step, (u) => Math.abs(u - k), fluxAlong, values);
  };
  return [
    {
      check: "entropy",
      quantity: "the residual of the cell entropy inequality for Kruzhkov's entropies",
      residuals: kruzhkov,
    },
    {
      check: "entropy",
      quantity: "the residual of the cell entropy inequality for u^2/2",
      residuals: () => cellResiduals(step, square, (sweep) => base.entropyFlux(lawOf(sweep.model)), values),
    },
  ];
}

/** The step of a three-point scheme on a line, as one strip. */
function stepOfLine(problem: Problem, simulation: Simulation): TakenStep {
  const { last, rows, mesh } = simulation as Simulation & { readonly last: LastStep };
  const strips = [{ first: 0, padded: last.before, fluxes: last.fluxes }];
  const sweep = {
    axis: 0,
    model: problem.model,
    cells: rows[0].length,
    ghosts: 1,
    dx: mesh.volumes[0],
    periodic: isPeriodic(problem),
    area: 1,
    stride: 1,
    strips,
  };
  return { problem, sweeps: [sweep], after: rows[0], last };
}

/** A three-point scheme of one dimension, extended to scalar laws in the plane by the same flux along each axis. */
export function extended(
  line: Scheme,
  baseIn: (dimensions: 1 | 2) => EFlux,
  timeStep: (grid: Grid, cfl: number) => number,
  isSharp: (setting: Setting) => boolean,
): Scheme {
  const onLine = (setting: Setting, cells: number): Simulation => {
    const { problem } = setting;
    const simulation = line.start(setting, cells);
    if (!problem.model.law) return simulation;
    return {
      ...simulation,
      inequalities: [...(simulation.inequalities ?? []), sharpInequality(stepOfLine(problem, simulation), baseIn(1))],
    };
  };
  const inPlane = ({ problem, cfl }: Setting, cells: number): Simulation => {
    const base = baseIn(2);
    const grid = createGrid(problem, cells, 1);
    const kernels = grid.sweeps.map((sweep) => eFluxKernel(base, problem, sweep));
    const simulation = gridForm(grid, { kernels, timeStep: () => timeStep(grid, cfl) });
    const step = { problem, sweeps: grid.sweeps, after: grid.rows[0], last: simulation.last };
    return {
      ...simulation,
      inequalities: problem.source ? [] : [...cellInequalities(step, base), sharpInequality(step, base)],
    };
  };
  return simulationScheme({
    ...line,
    models: [...line.models, "scalar-2d"],
    checks: [sharpEntropy],
    claims: (setting) => ({
      ...line.claims(setting),
      "sharp-entropy": isSharp(setting),
      ...(setting.problem.domainY && { symmetry: true }),
      ...(setting.problem.domainY && setting.problem.source && { entropy: false }),
    }),
    declines: (setting) => (setting.problem.domainY ? undefined : line.declines(setting)),
    start: (setting, cells) => (setting.problem.domainY ? inPlane : onLine)(setting, cells),
  });
}

/** In the plane its Courant numbers add up to `cfl`, so that it is monotone up to 1 as on a line. */
export const godunov = extended(
  lineGodunov,
  () => godunovBase,
  summedStep,
  ({ cfl }) => cfl <= 1 / 2,
);
