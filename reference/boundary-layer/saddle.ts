/**
 * Layers q' = F(q) - F(trace) that end at a saddle with one unstable direction and several stable ones. Backwards, the
 * fastest of those would swamp the others, so they are followed forwards, between the orbits that escape on either side.
 *
 * Phi = V . (F - F(trace)) - Q grows along every orbit, where V and Q are the entropy's variables and flux. So an orbit
 * whose Phi has passed that of the trace has escaped for good.
 */
import { dot } from "../math/linear-algebra.js";
import { solveOde, type Trajectory } from "../math/ode.js";
import { findRoot } from "../math/roots.js";
import type { State } from "../model.js";
import { type Layer, scalesOf } from "./half-line.js";
import { ARRIVED, ESCAPED, FINE, gaugesOf, type LayerEquation, layerAlong, NEAR, ROUGH } from "./orbit.js";

/** By how much Phi must pass, relatively: far above its round-off, and soon enough for the flow to be nearly linear. */
const PASSED = 1e-8;
/** A leg ends when an error has grown by the exponential of this, from 1e-12 to below the certificate's 1e-8. */
const GROWTH = 4;
/** The most that the start of a leg is moved to put it back on the stable manifold, relative to the state. */
const NUDGE = 1e-9;
/** There are about 4/Mach legs. */
const MOST_LEGS = 800;

export interface Saddle {
  /** Has the sign of the side on which the orbit from q escapes, and is near the stable manifold its distance from it. */
  miss(q: State, rough?: boolean): number;
  /** The layer from data on the stable manifold. */
  layerFrom(data: State): Layer | undefined;
}

/** The variables of the equation are the conserved ones, and the unstable direction is that of the fastest wave. */
export function saddleOf(equation: LayerEquation): Saddle {
  const { model, end, slope, state } = equation;
  const [{ entropy }, waves] = [model, model.characteristics?.(end)];
  if (!entropy || !waves) throw new Error(`the model ${model.id} has no entropy or no eigenvectors`);
  const fastest = end.length - 1;
  const [rate, left, right] = [waves.speeds[fastest], waves.left[fastest], waves.right[fastest]];
  const scales = scalesOf(model, [state(end)]);
  const { gap, imbalance } = gaugesOf(equation, scales);
  const phi = (q: State): number => dot(entropy.variables(q), slope(q)) - entropy.flux(q);
  const passed = phi(end) + PASSED * end[0] * scales.speed;
  const unstable = (q: State): number => q.reduce((sum, value, k) => sum + left[k] * (value - end[k]), 0);

  function miss(q: State, rough = false): number {
    // Beyond the physical states Phi has no value, which stops the orbit too.
    const stops = [
      (z: State) => (model.violation(z) === undefined ? passed - phi(z) : -1),
      (z: State) => ESCAPED - gap(z),
      (z: State) => imbalance(z) - ARRIVED / 100,
    ];
    if (!stops.every((stop) => stop(q) > 0)) return unstable(q);
    const events = stops.map((stop) => (_: number, z: State) => stop(z) || -1);
    const options = { tolerance: (rough ? ROUGH : FINE).tolerance, scale: scales.sizes, events };
    const orbit = solveOde((_, z) => slope(z), q, [0, Infinity], options);
    return unstable(orbit.state) * Math.max(Math.exp(-rate * orbit.time), Number.MIN_VALUE / Number.EPSILON ** 2);
  }

  function nudged(q: State): State | undefined {
    const moved = (share: number): State => q.map((value, k) => value + (share * q[0] * right[k]) / right[0]);
    const off = (share: number): number => miss(moved(share));
    return off(-NUDGE) * Math.sign(off(NUDGE)) <= 0 ? moved(findRoot(off, -NUDGE, NUDGE, 1e-13)) : undefined;
  }

  function layerFrom(data: State): Layer | undefined {
    const legs: Trajectory[] = [];
    const at = (y: number): State => legs.find(({ time }) => y <= time)?.at(y) ?? legs.at(-1)?.state ?? data;
    for (let [q, y]: [State, number] = [data, 0]; legs.length < MOST_LEGS; ) {
      if (imbalance(q) <= ARRIVED && gap(q) <= NEAR) return layerAlong(equation, at, y, 1e-8);
      const start = nudged(q);
      if (!start) return undefined;
      const span = [y, y + GROWTH / Math.max(rate, model.speeds(q)[fastest])] as const;
      const leg = solveOde((_, z) => slope(z), start, span, { tolerance: FINE.tolerance, scale: scales.sizes });
      legs.push(leg);
      [q, y] = [leg.state, leg.time];
    }
    return undefined;
  }
  return { miss, layerFrom };
}
