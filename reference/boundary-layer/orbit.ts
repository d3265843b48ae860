/** Layers as orbits of an ordinary differential equation, in whichever variables z suit the model. */
import { solveOde, type Trajectory } from "../math/ode.js";
import type { Model, State } from "../model.js";
import { fluxGap, gapBetween, type Layer, noLayer, type Scales, scalesOf } from "./half-line.js";

/**
 * An orbit has arrived where its flux is this near that of the trace. Its distance is then as small, or the root of it
 * at a sonic trace; leaving a saddle along the tangent from there errs by the square of the distance.
 */
export const ARRIVED = 2e-7;
/** It must be this near too, or it has only come by the other state of a standing shock. */
export const NEAR = 2e-3;
/** An orbit that has gone this many times the size of the data does not come back. */
export const ESCAPED = 1e3;
/** Enough for the stiff thermal layer of an outflow at Mach 0.01. */
const MAX_STEPS = 200_000;
/** Enough for signs while scanning for roots. */
export const ROUGH = { arrived: 1e-4, tolerance: 1e-6 };
export const FINE = { arrived: ARRIVED, tolerance: 1e-12 };

export interface LayerEquation {
  readonly model: Model;
  /** The equilibrium at which the layer ends. */
  readonly end: State;
  slope(z: State): State;
  /** The primitive state. */
  state(z: State): State;
}

/** B = I: q' = F(q) - F(trace), in the conserved variables. */
export function laplacianEquation(model: Model, trace: State): LayerEquation {
  const end = model.toConserved(trace);
  const steady = model.flux(end);
  return { model, end, slope: (q) => model.flux(q).map((f, k) => f - steady[k]), state: (q) => model.toPrimitive(q) };
}

interface Gauges {
  /** The distance from the equilibrium, in the conserved variables and in their fluxes. */
  gap(z: State): number;
  imbalance(z: State): number;
}

export function gaugesOf({ model, end, state }: LayerEquation, scales: Scales): Gauges {
  const conserved = (z: State): State => model.toConserved(state(z));
  const last = conserved(end);
  return {
    gap: (z) => gapBetween(scales, conserved(z), last),
    imbalance: (z) => fluxGap(model, scales, conserved(z), last),
  };
}

const floorsOf = (a: State, b: State): State => a.map((value, k) => Math.max(Math.abs(value), Math.abs(b[k])));

/** Beyond what was computed, the little that is left decays at the rate that it has there. */
export function layerAlong(
  { end, slope, state }: LayerEquation,
  at: (y: number) => State,
  extent: number,
  accuracy: number,
): Layer {
  const last = at(extent);
  const rate = Math.hypot(...slope(last)) / Math.hypot(...last.map((value, k) => value - end[k])) || 1;
  const tail = (y: number): State => last.map((value, k) => end[k] + (value - end[k]) * Math.exp(-rate * (y - extent)));
  return { at: (y) => state(y <= extent ? at(y) : tail(y)), extent, accuracy };
}

/** The layer from given data to an equilibrium that attracts, if they are in its basin. */
export function forwardLayer(equation: LayerEquation, start: State): Layer | undefined {
  const { model, end, slope, state } = equation;
  const { gap, imbalance } = gaugesOf(equation, scalesOf(model, [state(start), state(end)]));
  if (gap(start) === 0) return noLayer(state(start));
  const remaining = (z: State): number => Math.max(imbalance(z) / ARRIVED, gap(z) / NEAR) - 1;
  if (remaining(start) <= 0) return layerAlong(equation, () => start, 0, 1e-10);
  const events = [(_: number, z: State) => remaining(z), (_: number, z: State) => gap(z) - ESCAPED];
  const options = { tolerance: FINE.tolerance, scale: floorsOf(start, end), events };
  const orbit = solveOde((_, z) => slope(z), start, [0, Infinity], options);
  return orbit.event === 0 ? layerAlong(equation, orbit.at, orbit.time, 1e-10) : undefined;
}

export interface Shot {
  /** Where the orbit met the first variable of the data, or came nearest to it. */
  readonly hit: State;
  /** Present if it met it. */
  readonly layer?: Layer;
}

/**
 * Follows the stable manifold of a saddle, or the centre manifold of a sonic state, backwards from along its tangent
 * until the first variable has its value in the data. Backwards the manifold attracts, so errors die out.
 */
export function backwardShot(equation: LayerEquation, tangent: State, data: State, rough: boolean): Shot | undefined {
  const { model, end, slope, state } = equation;
  const { arrived, tolerance } = rough ? ROUGH : FINE;
  const { gap, imbalance } = gaugesOf(equation, scalesOf(model, [state(end)]));
  const along = (part: number): State =>
    end.map((value, k) => value + (part * (data[0] - end[0]) * tangent[k]) / tangent[0]);
  let part = 1;
  while (part > Number.EPSILON && !(imbalance(along(part)) <= arrived && gap(along(part)) <= Math.sqrt(arrived)))
    part /= 2;
  const start = along(part);
  if (part === 1) return { hit: start, layer: layerAlong(equation, () => start, 0, 1e-8) };
  const [startGap, startImbalance] = [gap(start), imbalance(start)];
  const events = [
    (_: number, z: State) => z[0] - data[0],
    // It turns back, falls into a sonic state from the wrong side, rests at the other state of a standing shock, or escapes.
    (_: number, z: State) => slope(z)[0],
    (_: number, z: State) => gap(z) - startGap / 2,
    (_: number, z: State) => imbalance(z) - startImbalance / 8,
    (_: number, z: State) => gap(z) - ESCAPED,
  ];
  const options = { tolerance, scale: floorsOf(data, end), events, maxSteps: MAX_STEPS };
  const orbit: Trajectory = solveOde((_, z) => slope(z), start, [0, -Infinity], options);
  if (orbit.stop !== "event") return undefined;
  if (orbit.event !== 0) return { hit: orbit.state };
  return { hit: orbit.state, layer: layerAlong(equation, (y) => orbit.at(orbit.time + y), -orbit.time, 1e-8) };
}
