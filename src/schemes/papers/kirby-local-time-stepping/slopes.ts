/** The reconstruction, which the paper leaves open: the face values of cell j are U_j - d_j and U_j + d_j. */
import { findRoot } from "../../../../reference/math/roots.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { Row } from "../../../trace/mesh.js";
import { minmod3 } from "../../kit/limiters.js";

/** d_j, from a padded row. */
export type HalfJump = (U: Row, j: number) => number;

/** The one-sided differences are not divided by widths. If they were, theta would bound nothing where widths jump. */
export const limitedHalfJump =
  (dx: Row, theta: number): HalfJump =>
  (U, j) =>
    minmod3(
      (dx[j] * (U[j + 1] - U[j - 1])) / (dx[j - 1] + 2 * dx[j] + dx[j + 1]),
      (theta / 2) * (U[j + 1] - U[j]),
      (theta / 2) * (U[j] - U[j - 1]),
    );

/** A state between a and b at which f takes its mean over them. It lies between those where f is least and largest. */
export function meanState({ flux, meanFlux, godunovState }: ScalarLaw, a: number, b: number): number {
  const mean = meanFlux(a, b);
  const lowest = godunovState(Math.min(a, b), Math.max(a, b));
  const highest = godunovState(Math.max(a, b), Math.min(a, b));
  if (flux(lowest) >= mean) return lowest;
  if (flux(highest) <= mean) return highest;
  const resolution = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  return findRoot((w) => flux(w) - mean, lowest, highest, resolution);
}

/**
 * Keeps each face value on its own side of that state w. A monotone flux of the two face values is then on the
 * dissipative side of f(w), so the face produces no entropy.
 */
export function clipped(law: ScalarLaw, halfJump: HalfJump): HalfJump {
  // A cell's left face is the right face of the cell before.
  const last = { a: Number.NaN, b: Number.NaN, w: Number.NaN };
  const onFace = (a: number, b: number): number => {
    if (a !== last.a || b !== last.b) {
      last.a = a;
      last.b = b;
      last.w = meanState(law, a, b);
    }
    return last.w;
  };
  return (U, j) => {
    const d = halfJump(U, j);
    return d === 0 ? 0 : minmod3(d, U[j] - onFace(U[j - 1], U[j]), onFace(U[j], U[j + 1]) - U[j]);
  };
}
