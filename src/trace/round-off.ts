/**
 * What round-off can do to one computed value, relative to the largest term in it. A cell's update takes a few dozen
 * operations, each good to half an ulp, and this is their worst case. Every round-off limit is a multiple of it.
 */
export const ROUND_OFF = 64 * Number.EPSILON;

/**
 * What round-off does to a value over a whole run, relative to its size: the steps' errors add like a random walk,
 * but weights such as 1/3 + 2/3 err alike in every step.
 */
export const accumulatedRoundOff = (steps: number): number =>
  ROUND_OFF * Math.sqrt(Math.max(steps, 1)) + Number.EPSILON * steps;

/** People state a problem's numbers to six digits or so, and solvers hold some constants in 32 bits. */
export const STATED_DIGITS = 5e-6;

/**
 * Limiters and switches amplify round-off, by a factor that no theorem bounds, while a wrong formula leaves an
 * error of the size of the truncation error. Half the digits lies between the two.
 */
export const AMPLIFIED_ROUND_OFF = Math.sqrt(Number.EPSILON);
