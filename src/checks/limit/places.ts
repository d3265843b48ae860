/** The parts of an exact solution, by the names that a reader would give them. */

import { wrap } from "../../../reference/field.js";
import type { Problem } from "../../../reference/problem.js";
import type { ExactSolution } from "../../../reference/solution.js";
import { edgesOf } from "../../../reference/waves.js";
import { besideBreak } from "../../result/exact-curves.js";
import { numberText } from "../../result/text.js";
import { STATED_DIGITS } from "../../trace/round-off.js";
import { brief } from "../words.js";

export interface Landmark {
  readonly at: number;
  /** "the shock", "the fan", "the jump" */
  readonly name: string;
  readonly isJump: boolean;
  /** The primitive states on its left and on its right, by name. */
  readonly sides: readonly Readonly<Record<string, number>>[];
  /** Its speed, where it is one of the solution's waves. */
  readonly speed?: number;
  /** For a shock at the edge of a fan: -1 if the fan is on its left, 1 if on its right. */
  readonly fanSide?: number;
}

const NAMES = {
  shock: "shock",
  contact: "contact",
  nonclassical: "nonclassical shock",
  "phase-boundary": "phase boundary",
  rarefaction: "fan",
};

/** The breaks inside the domain, from left to right. */
export function landmarksOf(
  { model, domain, boundary, ranges }: Problem,
  solution: ExactSolution,
  time: number,
): Landmark[] {
  const field = solution.at(time);
  const length = domain[1] - domain[0];
  const isAt = (x: number, at: number): boolean =>
    Math.abs((boundary.left.kind === "periodic" ? wrap(x, domain[0], length) : x) - at) < STATED_DIGITS * length;
  return field.breaks
    .filter((at) => domain[0] < at && at < domain[1])
    .map((at) => {
      const [left, right] = besideBreak(at, domain).map((x) => field.value([x]));
      const isJump = ranges.some(
        ([least, most], k) => most > least && Math.abs(right[k] - left[k]) > STATED_DIGITS * (most - least),
      );
      const sides = [left, right].map((state) =>
        Object.fromEntries(model.variables.map((name, k) => [name, state[k]])),
      );
      const here = solution.waves.filter((wave) => edgesOf(wave).some((speed) => isAt(wave.origin + speed * time, at)));
      const wave = here.find(({ kind }) => kind !== "rarefaction") ?? here[0];
      if (!wave) return { at, sides, isJump, name: isJump ? "the jump" : "the kink" };
      const fanSide = here.length > 1 ? (here[0].kind === "rarefaction" ? -1 : 1) : undefined;
      return {
        at,
        sides,
        fanSide: here.some(({ kind }) => kind === "rarefaction") ? fanSide : undefined,
        name: `the ${NAMES[wave.kind]}`,
        isJump: wave.kind !== "rarefaction",
        speed: wave.kind === "rarefaction" ? undefined : wave.speed,
      };
    });
}

/** Where a point lies: "behind the shock", "in the fan", "between the fan and the contact". */
export function placeName(landmarks: readonly Landmark[], solution: ExactSolution, time: number, x: number): string {
  const [left, right] = [landmarks.findLast(({ at }) => at <= x), landmarks.find(({ at }) => at > x)];
  const inFan = solution.waves.some(
    (wave) =>
      wave.kind === "rarefaction" && wave.origin + wave.speeds[0] * time < x && x < wave.origin + wave.speeds[1] * time,
  );
  const nearest = left && right ? (x - left.at < right.at - x ? left : right) : (left ?? right);
  if (!nearest) return `near x = ${brief(x)}`;
  if (nearest.name.endsWith("shock") && nearest.speed)
    return `${nearest.speed * (x - nearest.at) < 0 ? "behind" : "ahead of"} ${nearest.name}`;
  if (inFan) return "in the fan";
  return left && right ? `between ${left.name} and ${right.name}` : `${left ? "right" : "left"} of ${nearest.name}`;
}

/** Two numbers with enough digits to tell them apart, and at least three. */
export function contrasted(a: number, b: number): [string, string] {
  const size = Math.max(Math.abs(a), Math.abs(b));
  const digits = Math.min(12, Math.max(3, Math.ceil(Math.log10(size / Math.abs(a - b))) + 1));
  const show = (value: number): string => (Math.abs(value) < size * 10 ** -digits ? "0" : numberText(value, digits));
  return [show(a), show(b)];
}
