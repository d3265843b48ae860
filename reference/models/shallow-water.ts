/** The shallow-water equations (h, h u), with the pressure g h^2 / 2. A bed adds a source to them. */

import { defineModel } from "../family.js";
import { formulas } from "../math/formulas.js";
import type { Model } from "../model.js";
import { barotropic } from "./barotropic.js";

export interface ShallowWaterModel extends Model {
  readonly gravity: number;
  /** The formula of its height. */
  readonly bed?: string;
}

export const isShallowWater = (model: Model): model is ShallowWaterModel => model.id === "shallow-water";

export const shallowWater = (gravity: number): ShallowWaterModel => ({
  ...barotropic(
    "shallow-water",
    formulas({ gravity }, ({ gravity }) => ({
      variable: "h",
      noun: "depth",
      pressure: (h) => (gravity * h * h) / 2,
      soundSpeed: (h) => Math.sqrt(gravity * h),
      energy: (h) => (gravity * h * h) / 2,
      enthalpy: (h) => gravity * h,
    })),
  ),
  gravity,
});

export const shallowWaterDefinition = defineModel({
  id: "shallow-water",
  summary: "The shallow-water equations, in the depth h and u.",
  parameters: {
    gravity: { type: "number", default: 9.81, above: 0, description: "The acceleration of gravity." },
    bed: { type: "expression", variables: ["x"], optional: true, description: "The height b(x) of the bed." },
  },
  create: ({ gravity, bed }) => ({ ...shallowWater(gravity), bed }),
});
