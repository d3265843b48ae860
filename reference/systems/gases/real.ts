/**
 * The Riemann solver for any convex equation of state. Behind a wave that takes a datum to the pressure p, the velocity
 * has changed by f(p) towards the side to which the wave runs; the star pressure is the root of uR - uL + fL + fR.
 */
import { OutsideTheoryError } from "../../errors.js";
import { solveOde, type Trajectory } from "../../math/ode.js";
import { findRoot } from "../../math/roots.js";
import type { State } from "../../model.js";
import type { EquationOfState, GasModel } from "../../models/gas/gas.js";
import type { RiemannSolver } from "../../waves.js";
import { laxFlaw } from "../lax.js";
import { FINE } from "../shooting.js";
import { type Crossing, contactBetween, fanInto, jumpInto, type Side, solutionOf } from "../waves.js";

/** A shock that compresses by less than this follows the isentrope to round-off, since they differ by its cube. */
const WEAK = 1e-5;
/** The density behind a shock is bracketed in steps this small, since the formula may have a pole further on. */
const COMPRESSION_STEP = 0.02;
/** The tolerance of the integration that only looks for a vacuum. */
const ROUGH = 1e-6;
const MAX_TRIALS = 600;
const MAX_FAN_STEPS = 5000;
/** Convexity is tested at this many points of each wave, to this relative noise. */
const CONVEXITY = { points: 32, noise: 1e-9 };

/** The root of a rising function, in steps from a start. A step to where it is undefined, or falls, is halved. */
function rootFrom(f: (x: number) => number, start: number, firstStep: number, growth: number): number | undefined {
  let [near, value] = [start, f(start)];
  const direction = value > 0 ? -1 : 1;
  for (let trial = 0, step = firstStep; trial < MAX_TRIALS && step > Number.EPSILON * firstStep; trial++) {
    const far = near + direction * step;
    const next = f(far);
    if (direction * next >= 0) return findRoot((x) => f(x) || 0, near, far, Number.EPSILON * step);
    if (direction * (next - value) > 0) [near, value, step] = [far, next, Math.min(growth * step, 1e3 * firstStep)];
    else step /= 4;
  }
  return undefined;
}

/** The isentrope in (rho, U, f), as far as the pressure p. */
function followIsentrope(law: EquationOfState, [rho0, , p0]: State, p: number, tolerance: number): Trajectory {
  const start = [rho0, law.internal(rho0, p0), 0];
  const c0 = Math.sqrt(law.soundSquared(rho0, start[1]));
  const slope = (level: number, [rho, internal]: State): State => {
    const square = rho > 0 ? law.soundSquared(rho, internal) : Number.NaN;
    return [1 / square, (internal + level) / (rho * square), 1 / (rho * Math.sqrt(square))];
  };
  const scale = [0, rho0 * c0 * c0, c0];
  return solveOde(slope, start, [p0, p], { tolerance, scale, maxSteps: MAX_FAN_STEPS });
}

/** Whether the states part faster than two fans can follow before one of them ends. The search would creep up to that end. */
function cavitates(law: EquationOfState, left: State, right: State): boolean {
  if (right[1] <= left[1]) return false;
  const paths = [left, right].map((w) => followIsentrope(law, w, -Infinity, ROUGH));
  const least = Math.max(...paths.map(({ time }) => time));
  return right[1] - left[1] + paths[0].at(least)[2] + paths[1].at(least)[2] >= 0;
}

/** A fan, or a weak shock. */
function isentrope(law: EquationOfState, side: Side, ahead: State, p: number): Crossing | undefined {
  const [, u0, p0] = ahead;
  const path = followIsentrope(law, ahead, p, FINE);
  if (path.stop !== "end") return undefined;
  const stateAt = (level: number): State => {
    const [rho, , change] = path.at(level);
    return [rho, u0 + side * change, level];
  };
  const speedAt = (level: number): number => {
    const [rho, internal, change] = path.at(level);
    return u0 + side * (change + Math.sqrt(law.soundSquared(rho, internal)));
  };
  if (p > p0) return jumpInto("shock", side, ahead, stateAt(p), (speedAt(p0) + speedAt(p)) / 2);
  return fanInto(side, ahead, { head: p0, tail: p, stateAt, speedAt });
}

