/** The gas of Noh's and Sedov's problems, whose pressure may be exactly 0. */
import { InputError } from "../errors.js";
import { identity } from "../math/linear-algebra.js";
import { BLUR } from "../math/sign-changes.js";
import type { Model, State } from "../model.js";

/**
 * An internal energy within this share of the total is round-off, of either sign. It is a difference, and gathers the
 * errors of every step: this allows for a million of them.
 */
const COLD = 1000 * BLUR;

const IDEAL_GASES = ["euler", "euler-2d", "euler-3d"];

export const isColdGas = (model: Model): boolean => "isCold" in model;

/** Of an ideal gas in any number of dimensions, whose energy at rest is p/(gamma - 1). */
export function gammaOf(model: Model): number {
  if ("line" in model) return gammaOf(model.line as Model);
  return "gamma" in model ? Number(model.gamma) : NaN;
}

function admittingCold(gas: Model): Model {
  const last = gas.conserved.length - 1;
  const units = identity(last + 1);
  function kinetic(q: State): number {
    let squares = 0;
    for (let k = 1; k < last; k++) squares += q[k] * q[k];
    return squares / (2 * q[0]);
  }
  const isCold = (q: State): boolean => q[0] > 0 && Math.abs(q[last] - kinetic(q)) <= COLD * q[last];
  /** Round-off must not make the speed of sound imaginary. */
  const warmed = (q: State): State => (isCold(q) ? q.with(last, kinetic(q) * (1 + BLUR)) : q);
  const { characteristics, roe, along } = gas;
  const cold: Model & { readonly isCold: true } = {
    ...gas,
    isCold: true,
    entropy: undefined,
    speeds: (q) => gas.speeds(warmed(q)),
    maxSpeed: (q) => gas.maxSpeed(warmed(q)),
    // At the centre of a blast the density is 0 and the pressure is not.
    violation: (q) => (isCold(q) || (q[0] === 0 && q[last] > 0) ? undefined : gas.violation(q)),
    isVacuum: (q) => q[0] === 0 && q[last] === 0,
    // Without sound all waves are one, and any basis will do.
    characteristics:
      characteristics &&
      ((q) => (isCold(q) ? { speeds: cold.speeds(q), left: units, right: units } : characteristics(q))),
    roe: roe && ((left, right) => roe(warmed(left), warmed(right))),
    along: along && ((normal) => admittingCold(along(normal))),
  };
  return cold;
}

/** It has no entropy, which would be infinite. Only the ideal gas has no scale of its own, as these flows need. */
export function coldGas(kind: string, model: Model): Model {
  if (IDEAL_GASES.includes(model.id)) return admittingCold(model);
  throw new InputError(`initial.kind: ${kind} needs the model euler with an ideal gas, not ${model.id}.`);
}
