/** What the theorems of this family ask of a problem, and the cap that most of them ask of a scheme. */

import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import { fluxShape } from "../shape.js";

export const lacksConvexity = (problem: Problem): string | undefined =>
  fluxShape(problem)?.convex ? undefined : "it needs a flux that is convex or concave over the range of the data";

/** 1 if fans rise, as they do for a convex flux, and -1 if they fall. Replacing u by -u turns one case into the other. */
export function fanDirection(problem: Problem): number {
  const { speed, curvature } = lawOf(problem.model);
  const [least, most] = problem.ranges[0];
  return (speed(most) - speed(least) || curvature(least)) < 0 ? -1 : 1;
}

const CURVATURE_SAMPLES = 64;

/** max|f''| over the range of the data, from samples. */
export function largestCurvature({ model, ranges: [[least, most]] }: Problem): number {
  const { curvature } = lawOf(model);
  const at = (k: number): number => Math.abs(curvature(least + ((most - least) * k) / CURVATURE_SAMPLES));
  return Math.max(...Array.from({ length: CURVATURE_SAMPLES + 1 }, (_, k) => at(k)));
}

export const CAP_PARAMETERS = {
  c: {
    type: "number",
    above: 0,
    optional: true,
    description: "The size of the cap. By default it follows the sizes of the data, and is 1 if they are 1.",
  },
  alpha: { type: "number", above: 0, atMost: 1, default: 0.5, description: "The exponent of the cap." },
} as const;

export interface Cap {
  readonly capped: boolean;
  readonly c: number;
  readonly alpha: number;
}

export const capAt = ({ capped, c, alpha }: Cap, h: number): number => (capped ? c * h ** alpha : Infinity);

export const clamp = (value: number, size: number): number => Math.max(-size, Math.min(size, value));
