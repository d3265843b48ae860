import { dot } from "../../../reference/math/linear-algebra.js";
import type { Model, State } from "../../../reference/model.js";
/** The speed that fits the jump conditions between two conserved states best, by least squares in units of `scales`. */
export function jumpSpeed(model: Model, left: State, right: State, scales?: readonly number[]): number {
  const change = (from: State, to: State): State => to.map((value, k) => value - from[k]);
  const jump = change(left, right);
  const weighted = scales ? jump.map((value, k) => value / scales[k] ** 2) : jump;
  return dot(weighted, change(model.flux(left), model.flux(right))) / dot(weighted, jump);
}
