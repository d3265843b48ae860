/** Section 1: a cell is rebuilt as the jump between its neighbours, if that jump is admissible and fits inside. */
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { conservingPositions, isInside } from "../../kit/sliding/moving-face.js";
import { type JumpRule, NOISE } from "./placement.js";

/**
 * Equations (4) to (6). The paper asks for left > right. Lax's condition is the same for a strictly convex flux, and
 * serves a concave one too.
 */
export const scalarJump =
  ({ flux, speed }: ScalarLaw): JumpRule =>
  (left, mean, right) => {
    const [a, b] = [left[0], right[0]];
    const [behind, ahead] = [speed(a), speed(b)];
    if (behind <= ahead || Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b))) return undefined;
    const positions = conservingPositions(mean, left, right);
    if (!isInside(positions[0])) return undefined;
    // Across a weak jump the quotient loses its digits, and could come out faster than the mesh.
    return { left, right, positions, speed: Math.min(behind, Math.max(ahead, (flux(a) - flux(b)) / (a - b))) };
  };
