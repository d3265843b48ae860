/** Which cells are fine, and take the substeps. */
import type { Line } from "../../../simulation/line.js";
import { fillMargins } from "../../kit/cauchy.js";

/** A cell that is at the Courant number but for the rounding of dt and of its width does not exceed it. */
const AT_THE_BOUND = 1 + 8 * Number.EPSILON;

export interface Flagging {
  readonly rule: "neighbours" | "no-neighbours" | "all";
  readonly cfl: number;
  readonly substeps: number;
  /** The speed of the numerical flux over the range of the data. */
  readonly speed: number;
  /** The same between two values. */
  speedBetween(least: number, most: number): number;
}

/** Returns the function that marks the fine cells of a main step, in a padded row. */
export function flagger(line: Line, flagging: Flagging): (dt: number, fine: Uint8Array) => void {
  const { cells, ghosts, mesh, problem } = line;
  const [U] = line.padded;
  const periodic = problem.boundary.left.kind === "periodic";
  const exceeds = new Uint8Array(U.length);

  /** Each substep carries values two cells on. */
  const speedNear = (i: number): number => {
    const reach = Math.min(2 * flagging.substeps, cells);
    let least = Infinity;
    let most = -Infinity;
    for (let k = i - reach; k <= i + reach; k++) {
      const u = U[ghosts + (periodic ? (k + cells) % cells : Math.min(Math.max(k, -1), cells))];
      least = Math.min(least, u);
      most = Math.max(most, u);
    }
    return flagging.speedBetween(least, most);
  };

  return (dt, fine) => {
    for (let i = 0; i < cells; i++) {
      const allowed = (AT_THE_BOUND * flagging.cfl * mesh.volumes[i]) / dt;
      exceeds[ghosts + i] = flagging.rule === "all" || (flagging.speed > allowed && speedNear(i) > allowed) ? 1 : 0;
    }
    fillMargins(line, exceeds);
    // The proofs put a fine cell beside a coarse one through the whole step (4.9), so it must be able to bear it.
    const spreads = flagging.rule === "neighbours";
    for (let j = ghosts; j < ghosts + cells; j++)
      fine[j] = exceeds[j] | (spreads ? exceeds[j - 1] | exceeds[j + 1] : 0);
    fillMargins(line, fine);
  };
}
