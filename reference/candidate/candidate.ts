/** What claims to solve a problem in one dimension. The tests in this folder use nothing but its values at points. */
import { lineField, periodicField } from "../field.js";
import { maxNorm, transpose } from "../math/linear-algebra.js";
import { BLUR, distinct, signChanges } from "../math/sign-changes.js";
import type { State } from "../model.js";
import { weighted } from "../problem/geometry.js";
import { samplesOf } from "../problem/profile.js";
import type { Interval, Problem } from "../problem.js";
import type { Field } from "../solution.js";

/** Relative to the size of the terms. The integrals are good to round-off, but formulas may cancel. */
export const TOLERANCE = 1e-10;
/** The cells on which a line is searched for jumps and kinks. */
export const CELLS = 502;

export interface Candidate {
  readonly problem: Problem;
  /** The times at which it is looked at. */
  readonly times: readonly number[];
  /** The largest magnitude of each conserved variable. */
  readonly sizes: State;
  /** Primitive. */
  value(x: number, t: number): State;
  /** Where it may jump or have a kink, along a line in x or in t. */
  switchesAlong(line: (s: number) => readonly [number, number], interval: Interval): readonly number[];
  /** Whether two primitive states differ by more than a relative tolerance. */
  differ(a: State, b: State, tolerance?: number): boolean;
}

/** Every jump and kink of `value` lies where one of the `switches` changes sign. */
export function candidateOf(
  problem: Problem,
  value: Candidate["value"],
  switches: readonly ((x: number, t: number) => number)[],
): Candidate {
  const { model, domain, time } = problem;
  const times = samplesOf([0, time], 32);
  const states = times.flatMap((t) => samplesOf(domain, 64).map((x) => model.toConserved(value(x, t))));
  const sizes = transpose(states).map(maxNorm);
  return {
    problem,
    times,
    sizes,
    value,
    switchesAlong: (line, interval) =>
      distinct(switches.flatMap((level) => signChanges((s) => level(...line(s)), ...interval, CELLS))),
    // Conserved variables do not see the velocity of a vacuum, which means nothing.
    differ(a, b, tolerance = TOLERANCE) {
      const [p, q] = [model.toConserved(a), model.toConserved(b)];
      return sizes.some((size, k) => !(Math.abs(p[k] - q[k]) <= tolerance * size + BLUR * maxNorm(sizes)));
    },
  };
}

/** The field of primitive values that are smooth between the breaks, as the problem continues and averages it. */
export function fieldOf(
  { model, domain, boundary, geometry }: Pick<Problem, "model" | "domain" | "boundary" | "geometry">,
  value: (x: number) => State,
  breaks: readonly number[],
): Field {
  const field = weighted(lineField(model, value, breaks), model, geometry);
  return boundary.left.kind === "periodic" ? periodicField(field, domain) : field;
}
