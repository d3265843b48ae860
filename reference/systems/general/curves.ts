/** The wave curves of any system, with the length in scaled variables as their parameter. */
import { OutsideTheoryError } from "../../errors.js";
import { maxNorm } from "../../math/linear-algebra.js";
import { solveOde, type Trajectory } from "../../math/ode.js";
import type { State } from "../../model.js";
import { type Crossing, fanInto, jumpInto, type Side } from "../waves.js";
import { along, eigenvector, fieldAt, type ScaledSystem } from "./fields.js";
import { followLocus, type LocusPoint } from "./hugoniot.js";

const MAX_STEPS = 2000;
/** A wave's speed is tested to be monotone at this many points, to this share of the largest speed. */
const MONOTONE = { points: 64, noise: 1e-9 };
/** The error of a variable is relative down to this share of its scale, so that thin gas keeps its digits. */
const SMALL = 1e-3;

/** One wave to be crossed: its family, the side on which the known state lies, and a guide to the sign of its eigenvector. */
export interface Leg {
  readonly family: number;
  readonly side: Side;
  readonly guide?: State;
}

/** z' = r(z), each eigenvector signed by the one before. */
function integralCurve(
  system: ScaledSystem,
  k: number,
  from: State,
  first: State,
  length: number,
  tolerance: number,
): Trajectory | undefined {
  let last = first;
  const slope = (_: number, z: State): State => {
    const r = eigenvector(system, z, k, last);
    last = r ?? last;
    return r ?? z.map(() => Number.NaN);
  };
  const path = solveOde(slope, from, [0, length], { tolerance, scale: SMALL, maxSteps: MAX_STEPS });
  return path.stop === "end" ? path : undefined;
}

/**
 * Convergence of the search proves nothing: it is as ready to find a fan whose speed turns back inside it, or a shock
 * across an inflection point. A shock whose speed is monotone along the locus up to it meets Liu's condition.
 */
function checkMonotone({ family }: Leg, speedAt: (share: number) => number, direction: number, fastest: number): void {
  let last = speedAt(0);
  for (let i = 1; i <= MONOTONE.points; i++) {
    const speed = speedAt(i / MONOTONE.points);
    if (!(direction * (speed - last) >= -MONOTONE.noise * fastest))
      throw new OutsideTheoryError(
        `family ${family + 1} is not genuinely nonlinear along its wave, which Lax's theory requires`,
      );
    last = speed;
  }
}

/**
 * Crosses a wave of the given strength, from a scaled state to another: a fan if the strength is positive, else a shock.
 * Nothing where that leads out of the domain. The wave has the model's own variables.
 */
export function cross(
  system: ScaledSystem,
  leg: Leg,
  from: State,
  strength: number,
  tolerance: number,
): Crossing | undefined {
  const { family, side, guide } = leg;
  const field = fieldAt(system, from, family, guide);
  if (!field) return undefined;
  const { unscaled } = system;
  const ahead = unscaled(from);
  const check = (speedAt: (share: number) => number, direction: number): void =>
    checkMonotone(leg, speedAt, direction, maxNorm(system.speeds(from) ?? []));
  const direction = field.direction.map((entry) => -side * entry);
  if (field.degenerate || strength >= 0) {
    const path = integralCurve(system, family, from, direction, strength, tolerance);
    if (!path) return undefined;
    const speedAt = (length: number): number => system.speeds(path.at(length))?.[family] ?? Number.NaN;
    return {
      state: path.state,
      wave() {
        check((share) => speedAt(share * strength), -side);
        if (field.degenerate) {
          // A field may be flat at both ends and not between, so the speed must neither rise nor fall.
          check((share) => speedAt(share * strength), side);
          return jumpInto("contact", side, ahead, unscaled(path.state), field.speed).wave();
        }
        return fanInto(side, ahead, {
          head: 0,
          tail: strength,
          stateAt: (length) => unscaled(path.at(length)),
          speedAt,
        }).wave();
      },
    };
  }
  const start: LocusPoint = { length: 0, direction: direction.map((entry) => -entry), speed: field.speed };
  const end = followLocus(system, from, family, start, -strength);
  if (!end) return undefined;
  const state = along(from, end.direction, end.length);
  return {
    state,
    wave() {
      let point: LocusPoint | undefined = start;
      check((share) => {
        if (share > 0) point &&= followLocus(system, from, family, point, share * end.length);
        return point?.speed ?? Number.NaN;
      }, side);
      return jumpInto("shock", side, ahead, unscaled(state), end.speed).wave();
    },
  };
}
