/** The Euler equations of an ideal gas: (rho, rho u, E), with p = (gamma - 1) (E - rho u^2 / 2). */

import { defineModel } from "../family.js";
import { formula, formulas } from "../math/formulas.js";
import type { Characteristics, Model, State } from "../model.js";

export interface EulerModel extends Model {
  readonly gamma: number;
}

/** True of the ideal gas alone. A gas with another equation of state has another id. */
export const isEuler = (model: Model): model is EulerModel => model.id === "euler";

/**
 * The eigensystem of any gas. With U = rho e, `gruneisen` is dp/dU at constant density and `heat` is dU/drho at constant
 * pressure: gamma - 1 and 0 in an ideal gas.
 */
export const gasEigensystem = formula((u: number, c: number, gruneisen: number, heat = 0): Characteristics => {
  const kinetic = (u * u) / 2;
  const slowness = 1 / c;
  const b = gruneisen * slowness * slowness;
  const enthalpy = kinetic + heat + c * c * (1 / gruneisen);
  const stiffness = b * (kinetic - heat);
  return {
    speeds: [u - c, u, u + c],
    right: [
      [1, u - c, enthalpy - u * c],
      [1, u, kinetic + heat],
      [1, u + c, enthalpy + u * c],
    ],
    left: [
      [(stiffness + u * slowness) / 2, -(b * u + slowness) / 2, b / 2],
      [1 - stiffness, b * u, -b],
      [(stiffness - u * slowness) / 2, -(b * u - slowness) / 2, b / 2],
    ],
  };
});

export const euler = (gamma: number): EulerModel =>
  formulas({ gamma, gasEigensystem }, ({ gamma, gasEigensystem }): EulerModel => {
    const velocity = (q: State): number => (q[0] === 0 ? 0 : q[1] / q[0]);
    const pressure = (q: State): number => (gamma - 1) * (q[2] - (q[1] * velocity(q)) / 2);
    const soundSquared = (q: State): number => (q[0] === 0 ? 0 : (gamma * pressure(q)) / q[0]);
    // The entropy is -rho s / (gamma - 1), with this s.
    const specific = (q: State): number => Math.log(pressure(q)) - gamma * Math.log(q[0]);
    const density = (q: State): number => (q[0] === 0 ? 0 : (-q[0] * specific(q)) / (gamma - 1));
    return {
      id: "euler",
      gamma,
      variables: ["rho", "u", "p"],
      conserved: ["rho", "momentum", "energy"],
      toConserved: (w) => [w[0], w[0] * w[1], w[2] / (gamma - 1) + (w[0] * w[1] * w[1]) / 2],
      toPrimitive: (q) => [q[0], velocity(q), pressure(q)],
      flux(q) {
        const u = velocity(q);
        const p = pressure(q);
        return [q[1], q[1] * u + p, (q[2] + p) * u];
      },
      speeds(q) {
        const u = velocity(q);
        const c = Math.sqrt(soundSquared(q));
        return [u - c, u, u + c];
      },
      maxSpeed: (q) => Math.abs(velocity(q)) + Math.sqrt(soundSquared(q)),
      violation(q) {
        if (q[0] < 0) return `the density ${q[0]} is negative`;
        if (q[0] === 0)
          return q[1] === 0 && q[2] === 0 ? undefined : "the density is 0, but momentum or pressure is not";
        const p = pressure(q);
        return p > 0 ? undefined : `the pressure ${p} is not positive`;
      },
      isVacuum: (q) => q[0] === 0,
      entropy: {
        density,
        flux: (q) => velocity(q) * density(q),
        variables(q) {
          const u = velocity(q);
          const beta = q[0] / pressure(q);
          return [(gamma - specific(q)) / (gamma - 1) - (beta * u * u) / 2, beta * u, -beta];
        },
      },
      characteristics: (q) => gasEigensystem(velocity(q), Math.sqrt(soundSquared(q)), gamma - 1),
      roe(left, right) {
        const theta = Math.sqrt(left[0]) / (Math.sqrt(left[0]) + Math.sqrt(right[0]));
        const jump = velocity(right) - velocity(left);
        // This is (gamma - 1) (H - u^2 / 2) as a sum of positive terms, which cannot cancel at high Mach numbers.
        const mean = theta * soundSquared(left) + (1 - theta) * soundSquared(right);
        const c = Math.sqrt(mean + ((gamma - 1) * theta * (1 - theta) * jump * jump) / 2);
        return gasEigensystem(theta * velocity(left) + (1 - theta) * velocity(right), c, gamma - 1);
      },
      reflect: (q) => [q[0], 0 - q[1], q[2]],
    };
  });

export const GAMMA = { type: "number", default: 1.4, above: 1, description: "The ratio of specific heats." } as const;

/** The ideal gas alone, which is the one that has a form in more dimensions. */
export const eulerDefinition = defineModel({
  id: "euler",
  summary: "The Euler equations of an ideal gas, in rho, u, p.",
  parameters: { gamma: GAMMA },
  create: ({ gamma }) => euler(gamma),
});
