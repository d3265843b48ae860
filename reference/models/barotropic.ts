/** What shallow water and isothermal gas share: mass and momentum, with a pressure that depends on density alone. */
import { formulas } from "../math/formulas.js";
import type { Characteristics, Model, State } from "../model.js";

export interface PressureLaw {
  /** The name of the first variable, and what it is called in a sentence. */
  readonly variable: string;
  readonly noun: string;
  pressure(rho: number): number;
  soundSpeed(rho: number): number;
  /** The internal energy of unit volume, and its derivative. */
  energy(rho: number): number;
  enthalpy(rho: number): number;
}

const LEAST_NORMAL = 2 ** -1022;

/** The entropy is the total energy. Roe's matrix needs a pressure that is at most quadratic in the density. */
export const barotropic = (id: string, law: PressureLaw): Model =>
  formulas({ id, law, LEAST_NORMAL }, ({ id, law, LEAST_NORMAL }): Model => {
    const { variable, noun, pressure, soundSpeed, energy, enthalpy } = law;
    const velocity = (q: State): number => (q[0] === 0 ? 0 : q[1] / q[0]);
    const eigensystem = (u: number, c: number): Characteristics => ({
      speeds: [u - c, u + c],
      right: [
        [1, u - c],
        [1, u + c],
      ],
      left: [
        [(c + u) / (2 * c), -1 / (2 * c)],
        [(c - u) / (2 * c), 1 / (2 * c)],
      ],
    });
    const totalEnergy = (q: State): number => (q[1] * velocity(q)) / 2 + energy(q[0]);
    return {
      id,
      variables: [variable, "u"],
      conserved: [variable, "momentum"],
      toConserved: (w) => [w[0], w[0] * w[1]],
      toPrimitive: (q) => [q[0], velocity(q)],
      flux: (q) => [q[1], q[1] * velocity(q) + pressure(q[0])],
      speeds(q) {
        const u = velocity(q);
        const c = soundSpeed(q[0]);
        return [u - c, u + c];
      },
      maxSpeed: (q) => Math.abs(velocity(q)) + soundSpeed(q[0]),
      violation(q) {
        if (q[0] < 0) return `the ${noun} ${q[0]} is negative`;
        // Ahead of a front the depth underflows a little before the momentum does.
        return q[0] === 0 && Math.abs(q[1]) > LEAST_NORMAL ? `the ${noun} is 0, but the momentum is not` : undefined;
      },
      isVacuum: (q) => q[0] === 0,
      entropy: {
        density: totalEnergy,
        flux: (q) => velocity(q) * (totalEnergy(q) + pressure(q[0])),
        variables: (q) => [enthalpy(q[0]) - (velocity(q) * velocity(q)) / 2, velocity(q)],
      },
      characteristics: (q) => eigensystem(velocity(q), soundSpeed(q[0])),
      roe(left, right) {
        const theta = Math.sqrt(left[0]) / (Math.sqrt(left[0]) + Math.sqrt(right[0]));
        return eigensystem(
          theta * velocity(left) + (1 - theta) * velocity(right),
          soundSpeed((left[0] + right[0]) / 2),
        );
      },
      reflect: (q) => [q[0], 0 - q[1]],
    };
  });
