import type { Sweep } from "../../simulation/grid.js";
import type { Row } from "../../trace/mesh.js";

/** The sum of |jump|^power over the faces between the cells of a strip, with the one at its seam if it is periodic. */
export function sumOfJumps(
  { cells, ghosts }: Pick<Sweep, "cells" | "ghosts">,
  u: Row,
  power: 2 | 3,
  periodic: boolean,
): number {
  let sum = 0;
  for (let i = periodic ? ghosts : ghosts + 1; i < ghosts + cells; i++) {
    const jump = Math.abs(u[i] - u[i - 1]);
    sum += power === 2 ? jump * jump : jump * jump * jump;
  }
  return sum;
}

/** The sum over all faces of their size times |jump|^3, for a scalar law. Its integral in time is the weak BV norm. */
export function cubedJumps(sweeps: readonly Sweep[]): number {
  let sum = 0;
  for (const sweep of sweeps)
    for (const { padded } of sweep.strips) sum += sweep.area * sumOfJumps(sweep, padded[0], 3, sweep.periodic);
  return sum;
}
