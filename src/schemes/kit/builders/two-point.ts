import { oncePer } from "../../../../reference/once-per.js";
import type { Parameters } from "../../../../reference/parameters.js";
import { fluxForm, type LastStep } from "../../../simulation/flux-form.js";
import { createLine, type Line } from "../../../simulation/line.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { courantStep } from "../../../simulation/time-step.js";
import { claimedOrder, type Declaration, type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { entropyInequality, kruzhkovInequality } from "./cell-entropy.js";
import { fluxRows, type NumericalFlux } from "./numerical-flux.js";

export type TwoPointDefinition<Declared extends Parameters = Parameters> = Declaration<Declared> &
  NumericalFlux<Setting<Declared>>;

/**
 * A three-point scheme: forward Euler on a flux of the two cells at each face. With an entropy flux, the `entropy`
 * check holds it to the cell inequality.
 */
export function twoPointScheme<const Declared extends Parameters>(definition: TwoPointDefinition<Declared>): Scheme {
  const { flux, systemFlux, systemRows, kruzhkovFlux, entropyFlux, ...declaration } = definition;
  const kernel = oncePer((setting: Setting<Declared>) => fluxRows(definition, setting.problem.model, setting));

  const inequalities = (setting: Setting<Declared>, line: Line, last: LastStep): Inequality[] => {
    const { model, source } = setting.problem;
    if (source) return [];
    if (model.law && kruzhkovFlux) return [kruzhkovInequality(line, last, model.law, kruzhkovFlux(model.law, setting))];
    const numerical = model.entropy && entropyFlux?.(model, setting);
    return model.entropy && numerical ? [entropyInequality(line, last, model.entropy, numerical)] : [];
  };

  return simulationScheme<Declared>({
    models: systemFlux || systemRows ? "all" : "scalar",
    ...declaration,
    start(setting, cells) {
      const line = createLine(setting.problem, cells, 1);
      const right = line.padded.map((row) => row.subarray(1));
      const faces = kernel(setting);
      const simulation = fluxForm(line, {
        fluxes: (padded, fluxes, ratio) => faces(padded, right, fluxes, ratio),
        order: claimedOrder(definition, setting),
        timeStep: courantStep(line, setting.cfl),
      });
      return { ...simulation, inequalities: inequalities(setting, line, simulation.last) };
    },
  });
}
