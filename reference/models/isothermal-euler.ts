/** Isothermal gas dynamics: (rho, rho u), with the pressure c^2 rho. */

import { defineModel } from "../family.js";
import { formula, formulas } from "../math/formulas.js";
import type { Model } from "../model.js";
import { barotropic } from "./barotropic.js";

export interface IsothermalModel extends Model {
  readonly soundSpeed: number;
}

export const isIsothermal = (model: Model): model is IsothermalModel => model.id === "isothermal-euler";

export const isothermalEuler = (c: number): IsothermalModel => ({
  ...barotropic(
    "isothermal-euler",
    formulas({ c }, ({ c }) => ({
      variable: "rho",
      noun: "density",
      pressure: (rho) => c * c * rho,
      soundSpeed: () => c,
      energy: (rho) => c * c * rho * Math.log(rho),
      enthalpy: (rho) => c * c * (Math.log(rho) + 1),
    })),
  ),
  soundSpeed: c,
  // This gas would fill a vacuum at infinite speed.
  violation: formula((q) => (q[0] > 0 ? undefined : `the density ${q[0]} is not positive`)),
});

export const isothermalDefinition = defineModel({
  id: "isothermal-euler",
  summary: "Isothermal gas dynamics with p = c^2 rho, in rho, u.",
  parameters: { soundSpeed: { type: "number", default: 1, above: 0, description: "The speed of sound c." } },
  create: ({ soundSpeed }) => isothermalEuler(soundSpeed),
});
