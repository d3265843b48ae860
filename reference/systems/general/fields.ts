/** A system in variables of size 1, in which eigenvectors have a length and states a distance. */
import { eigenvectorOf } from "../../math/eigensystem.js";
import { dot, maxNorm } from "../../math/linear-algebra.js";
import type { State } from "../../model.js";
import type { SystemModel } from "../../models/system.js";
import type { Matrix } from "../../parameters.js";

/** Speeds this close, relative to the largest, are one: the system is not strictly hyperbolic there. */
const DISTINCT = 1e-7;
/** A field whose speed rises by less than this share of the largest, along a unit eigenvector, is linearly degenerate. */
const DEGENERATE = 1e-6;
/** The step of the central difference that measures that rise. */
const PROBE = 1e-5;

export interface ScaledSystem {
  readonly scaled: (q: State) => State;
  readonly unscaled: (z: State) => State;
  flux(z: State): State;
  jacobian(z: State): Matrix;
  /** Nothing outside the physical domain, where speeds coincide, or once the work allowed is spent. */
  speeds(z: State): readonly number[] | undefined;
  /** Allows so many further calls of `speeds`. */
  allow(calls: number): void;
}

/**
 * Each variable's size in the data, or 1 if that is 0. A scale grows where its row of the Jacobian exceeds the largest
 * speed, which gives a momentum that starts at 0 its size in any units.
 */
function scalesOf(model: SystemModel, data: readonly State[]): State {
  const scales = model.conserved.map((_, k) => maxNorm(data.map((q) => q[k])));
  const speed = maxNorm(data.map((q) => model.maxSpeed(q))) || 1;
  const jacobians = data.map((q) => model.jacobian(q));
  const fed = (i: number): number =>
    maxNorm(jacobians.flatMap((rows) => rows[i].map((entry, j) => (i === j ? 0 : entry * scales[j])))) / speed;
  return scales.map((size, i) => Math.max(size, fed(i)) || 1);
}

export function scaledSystem(model: SystemModel, data: readonly State[]): ScaledSystem {
  const scales = scalesOf(model, data);
  const scaled = (q: State): State => q.map((value, k) => value / scales[k]);
  const unscaled = (z: State): State => z.map((value, k) => value * scales[k]);
  let allowed = Infinity;
  return {
    scaled,
    unscaled,
    flux: (z) => scaled(model.flux(unscaled(z))),
    jacobian: (z) =>
      model.jacobian(unscaled(z)).map((row, i) => row.map((entry, j) => (entry * scales[j]) / scales[i])),
    speeds(z) {
      const q = unscaled(z);
      if (--allowed < 0 || model.violation(q)) return undefined;
      const speeds = model.speeds(q);
      const gap = DISTINCT * maxNorm(speeds);
      return speeds.every((speed, k) => k === 0 || speed - speeds[k - 1] > gap) ? speeds : undefined;
    },
    allow(calls) {
      allowed = calls;
    },
  };
}

export const along = (z: State, direction: State, length: number): State =>
  z.map((value, k) => value + length * direction[k]);

/** The unit eigenvector of family k that points the way of `guide`. */
export function eigenvector(system: ScaledSystem, z: State, k: number, guide?: State): State | undefined {
  const speeds = system.speeds(z);
  if (!speeds) return undefined;
  const r = eigenvectorOf(system.jacobian(z), speeds[k]);
  const length = (guide && dot(r, guide) < 0 ? -1 : 1) * Math.sqrt(dot(r, r));
  return r.map((entry) => entry / length);
}

/** A family at a state. */
export interface CharacteristicField {
  readonly speed: number;
  /** The unit eigenvector along which the speed rises; in a degenerate field, the one that follows the guide. */
  readonly direction: State;
  readonly degenerate: boolean;
}

export function fieldAt(system: ScaledSystem, z: State, k: number, guide?: State): CharacteristicField | undefined {
  const [speeds, r] = [system.speeds(z), eigenvector(system, z, k, guide)];
  if (!speeds || !r) return undefined;
  // Near the edge of the domain, as in thin gas, the probe must be shorter.
  for (let probe = PROBE; probe > PROBE ** 2; probe /= 10) {
    const [before, after] = [-probe, probe].map((length) => system.speeds(along(z, r, length)));
    if (!before || !after) continue;
    const rise = (after[k] - before[k]) / (2 * probe);
    const degenerate = Math.abs(rise) <= DEGENERATE * maxNorm(speeds);
    return { speed: speeds[k], direction: degenerate || rise > 0 ? r : r.map((entry) => -entry), degenerate };
  }
  return undefined;
}
