/** Means of vector functions over convex polygons. */
import { maxNorm } from "../math/linear-algebra.js";
import { gaussLegendre, meanOfVector, type Rule } from "../math/quadrature.js";
import { findRoot } from "../math/roots.js";
import type { State } from "../model.js";
import type { Point } from "../solution.js";
import { areaOf, between, chordOf, edgesAround, levelOf, middleOf, type Normal, type Polygon } from "./polygon.js";

export type Integrand = (point: Point) => State;

const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** The mean over parts, of which empty ones are not asked for theirs. A constant stays exact. */
export function meanByWeight<Part>(
  parts: readonly Part[],
  weightOf: (part: Part) => number,
  meanOver: (part: Part) => State,
): State {
  if (parts.length === 1) return meanOver(parts[0]);
  const pieces = parts.flatMap((part) =>
    weightOf(part) > 0 ? [{ weight: weightOf(part), mean: meanOver(part) }] : [],
  );
  const total = pieces.reduce((sum, { weight }) => sum + weight, 0);
  return pieces[0].mean.map(
    (base, k) => base + pieces.reduce((sum, { weight, mean }) => sum + weight * (mean[k] - base), 0) / total,
  );
}

export const meanOfParts = (parts: readonly Polygon[], meanOver: (part: Polygon) => State): State =>
  meanByWeight(parts, areaOf, meanOver);

/**
 * The mean over a polygon, to round-off, from the means over its chords normal . x = level. These may jump or have a
 * kink only at the given levels.
 */
export function meanOfChords(
  polygon: Polygon,
  normal: Normal,
  meanOver: (level: number, from: number, to: number) => State,
  breaks: readonly number[],
): State {
  const levels = polygon.map((corner) => levelOf(corner, normal));
  const weighted = (level: number): State => {
    const [from, to] = chordOf(polygon, normal, level);
    const values = [to - from];
    for (const value of meanOver(level, from, to)) values.push(value * (to - from));
    return values;
  };
  const edges = ascending([...levels, ...breaks]);
  const [length, ...sums] = meanOfVector(weighted, Math.min(...levels), Math.max(...levels), edges);
  return sums.map((sum) => sum / length);
}

export const COARSE = gaussLegendre(3);
export const FINE = gaussLegendre(4);
/** Where the rules of order 6 and 8 agree to this, the finer one is good to about its 4/3 power, 2e-11. */
export const AGREEMENT_OF_RULES = 1e-8;
/** Smooth data need two or three; the limit bounds the cost of a kink that nobody announced. */
const MAX_HALVINGS = 5;

/** A tensor rule on the bilinear image of the unit square. */
function meanOverQuadrilateral({ nodes, weights }: Rule, f: Integrand, [a, b, c, d]: Polygon): State {
  let base: State = [];
  let sums: number[] = [];
  let total = 0;
  for (let i = 0; i < nodes.length; i++) {
    const lower = between(a, b, (1 + nodes[i]) / 2);
    const upper = between(d, c, (1 + nodes[i]) / 2);
    for (let j = 0; j < nodes.length; j++) {
      const t = (1 + nodes[j]) / 2;
      const acrossX = (1 - t) * (b[0] - a[0]) + t * (c[0] - d[0]);
      const acrossY = (1 - t) * (b[1] - a[1]) + t * (c[1] - d[1]);
      const weight = weights[i] * weights[j] * (acrossX * (upper[1] - lower[1]) - acrossY * (upper[0] - lower[0]));
      const value = f(between(lower, upper, t));
      if (i + j === 0) [base, sums] = [value, value.map(() => 0)];
      for (let k = 0; k < value.length; k++) sums[k] += weight * (value[k] - base[k]);
      total += weight;
    }
  }
  return sums.map((sum, k) => base[k] + sum / total);
}

/** One quadrilateral a corner. The split favours no direction, so mirrored data get mirrored means. */
export function quarters(polygon: Polygon): Polygon[] {
  const middle = middleOf(polygon);
  const halfway = edgesAround(polygon).map(([a, b]) => between(a, b, 0.5));
  return polygon.map((corner, k) => [corner, halfway[k], middle, halfway.at(k - 1) as Point]);
}

