import { meanOfVector } from "./math/quadrature.js";
import { distinct, firstAbove } from "./math/sign-changes.js";
import type { Model, State } from "./model.js";
import type { Interval } from "./problem.js";
import type { Field, PlacedWave, Region } from "./solution.js";
import { edgesOf } from "./waves.js";

/** A constant primitive state, or a smooth one as a function of x. */
export type Piece = State | ((x: number) => State);

function endsOf(region: Region): Interval {
  if (region.kind !== "interval") throw new Error("a field in one dimension has averages over intervals only");
  return [region.from, region.to];
}

/** The mean over [from, to], from the means over the parts into which ascending cuts divide it. */
function joinMeans(from: number, to: number, cuts: readonly number[], meanOn: (a: number, b: number) => State): State {
  const edges = [from, ...cuts, to];
  const means = edges.slice(1).map((b, i) => meanOn(edges[i], b));
  // Rounded weights would spoil a constant.
  return means[0].map((first, k) =>
    means.every((mean) => mean[k] === first)
      ? first
      : means.reduce((sum, mean, i) => sum + ((edges[i + 1] - edges[i]) / (to - from)) * mean[k], 0),
  );
}

/** A field in one dimension, with one more piece than (ascending) breaks. On a break it has the value to the right. */
export function piecewiseField(model: Model, breaks: readonly number[], pieces: readonly Piece[]): Field {
  const meanOn = (a: number, b: number): State => {
    const piece = pieces[firstAbove(breaks, a)];
    return typeof piece === "function"
      ? meanOfVector((x) => model.toConserved(piece(x)), a, b)
      : model.toConserved(piece);
  };
  return {
    breaks: distinct(breaks),
    flats: pieces.flatMap((piece, k): Interval[] =>
      typeof piece === "function" ? [] : [[breaks[k - 1] ?? -Infinity, breaks[k] ?? Infinity]],
    ),
    value(point) {
      const x = point[0];
      const piece = pieces[firstAbove(breaks, x)];
      return typeof piece === "function" ? piece(x) : piece;
    },
    average(region) {
      const [from, to] = endsOf(region);
      const cuts = breaks.slice(firstAbove(breaks, from), firstAbove(breaks, to)).filter((x) => x < to);
      return joinMeans(from, to, cuts, meanOn);
    },
  };
}

/** The field of one function of x that gives primitive states, and is smooth between the (ascending) breaks. */
export const lineField = (model: Model, value: (x: number) => State, breaks: readonly number[] = []): Field =>
  piecewiseField(model, breaks, [value, ...breaks.map(() => value)]);

/** The field at a time of waves, listed from left to right, that have not met. `left` is the state before the first. */
export function waveField(model: Model, left: State, waves: readonly PlacedWave[], time: number): Field {
  const breaks: number[] = [];
  const pieces: Piece[] = [left];
  const start = (x: number, piece: Piece): void => {
    // Round-off may put a shock a hair behind the edge of the fan to which it is attached.
    breaks.push(Math.max(x, breaks.at(-1) ?? x));
    pieces.push(piece);
  };
  for (const wave of waves) {
    const [slow, fast] = edgesOf(wave);
    if (wave.kind === "rarefaction" && time > 0) {
      start(wave.origin + slow * time, (x) => wave.at(Math.min(fast, Math.max(slow, (x - wave.origin) / time))));
    }
    start(wave.origin + fast * time, wave.right);
  }
  return piecewiseField(model, breaks, pieces);
}

/** The point of [start, start + period) that corresponds to x. */
export const wrap = (x: number, start: number, period: number): number =>
  x >= start && x < start + period ? x : Math.max(start, x - period * Math.floor((x - start) / period));

/** The images of points in a periodic domain and in its two neighbours, ascending. */
export const periodicImages = (points: readonly number[], [a, b]: Interval): number[] =>
  distinct(points.flatMap((x) => [-1, 0, 1].map((k) => wrap(x, a, b - a) + k * (b - a))));

/**
 * Repeats the stretch of a field that starts at `start` and is as long as the domain. If the ends of the stretch do
 * not join smoothly, `start` must be among the field's breaks.
 */
export function periodicField(field: Field, domain: Interval, start = domain[0]): Field {
  const period = domain[1] - domain[0];
  const meanOn = (a: number, b: number): State => {
    const shift = period * Math.floor(((a + b) / 2 - start) / period);
    return field.average({ kind: "interval", from: a - shift, to: b - shift });
  };
  return {
    breaks: periodicImages(
      field.breaks.filter((x) => x >= start && x <= start + period),
      domain,
    ),
    value: (point) => field.value([wrap(point[0], start, period)]),
    average(region) {
      const [from, to] = endsOf(region);
      const cuts: number[] = [];
      for (let k = Math.floor((from - start) / period); start + k * period < to; k++) {
        if (start + k * period > from) cuts.push(start + k * period);
      }
      return joinMeans(from, to, cuts, meanOn);
    },
  };
}
