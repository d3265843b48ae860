import type { Problem } from "../../../reference/problem.js";

/** What the hypotheses of theorems on scalar schemes ask about the flux, over the range of a problem's data. */
export interface FluxShape {
  readonly linear: boolean;
  /** Convex or concave. */
  readonly convex: boolean;
  /** f' does not change sign. */
  readonly monotone: boolean;
}

/** Nothing for a system. */
export function fluxShape({ model: { law }, ranges: [[least, most]] }: Problem): FluxShape | undefined {
  if (!law) return undefined;
  const [slowest, fastest] = law.speedRange(least, most);
  return {
    linear: slowest === fastest,
    convex: law.breakpoints(least, most).length === 0,
    monotone: slowest >= 0 || fastest <= 0,
  };
}
