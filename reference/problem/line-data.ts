import { InputError } from "../errors.js";
import { lineField, periodicField, piecewiseField } from "../field.js";
import { quote } from "../math/expression.js";
import { signChanges } from "../math/sign-changes.js";
import type { Model, State } from "../model.js";
import type { Interval, Problem, Steps } from "../problem.js";
import type { Field } from "../solution.js";
import { weighted } from "./geometry.js";
import type { Setting } from "./pieces.js";
import { approach, type Profile, readProfile, SCAN_CELLS, samplesOf, smoothParts } from "./profile.js";
import { readState, unphysical } from "./read.js";
import { seamsOf } from "./seams.js";

/** The least and the largest value of each variable. */
export const rangesOf = (states: readonly State[]): Interval[] =>
  states[0].map((_, k) =>
    states.reduce<Interval>(([low, high], w) => [Math.min(low, w[k]), Math.max(high, w[k])], [Infinity, -Infinity]),
  );

function checkPhysical(model: Model, x: number, w: State): State {
  const reason = unphysical(model, w);
  if (reason) throw new InputError(`initial: the state [${w.join(", ")}] at x = ${x} is not physical: ${reason}.`);
  return w;
}

function stepsOf({ model, spec }: Setting, profile: Profile): Steps {
  const states = smoothParts(profile, profile.span).map((part) => {
    const [x] = samplesOf(part, 1);
    return readState(checkPhysical(model, x, profile.value(x)), model, "initial");
  });
  // A formula may switch where its value does not change, as abs(x) < 1 does at 0.
  const counts = (i: number): boolean =>
    spec.initial.kind !== "expression" || states[i].some((value, k) => value !== states[i + 1][k]);
  return {
    breaks: profile.cuts.filter((_, i) => counts(i)),
    states: states.filter((_, i) => i === 0 || counts(i - 1)),
  };
}

function checkBounded({ value, cuts, span, nudge }: Profile): void {
  const typical = rangesOf(samplesOf(span, 16).map((x) => value(x).map(Math.abs)));
  for (const x of [span[0], ...cuts, span[1]]) {
    for (const step of [-nudge, nudge]) {
      const [close, far] = [value(x + step), value(x + 1e6 * step)];
      const growing = close.some((v, k) => Math.abs(v) > 1.25 * Math.max(Math.abs(far[k]), typical[k][1]));
      if (growing)
        throw new InputError(`initial: the data are not finite at x = ${x}; beside it they are ${quote(close)}.`);
    }
  }
}

/** The points at which some variable may be least or largest. */
function turningPoints(profile: Profile, stretch: Interval): number[] {
  const { value, nudge } = profile;
  const slope = profile.derivative(1);
  return smoothParts(profile, stretch).flatMap(([from, to]) => {
    const cells = 2 * Math.ceil((SCAN_CELLS / 2) * ((to - from) / (stretch[1] - stretch[0]))) + 8;
    const level = profile.value(from).flatMap((_, k) => signChanges((x) => slope(x)[k], from, to, cells));
    return [approach(value, from - nudge, nudge), ...level, approach(value, to + nudge, -nudge)];
  });
}

/** The least and the largest value of each variable on a stretch of the span. */
export const rangesOn = (profile: Profile, stretch: Interval): Interval[] =>
  rangesOf(turningPoints(profile, stretch).map(profile.value));

export function profileField(model: Model, profile: Profile): Field {
  const { span, cuts, value, periodic } = profile;
  const field = {
    ...lineField(model, value, [span[0], ...cuts, span[1]]),
    breaks: seamsOf(profile).map((seam) => seam.x),
  };
  return periodic ? periodicField(field, span) : field;
}

/** The initial field of a problem in one dimension, and the range of its values. */
export function lineData(setting: Setting): Pick<Problem, "initial" | "steps" | "ranges"> {
  const { model, domain, geometry } = setting;
  const profile = readProfile(setting);
  if (profile.stepwise) {
    const steps = stepsOf(setting, profile);
    const { breaks, states } = steps;
    const wraps = profile.periodic && states[0].some((value, k) => value !== states[breaks.length][k]);
    const field = piecewiseField(model, breaks, states);
    const initial = profile.periodic
      ? periodicField({ ...field, breaks: wraps ? [domain[0], ...breaks] : breaks }, domain)
      : field;
    return { initial: weighted(initial, model, geometry), steps, ranges: rangesOf(states) };
  }
  checkBounded(profile);
  const points = [...samplesOf(profile.influence, 256), ...turningPoints(profile, profile.influence)];
  const ranges = rangesOf(points.map((x) => checkPhysical(model, x, profile.value(x))));
  return { initial: weighted(profileField(model, profile), model, geometry), ranges };
}
