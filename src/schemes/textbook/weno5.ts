/** Jiang and Shu's fifth-order WENO, as a finite-volume scheme, with third-order Runge-Kutta steps. */

import { formulas } from "../../../reference/math/formulas.js";
import type { Problem } from "../../../reference/problem.js";
import { isSmooth } from "../../simulation/reference.js";
import { reconstructionScheme } from "../kit/builders/reconstruction.js";
import { weno5Faces } from "../kit/weno.js";
import { chosenFlux, FLUX_PARAMETER, unsuitedFlux } from "./fluxes.js";

/** For data that span 1. It is scaled with them, or the scheme would depend on the units. */
const EPSILON = 1e-6;
/** The mesh on which the step starts to shrink faster than the cells. */
const COARSE_CELLS = 20;

/** The span of the first variable, in whose units the waves of every system here are measured. */
const spanOf = ({ ranges: [[least, most]] }: Problem): number => most - least || Math.abs(most) || 1;

export const weno5 = reconstructionScheme({
  id: "weno5",
  summary: "Fifth-order WENO reconstruction, with third-order Runge-Kutta steps.",
  models: "all",
  parameters: { flux: FLUX_PARAMETER },
  handles: ["bed", "tracers", "varying-flux"],
  cfl: 0.45,
  claims: { order: 5, conservation: true, entropy: "limit" },
  declines: ({ problem, parameters }) => unsuitedFlux(problem, parameters.flux),
  reconstruction({ problem }) {
    const epsilon = EPSILON * spanOf(problem) ** 2;
    return {
      width: 5,
      faces: formulas(
        { weno5Faces, epsilon },
        ({ weno5Faces, epsilon }) =>
          (a, b, c, d, e) =>
            weno5Faces(a, b, c, d, e, epsilon),
      ),
    };
  },
  flux: ({ problem, parameters }) => chosenFlux(problem, parameters.flux),
  integrator: "ssp-rk3",
  // With dt ~ dx^(5/3) the error in time is of fifth order too. Only a smooth solution repays the extra steps.
  stepFactor: ({ problem }, cells) => (isSmooth(problem) ? Math.min(1, (COARSE_CELLS / cells) ** (2 / 3)) : 1),
});
