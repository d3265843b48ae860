/**
 * LeVeque's wave propagation: Roe's scheme with its entropy fix, plus Lax-Wendroff's correction for each wave, limited
 * against the wave of the same family at the face upwind. For a scalar law the first-order flux is Godunov's.
 *
 *     F = F(upwind) + sum over waves of |s| (1 - |s| dt/dx) W(limited) / 2
 */

import type { Model } from "../../../reference/model.js";
import { isEuler } from "../../../reference/models/euler.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import { type FaceFluxes, fluxForm } from "../../simulation/flux-form.js";
import { createLine, type Line } from "../../simulation/line.js";
import type { Simulation } from "../../simulation/simulation.js";
import { freshLoop, oncePer } from "../../simulation/specialise.js";
import { courantStep } from "../../simulation/time-step.js";
import type { Row } from "../../trace/mesh.js";
import { LIMITER_NAMES, type Limiter, limiters } from "../kit/limiters.js";
import { fluxShape } from "../kit/shape.js";
import { type Setting, simulationScheme } from "../scheme.js";
import { limitedClaims } from "./claims.js";
import { eulerCorrection, eulerFaces, eulerUpwind } from "./euler-waves.js";
import { lacksRoeMatrix } from "./roe.js";
import { limitedWaves, roeRows } from "./roe-waves.js";

const parameters = {
  limiter: { type: "choice", choices: LIMITER_NAMES, default: "mc", description: "The wave limiter." },
} as const;

const correction = (speed: number, ratio: number): number => (Math.abs(speed) * (1 - ratio * Math.abs(speed))) / 2;

function scalarFluxes({ flux, godunovState }: ScalarLaw, limit: Limiter): FaceFluxes {
  const loop = freshLoop(
    { flux, godunovState, limit, correction },
    ({ flux, godunovState, limit, correction }) =>
      (u: Row, out: Row, ratio: number): void => {
        let left = u[1];
        let right = u[2];
        let behind = left - u[0];
        let atLeft = flux(left);
        for (let j = 0, n = out.length; j < n; j++) {
          const next = u[j + 3];
          const wave = right - left;
          const atRight = flux(right);
          if (wave === 0) out[j] = atLeft;
          else {
            const speed = (atRight - atLeft) / wave;
            const limited = limit(speed > 0 ? behind : next - right, wave);
            out[j] = flux(godunovState(left, right)) + correction(speed, ratio) * limited;
          }
          behind = wave;
          atLeft = atRight;
          left = right;
          right = next;
        }
      },
  );
  return (padded, fluxes, ratio) => loop(padded[0], fluxes[0], ratio);
}

function systemFluxes(model: Model, limit: Limiter): FaceFluxes {
  const { stride, decompose, upwind } = roeRows(model, true);
  const correct = limitedWaves(model.conserved.length, limit, correction);
  const work = oncePer((padded: readonly Row[]) => {
    const waves = new Float64Array(stride * (padded[0].length - 1));
    return { waves, inner: waves.subarray(stride), shifted: padded.map((row) => row.subarray(1)) };
  });
  return (padded, fluxes, ratio) => {
    const { waves, inner, shifted } = work(padded);
    decompose(padded, shifted, waves);
    upwind(shifted, inner, fluxes);
    correct(waves, fluxes, ratio);
  };
}

const kernel = oncePer(({ problem: { model }, parameters: { limiter } }: Setting<typeof parameters>) =>
  model.law ? scalarFluxes(model.law, limiters[limiter]) : systemFluxes(model, limiters[limiter]),
);

/** The first-order fluxes do not depend on dt, so the pass that finds them also finds the speed that sets it. */
function eulerSimulation(line: Line, gamma: number, limit: Limiter, timeStep: (speed: number) => number): Simulation {
  const faces = eulerFaces(line.cells);
  const correct = eulerCorrection(limit, correction);
  const simulation: ReturnType<typeof fluxForm> = fluxForm(line, {
    timeStep: () => timeStep(eulerUpwind(gamma, line.padded, faces, simulation.last.fluxes)),
    fluxes: (_, fluxes, ratio) => correct(faces, fluxes, ratio),
  });
  return simulation;
}

export const wavePropagation = simulationScheme({
  id: "wave-propagation",
  summary: "LeVeque's high-resolution scheme: Roe's waves with limited Lax-Wendroff corrections.",
  models: "all",
  parameters,
  handles: ["tracers"],
  cfl: 0.9,
  claims({ problem, parameters: { limiter }, cfl }) {
    // Each face's correction adds up to 1/4 to the Harten coefficient of the face upwind, unless their speeds are equal.
    const shape = fluxShape(problem);
    const tvd = cfl <= (shape?.linear ? 1 : shape?.monotone ? 3 / 4 : 1 / 2);
    return limitedClaims(problem, limiter, problem.source ? 1 : 2, tvd);
  },
  declines: ({ problem }) => lacksRoeMatrix(problem),
  start(setting, cells) {
    const line = createLine(setting.problem, cells, 2);
    const timeStep = courantStep(line, setting.cfl);
    const { model } = setting.problem;
    if (isEuler(model)) return eulerSimulation(line, model.gamma, limiters[setting.parameters.limiter], timeStep);
    return fluxForm(line, { fluxes: kernel(setting), timeStep });
  },
});
