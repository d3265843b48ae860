/** Quadrature on the reference simplices, and on their products with the unit interval of time. */
import { gaussLegendre } from "../../../../../reference/math/quadrature.js";
import type { Point } from "../../../../../reference/solution.js";

/** The weights sum to 1. */
export interface Cubature {
  readonly points: readonly Point[];
  readonly weights: Float64Array;
}

/**
 * The symmetric rules of degree 2, 4, 6 and 8 that section 5.3 prescribes. A row is a weight and two barycentric
 * coordinates, and stands for all their permutations.
 */
const TRIANGLE_ORBITS: readonly (readonly (readonly number[])[])[] = [
  [[1 / 3, 1 / 6, 1 / 6]],
  [
    [0.223381589678011, 0.445948490915965, 0.445948490915965],
    [0.109951743655322, 0.091576213509771, 0.091576213509771],
  ],
  [
    [0.116786275726379, 0.24928674517091, 0.24928674517091],
    [0.050844906370207, 0.063089014491502, 0.063089014491502],
    [0.082851075618374, 0.053145049844817, 0.310352451033784],
  ],
  [
    [0.144315607677787, 1 / 3, 1 / 3],
    [0.095091634267285, 0.459292588292723, 0.459292588292723],
    [0.103217370534718, 0.17056930775176, 0.17056930775176],
    [0.032458497623198, 0.050547228317031, 0.050547228317031],
    [0.027230314174435, 0.008394777409958, 0.263112829634638],
  ],
];

function permutations(a: number, b: number): Point[] {
  if (a === 1 / 3) return [[a, a]];
  const turned = [a, b, 1 - a - b].map((x, k, all) => [x, all[(k + 1) % 3]]);
  return a === b ? turned : [...turned, ...turned.map((point) => point.toReversed())];
}

/** Exact to degree 2p + 2. On triangles p is at most 3. */
export function simplexRule(dimension: number, p: number): Cubature {
  if (dimension === 1) {
    const { nodes, weights } = gaussLegendre(p + 2);
    return { points: nodes.map((x) => [(1 + x) / 2]), weights: Float64Array.from(weights, (w) => w / 2) };
  }
  const orbits = TRIANGLE_ORBITS[p].map(([weight, a, b]) => ({ weight, points: permutations(a, b) }));
  return {
    points: orbits.flatMap(({ points }) => points),
    weights: Float64Array.from(orbits.flatMap(({ weight, points }) => points.map(() => weight))),
  };
}

/** A side of the simplex. Its neighbour runs through the same points backwards. */
export function sideRule(dimension: number, p: number, side: number, backwards: boolean): Cubature {
  if (dimension === 1) return { points: [[side]], weights: Float64Array.of(1) };
  const { points, weights } = simplexRule(1, p);
  const onSide = ([s]: Point): Point => [[s, 1 - s, 0][side], [0, s, 1 - s][side]];
  return { points: (backwards ? points.toReversed() : points).map(onSide), weights };
}

/** Time becomes the first coordinate. */
export const atTime = (tau: number, { points, weights }: Cubature): Cubature => ({
  points: points.map((point) => [tau, ...point]),
  weights,
});

export function overTime(p: number, space: Cubature): Cubature {
  const time = simplexRule(1, p);
  return {
    points: time.points.flatMap(([tau]) => atTime(tau, space).points),
    weights: Float64Array.from(Array.from(time.weights).flatMap((w) => Array.from(space.weights, (v) => v * w))),
  };
}
