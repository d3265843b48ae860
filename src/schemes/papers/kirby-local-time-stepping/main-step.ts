/**
 * One main step of local time stepping, in the flux form (5.1). Fine cells take M equal substeps while coarse ones wait
 * (2.4), and then every cell takes the mean of the M fluxes on each of its faces (2.5).
 */
import type { Line } from "../../../simulation/line.js";
import { makeRows } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import type { HalfJump } from "./slopes.js";

export const GHOSTS = 2;

export interface MainStep {
  /** The padded states W^0 = U^n, ..., W^(M-1). */
  readonly W: readonly Row[];
  /** The fluxes of those states. Face j lies between the padded cells j + 1 and j + 2. */
  readonly h: readonly Row[];
  /** Their mean over the substeps. */
  readonly meanFluxes: Row;
  /** The length of the last step. */
  readonly dt: number;
  take(time: number, dt: number, fine: Uint8Array): void;
}

export function mainStep(line: Line, M: number, flux: (a: number, b: number) => number, halfJump: HalfJump): MainStep {
  const { cells, mesh } = line;
  const [U] = line.padded;
  const [W, h] = [makeRows(M, U.length), makeRows(M, cells + 1)];
  const [d, meanFluxes] = [new Float64Array(U.length), new Float64Array(cells + 1)];
  const moving = new Uint8Array(U.length);

  /** Works out anew the slopes that are marked, and the fluxes beside them. */
  const renew = (state: Row, fluxes: Row): void => {
    for (let j = 1; j < state.length - 1; j++) if (moving[j]) d[j] = halfJump(state, j);
    for (let j = 0; j <= cells; j++)
      if (moving[j + 1] | moving[j + 2]) fluxes[j] = flux(state[j + 1] + d[j + 1], state[j + 2] - d[j + 2]);
  };

  const substep = (l: number, time: number, dt: number, fine: Uint8Array): void => {
    const [state, fluxes] = [W[l], h[l]];
    state.set(W[l - 1]);
    fluxes.set(h[l - 1]);
    for (let i = 0; i < cells; i++)
      if (fine[GHOSTS + i]) state[GHOSTS + i] -= (dt / mesh.volumes[i]) * (fluxes[i + 1] - fluxes[i]);
    line.fillGhosts(time + l * dt, [state]);
    renew(state, fluxes);
  };

  const step = {
    W,
    h,
    meanFluxes,
    dt: 0,
    take(time: number, dt: number, fine: Uint8Array): void {
      step.dt = dt;
      W[0].set(U);
      moving.fill(1);
      renew(W[0], h[0]);
      // A coarse cell beside a fine one keeps its value but not its slope, so both of its fluxes change.
      for (let j = 1; j < U.length - 1; j++) moving[j] = fine[j - 1] | fine[j] | fine[j + 1];
      for (let l = 1; l < M; l++) substep(l, time, dt / M, fine);
      meanFluxes.fill(0);
      for (const fluxes of h) for (let j = 0; j <= cells; j++) meanFluxes[j] += fluxes[j] / M;
      for (let i = 0; i < cells; i++) U[GHOSTS + i] -= (dt / mesh.volumes[i]) * (meanFluxes[i + 1] - meanFluxes[i]);
      line.fillGhosts(time + dt);
    },
  };
  return step;
}
