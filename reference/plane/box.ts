/** Rectangles and boxes with sides along the axes, and searches over them. */
import type { Interval } from "../problem.js";
import type { Point } from "../solution.js";

export type Box = readonly Interval[];

/** The box and everything within the given distances of it. */
export const widened = (box: Box, by: readonly number[]): Box =>
  box.map(([from, to], axis) => [from - by[axis], to + by[axis]]);

export const centreOfBox = (box: Box): Point => box.map(([from, to]) => (from + to) / 2);

export const widthsOf = (box: Box): number[] => box.map(([from, to]) => to - from);

/** So many equal intervals' ends. */
export const spaced = ([from, to]: Interval, intervals: number): number[] =>
  Array.from({ length: intervals + 1 }, (_, k) => from + ((to - from) * k) / intervals);

/** The points that have one of the given places along each axis, x varying fastest. */
const pointsAt = (places: readonly (readonly number[])[]): Point[] =>
  places.reduce<Point[]>((points, own) => own.flatMap((place) => points.map((point) => [...point, place])), [[]]);

/** Those of a flat box are given once. */
export const cornersOfBox = (box: Box): Point[] => pointsAt(box.map((ends) => [...new Set(ends)]));

/** The corners of so many cells a side, row by row. */
export const latticeOf = (box: Box, intervals: number): Point[] => pointsAt(box.map((side) => spaced(side, intervals)));

/** Features of the data that are narrower than one such part of the domain can go unseen. */
export const searchIntervals = (box: Box): number => (box.length > 2 ? 32 : 96);

/** Points on the two sides that are normal to an axis, each with the one opposite. */
export const oppositePoints = (box: Box, axis: number, intervals = searchIntervals(box)): Point[][] =>
  latticeOf(box.toSpliced(axis, 1), intervals).map((place) => box[axis].map((end) => place.toSpliced(axis, 0, end)));

const PEAKS_CLIMBED = 6;
/** From a lattice step to 1e-10 of the box, which leaves a smooth peak's height exact. */
const CLIMB_HALVINGS = 27;
const MAX_MOVES = 400;

/** The height that a compass search reaches from a point. */
function climb(f: (point: Point) => number, box: Box, start: Point): number {
  const steps = widthsOf(box).map((width) => width / searchIntervals(box));
  const compass = pointsAt(box.map(() => [-1, 0, 1])).map((direction) => direction.toReversed());
  let [best, height, halvings] = [start, f(start), 0];
  for (let move = 0; move < MAX_MOVES && halvings < CLIMB_HALVINGS; move++) {
    const centre = best;
    for (const direction of compass) {
      const point = box.map(([from, to], k) =>
        Math.min(to, Math.max(from, centre[k] + (direction[k] * steps[k]) / (1 << halvings))),
      );
      const value = f(point);
      if (value > height) [best, height] = [point, value];
    }
    if (best === centre) halvings++;
  }
  return height;
}

/** The largest value of f: that of the highest peaks of a lattice, climbed to their tops. NaN if f is NaN on it. */
export function largestOver(f: (point: Point) => number, box: Box): number {
  const points = latticeOf(box, searchIntervals(box));
  const values = points.map(f);
  if (values.some(Number.isNaN)) return NaN;
  const neighbours = box.flatMap((_, axis) => [1, -1].map((sign) => sign * (searchIntervals(box) + 1) ** axis));
  const peaks = [...values.keys()].filter((k) => !neighbours.some((offset) => values[k + offset] > values[k]));
  const highest = peaks.sort((a, b) => values[b] - values[a]).slice(0, PEAKS_CLIMBED);
  return Math.max(...highest.map((k) => climb(f, box, points[k])));
}

export const rangeOver = (f: (point: Point) => number, box: Box): Interval => [
  0 - largestOver((point) => -f(point), box),
  largestOver(f, box),
];
