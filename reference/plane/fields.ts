/** Fields in the plane and in space. */

import { wrap } from "../field.js";
import type { Expression } from "../math/expression.js";
import { maxNorm } from "../math/linear-algebra.js";
import { BLUR } from "../math/sign-changes.js";
import { dimensionsOf, type Model, type State } from "../model.js";
import { COORDINATES, type Interval } from "../problem.js";
import type { Field, Point, Region } from "../solution.js";
import { type Box, cornersOfBox } from "./box.js";
import { type Curve, meanByWeight, meanOfChords, meanOfParts, meanOfPiecewiseSmooth } from "./means.js";
import { AXES, clip, cornersOf, extentOf, levelOf, middleOf, type Normal, type Polygon, shifted } from "./polygon.js";
import { meanOfSlices, meanOverBox, productOf, volumeOf } from "./solid.js";

export const planeField = (value: (point: Point) => State, meanOver: (polygon: Polygon) => State): Field => ({
  value,
  average: (region) => meanOver(cornersOf(region)),
  breaks: [],
});

export const meanOver = (field: Field, corners: Polygon): State => field.average({ kind: "polygon", corners });

export const shiftedRegion = (region: Region, by: Point): Region =>
  region.kind === "box"
    ? { kind: "box", sides: region.sides.map(([from, to], axis) => [from + by[axis], to + by[axis]]) }
    : { kind: "polygon", corners: shifted(cornersOf(region), by[0], by[1]) };

/** A primitive state at every point, which is smooth but for the given curves or surfaces. */
export function smoothField(model: Model, value: (point: Point) => State, curves: readonly Curve[] = []): Field {
  const f = (point: Point): State => model.toConserved(value(point));
  return {
    value,
    average: (region) =>
      region.kind === "box"
        ? meanOverBox(f, curves, region.sides)
        : meanOfPiecewiseSmooth(f, curves, cornersOf(region)),
    breaks: [],
    plain: curves.length === 0,
  };
}

/** An expression in the coordinates and perhaps t, at a point. */
export const valueAt = ({ evaluate }: Expression, point: Point, time = 0): number =>
  point.length > 2 ? evaluate(point[0], point[1], point[2], time) : evaluate(point[0], point[1], time);

export const gradientOf = (formula: Expression, dimensions: number): Expression[] =>
  COORDINATES.slice(0, dimensions).map((name) => formula.derivative(name));

/** The curves across which expressions in the coordinates and perhaps t are not smooth, at a time. */
export function curvesOf(formulas: readonly Expression[], dimensions: number): (time: number) => Curve[] {
  const levels = formulas.flatMap((formula) => formula.switches());
  const gradients = levels.map((level) => gradientOf(level, dimensions));
  return (t) =>
    levels.map((level, k) => ({
      level: (point) => valueAt(level, point, t),
      gradient: (point) => gradients[k].map((slope) => valueAt(slope, point, t)),
    }));
}

/** The field of one expression in the coordinates and perhaps t a primitive variable, at a time. */
export function formulaField(model: Model, formulas: readonly Expression[]): (time: number) => Field {
  const curves = curvesOf(formulas, dimensionsOf(model));
  return (t) => smoothField(model, (point) => formulas.map((formula) => valueAt(formula, point, t)), curves(t));
}

/** Enough for the distinct cells of any even mesh along a rational direction. */
const MOST_REMEMBERED = 100_000;

/** The same text for cells of one shape that lie equally far along the normal, to round-off. */
function likenessOf([first, ...others]: readonly Point[], normal: Normal): string {
  const unit = BLUR * 2 ** Math.ceil(Math.log2(maxNorm([...first, ...others.flat()])));
  const lengths = [levelOf(first, normal), ...others.flatMap((corner) => corner.map((x, axis) => x - first[axis]))];
  return `${unit} ${lengths.map((length) => Math.round(length / unit))}`;
}

