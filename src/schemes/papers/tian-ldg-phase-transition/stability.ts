/**
 * The longest stable step of SSP-RK3, (5.6). D- is minus the adjoint of D+, so the eigenvalues -mu of D- D+ are real,
 * and those of the linearised scheme are the roots of z^2 + nu mu z + sigma' mu + lambda mu^2 = 0.
 */
import { findRoot } from "../../../../reference/math/roots.js";
import type { Coefficients } from "./operator.js";

/** The largest mu h^2, by degree. */
export const LARGEST_MU = [4, 36, 148.25829];

/** In the left half-plane, every ray leaves the region |1 + z + z^2/2 + z^3/6| <= 1 once, between these radii. */
const [INSIDE, OUTSIDE] = [1.7, 2.6];

function longestStep(x: number, y: number): number {
  const size = Math.hypot(x, y);
  const growth = (radius: number): number => {
    const [re, im] = [(radius * x) / size, (radius * y) / size];
    let [a, b] = [1, 0];
    for (const k of [3, 2, 1]) [a, b] = [1 + (a * re - b * im) / k, (a * im + b * re) / k];
    return Math.hypot(a, b) - 1;
  };
  return size === 0 ? Infinity : findRoot(growth, INSIDE, OUTSIDE) / size;
}

/** For a stiffness sigma' >= 0. Both roots grow with mu, so the largest decides. */
export function stableStep(degree: number, h: number, { nu, lambda }: Coefficients, stiffness: number): number {
  const mu = LARGEST_MU[degree] / (h * h);
  const half = (nu * mu) / 2;
  const discriminant = half * half - stiffness * mu - lambda * mu * mu;
  return discriminant < 0
    ? longestStep(-half, Math.sqrt(-discriminant))
    : longestStep(-half - Math.sqrt(discriminant), 0);
}