/** The mean of a smooth function, to ten digits or more. */
export function meanOfSmooth(f: Integrand, polygon: Polygon, halvings = 0): State {
  if (polygon.length <= 4) {
    // A triangle is a quadrilateral with one side collapsed.
    const corners = polygon.length === 4 ? polygon : [...polygon, polygon[2]];
    const fine = meanOverQuadrilateral(FINE, f, corners);
    const error = meanOverQuadrilateral(COARSE, f, corners).map((coarse, k) => coarse - fine[k]);
    const size = Math.max(maxNorm(fine), maxNorm(f(polygon[0])));
    if (halvings === MAX_HALVINGS || !(maxNorm(error) > AGREEMENT_OF_RULES * size)) return fine;
  }
  return meanOfParts(quarters(polygon), (part) => meanOfSmooth(f, part, halvings + 1));
}

/** A function whose zeros are a curve, or in space a surface, across which data may jump or have a kink. */
export interface Curve {
  level(point: Point): number;
  gradient(point: Point): Point;
}

const SEGMENT_SAMPLES = [0, 0.25, 0.5, 0.75, 1];

/**
 * Where curves cross the segment from a to b, as shares of its length. Each is sampled at the crossings of those before
 * it too: they come from the inner parts of a formula, so they mark its corners, where it may cross twice in a short way.
 */
export function crossings(curves: readonly Curve[], a: Point, b: Point): number[] {
  const found: number[] = [];
  for (const curve of curves) {
    const along = (share: number): number => curve.level(between(a, b, share));
    const samples = found.length === 0 ? SEGMENT_SAMPLES : ascending([...SEGMENT_SAMPLES, ...found]);
    let before = along(0);
    for (let k = 1; k < samples.length; k++) {
      const after = along(samples[k]);
      if (before * after < 0) found.push(findRoot(along, samples[k - 1], samples[k], Number.EPSILON));
      else if (before === 0 && after !== 0) found.push(samples[k - 1]);
      before = after;
    }
  }
  return found.length > 1 ? ascending(found) : found;
}

const CHORD = gaussLegendre(8);

/** One rule a piece. An adaptive one inside another could take minutes over a crossing that was missed. */
function meanOverSegment(f: Integrand, curves: readonly Curve[], a: Point, b: Point): State {
  const ends = [0, ...crossings(curves, a, b), 1];
  const sums: number[] = [];
  for (let piece = 1; piece < ends.length; piece++) {
    const half = (ends[piece] - ends[piece - 1]) / 2;
    for (let i = 0; i < CHORD.nodes.length && half > 0; i++) {
      const value = f(between(a, b, ends[piece - 1] + half * (1 + CHORD.nodes[i])));
      for (let k = 0; k < value.length; k++) sums[k] = (sums[k] ?? 0) + half * CHORD.weights[i] * value[k];
    }
  }
  return sums;
}

/** The mean of a function that is smooth but for the given curves. Where one cuts the polygon, to round-off. */
export function meanOfPiecewiseSmooth(f: Integrand, curves: readonly Curve[], polygon: Polygon): State {
  if (curves.length === 0) return meanOfSmooth(f, polygon);
  const middle = middleOf(polygon);
  const edges = edgesAround(polygon);
  const probes = [middle, ...polygon, ...edges.map(([a, b]) => between(a, b, 0.5))];
  const cut = curves.find(({ level }) => probes.some((p) => level(p) < 0) && probes.some((p) => level(p) > 0));
  if (!cut) return meanOfSmooth(f, polygon);
  // Chords that run along the gradient meet the curve squarely, so that their means vary smoothly.
  const [gx, gy] = cut.gradient(middle);
  const slope = Math.hypot(gx, gy);
  const normal: Normal = slope > 0 && slope < Infinity ? [gy / slope, -gx / slope] : [1, 0];
  const pointAt = (level: number, place: number): Point => [
    level * normal[0] - place * normal[1],
    level * normal[1] + place * normal[0],
  ];
  const meanOverChord = (level: number, from: number, to: number): State =>
    meanOverSegment(f, curves, pointAt(level, from), pointAt(level, to));
  const breaks = edges.flatMap(([a, b]) =>
    crossings(curves, a, b).map((share) => levelOf(between(a, b, share), normal)),
  );
  return meanOfChords(polygon, normal, meanOverChord, breaks);
}
