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

export const CAP_PARAMETERS = {
  c: { type: "number", above: 0, default: 1, description: "The size of the cap. The default suits fluxes of size 1." },
  alpha: { type: "number", above: 0, atMost: 1, default: 0.5, description: "The exponent of the cap." },
} as const;

export interface Cap {
  readonly capped: boolean;
  readonly c: number;
  readonly alpha: number;
}

export const capAt = ({ capped, c, alpha }: Cap, h: number): number => (capped ? c * h ** alpha : Infinity);

export const clamp = (value: number, size: number): number => Math.max(-size, Math.min(size, value));
