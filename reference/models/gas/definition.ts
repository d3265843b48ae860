/**
 * The model `euler` as users write it. Each equation of state gets a model with an id of its own, so that whatever was
 * written for the ideal gas declines the others.
 */
import { InputError } from "../../errors.js";
import { defineModel } from "../../family.js";
import { euler, GAMMA } from "../euler.js";
import { realGas } from "./real.js";
import { stiffenedGas } from "./stiffened.js";

export const gasDefinition = defineModel({
  id: "euler",
  summary: "The Euler equations of an ideal, a stiffened or any other gas, in rho, u, p.",
  parameters: {
    gamma: GAMMA,
    pInf: {
      type: "number",
      default: 0,
      atLeast: 0,
      description: "Stiffens the gas: p = (gamma - 1) rho e - gamma pInf.",
    },
    pressure: {
      type: "expression",
      variables: ["rho", "e"],
      optional: true,
      description: "In place of gamma and pInf: the pressure, from the density and the specific internal energy.",
    },
  },
  create({ gamma, pInf, pressure }) {
    if (pressure === undefined) return pInf === 0 ? euler(gamma) : stiffenedGas(gamma, pInf);
    if (gamma === GAMMA.default && pInf === 0) return realGas(pressure);
    throw new InputError("model: pressure is the whole equation of state, so leave out gamma and pInf.");
  },
});
