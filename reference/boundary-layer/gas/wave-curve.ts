/** The states that the fastest wave alone joins to the inner state, on its right. */

import type { Gas } from "../../classical/gases.js";
import { fanChange } from "../../classical/star.js";
import { findIncreasingRoot } from "../../math/roots.js";
import type { State } from "../../model.js";

/** A density or pressure this small beside the inner one stands for vacuum. */
const RAREFIED = 1e-9;

export interface WaveCurve {
  /** The primitive state with a given density, or for Euler's equations a given pressure. Its velocity increases. */
  behind(s: number): State;
  /** The parameter of the inner state. */
  readonly origin: number;
  /** The least parameter for which all of the wave moves right. */
  readonly lowest: number;
  /** The one supersonic or sonic outflow that can be a trace: the inner state, or the sonic point of its fan. */
  readonly exit: State | undefined;
  /** The parameter at which the velocity is u, if that is above the lowest. */
  withVelocity(u: number): number | undefined;
  /** The state that flows out at a given speed. */
  outflow(speed: number): State;
}

/** The root of a function that increases with a positive parameter. */
export const positiveRoot = (f: (s: number) => number, guess: number): number =>
  guess * Math.exp(findIncreasingRoot((x) => f(guess * Math.exp(x)), 0, 1));

export function waveCurve(gas: Gas, inner: State): WaveCurve {
  const [origin, u, c] = [inner[gas.level], inner[1], gas.soundSpeed(inner)];
  const behind = (s: number): State =>
    gas.behind(s, u + (s > origin ? gas.shockChange(s, inner) : fanChange(gas, s, inner, c)), inner);
  const slowestEdge = (s: number): number =>
    s > origin ? u + gas.shockSpeed(s, inner) : behind(s)[1] + gas.soundSpeed(behind(s));
  const empties = slowestEdge(RAREFIED * origin) >= 0;
  const lowest = empties ? RAREFIED * origin : positiveRoot(slowestEdge, origin);
  return {
    behind,
    origin,
    lowest,
    exit: u + c <= 0 ? inner : empties ? undefined : behind(lowest),
    outflow: (speed) => behind(positiveRoot((s) => behind(s)[1] + speed, origin)),
    withVelocity: (v) => (behind(lowest)[1] > v ? undefined : positiveRoot((s) => behind(s)[1] - v, origin)),
  };
}
