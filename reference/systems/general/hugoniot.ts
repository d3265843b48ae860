/** The Hugoniot locus of one family: the states z0 + t d, with |d| = 1, for which (F(z) - F(z0))/t = s d. */
import { dot, maxNorm, multiplyVector, solve } from "../../math/linear-algebra.js";
import { gaussLegendre } from "../../math/quadrature.js";
import type { State } from "../../model.js";
import { along, type ScaledSystem } from "./fields.js";

/** Below this length the difference of the fluxes cancels, and the mean of the Jacobian along the chord replaces it. */
const SHORT = 1e-3;
const CHORD_RULE = gaussLegendre(4);
/** A direction that turns by more than 14 degrees in one step may have landed on the locus of another family. */
const LEAST_COSINE = 0.97;
/** Newton's error is the square of its step, so after a step this small it is round-off. */
const LAST_STEP = 1e-9;
const MAX_ITERATIONS = 8;
const MAX_STEPS = 200;

export interface LocusPoint {
  readonly length: number;
  readonly direction: State;
  readonly speed: number;
}

/** (F(z0 + t d) - F(z0))/t. Dividing by t removes the trivial root. */
function chordSlope(system: ScaledSystem, from: State, direction: State, length: number): State {
  if (length >= SHORT * Math.min(1, maxNorm(from))) {
    const before = system.flux(from);
    return system.flux(along(from, direction, length)).map((value, k) => (value - before[k]) / length);
  }
  return CHORD_RULE.nodes.reduce<State>(
    (sum, node, i) => {
      const jacobian = system.jacobian(along(from, direction, (length * (1 + node)) / 2));
      return along(sum, multiplyVector(jacobian, direction), CHORD_RULE.weights[i] / 2);
    },
    from.map(() => 0),
  );
}

/** Newton's method for d and s at one length, from their values nearby. */
function corrected(system: ScaledSystem, from: State, length: number, near: LocusPoint): LocusPoint | undefined {
  let { direction, speed } = near;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const rows = system
      .jacobian(along(from, direction, length))
      .map((row, i) => [...row.with(i, row[i] - speed), -direction[i]]);
    const residual = along(chordSlope(system, from, direction, length), direction, -speed);
    const step = solve([...rows, [...direction, 0]], [...residual, (dot(direction, direction) - 1) / 2]);
    direction = along(direction, step, -1);
    speed -= step[from.length];
    if (maxNorm(step.slice(0, -1)) <= LAST_STEP) return { length, direction, speed };
  }
  return undefined;
}

/** The point at a length, reached in steps from a shorter one. Nothing if the locus ends or the shock stops being Lax's. */
export function followLocus(
  system: ScaledSystem,
  from: State,
  k: number,
  start: LocusPoint,
  length: number,
): LocusPoint | undefined {
  const ahead = system.speeds(from);
  let [point, stride] = [start, length - start.length];
  for (let steps = 0; ahead && steps < MAX_STEPS && stride > 1e-6 * length; steps++) {
    const next = corrected(system, from, Math.min(length, point.length + stride), point);
    const behind = next && system.speeds(along(from, next.direction, next.length));
    const isBetween =
      next &&
      behind &&
      Math.abs(next.speed - ahead[k]) + Math.abs(next.speed - behind[k]) <=
        Math.abs(ahead[k] - behind[k]) + LAST_STEP * maxNorm(ahead);
    if (isBetween && dot(next.direction, point.direction) >= LEAST_COSINE) {
      if (next.length === length) return next;
      [point, stride] = [next, 2 * stride];
    } else stride /= 2;
  }
  return undefined;
}
