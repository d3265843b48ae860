/** How a problem lies in files that have more dimensions than it has. */
import { InputError } from "../../../../reference/errors.js";
import { unitVectors } from "../../../../reference/model.js";
import { COORDINATES, type Interval } from "../../../../reference/problem.js";
import type { Point } from "../../../../reference/solution.js";
import { boundsOf } from "../../../trace/locate.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { centreOf } from "../../../trace/mesh.js";
import { isFamiliar } from "../../formats/column-names.js";
import type { Geometry, Span } from "../../formats/geometry.js";
import type { Column } from "../../formats/table.js";
import { MOST_GHOSTS } from "../even-mesh.js";
import { varies } from "./lattice-of-rows.js";
import type { Placed } from "./placing.js";

const AXES = unitVectors(3);

/** The directions of a file in which it has more than one cell. */
export function thickAxes(geometry: Geometry): number[] {
  if (geometry.kind === "cells") return [...geometry.vertices.keys()].filter((axis) => varies(geometry.vertices[axis]));
  const isThick = (spans: readonly Span[]): boolean => {
    // A slice through a refined mesh is one cell thick on every level, and those cells overlap.
    const [lower, upper] = [0, -1].map((end) =>
      rangeOf(spans.map(({ faces, points }) => (faces ?? points)?.values.at(end) ?? 0)),
    );
    return spans.some(({ count }) => count > 1) || (spans[0].faces ? lower[1] >= upper[0] : lower[0] < lower[1]);
  };
  return [...geometry.patches[0].axes.keys()].filter((axis) => isThick(geometry.patches.map(({ axes }) => axes[axis])));
}

/** `--axis`, as a unit vector. */
export function directionIn(text: string): Point {
  if (COORDINATES.includes(text)) return AXES[COORDINATES.indexOf(text)];
  const given = text.split(",").map((word) => (word.trim() === "" ? NaN : Number(word)));
  const length = Math.hypot(...given);
  if (given.length < 2 || given.length > 3 || !(length > 0 && length < Infinity))
    throw new InputError(`--axis: cannot read "${text}". Give x, y or z, or a direction as in 1,2 or 1,2,2.`);
  return AXES.map((_, k) => (given[k] ?? 0) / length);
}

/** The problem's x, y and z: in cyclic order after an axis, and otherwise with y level, as Athena++ has them. */
export function frameAlong(normal: Point): Point[] {
  const axis = normal.indexOf(1);
  if (axis >= 0) return AXES.map((_, k) => AXES[(axis + k) % 3]);
  const [a, b, c] = normal;
  const level = Math.hypot(a, b);
  const [cos, sin] = level === 0 ? [1, 0] : [a / level, b / level];
  return [normal, [-sin, cos, 0], [-c * cos, -c * sin, level]];
}

const SLABS = 16;
const MOST_SAMPLES = 50_000;
/** A column this far below the largest holds the round-off of the others. */
const NOISE = 1e-10;

/** By axis of the mesh, the share of each column's variance that its place along that axis explains, summed. */
function explained({ mesh, rows }: Placed, all: readonly Column[]): number[] {
  const familiar = all.filter(({ name = "" }) => isFamiliar(name));
  const named = familiar.length > 0 ? familiar : all;
  const largest = Math.max(...named.map(({ values }) => magnitudeOf(values)));
  const columns = named.filter(({ values }) => magnitudeOf(values) > NOISE * largest);
  const count = Math.min(mesh.volumes.length, MOST_SAMPLES);
  const cells = Array.from({ length: count }, (_, n) =>
    count < MOST_SAMPLES ? n : Math.floor(mesh.volumes.length * ((n * Math.SQRT2) % 1)),
  );
  const centres = cells.map((cell) => centreOf(mesh, cell));
  return boundsOf(mesh).map(([from, to], axis) =>
    columns.reduce((score, { values }) => {
      const mean = cells.reduce((sum, cell) => sum + values[rows?.[cell] ?? cell], 0) / count;
      const [sums, counts] = [new Float64Array(SLABS + 1), new Float64Array(SLABS + 1)];
      let squares = 0;
      for (const [n, cell] of cells.entries()) {
        const [slab, offset] = [
          Math.floor((SLABS * (centres[n][axis] - from)) / (to - from)),
          values[rows?.[cell] ?? cell] - mean,
        ];
        sums[slab] += offset;
        counts[slab]++;
        squares += offset * offset;
      }
      const between = sums.reduce((sum, own, slab) => sum + ((own * own) / counts[slab] || 0), 0);
      return score + (rangeOf(values)[0] < rangeOf(values)[1] ? between / squares || 0 : 0);
    }, 0),
  );
}

/** The axis of a mesh, placed as its file has it, that has the length of a tube; of several, that along which it varies. */
export function axisOfTube(placed: Placed, columns: readonly Column[], domain: Interval): number {
  const bounds = boundsOf(placed.mesh);
  const fits = (axis: number): boolean => {
    const width = Math.min(
      (domain[1] - domain[0]) / 2,
      (MOST_GHOSTS + 1) * (placed.resolution.lengths[axis] / placed.resolution.root[axis]),
    );
    return domain.every((end, side) => Math.abs(bounds[axis][side] - end) <= width);
  };
  const fitting = [...bounds.keys()].filter(fits);
  if (fitting.length === 1) return fitting[0];
  const scores = explained(placed, columns);
  return (fitting.length > 0 ? fitting : [...bounds.keys()]).reduce((best, axis) =>
    scores[axis] > scores[best] ? axis : best,
  );
}
