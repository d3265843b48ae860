/** Means of vector functions over the cells of a mesh in three dimensions, which are boxes. */
import { dot, maxNorm } from "../math/linear-algebra.js";
import { gaussLegendre, meanOfVector, type Rule } from "../math/quadrature.js";
import type { State } from "../model.js";
import type { Point } from "../solution.js";
import { type Box, centreOfBox, cornersOfBox, latticeOf, widthsOf } from "./box.js";
import { AGREEMENT_OF_RULES, COARSE, type Curve, crossings, FINE, type Integrand, meanByWeight } from "./means.js";
import type { Normal } from "./polygon.js";

/** Each costs eight times the one before. The limit bounds the cost of a kink that nobody announced. */
const MAX_HALVINGS = 3;

/** Between its kinks the mean over a chord is smooth, and for a flat cut a polynomial that this integrates exactly. */
const CUT = gaussLegendre(6);

export const volumeOf = (box: Box): number => widthsOf(box).reduce((product, width) => product * width);

/** The boxes that have one of the given intervals along each axis. */
export const productOf = (intervals: readonly Box[]): Box[] =>
  intervals.reduce<Box[]>((boxes, own) => boxes.flatMap((box) => own.map((side) => [...box, side])), [[]]);

function meanByTensorRule({ nodes, weights }: Rule, f: Integrand, box: Box): State {
  const [xs, ys, zs] = box.map(([from, to]) => nodes.map((node) => (from + to + (to - from) * node) / 2));
  let base: State = [];
  let sums: number[] = [];
  for (let i = 0; i < nodes.length; i++)
    for (let j = 0; j < nodes.length; j++)
      for (let l = 0; l < nodes.length; l++) {
        const value = f([xs[i], ys[j], zs[l]]);
        if (i + j + l === 0) [base, sums] = [value, value.map(() => 0)];
        const weight = (weights[i] * weights[j] * weights[l]) / 8;
        for (let k = 0; k < value.length; k++) sums[k] += weight * (value[k] - base[k]);
      }
  return sums.map((sum, k) => base[k] + sum);
}

function meanOfSmooth(f: Integrand, box: Box, halvings = 0): State {
  const fine = meanByTensorRule(FINE, f, box);
  const error = meanByTensorRule(COARSE, f, box).map((coarse, k) => coarse - fine[k]);
  const size = Math.max(maxNorm(fine), maxNorm(f(box.map(([from]) => from))));
  if (halvings === MAX_HALVINGS || !(maxNorm(error) > AGREEMENT_OF_RULES * size)) return fine;
  const halves = box.map(
    ([from, to]): Box => [
      [from, (from + to) / 2],
      [(from + to) / 2, to],
    ],
  );
  return meanByWeight(productOf(halves), volumeOf, (part) => meanOfSmooth(f, part, halvings + 1));
}

/**
 * Integrates along the given axes, one inside the other. The mean over the inner ones has a kink where a surface
 * crosses an edge of their box, so each integral is split there.
 */
function nestedMean(f: Integrand, surfaces: readonly Curve[], box: Box, [axis, ...inner]: readonly number[]): State {
  const [from, to] = box[axis];
  const edges = cornersOfBox(box.with(axis, [from, from]));
  const cuts = edges.flatMap((start) => crossings(surfaces, start, start.with(axis, to)));
  const ends = [...new Set([0, ...cuts, 1])].sort((a, b) => a - b);
  const samples = ends.slice(1).flatMap((end, piece) =>
    CUT.nodes.map((node, i) => ({
      place: from + (to - from) * (ends[piece] + ((end - ends[piece]) * (1 + node)) / 2),
      weight: (end - ends[piece]) * CUT.weights[i],
    })),
  );
  return meanByWeight(
    samples,
    ({ weight }) => weight,
    ({ place }) => {
      const slice = box.with(axis, [place, place]);
      return inner.length === 0 ? f(centreOfBox(slice)) : nestedMean(f, surfaces, slice, inner);
    },
  );
}

/** The mean of a function that is smooth but for the given surfaces. */
export function meanOverBox(f: Integrand, surfaces: readonly Curve[], box: Box): State {
  const probes = surfaces.length === 0 ? [] : latticeOf(box, 2);
  const cut = surfaces.find(({ level }) => probes.some((p) => level(p) < 0) && probes.some((p) => level(p) > 0));
  if (!cut) return meanOfSmooth(f, box);
  // The innermost chords meet the surface most squarely, so that their means vary smoothly.
  const rise = cut.gradient(centreOfBox(box)).map((slope, axis) => Math.abs(slope) * widthsOf(box)[axis] || 0);
  const axes = [...box.keys()].sort((a, b) => rise[a] - rise[b]);
  return nestedMean(f, surfaces, box, axes);
}

/**
 * The area of a box's cross-section at a distance from its centre, but for a factor. Its edges span a >= b >= c along
 * the normal. Those of a and b make a trapezium, which c smooths by a moving mean; taken piece by piece, nothing cancels.
 */
function crossSection([a, b, c]: readonly number[], distance: number): number {
  const trapezium = (s: number): number => (b === 0 ? 1 : Math.max(0, Math.min(1, ((a + b) / 2 - Math.abs(s)) / b)));
  const [from, to] = [distance - c / 2, distance + c / 2];
  if (from === to) return trapezium(distance);
  const kinks = [-a - b, b - a, a - b, a + b].map((twice) => twice / 2).filter((s) => from < s && s < to);
  const ends = [from, ...kinks, to];
  return ends.slice(1).reduce((sum, end, k) => sum + (end - ends[k]) * trapezium((end + ends[k]) / 2), 0) / (to - from);
}

/** The mean, to round-off, of a function of normal . x alone, which may jump or have a kink at the given levels. */
export function meanOfSlices(
  box: Box,
  normal: Normal,
  stateOn: (level: number) => State,
  breaks: readonly number[],
): State {
  const spans = widthsOf(box).map((width, axis) => width * Math.abs(normal[axis]));
  spans.sort((a, b) => b - a);
  const levelOf = (point: Point): number => dot(point, normal);
  const [middle, levels] = [levelOf(centreOfBox(box)), cornersOfBox(box).map(levelOf)];
  const weighted = (level: number): State => {
    const area = crossSection(spans, level - middle);
    return [area, ...stateOn(level).map((value) => value * area)];
  };
  const edges = [...new Set([...levels, ...breaks])].sort((a, b) => a - b);
  const [total, ...sums] = meanOfVector(weighted, Math.min(...levels), Math.max(...levels), edges);
  return sums.map((sum) => sum / total);
}
