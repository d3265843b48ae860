/** Derivatives of a model's functions, which are code and have no formulas to differentiate. */
import { maxNorm } from "./linear-algebra.js";

type Vector = readonly number[];

/** The relative step at which the truncation and the round-off of a sixth-order difference are both near 1e-13. */
const STEP = 2 ** -8;
/** The fourth-order difference is off by about the step to the 4th, so within this the sixth-order one is off by 1e-12. */
const RESOLVED = 1e-8;
/** Each divides the step by 4. Beyond a millionth of the first, round-off would be all that is left. */
const MAX_REFINEMENTS = 10;
/** What a few dozen operations lose of a value, and the weights of the difference then amplify. */
const ROUND_OFF = 16 * Number.EPSILON;

export interface Derivative {
  readonly rate: Vector;
  /** A bound on the error of each component. */
  readonly error: Vector;
}

/**
 * The rate of change of f(w) while w changes at the given rate. `scales` are the changes in each entry of w over which
 * f changes much; where it does so sooner, the step shrinks.
 */
export function derivativeAlong(f: (w: Vector) => Vector, w: Vector, direction: Vector, scales: Vector): Derivative {
  const pace = maxNorm(direction.map((rate, k) => rate / scales[k]));
  if (pace === 0) {
    const none = f(w).map(() => 0);
    return { rate: none, error: none };
  }
  for (let [step, count] = [STEP / pace, 0]; ; step /= 4, count++) {
    const [a, b, c, d, e, g] = [-3, -2, -1, 1, 2, 3].map((n) => f(w.map((v, k) => v + n * step * direction[k])));
    const rate = a.map((_, k) => (45 * (d[k] - c[k]) - 9 * (e[k] - b[k]) + (g[k] - a[k])) / (60 * step));
    const noise = a.map((_, k) => (ROUND_OFF * Math.max(Math.abs(a[k]), Math.abs(g[k]))) / step);
    const gap = rate.map((value, k) => Math.abs(value - (8 * (d[k] - c[k]) - (e[k] - b[k])) / (12 * step)));
    if (gap.every((value, k) => value <= RESOLVED * Math.abs(rate[k]) + noise[k]))
      return { rate, error: noise.map((value, k) => value + RESOLVED ** 1.5 * Math.abs(rate[k])) };
    if (count === MAX_REFINEMENTS) return { rate, error: noise.map((value, k) => value + gap[k]) };
  }
}
