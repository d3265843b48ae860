import { maxNorm } from "../math/linear-algebra.js";
import type { Model, State } from "../model.js";
import type { Jump } from "../waves.js";

/** The relative round-off of a conserved state that was computed from a primitive one. */
const ROUND_OFF = 16 * Number.EPSILON;

/** How far round-off moves the speeds. In cold, fast gas the energy holds few digits of the pressure. */
function doubtOf(model: Model, q: State, speeds: readonly number[]): number {
  const shifts = q.flatMap((value, j) =>
    model.speeds(q.with(j, value * (1 + ROUND_OFF))).map((speed, k) => speed - speeds[k]),
  );
  return maxNorm(shifts.filter(Number.isFinite));
}

/**
 * Why a jump breaks Lax's condition, if it does. The characteristics of one family run into a shock from both sides,
 * and those of every other cross it, which excludes the intermediate shocks of MHD. Those of a contact run beside it.
 */
export function laxFlaw(model: Model, { kind, speed, left, right }: Jump, tolerance: number): string | undefined {
  const states = [left, right].map((w) => model.toConserved(w));
  const [before, after] = states.map((q) => model.speeds(q));
  const slack =
    tolerance * maxNorm([...before, ...after]) + doubtOf(model, states[0], before) + doubtOf(model, states[1], after);
  const ascend = (...speeds: number[]): boolean => speeds.every((each, i) => i === 0 || speeds[i - 1] <= each + slack);
  const families = [...before.keys()];
  if (kind === "contact") {
    const beside = families.some((k) => ascend(before[k], speed, after[k]) && ascend(after[k], speed, before[k]));
    return beside ? undefined : "it does not move at the speed of one family on both sides";
  }
  const own = families.filter((k) => ascend(after[k], speed, before[k]));
  if (own.length === 0) return "the characteristics of no family run into it from both sides";
  const alone = own.some((k) => ascend(before[k - 1] ?? -Infinity, speed, after[k + 1] ?? Infinity));
  return alone ? undefined : "the characteristics of more than one family run into it";
}
