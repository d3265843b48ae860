/** Theorem 3.1: its constants, and the largest limiter within its bounds (3.19). */

import { lawOf } from "../../../../reference/model.js";
import type { Interval, Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { magnitudeOf } from "../../../trace/measures.js";
import { type Limiter, minmod } from "../../kit/limiters.js";

/** A cell has two slopes, from its differences Dm and Dp: its face values are u - p/2 and u + q/2. */
export interface Slopes {
  readonly p: Limiter;
  readonly q: Limiter;
}

/** (3.11) and (3.17), over the range of the data. */
export interface Constants {
  readonly M1: number;
  readonly M2: number;
  /** 1/lambda = M1 + delta beta. */
  readonly viscosity: number;
  /** The sign of f''. A concave flux is the mirror image under u -> -u. */
  readonly convexity: number;
}

const SAMPLES = 64;
const ZOOMS = 3;

/** max|f''|. A peak between samples shows in the change of f', so the search closes in on where that is largest. */
function largestCurvature(law: ScalarLaw, [least, most]: Interval, zooms = ZOOMS): number {
  const { speed, curvature } = law;
  const points = Array.from({ length: SAMPLES + 1 }, (_, i) => least + (most - least) * (i / SAMPLES));
  const sampled = Math.max(...points.map((u) => Math.abs(curvature(u))));
  if (zooms === 0 || !Number.isFinite(sampled)) return sampled;
  const changes = points.slice(1).map((u, i) => Math.abs(speed(u) - speed(points[i])));
  const i = changes.indexOf(Math.max(...changes));
  const around: Interval = [points[Math.max(i - 1, 0)], points[Math.min(i + 2, SAMPLES)]];
  return Math.max(sampled, largestCurvature(law, around, zooms - 1));
}

export function constantsOf(problem: Problem, delta: number): Constants {
  const law = lawOf(problem.model);
  const [range] = problem.ranges;
  const [M0, M1, M2] = [magnitudeOf(range), law.maxSpeedBetween(...range), largestCurvature(law, range)];
  const beta = 4 * M2 * M0;
  // For a linear flux any viscosity above M1 will do.
  const viscosity = M1 + delta * (beta > 0 ? beta : M1);
  return { M1, M2, viscosity, convexity: Math.sign(law.speed(range[1]) - law.speed(range[0])) };
}

/** The root of (3.15). (3.17) prints sqrt(delta + 1) in it, and (3.19) has it right. */
export const X0 = (delta: number): number => 2 / (1 + 1 / Math.sqrt(1 - 1 / delta));

const Y0 = (delta: number): number => 1 - 1 / (2 * delta);

export const MINMOD: Slopes = { p: minmod, q: minmod };

/**
 * Minmod, held back in a rarefaction. q is the mirror image of p: (3.2) prints Dp for Dm in it, which is neither TVD
 * nor entropy stable.
 */
export function theoremSlopes({ convexity }: Constants, delta: number): Slopes {
  const [X, Y] = [X0(delta), Y0(delta)];
  return {
    p: (Dm, Dp) => minmod(convexity * Dm > 0 ? X * Dm : Dm, Dp),
    q: (Dm, Dp) => minmod(Dm, convexity * Dp > 0 ? Y * Dp : Dp),
  };
}

/** The same with the jump itself in (3.16), in place of its bound 2 M0. Then X0 and Y0 are 1 - O(dx): second order. */
export function localSlopes({ M1, M2, viscosity, convexity }: Constants): Slopes {
  const delta = (D: number): number => Math.max(1, (viscosity - M1) / (2 * M2 * Math.abs(D)));
  return {
    p: (Dm, Dp) => minmod(convexity * Dm > 0 ? X0(delta(Dm)) * Dm : Dm, Dp),
    q: (Dm, Dp) => minmod(Dm, convexity * Dp > 0 ? Y0(delta(Dp)) * Dp : Dp),
  };
}
