/** Convex polygons, as their corners anticlockwise. */
import { COORDINATES } from "../problem.js";
import type { ExactSolution, Point, Region } from "../solution.js";

export type Polygon = readonly Point[];

/** A unit vector, in the plane or in space. */
export type Normal = readonly number[];

export const AXES: readonly Normal[] = [
  [1, 0],
  [0, 1],
];

export const isOblique = (normal: Normal): boolean => normal.filter((component) => component !== 0).length > 1;

export function cornersOf(region: Region): Polygon {
  if (region.kind !== "polygon") throw new Error("a field in two dimensions has means over polygons only");
  return region.corners;
}

/** The coordinate of a point along a normal. */
export const levelOf = (point: Point, normal: Normal): number =>
  point[0] * normal[0] + point[1] * normal[1] + (normal.length > 2 ? point[2] * normal[2] : 0);

/** The same, under a name for the axis of a plot. */
export const distanceAlong = (normal: Normal): NonNullable<ExactSolution["coordinate"]> => ({
  name: !isOblique(normal) && normal.includes(1) ? COORDINATES[normal.indexOf(1)] : "distance along the normal",
  of: (point) => levelOf(point, normal),
});

/** The least and the largest level of a polygon's corners. */
export function extentOf(polygon: Polygon, normal: Normal): { readonly from: number; readonly to: number } {
  let from = Infinity;
  let to = -Infinity;
  for (const corner of polygon) {
    from = Math.min(from, levelOf(corner, normal));
    to = Math.max(to, levelOf(corner, normal));
  }
  return { from, to };
}

/** The normal turned a quarter anticlockwise. */
const tangentTo = ([x, y]: Normal): Normal => [-y, x];

export const between = (a: Point, b: Point, share: number): Point =>
  a.length > 2
    ? a.map((from, k) => from + share * (b[k] - from))
    : [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

export const edgesAround = (polygon: Polygon): (readonly [Point, Point])[] =>
  polygon.map((corner, k) => [corner, polygon[(k + 1) % polygon.length]]);

export const middleOf = (polygon: Polygon): Point =>
  [0, 1].map((axis) => polygon.reduce((sum, corner) => sum + corner[axis], 0) / polygon.length);

export const shifted = (polygon: Polygon, dx: number, dy: number): Polygon => polygon.map(([x, y]) => [x + dx, y + dy]);

/** Summed over a fan of triangles, which does not cancel for a small cell far from the origin. */
export function areaOf(polygon: Polygon): number {
  let twice = 0;
  for (let k = 2; k < polygon.length; k++) {
    const a = polygon[0];
    const b = polygon[k - 1];
    const c = polygon[k];
    twice += (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }
  return twice / 2;
}

/** The centre of mass, summed over the same fan. */
export function centroidOf(polygon: Polygon): Point {
  const [a] = polygon;
  const fan = polygon.slice(2).map((c, k) => [a, polygon[k + 1], c]);
  const moment = (axis: number): number =>
    fan.reduce((sum, part) => sum + areaOf(part) * (middleOf(part)[axis] - a[axis]), 0);
  return a.map((place, axis) => place + moment(axis) / areaOf(polygon));
}

/** The part of a polygon where side (normal . x - level) >= 0. It may be empty. */
export function clip(polygon: Polygon, normal: Normal, level: number, side: 1 | -1): Polygon {
  const heightOf = (point: Point): number => side * (levelOf(point, normal) - level);
  return edgesAround(polygon).flatMap(([a, b]) => {
    const [from, to] = [heightOf(a), heightOf(b)];
    const kept = from >= 0 ? [a] : [];
    return from * to < 0 ? [...kept, between(a, b, from / (from - to))] : kept;
  });
}

/** Where the line normal . x = level enters and leaves a polygon that it meets, as coordinates along the tangent. */
export function chordOf(polygon: Polygon, normal: Normal, level: number): readonly [number, number] {
  const tangent = tangentTo(normal);
  let least = Infinity;
  let largest = -Infinity;
  for (let k = 0; k < polygon.length; k++) {
    const a = polygon[k];
    const b = polygon[(k + 1) % polygon.length];
    const from = levelOf(a, normal) - level;
    const to = levelOf(b, normal) - level;
    if (from * to > 0 || from === to) continue;
    const place = levelOf(between(a, b, from / (from - to)), tangent);
    least = Math.min(least, place);
    largest = Math.max(largest, place);
  }
  // Rounding can put the level an ulp outside the polygon.
  return least <= largest ? [least, largest] : [0, 0];
}
