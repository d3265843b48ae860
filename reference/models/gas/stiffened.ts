/** The stiffened gas, p = (gamma - 1) rho e - gamma pInf. In p + pInf and E - pInf it is an ideal gas. */
import type { Model, State } from "../../model.js";
import { euler } from "../euler.js";
import { type GasModel, gas } from "./gas.js";

export interface StiffenedModel extends GasModel {
  readonly gamma: number;
  readonly pInf: number;
}

export const isStiffened = (model: Model): model is StiffenedModel => model.id === "euler-stiffened";

export function stiffenedGas(gamma: number, pInf: number): StiffenedModel {
  const pressure = (_rho: number, internal: number): number => (gamma - 1) * internal - gamma * pInf;
  const { entropy, roe } = euler(gamma);
  const ideal = (q: State): State => [q[0], q[1], q[2] - pInf];
  return {
    // The flux and the energy do without the shift, so that the certificate shares nothing with the solver.
    ...gas("euler-stiffened", {
      pressure,
      internal: (_rho, p) => (p + gamma * pInf) / (gamma - 1),
      soundSquared: (rho, internal) => (gamma * (gamma - 1) * (internal - pInf)) / rho,
      gruneisen: () => gamma - 1,
      violation: (rho, internal) =>
        internal > pInf ? undefined : `the pressure ${pressure(rho, internal)} is not above -pInf = ${-pInf}`,
    }),
    gamma,
    pInf,
    entropy: entropy && {
      density: (q) => entropy.density(ideal(q)),
      flux: (q) => entropy.flux(ideal(q)),
      variables: (q) => entropy.variables(ideal(q)),
    },
    roe: roe && ((left, right) => roe(ideal(left), ideal(right))),
  };
}
