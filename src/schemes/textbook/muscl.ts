/** Van Leer's MUSCL: a limited slope in each cell, and Heun's method in time. */

import { formulas } from "../../../reference/math/formulas.js";
import { PLAIN_FEATURES } from "../features.js";
import { reconstructionScheme } from "../kit/builders/reconstruction.js";
import { LIMITER_NAMES, limiters } from "../kit/limiters.js";
import { limitedClaims } from "./claims.js";
import { chosenFlux, FLUX_PARAMETER, unsuitedFlux } from "./fluxes.js";

export const muscl = reconstructionScheme({
  id: "muscl",
  summary: "Limited linear reconstruction, with second-order Runge-Kutta steps.",
  models: "all",
  parameters: {
    limiter: { type: "choice", choices: LIMITER_NAMES, default: "minmod", description: "The slope limiter." },
    flux: FLUX_PARAMETER,
  },
  handles: PLAIN_FEATURES,
  cfl: 0.45,
  // A limiter at most doubles Harten's coefficients.
  claims: ({ problem, parameters, cfl }) => limitedClaims(problem, parameters.limiter, 2, cfl <= 1 / 2),
  declines: ({ problem, parameters }) => unsuitedFlux(problem, parameters.flux),
  reconstruction({ parameters }) {
    const limit = limiters[parameters.limiter];
    return {
      width: 3,
      face: formulas(
        { limit },
        ({ limit }) =>
          (a, b, c) =>
            b + limit(b - a, c - b) / 2,
      ),
    };
  },
  flux: ({ problem, parameters }) => chosenFlux(problem, parameters.flux),
  integrator: "ssp-rk2",
});
