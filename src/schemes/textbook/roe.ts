/**
 * Roe: upwinding of the waves of a linearisation that is exact on shocks. It keeps expansion shocks too, unless Harten
 * and Hyman's fix splits each wave that should be a transonic fan.
 */

import { formulas } from "../../../reference/math/formulas.js";
import type { Model } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import { faceLoop } from "../../simulation/cell-loops.js";
import type { FluxRows, NumericalFlux, ScalarFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { approximateClaims } from "./claims.js";
import { scalarHll } from "./hll.js";
import { roeWaves, upwindFlux } from "./roe-waves.js";

function systemRoe(model: Model, fix: boolean): FluxRows {
  const size = model.conserved.length;
  return faceLoop(
    size,
    size,
    formulas(
      {
        waves: roeWaves(model),
        upwind: upwindFlux(
          model,
          model.conserved.map(() => fix),
        ),
      },
      ({ waves, upwind }) =>
        (left, right) =>
          upwind(left, waves(left, right)),
    ),
  );
}

function scalarRoe(law: ScalarLaw, fix: boolean): ScalarFlux {
  const { flux, speed, sonicPoints, breakpoints } = law;
  const split = scalarHll(law);
  return (left, right) => {
    // For one wave the fix is HLL's flux. Across an inflection point any sonic jump may hide a fan.
    const sonic = fix && sonicPoints(left, right).length > 0;
    if (sonic && (speed(left) < speed(right) || breakpoints(left, right).length > 0)) return split(left, right);
    const [atLeft, atRight] = [flux(left), flux(right)];
    return Math.sign(atRight - atLeft) * (right - left) >= 0 ? atLeft : atRight;
  };
}

export const roeFlux = (fix: boolean): NumericalFlux => ({
  flux: (law) => scalarRoe(law, fix),
  systemRows: (model) => systemRoe(model, fix),
});

export function lacksRoeMatrix({ model, steps }: Problem): string | undefined {
  if (!model.law && !model.roe) return `${model.id} has no Roe matrix`;
  const empty = steps?.states.some((state) => model.isVacuum?.(model.toConserved(state)));
  return empty ? "Roe's average is not defined in vacuum" : undefined;
}

export const roe = twoPointScheme({
  id: "roe",
  summary: "Upwinding of Roe's waves, with Harten and Hyman's entropy fix.",
  parameters: { fix: { type: "boolean", default: true, description: "Whether to apply the entropy fix." } },
  handles: ["geometry", "tracers"],
  cfl: 0.9,
  claims: (setting) => ({ ...approximateClaims(setting), ...(setting.parameters.fix ? {} : { entropy: false }) }),
  declines: ({ problem }) => lacksRoeMatrix(problem),
  flux: (law, { parameters }) => scalarRoe(law, parameters.fix),
  systemRows: (model, { parameters }) => systemRoe(model, parameters.fix),
});