/** A primitive state that depends on normal . x alone, and is smooth between its breaks. */
export function extruded(
  model: Model,
  normal: Normal,
  stateOn: (level: number) => State,
  breaks: readonly number[],
): Field {
  const conservedOn = (level: number): State => model.toConserved(stateOn(level));
  const known = new Map<string, State>();
  return {
    value: (point) => stateOn(levelOf(point, normal)),
    average(region) {
      const corners = region.kind === "box" ? cornersOfBox(region.sides) : cornersOf(region);
      const { from, to } = extentOf(corners, normal);
      const first = conservedOn((2 * from + to) / 3);
      // Three levels, placed unevenly, since two may lie either side of a crest.
      const isFlat = (share: number): boolean =>
        conservedOn(from + share * (to - from)).every((q, k) => q === first[k]);
      if (isFlat(2 / 3) && isFlat(0.9) && !breaks.some((at) => from < at && at < to)) return first;
      const likeness = likenessOf(corners, normal);
      const mean =
        known.get(likeness) ??
        (region.kind === "box"
          ? meanOfSlices(region.sides, normal, conservedOn, breaks)
          : meanOfChords(corners, normal, conservedOn, breaks));
      if (known.size < MOST_REMEMBERED) known.set(likeness, mean);
      return mean;
    },
    breaks: [],
    plain: true,
  };
}

/** Primitive states anticlockwise around a point, from the upper right. */
export function quadrantField(model: Model, centre: Point, states: readonly State[]): Field {
  const value = ([x, y]: Point): State => {
    if (y < centre[1]) return states[x < centre[0] ? 2 : 3];
    return states[x < centre[0] ? 1 : 0];
  };
  const halves = (polygon: Polygon, axis: number): Polygon[] => {
    const { from, to } = extentOf(polygon, AXES[axis]);
    if (to <= centre[axis] || from >= centre[axis]) return [polygon];
    return ([1, -1] as const).map((side) => clip(polygon, AXES[axis], centre[axis], side));
  };
  return planeField(value, (polygon) =>
    meanOfParts(
      halves(polygon, 0).flatMap((half) => halves(half, 1)),
      (part) => model.toConserved(value(middleOf(part))),
    ),
  );
}

/** By axis, the stretch that repeats along it, if any does. */
export type Periods = readonly (Interval | undefined)[];

/** The point of the first period that a point is a copy of. */
export const wrapped = (point: Point, periods: Periods): Point =>
  point.map((place, axis) => {
    const period = periods[axis];
    return period ? wrap(place, period[0], period[1] - period[0]) : place;
  });

/** The shifts that bring some part of a stretch into the first period. */
function shiftsInto([from, to]: Interval, [least, most]: Interval): number[] {
  const [first, last] = [least, most].map((place) => Math.floor((place - from) / (to - from)));
  return Array.from({ length: last - first + 1 }, (_, k) => -(first + k) * (to - from));
}

function foldedPolygon(polygon: Polygon, axis: number, period: Interval | undefined): Polygon[] {
  if (!period) return [polygon];
  const { from, to } = extentOf(polygon, AXES[axis]);
  return shiftsInto(period, [from, to]).map((shift) => {
    const moved = shifted(polygon, shift * AXES[axis][0], shift * AXES[axis][1]);
    return clip(clip(moved, AXES[axis], period[0], 1), AXES[axis], period[1], -1);
  });
}

function foldedSide(side: Interval, period: Interval | undefined): Box {
  if (!period) return [side];
  const parts = shiftsInto(period, side).map(
    (shift): Interval => [Math.max(period[0], side[0] + shift), Math.min(period[1], side[1] + shift)],
  );
  return parts.filter(([from, to]) => from < to);
}

/** The periodic continuation of what a field is inside the first period. */
export const periodicField = (field: Field, periods: Periods): Field => ({
  value: (point) => field.value(wrapped(point, periods)),
  average: (region) =>
    region.kind === "box"
      ? meanByWeight(productOf(region.sides.map((side, axis) => foldedSide(side, periods[axis]))), volumeOf, (sides) =>
          field.average({ kind: "box", sides }),
        )
      : meanOfParts(
          foldedPolygon(cornersOf(region), 0, periods[0]).flatMap((strip) => foldedPolygon(strip, 1, periods[1])),
          (part) => meanOver(field, part),
        ),
  breaks: [],
  plain: field.plain,
});
