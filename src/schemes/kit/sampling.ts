/** What the three schemes that move their jumps by sampling have in common. */
import type { Claims } from "../../checks/claims.js";
import type { Line } from "../../simulation/line.js";
import { total } from "../../trace/measures.js";

/** A sampled jump is sharp and nearly in its place, and so the mass is nearly right. */
export const SAMPLED: Claims = { order: 1, sampling: true, conservation: "vanishing", "kinetic-relation": true };

/**
 * Whose state is found at the fraction a of a cell, once its faces have moved by the given fractions of its width:
 * -1 for the left neighbour's, 1 for the right one's, 0 for its own.
 */
export function sampledSide(a: number, leftShift: number, rightShift: number): -1 | 0 | 1 {
  if (a < leftShift) return -1;
  return a >= 1 + rightShift ? 1 : 0;
}

export interface MassLedger {
  /** Call after each step, with what came in through the ends. */
  record(dt: number, inflow: number): void;
  /** The mean over time of |E|, the mass that is unaccounted for as a share of the initial or the present mass. */
  meanError(): number;
}

/** The conservation error by which Chalons's papers judge their schemes. */
export function massLedger({ rows: [density], mesh }: Line, relativeTo: "initial" | "present"): MassLedger {
  const initial = total(density, mesh.volumes);
  let [expected, integral, elapsed] = [initial, 0, 0];
  return {
    record(dt, inflow) {
      const mass = total(density, mesh.volumes);
      expected += inflow;
      integral += dt * Math.abs((mass - expected) / (relativeTo === "initial" ? initial : mass));
      elapsed += dt;
    },
    meanError: () => integral / elapsed,
  };
}
