/** Passive scalars: concentrations c that a fluid carries and does not feel, with (rho c)_t + (rho u c)_x = 0. */
import { InputError } from "../errors.js";
import { compileExpression, quote } from "../math/expression.js";
import { type Characteristics, isFluid, type Model, type State } from "../model.js";

const MAX_TRACERS = 8;

/** The speed of the fluid itself: its flux of mass over its mass. */
export const driftOf = (model: Model, q: State): number => (q[0] === 0 ? 0 : model.flux(q)[0] / q[0]);

function withTracers(carrier: Model, names: readonly string[]): Model {
  const size = carrier.conserved.length;
  const own = (state: State): State => state.slice(0, size);
  const concentrations = (q: State): State => q.slice(size).map((amount) => (q[0] === 0 ? 0 : amount / q[0]));
  /** A conserved state, a flux or a right eigenvector of the carrier, with the tracers that its mass takes along. */
  const laden = (vector: State, c: State): State => [...vector, ...c.map((share) => share * vector[0])];
  const none = names.map(() => 0);
  // The speeds of a fluid lie either side of its own.
  const amid = <T>(waves: readonly T[], more: readonly T[]): T[] => waves.toSpliced(size >> 1, 0, ...more);
  const unit = (k: number): number[] => [...carrier.conserved, ...names].map((_, m) => Number(m === size + k));
  const extended = ({ speeds, right, left }: Characteristics, u: number, c: State): Characteristics => ({
    speeds: amid(
      speeds,
      c.map(() => u),
    ),
    right: amid(
      right.map((r) => laden(r, c)),
      c.map((_, k) => unit(k)),
    ),
    left: amid(
      left.map((l): State => [...l, ...none]),
      c.map((share, k) => unit(k).with(0, -share)),
    ),
  });
  const { entropy, characteristics, roe, reflect, isVacuum, along } = carrier;
  return {
    ...carrier,
    id: `${carrier.id} with tracers`,
    carrier,
    variables: [...carrier.variables, ...names],
    conserved: [...carrier.conserved, ...names.map((name) => `${carrier.variables[0]}_${name}`)],
    toConserved: (w) => laden(carrier.toConserved(own(w)), w.slice(size)),
    toPrimitive: (q) => [...carrier.toPrimitive(own(q)), ...concentrations(q)],
    flux: (q) => laden(carrier.flux(own(q)), concentrations(q)),
    speeds: (q) =>
      amid(
        carrier.speeds(own(q)),
        names.map(() => driftOf(carrier, own(q))),
      ),
    maxSpeed: (q) => carrier.maxSpeed(own(q)),
    violation: (q) => carrier.violation(own(q)),
    isVacuum: isVacuum && ((q) => isVacuum(own(q))),
    entropy: entropy && {
      density: (q) => entropy.density(own(q)),
      flux: (q) => entropy.flux(own(q)),
      variables: (q) => [...entropy.variables(own(q)), ...none],
    },
    characteristics:
      characteristics && ((q) => extended(characteristics(own(q)), driftOf(carrier, own(q)), concentrations(q))),
    roe:
      roe &&
      ((left, right) => {
        const theta = Math.sqrt(left[0]) / (Math.sqrt(left[0]) + Math.sqrt(right[0]));
        const [a, b] = [left, right].map((q) => [driftOf(carrier, own(q)), ...concentrations(q)]);
        const [u, ...c] = a.map((value, k) => theta * value + (1 - theta) * b[k]);
        return extended(roe(own(left), own(right)), u, c);
      }),
    reflect: reflect && ((q) => [...reflect(own(q)), ...q.slice(size)]),
    along: along && ((normal) => withTracers(along(normal), names)),
  };
}

/** Whether a word already means something in an expression, as pi and e do. */
function isConstant(name: string): boolean {
  try {
    compileExpression(name, []);
    return true;
  } catch {
    return false;
  }
}

/** The model with the tracers that a problem names, if it names any. */
export function readTracers(value: unknown, model: Model): Model {
  if (value === undefined) return model;
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_TRACERS)
    throw new InputError(`tracers: expected a list of 1 to ${MAX_TRACERS} names, such as [dye], got ${quote(value)}.`);
  if (!isFluid(model)) throw new InputError(`tracers: only a gas or water carries them, and not ${model.id}.`);
  const taken = ["x", "y", "z", "t", ...model.variables, ...model.conserved];
  for (const [i, name] of value.entries()) {
    if (typeof name !== "string" || !/^[A-Za-z][A-Za-z0-9]{0,31}$/.test(name))
      throw new InputError(`tracers[${i}]: expected a name of letters and digits, got ${quote(name)}.`);
    // Files name their columns in any letter case.
    if (
      name in Object.prototype ||
      isConstant(name) ||
      taken.some((other) => other.toLowerCase() === name.toLowerCase())
    )
      throw new InputError(`tracers[${i}]: the name ${quote(name)} is taken. Choose another.`);
    taken.push(name);
  }
  return withTracers(model, value);
}
