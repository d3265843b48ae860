/**
 * LeVeque's wave propagation: Roe's scheme with its entropy fix, plus Lax-Wendroff's correction for each wave, limited
 * against the wave of the same family at the face upwind. For a scalar law the first-order flux is Godunov's.
 *
 *     F = F(upwind) + sum over waves of |s| (1 - |s| dt/dx) W(limited) / 2
 */

import { formula, formulas } from "../../../reference/math/formulas.js";
import type { Model, State } from "../../../reference/model.js";
import { isEuler } from "../../../reference/models/euler.js";
import { oncePer } from "../../../reference/once-per.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import { dotProduct } from "../../kernels/arithmetic.js";
import { Kernel } from "../../kernels/kernel.js";
import { type FaceFluxes, fluxForm } from "../../simulation/flux-form.js";
import { createLine } from "../../simulation/line.js";
import { courantStep } from "../../simulation/time-step.js";
import { LIMITER_NAMES, type Limiter, limiters } from "../kit/limiters.js";
import { fluxShape } from "../kit/shape.js";
import { type Setting, simulationScheme } from "../scheme.js";
import { limitedClaims } from "./claims.js";
import { lacksRoeMatrix } from "./roe.js";
import { roeWaves, upwindFlux } from "./roe-waves.js";

const parameters = {
  limiter: { type: "choice", choices: LIMITER_NAMES, default: "mc", description: "The wave limiter." },
} as const;

const correction = formula(
  (speed: number, ratio: number): number => (Math.abs(speed) * (1 - ratio * Math.abs(speed))) / 2,
);

const scalarFluxes = ({ flux, godunovState }: ScalarLaw, limit: Limiter): Kernel<State> =>
  Kernel.over({ rows: 1, parameters: 1 }).stencil(
    4,
    formulas(
      { flux, godunovState, limit, correction },
      ({ flux, godunovState, limit, correction }) =>
        ([[behind], [left], [right], [ahead]], [ratio]) => {
          const wave = right - left;
          const atLeft = flux(left);
          if (wave === 0) return [atLeft];
          const speed = (flux(right) - atLeft) / wave;
          const limited = limit(speed > 0 ? left - behind : ahead - right, wave);
          return [flux(godunovState(left, right)) + correction(speed, ratio) * limited];
        },
    ),
  );

/** As in Clawpack, the fix spares the contact of the Euler equations. Roe's states differ in velocity across it, but it is no fan. */
const fixedWaves = (model: Model): boolean[] => model.conserved.map((_, k) => !(isEuler(model) && k === 1));

/** Each wave is limited against the projection on it of the wave upwind. k counts waves, and m variables. */
const systemFluxes = (model: Model, limit: Limiter): Kernel<State> =>
  Kernel.over({ rows: model.conserved.length, parameters: 1, skipsRepeats: true })
    .stencil(
      2,
      formulas(
        { wavesAt: roeWaves(model), upwind: upwindFlux(model, fixedWaves(model)) },
        ({ wavesAt, upwind }) =>
          ([left, right]) => {
            const waves = wavesAt(left, right);
            return { waves, upwind: upwind(left, waves) };
          },
      ),
    )
    .stencil(
      3,
      formulas(
        { limit, correction, dotProduct },
        ({ limit, correction, dotProduct }) =>
          ([behind, { waves, upwind }, ahead], [ratio]) => {
            const shares = waves.map(({ speed, jump }, k) => {
              const square = dotProduct(jump, jump);
              const overlap = dotProduct(jump, speed > 0 ? behind.waves[k].jump : ahead.waves[k].jump);
              return square > 0 ? correction(speed, ratio) * limit(overlap / square, 1) : 0;
            });
            return upwind.map((flux, m) => waves.reduce((sum, { jump }, k) => sum + shares[k] * jump[m], flux));
          },
      ),
    );

const kernel = oncePer(({ problem: { model }, parameters: { limiter } }: Setting<typeof parameters>): FaceFluxes => {
  const limit = limiters[limiter];
  const loop = (model.law ? scalarFluxes(model.law, limit) : systemFluxes(model, limit)).toRows(model.conserved.length);
  return (padded, fluxes, ratio) => loop(padded, fluxes, [ratio]);
});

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
    return fluxForm(line, { fluxes: kernel(setting), timeStep: courantStep(line, setting.cfl) });
  },
});
