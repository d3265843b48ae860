/** Damped Newton iteration, followed from a large eps, where the problem is nearly linear, down to the one asked for. */
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { norm } from "../../kit/vectors.js";

export interface Equations {
  residual(w: Row): Row;
  /** The solution of J(w) correction = residual. */
  correction(w: Row, residual: Row): Row;
}

/** The equations at some eps, with a share of their dispersion. */
export type Family = (eps: number, dispersion: number) => Equations;

/** A relative step below this leaves an error of its square; much smaller ones are lost in round-off. */
export const NEWTON_STEP = 1e-7;
/** Armijo's rule: the least gain in the residual for each unit of step length, and the shortest step. */
const LEAST_GAIN = 1e-4;
const SHORTEST = 1e-4;
const ITERATIONS = 40;
/** A path has stalled when its step has shrunk by this factor. */
const STALLED = 1 / 256;
/** So many times the first eps, diffusion outweighs the flux across the whole interval. */
const NEARLY_LINEAR = 1000;

function newton({ residual, correction }: Equations, start: Row): Row | undefined {
  let [w, E] = [start, residual(start)];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const [from, size, step] = [w, norm(E), correction(w, E)];
    if (!Number.isFinite(norm(step))) return undefined;
    if (magnitudeOf(step) <= NEWTON_STEP * magnitudeOf(w)) return w.map((value, i) => value - step[i]);
    for (let t = 1; ; t /= 2) {
      if (t < SHORTEST) return undefined;
      w = from.map((value, i) => value - t * step[i]);
      E = residual(w);
      if (norm(E) <= (1 - LEAST_GAIN * t) * size) break;
    }
  }
  return undefined;
}

/** Follows a solution along t from 0 towards `end`, by steps of at most 1, and says how far it got. */
function follow(equations: (t: number) => Equations, start: Row, end: number): { w: Row; t: number } {
  let [w, t] = [start, 0];
  for (let step = 1; t < end && step >= STALLED; ) {
    const ahead = Math.min(end, t + step);
    const next = newton(equations(ahead), w);
    if (next) [w, t, step] = [next, ahead, Math.min(1, 2 * step)];
    else step = (ahead - t) / 2;
  }
  return { w, t };
}

/** Lowers eps, by `factor` at most in a step. */
function descend(equations: (eps: number) => Equations, start: Row, from: number, to: number, factor: number): Row {
  const end = Math.log(to / from) / Math.log(factor);
  const { w, t } = follow((steps) => equations(steps === end ? to : from * factor ** steps), start, end);
  if (t >= end) return w;
  const [reached, wanted] = [from * factor ** t, to].map((eps) => eps.toPrecision(3));
  throw new Error(`the continuation stalled at eps = ${reached}, short of ${wanted}: raise eps or refine the mesh`);
}

/**
 * The solution at eps = `to`. It starts from `line`, the straight line between the end states, which is nearly the
 * solution for a very large diffusion. The profile stays monotone and easy to follow down to eps = `from`; there the
 * dispersion comes in, in ten steps.
 */
export function continued(family: Family, line: Row, from: number, to: number): Row {
  const viscous = descend((eps) => family(eps, 0), line, NEARLY_LINEAR * from, from, 0.5);
  const { w, t } = follow((step) => family(from, (step / 10) ** 2), viscous, 10);
  if (t < 10) throw new Error(`the continuation stalled at eps = ${from.toPrecision(3)}, as the dispersion came in`);
  return descend((eps) => family(eps, 1), w, from, to, 0.8);
}
