import type { Interval } from "../../reference/problem.js";
import { rangeOf } from "../trace/measures.js";
import type { Curve } from "./plots.js";

/** A point closer than this to the line through its neighbours, relative to the range, is under half a pixel off it. */
const INVISIBLE = 1e-3;

/** Values keep this many digits of their range, so that rounding stays a tenth of what is invisible. */
const DIGITS = 4;

/** The least and the largest finite value. */
export function finiteRange(values: ArrayLike<number>): Interval {
  let least = Infinity;
  let largest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    if (values[i] < least) least = values[i];
    if (values[i] > largest) largest = values[i];
  }
  return [least, largest];
}

/** Rounds values of the given range to short decimals. */
export function rounding([least, largest]: Interval, digits: number = DIGITS): (value: number) => number {
  const span = largest - least;
  if (!(span > 0 && span < Infinity)) return (value) => Number(value.toPrecision(digits + 2));
  const last = Math.floor(Math.log10(span)) - digits;
  // Powers of ten up to 1e22 are exact, so this quotient is the short decimal, at a tenth of the cost of printing one.
  const scale = Number(`1e${-last}`);
  if (scale >= 1 && scale <= 1e22) return (value) => Math.round(value * scale) / scale || 0;
  return (value) => {
    const kept = Math.floor(Math.log10(Math.abs(value))) - last + 1;
    return kept < 1 ? 0 : Number(value.toPrecision(Math.min(kept, 17)));
  };
}

interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The point between them that lies furthest above or below their chord, and how far. */
  readonly furthest: number;
  readonly distance: number;
}

function stretch(x: Float64Array, y: Float64Array, from: number, to: number): Stretch {
  const slope = x[to] > x[from] ? (y[to] - y[from]) / (x[to] - x[from]) : 0;
  const [x0, y0] = [x[from], y[from]];
  let furthest = from;
  let distance = 0;
  for (let i = from + 1; i < to; i++) {
    const off = Math.abs(y[i] - y0 - slope * (x[i] - x0));
    if (off > distance) {
      furthest = i;
      distance = off;
    }
  }
  return { from, to, furthest, distance };
}

function isFiniteThroughout(row: Float64Array): boolean {
  for (let i = 0; i < row.length; i++) if (!Number.isFinite(row[i])) return false;
  return true;
}

/** The points whose coordinates are both finite. Rows that have no others are not copied. */
function finitePoints(allX: ArrayLike<number>, allY: ArrayLike<number>): Float64Array[] {
  const [x, y] = [allX, allY].map((all) => (all instanceof Float64Array ? all : Float64Array.from(all)));
  if (isFiniteThroughout(x) && isFiniteThroughout(y)) return [x, y];
  const isFiniteAt = (_: number, i: number): boolean => Number.isFinite(x[i]) && Number.isFinite(y[i]);
  return [x.filter(isFiniteAt), y.filter(isFiniteAt)];
}

/**
 * At most `budget` of the finite points of a curve. It starts from the ends and the two extremes, and adds the point
 * that is drawn worst until none is visibly off. Distances are vertical, so jumps and spikes come first.
 */
export function thin(allX: ArrayLike<number>, allY: ArrayLike<number>, budget: number): Curve {
  const [x, y] = finitePoints(allX, allY);
  if (x.length === 0) return { x: [], y: [] };
  const [least, largest] = rangeOf(y);
  const seeds = [...new Set([0, y.indexOf(least), y.indexOf(largest), y.length - 1])].sort((a, b) => a - b);
  const stretches = seeds.slice(1).map((to, k) => stretch(x, y, seeds[k], to));
  while (stretches.length > 0 && stretches.length + 1 < budget) {
    let k = 0;
    for (let i = 1; i < stretches.length; i++) if (stretches[i].distance > stretches[k].distance) k = i;
    const { from, to, furthest, distance } = stretches[k];
    if (!(distance > INVISIBLE * (largest - least))) break;
    stretches.splice(k, 1, stretch(x, y, from, furthest), stretch(x, y, furthest, to));
  }
  const kept = [0, ...stretches.map(({ to }) => to)];
  const [roundX, roundY] = [rounding(rangeOf(x)), rounding([least, largest])];
  return { x: kept.map((i) => roundX(x[i])), y: kept.map((i) => roundY(y[i])) };
}
