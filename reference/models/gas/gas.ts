/** The Euler equations with any equation of state: (rho, rho u, E), with the internal energy U = E - rho u^2/2. */
import type { Model, State } from "../../model.js";
import { gasEigensystem } from "../euler.js";

/** All in terms of the density and of U = rho e, the internal energy of unit volume. */
export interface EquationOfState {
  pressure(rho: number, internal: number): number;
  /** The inverse: U. Not a number where no energy gives that pressure. */
  internal(rho: number, p: number): number;
  soundSquared(rho: number, internal: number): number;
  /** dp/dU at constant density. */
  gruneisen(rho: number, internal: number): number;
  /** Why a state of positive density is not physical, if it is not. */
  violation(rho: number, internal: number): string | undefined;
}

export interface GasModel extends Model {
  readonly equationOfState: EquationOfState;
}

const internalOf = (q: State): number => q[2] - (q[1] * q[1]) / (2 * q[0]);

/** It has no vacuum, whose pressure and energy need not be 0 and are lost to round-off on the way there. */
export function gas(id: string, equationOfState: EquationOfState): GasModel {
  const { pressure, internal, soundSquared, gruneisen, violation } = equationOfState;
  const sound = (q: State): number => Math.sqrt(soundSquared(q[0], internalOf(q)));
  const empty = (rho: number): string | undefined => (rho > 0 ? undefined : `the density ${rho} is not positive`);
  return {
    id,
    equationOfState,
    variables: ["rho", "u", "p"],
    conserved: ["rho", "momentum", "energy"],
    toConserved: (w) => [w[0], w[0] * w[1], internal(w[0], w[2]) + (w[0] * w[1] * w[1]) / 2],
    toPrimitive: (q) => [q[0], q[1] / q[0], pressure(q[0], internalOf(q))],
    flux(q) {
      const u = q[1] / q[0];
      const p = pressure(q[0], internalOf(q));
      return [q[1], q[1] * u + p, (q[2] + p) * u];
    },
    speeds(q) {
      const u = q[1] / q[0];
      const c = sound(q);
      return [u - c, u, u + c];
    },
    maxSpeed: (q) => Math.abs(q[1] / q[0]) + sound(q),
    violation: (q) => empty(q[0]) ?? violation(q[0], internalOf(q)),
    primitiveViolation: ([rho, , p]) => empty(rho) ?? `no energy gives the pressure ${p} at the density ${rho}`,
    termSizes: (q) => [q[0], sound(q), q[0] * sound(q) ** 2 + Math.abs(gruneisen(q[0], internalOf(q)) * q[2])],
    isVacuum: (q) => q[0] === 0,
    characteristics(q) {
      const [rho, energy, c] = [q[0], internalOf(q), sound(q)];
      const slope = gruneisen(rho, energy);
      return gasEigensystem(q[1] / rho, c, slope, (energy + pressure(rho, energy)) / rho - (c * c) / slope);
    },
    reflect: (q) => [q[0], 0 - q[1], q[2]],
  };
}
