/**
 * Hydrostatic reconstruction (Audusse, Bouchut, Bristeau, Klein and Perthame), for shallow water over a bed. At each
 * face both sides keep their level, and stand on the higher of their two beds. Over a lake the two are then one state.
 *
 *     ~~~~~~~~~~~~~~~|~~~~~~~~~~~~~~~  level
 *            h*      |      h*
 *        . . . . . . |_______________  the higher bed
 *     _______________|
 */

import { isShallowWater } from "../../../reference/models/shallow-water.js";
import { bedHeights } from "../../simulation/bed.js";
import { createLine, type Line } from "../../simulation/line.js";
import { rungeKutta, type Stepper } from "../../simulation/runge-kutta.js";
import { courantStep } from "../../simulation/time-step.js";
import { makeRows } from "../../trace/frame.js";
import { magnitudeOf } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { fluxRows } from "../kit/builders/numerical-flux.js";
import { limiters } from "../kit/limiters.js";
import { simulationScheme } from "../scheme.js";
import { hllFlux } from "./hll.js";

const GHOSTS = 2;

/** Entry j of `before` and of `after` gets the value on that side of face j. */
function reconstruct(row: Row, before: Row, after: Row, limit: (a: number, b: number) => number): void {
  for (let j = 0; j < before.length; j++) {
    const jump = row[j + 2] - row[j + 1];
    before[j] = row[j + 1] + limit(row[j + 1] - row[j], jump) / 2;
    after[j] = row[j + 2] - limit(jump, row[j + 3] - row[j + 2]) / 2;
  }
}

function eulerStep(line: Line, gravity: number, order: number): Stepper {
  const { problem, padded, rows, cells, dx } = line;
  const bed = bedHeights(line);
  const [level, u] = makeRows(2, bed.length);
  const [hL, hR, levelL, levelR, uL, uR] = makeRows(6, cells + 1);
  const [left, right, fluxes] = [0, 1, 2].map(() => makeRows(2, cells + 1));
  const faces = fluxRows(hllFlux, problem.model, { problem });
  const limit = order === 1 ? (): number => 0 : limiters.minmod;
  // A film that is lost in the round-off of the level has no velocity to speak of.
  const film = ROUND_OFF * (magnitudeOf(bed) + magnitudeOf(padded[0]));
  return (time, dt) => {
    line.fillGhosts(time);
    const [h, momentum] = padded;
    for (let i = 0; i < bed.length; i++) {
      level[i] = h[i] + bed[i];
      u[i] = h[i] > film ? momentum[i] / h[i] : 0;
    }
    reconstruct(h, hL, hR, limit);
    reconstruct(level, levelL, levelR, limit);
    reconstruct(u, uL, uR, limit);
    for (let j = 0; j <= cells; j++) {
      const step = levelR[j] - hR[j] - (levelL[j] - hL[j]);
      left[0][j] = Math.max(0, hL[j] - Math.max(0, step));
      right[0][j] = Math.max(0, hR[j] - Math.max(0, -step));
      left[1][j] = left[0][j] * uL[j];
      right[1][j] = right[0][j] * uR[j];
    }
    faces(left, right, fluxes, dt / dx);
    let gain = 0;
    for (let i = 0; i < cells; i++) {
      // The bed takes up the pressure of the two reconstructed depths. Only the slope of the level drives the water.
      const drive = (hR[i] + hL[i + 1]) * (levelL[i + 1] - levelR[i]);
      const push = (gravity / 2) * (left[0][i + 1] ** 2 - right[0][i] ** 2 - drive);
      rows[0][i] -= (dt / dx) * (fluxes[0][i + 1] - fluxes[0][i]);
      const moved = rows[1][i] - (dt / dx) * (fluxes[1][i + 1] - fluxes[1][i]);
      rows[1][i] = rows[0][i] > film ? moved + (dt / dx) * push : 0;
      gain += rows[1][i] - moved;
    }
    return fluxes.map((flux, k) => dt * (flux[0] - flux[cells]) + (k === 1 ? dx * gain : 0));
  };
}

export const hydrostatic = simulationScheme({
  id: "hydrostatic",
  summary: "Hydrostatic reconstruction with the HLL flux: it keeps a lake at rest, shores included.",
  models: "shallow-water",
  handles: ["bed", "shores"],
  parameters: {
    order: {
      type: "number",
      integer: true,
      atLeast: 1,
      atMost: 2,
      default: 2,
      description: "2 gives the depth, the level and the velocity minmod slopes, and takes Heun's steps.",
    },
  },
  cfl: 0.45,
  claims: ({ parameters }) => ({ order: parameters.order, conservation: true, "well-balanced": true }),
  declines: ({ problem }) => (problem.spec.source === undefined ? undefined : "it takes no source but that of the bed"),
  start({ problem, parameters: { order }, cfl }, cells) {
    const line = createLine(problem, cells, GHOSTS);
    const gravity = isShallowWater(problem.model) ? problem.model.gravity : NaN;
    const step = rungeKutta(order === 1 ? "euler" : "ssp-rk2", line.rows, eulerStep(line, gravity, order));
    const timeStep = courantStep(line, cfl);
    return {
      values: line.values,
      mesh: line.mesh,
      rows: line.rows,
      advance(time, remaining) {
        const dt = Math.min(timeStep(), remaining);
        const inflow = step(time, dt);
        line.fillGhosts(time + dt);
        return { dt, inflow };
      },
    };
  },
});
