/**
 * Where a fan thins a gas or a layer of water tenfold. Viscosity then acts on a temperature or a depth that tends to zero,
 * so its error is not small: it spreads as a contact does, and the fan's thin edge lags by a power of 1/log(h).
 */

import type { Model } from "../../../reference/model.js";
import type { ExactSolution } from "../../../reference/solution.js";
import type { Wave } from "../../../reference/waves.js";
import { edgesOf } from "../../../reference/waves.js";

const THIN = 1 / 10;

export const empties = (model: Model, { kind, left, right }: Wave): boolean =>
  !!model.isVacuum && kind === "rarefaction" && Math.min(left[0], right[0]) < THIN * Math.max(left[0], right[0]);

/** Whether a place in or between such fans is that thin. A scheme may stay far off there on mesh after mesh, and converge. */
export function isThinAt(model: Model, solution: ExactSolution, time: number, x: number): boolean {
  const fans = solution.waves.filter((wave) => empties(model, wave));
  const edges = fans.flatMap((fan) => edgesOf(fan).map((speed) => fan.origin + speed * time));
  const densest = Math.max(...fans.flatMap(({ left, right }) => [left[0], right[0]]));
  return Math.min(...edges) < x && x < Math.max(...edges) && solution.at(time).value([x])[0] < THIN * densest;
}
