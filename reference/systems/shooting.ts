/** Finds the strengths of waves that join two states, by Newton's method on the mismatch where the waves meet. */
import { maxNorm, solve, transpose } from "../math/linear-algebra.js";

type Vector = readonly number[];

/**
 * The mismatch, in units in which 1 is large, with fans integrated to the given tolerance. Nothing where the strengths
 * lead out of the physical domain.
 */
export type Mismatch = (strengths: Vector, tolerance: number) => Vector | undefined;

/** Tolerances of the integration: for the search, and for its last steps and the solution. */
const ROUGH = 1e-9;
export const FINE = 1e-14;
/** From this mismatch on, Newton's method needs no further Jacobian. */
const NEAR = 1e-7;
/** The step of the differences: well above the noise of a rough integration. */
const DIFFERENCE = 1e-6;
/** The mismatch that counts as none. The certificate decides whether it is small enough for every variable. */
const SOLVED = 1e-11;
const MAX_ITERATIONS = 40;
const MAX_HALVINGS = 12;
/** Continuation gives up on steps below this share of the way between the data, or after so many. */
const SHORTEST_STEP = 1 / 256;
const MAX_STEPS = 24;

const moved = (x: Vector, step: Vector, share: number): Vector => x.map((value, k) => value - share * step[k]);

function jacobianAt(mismatch: Mismatch, x: Vector, here: Vector): number[][] {
  const column = (k: number, h: number): Vector | undefined =>
    mismatch(x.with(k, x[k] + h), ROUGH)?.map((value, i) => (value - here[i]) / h);
  return transpose(x.map((_, k) => column(k, DIFFERENCE) ?? column(k, -DIFFERENCE) ?? here.map(() => Number.NaN)));
}

/** Steps with one Jacobian, for as long as they gain. */
function polish(mismatch: Mismatch, start: Vector, jacobian: number[][]): Vector | undefined {
  let [x, best, least] = [start, start, Infinity];
  for (let iteration = 0; iteration < MAX_ITERATIONS && x.every(Number.isFinite); iteration++) {
    const here = mismatch(x, FINE);
    if (!here || !(maxNorm(here) < least)) break;
    [best, least] = [x, maxNorm(here)];
    if (least <= Number.EPSILON) break;
    x = moved(x, solve(jacobian, here), 1);
  }
  return least <= SOLVED ? best : undefined;
}

/** Strengths that leave no mismatch, if the search finds any. No step changes one by more than 1 or itself. */
export function shoot(mismatch: Mismatch, start: Vector): Vector | undefined {
  let x = start;
  let here = mismatch(x, ROUGH);
  for (let iteration = 0; here && iteration < MAX_ITERATIONS; iteration++) {
    const jacobian = jacobianAt(mismatch, x, here);
    if (maxNorm(here) <= NEAR) return polish(mismatch, x, jacobian);
    const step = solve(jacobian, here);
    if (!step.every(Number.isFinite)) return undefined;
    const [from, size] = [x, Math.hypot(...here)];
    const stride = maxNorm(step.map((change, k) => change / Math.max(1, Math.abs(from[k]))));
    here = undefined;
    for (let halvings = 0; !here && halvings <= MAX_HALVINGS; halvings++) {
      x = moved(from, step, 1 / Math.max(1, stride) / 2 ** halvings);
      const there = mismatch(x, ROUGH);
      if (there && Math.hypot(...there) < size) here = there;
    }
  }
  return undefined;
}

/**
 * Where Newton's method stalls, the right datum is moved out from the left one, in steps that halve and double.
 * `mismatchAt` takes the share of the way, and `start` solves the problem at 0.
 */
export function shootByContinuation(mismatchAt: (share: number) => Mismatch, start: Vector): Vector | undefined {
  let strengths = start;
  for (let count = 0, reached = 0, step = 1; count < MAX_STEPS && step >= SHORTEST_STEP; count++) {
    const share = Math.min(1, reached + step);
    const found = shoot(mismatchAt(share), strengths);
    if (found && share === 1) return found;
    if (found) [strengths, reached, step] = [found, share, 2 * step];
    else step = (share - reached) / 2;
  }
  return undefined;
}
