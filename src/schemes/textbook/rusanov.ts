/** Rusanov (local Lax-Friedrichs): the central flux, damped at the fastest local wave speed. */
import { formulas } from "../../../reference/math/formulas.js";
import { PLAIN_FEATURES } from "../features.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { centralFlux } from "./central.js";
import { approximateClaims } from "./claims.js";

export const rusanovFlux: NumericalFlux = centralFlux({
  scalar: (law) => law.maxSpeedBetween,
  system: (model) =>
    formulas(
      model,
      ({ maxSpeed }) =>
        (left, right) =>
          Math.max(maxSpeed(left), maxSpeed(right)),
    ),
});

export const rusanov = twoPointScheme({
  id: "rusanov",
  summary: "The central flux, damped at the fastest local wave speed.",
  handles: PLAIN_FEATURES,
  cfl: 0.9,
  claims: approximateClaims,
  ...rusanovFlux,
  // The cell inequality needs a bound on the waves between two states. In a system the states' own speeds are none.
  entropyFlux: undefined,
});