/** The Hugoniot curve, e - e0 = (p + p0) (1/rho0 - 1/rho)/2, in the logarithm of the compression. */
function shock(law: EquationOfState, side: Side, ahead: State, p: number): Crossing | undefined {
  const [rho0, u0, p0] = ahead;
  const e0 = law.internal(rho0, p0) / rho0;
  const squeeze = (compression: number): number => -Math.expm1(-compression) / rho0;
  const excess = (compression: number): number => {
    const rho = rho0 * Math.exp(compression);
    return law.pressure(rho, rho * (e0 + ((p + p0) * squeeze(compression)) / 2)) - p;
  };
  const compression = rootFrom(excess, 0, COMPRESSION_STEP, 1);
  if (compression === undefined) return undefined;
  const massFlux = Math.sqrt((p - p0) / squeeze(compression));
  const state = [rho0 * Math.exp(compression), u0 + (side * (p - p0)) / massFlux, p];
  return jumpInto("shock", side, ahead, state, u0 + (side * massFlux) / rho0);
}

export function realGasSolver(model: GasModel): RiemannSolver {
  const law = model.equationOfState;
  const sound = ([rho, , p]: State): number => Math.sqrt(law.soundSquared(rho, law.internal(rho, p)));
  const stiffness = (w: State): number => w[0] * sound(w) ** 2;
  const cross = (side: Side, ahead: State, p: number): Crossing | undefined =>
    (p - ahead[2] > WEAK * stiffness(ahead) ? shock : isentrope)(law, side, ahead, p);

  /** The mass that a wave takes in, rho c or its like for a shock, must rise with the pressure behind it. */
  function checkConvex(side: Side, ahead: State, p: number): void {
    let last = 0;
    for (let i = 1; i <= CONVEXITY.points; i++) {
      const share = i / CONVEXITY.points;
      const behind = cross(side, ahead, p > ahead[2] ? ahead[2] + share * (p - ahead[2]) : p + share * (ahead[2] - p));
      const wave = behind?.wave();
      const mass = !behind
        ? Number.NaN
        : wave?.kind === "shock"
          ? side * ahead[0] * (wave.speed - ahead[1])
          : behind.state[0] * sound(behind.state);
      if (!(mass >= last * (1 - CONVEXITY.noise)))
        throw new OutsideTheoryError(`the equation of state is not convex between the pressures ${ahead[2]} and ${p}`);
      last = mass;
    }
  }

  return {
    searches: true,
    solve(left, right) {
      const gap = (p: number): number =>
        (cross(1, right, p)?.state[1] ?? Number.NaN) - (cross(-1, left, p)?.state[1] ?? Number.NaN);
      // From the higher pressure both waves are shocks or nothing, and exist.
      const p = cavitates(law, left, right)
        ? undefined
        : rootFrom(gap, Math.max(left[2], right[2]), Math.max(stiffness(left), stiffness(right)) / 4, 2);
      const [before, after] = p === undefined ? [] : [cross(-1, left, p), cross(1, right, p)];
      if (p === undefined || !before || !after)
        throw new OutsideTheoryError(
          "no pressure joins the two states: a vacuum opens, or the equation of state ends first",
        );
      checkConvex(-1, left, p);
      checkConvex(1, right, p);
      const waves = [before.wave(), contactBetween(before.state, after.state), after.wave()];
      return solutionOf(left, right, waves, (w) => [w[0], sound(w) + Math.abs(w[1]), stiffness(w)]);
    },
    inadmissible: (jump, tolerance) => laxFlaw(model, jump, tolerance),
  };
}
