/** An E-flux plus a capped antidiffusive flux, (4.3)-(4.5): forward Euler, with both axes from the same old values. */

import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { CUBED_JUMPS, weakBv } from "../../../checks/weak-bv.js";
import { createGrid, type Strip, type Sweep } from "../../../simulation/grid.js";
import { axisStep, gridForm } from "../../../simulation/grid-form.js";
import { isSmooth } from "../../../simulation/reference.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { cubedJumps } from "../../kit/cubed-jumps.js";
import { hasSource, isConvexAlongAxes } from "../../kit/hypotheses.js";
import { valueConstant } from "../../kit/scales.js";
import { square } from "../../kit/square-entropy.js";
import { simulationScheme } from "../../scheme.js";
import { type EFlux, godunovBase, laxFriedrichsBase } from "../../textbook/e-schemes/e-fluxes.js";
import { eFluxKernel } from "../../textbook/e-schemes/in-plane.js";
import { cellResiduals, type TakenStep } from "../../textbook/e-schemes/inequalities.js";
import { antidiffusion, type Constants } from "./antidiffusion.js";

const cellEntropy = inequalityCheck(
  "cell-entropy",
  "The cell inequality for u^2/2 holds exactly, with the base's entropy flux plus the mean of u times the correction.",
);

function cellInequality(step: TakenStep, base: EFlux): Inequality {
  const values = step.after.slice();
  const fluxAlong = (sweep: Sweep) => {
    const [p, Q] = [base.numerical.flux?.(lawOf(sweep.model), step), base.entropyFlux(lawOf(sweep.model))];
    return (a: number, b: number, ratio: number, F: number): number =>
      Q(a, b, ratio) + ((a + b) / 2) * (F - (p?.(a, b, ratio) ?? NaN));
  };
  return {
    check: cellEntropy.id,
    quantity: "the residual of the cell entropy inequality for u^2/2",
    residuals: () => cellResiduals(step, square, fluxAlong, values),
  };
}

const inY = (name: string) =>
  ({
    type: "number",
    optional: true,
    atLeast: 0,
    description: `${name} for the flux along y, if it differs.`,
  }) as const;

type Given = Pick<Constants, "alpha1" | "alpha2"> &
  Readonly<Record<"M1" | "M2" | "N1" | "beta1" | "N2" | "beta2", number | undefined>>;

/** By axis. The paper gives no constants, and they carry the units of u and of time. */
function constantsOf(problem: Problem, given: Given): Constants[] {
  const { M1, alpha1, M2, alpha2, N1 = M1, beta1 = alpha1, N2 = M2, beta2 = alpha2 } = given;
  const sized = (constant: number | undefined, power: number): number => constant ?? valueConstant(problem, power);
  return [
    { M1: sized(M1, alpha1), alpha1, M2: sized(M2, alpha2), alpha2 },
    { M1: sized(N1, beta1), alpha1: beta1, M2: sized(N2, beta2), alpha2: beta2 },
  ];
}

export const correctedAntidiffusive = simulationScheme({
  id: "corrected-antidiffusive",
  summary: "An E-flux with a capped van Leer correction that is accurate at extrema too.",
  models: ["scalar", "scalar-2d"],
  cfl: 0.25,
  parameters: {
    base: {
      type: "choice",
      choices: ["godunov", "modified-lax-friedrichs"],
      default: "godunov",
      description: "The E-flux.",
    },
    M1: {
      type: "number",
      optional: true,
      above: 0,
      description:
        "The correction is capped at M1 dt^alpha1. By default it follows the sizes of the data, and is 1 if they are 1.",
    },
    alpha1: {
      type: "number",
      default: 0.75,
      above: 0,
      below: 1,
      description: "Convergence is proved above 2/3, or 1/2 on Lax-Friedrichs.",
    },
    M2: {
      type: "number",
      optional: true,
      atLeast: 0,
      description: "The limiter is relaxed by M2 dt^alpha2. Its default is found likewise.",
    },
    alpha2: { type: "number", default: 2, atLeast: 1, atMost: 2, description: "The exponent of that slack." },
    N1: inY("M1"),
    beta1: { ...inY("alpha1"), below: 1 },
    N2: inY("M2"),
    beta2: { ...inY("alpha2"), atLeast: 1, atMost: 2 },
    guard: {
      type: "boolean",
      default: false,
      description: "Also limit at an extremum beside a sonic point. Not in the paper.",
    },
    mixed: {
      type: "boolean",
      default: false,
      description: "Add the mixed term that makes it second order in the plane. Not in the paper.",
    },
  },
  checks: [weakBv, cellEntropy],
  declines: ({ problem }) => hasSource(problem),
  claims({ problem, parameters, cfl }) {
    const { base, guard, mixed, M2 } = parameters;
    const [x, y] = constantsOf(problem, parameters);
    const [planar, onGodunov] = [problem.domainY !== undefined, base === "godunov"];
    const smooth = isSmooth(problem);
    const proved =
      cfl <= (planar ? 1 / 4 : 1 / 2) &&
      Math.min(x.alpha1, y.alpha1) > (onGodunov ? 2 / 3 : 1 / 2) &&
      problem.admissibility.kind === "classical" &&
      (!onGodunov || smooth || isConvexAlongAxes(problem));
    if (!proved) return { convergence: false, conservation: true };
    // The correction removes the viscosity of the upwind scheme only, and only along each axis.
    const formal = onGodunov && (mixed || !planar) ? 2 : 1;
    // At jumps the cap takes over as the mesh is refined. The paper proves no rate. This is Kuznetsov's for a monotone
    // flux that is perturbed by h^alpha1, as in Cockburn's Theorem 2.2, which assumes a bound on the variation.
    const accuracy = smooth ? { order: formal } : { rate: Math.min(x.alpha1, y.alpha1) / 2 };
    const even = x.M1 === y.M1 && x.alpha1 === y.alpha1 && x.M2 === y.M2 && x.alpha2 === y.alpha2;
    const bounded = onGodunov && guard && M2 === 0 && !planar && cfl <= 1 / 4;
    return { ...accuracy, conservation: true, entropy: "limit", "weak-bv": true, symmetry: even, bounds: bounded };
  },
  start({ problem, parameters, cfl }, cells) {
    const { guard, mixed } = parameters;
    const base = parameters.base === "godunov" ? godunovBase : laxFriedrichsBase(problem.domainY ? 2 : 1);
    const grid = createGrid(problem, cells, 2);
    const { sweeps } = grid;
    const kernels = sweeps.map((sweep, axis) => {
      const eFlux = eFluxKernel(base, problem, sweep);
      const correct = antidiffusion(sweep, {
        ...constantsOf(problem, parameters)[axis],
        guard,
        mixedWith: mixed ? sweeps[1 - axis] : undefined,
      });
      return (strip: Strip, dt: number, index: number): void => {
        eFlux(strip, dt);
        correct(strip, dt, index);
      };
    });
    let W = 0;
    const simulation = gridForm(grid, {
      kernels,
      timeStep: () => axisStep(grid, cfl),
      beforeStep(dt) {
        W += dt * cubedJumps(sweeps);
      },
    });
    const step = { problem, sweeps, after: grid.rows[0], last: simulation.last };
    return { ...simulation, inequalities: [cellInequality(step, base)], measures: () => ({ [CUBED_JUMPS]: W }) };
  },
});
