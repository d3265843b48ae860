/**
 * Damped Newton's method, with Broyden's updates for as long as an old Jacobian serves.
 *
 * The streamline diffusion grows like the square of dU/dV, so the norm of the residual is a poor guide and a line
 * search on it stalls. A step is judged instead by the correction that would follow it under the same Jacobian, which
 * no scaling of the equations can change.
 */
import { ROUND_OFF } from "../../../../trace/round-off.js";
import { addMultiple } from "../../../kit/vectors.js";

export interface Equations {
  /** The inner product of two corrections. */
  readonly inner: (x: Float64Array, y: Float64Array) => number;
  /** It is not finite where the unknowns are outside their domain. */
  residual(v: Float64Array): Float64Array;
  /** Whether the residual is as small as is wanted. */
  satisfied(v: Float64Array, residual: Float64Array): boolean;
  /** Renews the Jacobian that `correction` uses. A frozen one leaves out how the viscosity depends on v. */
  linearise(v: Float64Array, frozen: boolean): void;
  correction(residual: Float64Array): Float64Array;
}

/** A Jacobian is renewed when a step leaves more than this share of the correction. */
const SLOW = 0.4;
const MOST_UPDATES = 20;
const MOST_JACOBIANS = 60;
/** A step of Newton's that would have to be shorter than this has met a singular Jacobian. */
const LEAST_DAMPING = 2 ** -4;

/** Picard's steps, in the light of shock tubes with p from 1 to 3. None of this changes what counts as a root. */
const PICARD = {
  /** How often a solve may turn to them, and how many it may take each time. */
  rounds: 4,
  steps: 100,
  stepsPerJacobian: 3,
  leastDamping: 2 ** -12,
  /** By how many times itself a full step may raise the correction. */
  growth: 3,
  /** Newton's method resumes when the correction is so many times below where it rested. */
  gain: 10,
};

interface Iterate {
  readonly v: Float64Array;
  readonly residual: Float64Array;
  readonly solved: boolean;
}

const norm = ({ inner }: Equations, x: Float64Array): number => Math.sqrt(inner(x, x));

function iterateAt(equations: Equations, v: Float64Array): Iterate {
  const residual = equations.residual(v);
  return { v, residual, solved: equations.satisfied(v, residual) };
}

function stepFrom(equations: Equations, { v }: Iterate, damping: number, delta: Float64Array): Iterate {
  const next = v.slice();
  addMultiple(next, -damping, delta);
  return iterateAt(equations, next);
}

/** Full steps under the present Jacobian, for as long as they converge fast. `delta` is the first correction. */
function broyden(equations: Equations, start: Iterate, delta: Float64Array, first?: Iterate): Iterate {
  const { inner } = equations;
  const steps = [delta];
  let present = start;
  while (steps.length <= MOST_UPDATES) {
    const last = steps[steps.length - 1];
    const next = (steps.length === 1 && first) || stepFrom(equations, present, 1, last);
    if (next.solved) return next;
    const following = equations.correction(next.residual);
    for (let k = 1; k < steps.length; k++)
      addMultiple(following, inner(following, steps[k - 1]) / inner(steps[k - 1], steps[k - 1]), steps[k]);
    const contraction = norm(equations, following) / norm(equations, last);
    if (!(contraction <= SLOW)) return contraction < 1 ? next : present;
    addMultiple(following, 1 / (1 - inner(following, last) / inner(last, last)) - 1, following);
    steps.push(following);
    present = next;
  }
  return present;
}

/** The longest step of the lengths 1, 1/2, ... down to `least` that leaves at most the `allowed` share of delta. */
function damped(
  equations: Equations,
  present: Iterate,
  delta: Float64Array,
  least: number,
  allowed: (damping: number) => number,
): { next: Iterate; damping: number } | undefined {
  for (let damping = 1; damping >= least; damping /= 2) {
    const next = stepFrom(equations, present, damping, delta);
    if (
      next.solved ||
      norm(equations, equations.correction(next.residual)) <= allowed(damping) * norm(equations, delta)
    )
      return { next, damping };
  }
  return undefined;
}

/**
 * The viscosity of the shock capturing is not monotone in v, so the true Jacobian is singular on surfaces at which
 * damped steps come to rest. Picard's steps, which lag the viscosity and need not shrink, cross them.
 */
function picard(equations: Equations, start: Iterate): Iterate | undefined {
  let present = start;
  let least = Infinity;
  for (let count = 0; count < PICARD.steps && !present.solved; count++) {
    if (count % PICARD.stepsPerJacobian === 0) equations.linearise(present.v, true);
    const delta = equations.correction(present.residual);
    if (count < PICARD.stepsPerJacobian) least = Math.min(least, norm(equations, delta));
    if (norm(equations, delta) < least / PICARD.gain) break;
    const step = damped(equations, present, delta, PICARD.leastDamping, (damping) => 1 + damping * PICARD.growth);
    if (!step) return count > 0 ? present : undefined;
    present = step.next;
  }
  return present;
}

/** One Jacobian's worth of Newton's method; nothing if it would have to be damped too much. */
function newtonStep(equations: Equations, present: Iterate): Iterate | undefined {
  equations.linearise(present.v, false);
  const delta = equations.correction(present.residual);
  // Where the terms of an equation are huge, their round-off may exceed what is wanted of its residual.
  if (norm(equations, delta) <= ROUND_OFF * norm(equations, present.v))
    return { ...stepFrom(equations, present, 1, delta), solved: true };
  const step = damped(equations, present, delta, LEAST_DAMPING, (damping) => 1 - damping / 2);
  return step?.damping === 1 ? broyden(equations, present, delta, step.next) : step?.next;
}

/** The root, or nothing if the method stalls. With `warm`, the Jacobian that the equations hold is tried first. */
export function newton(equations: Equations, guess: Float64Array, warm: boolean): Float64Array | undefined {
  let present: Iterate | undefined = iterateAt(equations, guess);
  if (!present.residual.every(Number.isFinite)) return undefined;
  if (warm && !present.solved) present = broyden(equations, present, equations.correction(present.residual));
  for (let count = 0, rounds = 0; present && !present.solved && count < MOST_JACOBIANS; count++)
    present = newtonStep(equations, present) ?? (++rounds <= PICARD.rounds ? picard(equations, present) : undefined);
  return present?.solved ? present.v : undefined;
}
