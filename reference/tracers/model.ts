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
  // These run at every face in every step, where spreading and splicing cost ten times what a loop does.
  function concentrations(q: State): State {
    const c = q.slice(size);
    for (let k = 0; k < c.length; k++) c[k] = q[0] === 0 ? 0 : c[k] / q[0];
    return c;
  }
  /** A conserved state, a flux or a right eigenvector of the carrier, with the tracers that its mass takes along. */
  function laden(vector: State, c: State): State {
    const whole = new Array<number>(size + c.length);
    for (let k = 0; k < whole.length; k++) whole[k] = k < size ? vector[k] : c[k - size] * vector[0];
    return whole;
  }
  const none = names.map(() => 0);
  /** The waves of the carrier, with one for each tracer in their middle: the speeds of a fluid lie either side of its own. */
  function amid<T>(ofCarrier: (k: number) => T, ofTracer: (k: number) => T): T[] {
    const [waves, middle] = [new Array<T>(size + names.length), size >> 1];
    for (let k = 0; k < size; k++) waves[k < middle ? k : k + names.length] = ofCarrier(k);
    for (let k = 0; k < names.length; k++) waves[middle + k] = ofTracer(k);
    return waves;
  }
  /** The unit vector of a tracer, with the given entry for the mass. */
  function unit(k: number, mass: number): State {
    const vector = new Array<number>(size + names.length);
    for (let m = 0; m < vector.length; m++) vector[m] = m === 0 ? mass : Number(m === size + k);
    return vector;
  }
  const speedsWith = (speeds: State, u: number): State =>
    amid(
      (k) => speeds[k],
      () => u,
    );

  const extended = ({ speeds, right, left }: Characteristics, u: number, c: State): Characteristics => ({
    speeds: speedsWith(speeds, u),
    right: amid(
      (k) => laden(right[k], c),
      (k) => unit(k, 0),
    ),
    left: amid(
      (k) => laden(left[k], none),
      (k) => unit(k, -c[k]),
    ),
  });

  const { entropy, characteristics, roe, reflect, isVacuum, termSizes, along } = carrier;
  return {
    ...carrier,
    id: `${carrier.id} with tracers`,
    carrier,
    variables: [...carrier.variables, ...names],
    conserved: [...carrier.conserved, ...names.map((name) => `${carrier.variables[0]}_${name}`)],
    toConserved: (w) => laden(carrier.toConserved(own(w)), w.slice(size)),
    toPrimitive: (q) => carrier.toPrimitive(own(q)).concat(concentrations(q)),
    flux: (q) => laden(carrier.flux(own(q)), concentrations(q)),
    speeds: (q) => speedsWith(carrier.speeds(own(q)), driftOf(carrier, own(q))),
    maxSpeed: (q) => carrier.maxSpeed(own(q)),
    termSizes: termSizes && ((q) => [...termSizes(own(q)), ...concentrations(q).map(Math.abs)]),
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
        const mean = (a: number, b: number): number => theta * a + (1 - theta) * b;
        const [a, b, beyond] = [own(left), own(right), concentrations(right)];
        const c = concentrations(left).map((share, k) => mean(share, beyond[k]));
        return extended(roe(a, b), mean(driftOf(carrier, a), driftOf(carrier, b)), c);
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
