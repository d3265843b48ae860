/** A scalar conservation law u_t + f(u)_x = 0, with the entropy u^2/2. */

import { defineModel } from "../family.js";
import { compileExpression } from "../math/expression.js";
import { formulas } from "../math/formulas.js";
import type { Characteristics, Model } from "../model.js";
import type { ScalarLaw } from "../scalar-law.js";
import { varyingModel } from "../varying/model.js";
import { chordSpeed } from "./scalar/calculus.js";
import { scalarLaw } from "./scalar/law.js";

export { chordSpeed, scalarLaw };

export interface ScalarModel extends Model {
  readonly law: ScalarLaw;
}

/** True of every scalar equation in one dimension, whatever its id. */
export const isScalar = (model: Model): model is ScalarModel => model.law !== undefined && model.along === undefined;

const UNIT = [[1]];
const moving = (speed: number): Characteristics => ({ speeds: [speed], right: UNIT, left: UNIT });

/** The model of a scalar law. Spread it to add members, or to give it a `violation`. */
export function scalarModel(
  law: ScalarLaw,
  names: { readonly id?: string; readonly variable?: string } = {},
): ScalarModel {
  const { id = "scalar", variable = "u" } = names;
  return {
    id,
    variables: [variable],
    conserved: [variable],
    law,
    toConserved: (w) => [w[0]],
    toPrimitive: (q) => [q[0]],
    ...formulas(
      { law },
      ({ law }): Pick<Model, "flux" | "speeds" | "maxSpeed" | "violation" | "entropy"> => ({
        flux: (q) => [law.flux(q[0])],
        speeds: (q) => [law.speed(q[0])],
        maxSpeed: (q) => Math.abs(law.speed(q[0])),
        violation: () => undefined,
        entropy: { density: (q) => (q[0] * q[0]) / 2, flux: (q) => law.entropyFlux(q[0]), variables: (q) => [q[0]] },
      }),
    ),
    characteristics: (q) => moving(law.speed(q[0])),
    roe: (left, right) => moving(chordSpeed(law, left[0], right[0])),
  };
}

export const scalarDefinition = defineModel({
  id: "scalar",
  summary: "A scalar conservation law u_t + f(u)_x = 0 with any continuous flux.",
  parameters: {
    flux: { type: "expression", variables: ["u", "x"], description: "The flux f(u), such as u^2/2, or f(u, x)." },
  },
  create({ flux }) {
    const formula = compileExpression(flux, ["u", "x"]);
    return formula.uses("x") ? varyingModel(formula) : scalarModel(scalarLaw(flux));
  },
});
