/**
 * Where a fan thins a gas or a layer of water tenfold. Viscosity then acts on a temperature or a depth that tends to zero,
 * so its error is not small: it spreads as a contact does, and the fan's thin edge lags by a power of 1/log(h).
 */

import type { Model } from "../../../reference/model.js";
import type { ExactSolution } from "../../../reference/solution.js";
import type { Wave } from "../../../reference/waves.js";

const THIN = 1 / 10;

export const empties = (model: Model, { kind, left, right }: Wave): boolean =>
  !!model.isVacuum && kind === "rarefaction" && Math.min(left[0], right[0]) < THIN * Math.max(left[0], right[0]);

/** Whether a place is in the thin part of such a fan. A scheme may leave it empty on mesh after mesh, and yet converge. */
export const isThinAt = (model: Model, solution: ExactSolution, time: number, x: number): boolean =>
  solution.waves.some((wave) => {
    if (wave.kind !== "rarefaction" || !empties(model, wave)) return false;
    const speed = (x - wave.origin) / time;
    const inside = wave.speeds[0] < speed && speed < wave.speeds[1];
    return inside && wave.at(speed)[0] < THIN * Math.max(wave.left[0], wave.right[0]);
  });
