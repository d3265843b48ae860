/** The patches of a frame as pieces of mesh: without their ghost cells, and with their faces where they were meant to be. */
import { InputError } from "../../../../reference/errors.js";
import { COORDINATES, type Interval } from "../../../../reference/problem.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { boxOf, type LineMesh, lineMesh } from "../../../trace/mesh.js";
import { damaged, type Patches, rowsIn, type Span, stridesOf } from "../../formats/geometry.js";
import { requireFinite } from "../../formats/table.js";
import { evenNodes, MOST_GHOSTS, nodeMesh, SAME_PLACE } from "../even-mesh.js";
import { place } from "../mesh-from-positions.js";
import { type Direction, otherDomain } from "./placing.js";

/** A Cartesian product whose cell (i, j, k) is the row start + i strides[0] + j strides[1] + k strides[2]. */
export interface Piece {
  readonly level: number;
  readonly axes: readonly LineMesh[];
  readonly start: number;
  readonly strides: readonly number[];
}

/** The cells from one up to another. */
export const partOf = (line: LineMesh, from: number, to: number): LineMesh =>
  to - from === line.volumes.length
    ? line
    : {
        kind: "line",
        faces: line.faces.subarray(from, to + 1),
        centres: line.centres.subarray(from, to),
        volumes: line.volumes.subarray(from, to),
      };

/** A span as a line, and how many of its rows come before that. */
interface Stretch {
  readonly line: LineMesh;
  readonly skipped: number;
  readonly nodal?: boolean;
  /** How far its faces may be from the solver's own. */
  readonly slack: number;
}

/** The only span along its axis, which has no faces, is placed as in one dimension. */
function placedAlone(
  path: string,
  { count, points }: Span,
  nodal: boolean,
  axis: number,
  audit: NonNullable<Direction["line"]>,
): Stretch {
  const index = { values: new Float64Array(count).map((_, i) => i), precision: new Float64Array(count), label: "" };
  try {
    const frame = place({ path, axes: points ? [{ centres: points }] : [], data: { index }, nodal }, audit);
    const slack = frame.slack ? magnitudeOf(frame.slack[0]) : 0;
    return { line: frame.mesh as LineMesh, skipped: frame.data.index.values[0], nodal: frame.nodal, slack };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace(/(?<= )x(?= runs| =)/g, COORDINATES[axis]));
  }
}

function stretchOf(path: string, { count, faces, points }: Span, nodal: boolean, axis: number): Stretch {
  const given = faces ?? points;
  if (!given)
    return {
      line: nodal ? evenNodes([0, 1], count) : lineMesh(new Float64Array(count + 1).map((_, i) => i / count)),
      skipped: 0,
      nodal,
      slack: 0,
    };
  const { values: x, precision } = given;
  requireFinite(path, given, COORDINATES[axis]);
  if (x.length < 2 || x.some((value, i) => value <= x[i - 1]))
    throw damaged(path, `its ${COORDINATES[axis]} does not ascend`);
  const slack = magnitudeOf(precision);
  if (faces || nodal) return { line: faces ? lineMesh(x) : nodeMesh(x), skipped: 0, nodal: !faces, slack };
  // Halfway between centres, which is right to a quarter of the change of spacing.
  const padded = [2 * x[0] - x[1], ...x, 2 * x[count - 1] - x[count - 2]];
  const line = lineMesh(Float64Array.from(padded.slice(1), (value, i) => (value + padded[i]) / 2));
  const bends = x.map((value, i) => (padded[i] - 2 * value + padded[i + 2]) / 2);
  return { line: { ...line, centres: x }, skipped: 0, slack: 2 * slack + magnitudeOf(bends) };
}

/** Every patch has as many ghost cells at each end as any has beyond the domain. */
function ghostsIn(stretches: readonly Stretch[], [from]: Interval): number {
  const outside = ({ line }: Stretch): number => line.centres.filter((x, i) => x < from - line.volumes[i] / 4).length;
  return stretches.reduce((most, stretch) => Math.max(most, outside(stretch)), 0);
}

function withoutGhosts(stretches: readonly Stretch[], ghosts: number): Stretch[] {
  if (ghosts > MOST_GHOSTS || stretches.some(({ line }) => line.volumes.length <= 2 * ghosts)) return [...stretches];
  return stretches.map((stretch) => ({
    ...stretch,
    line: partOf(stretch.line, ghosts, stretch.line.volumes.length - ghosts),
    skipped: ghosts,
  }));
}

/** The line as a part of an even mesh of the whole extent, if its faces are that to within their rounding. */
function evened(stretch: Stretch, [from, to]: Interval): Stretch | undefined {
  const { faces, volumes } = stretch.line;
  const cells = Math.round(((to - from) * volumes.length) / (faces[volumes.length] - faces[0]));
  const width = (to - from) / cells;
  const first = Math.round((faces[0] - from) / width);
  const even = faces.map((_, i) => from + ((to - from) * (first + i)) / cells);
  if (
    stretch.nodal ||
    !even.every((x, i) => Math.abs(x - faces[i]) <= Math.min(stretch.slack, width / 8) + SAME_PLACE * width)
  )
    return undefined;
  return { ...stretch, line: { ...lineMesh(even), volumes: volumes.map(() => width) }, slack: 0 };
}

/** Across a tube the domain is not known, and the `ghosts` are as many as along it. */
function stretchesAlong(
  path: string,
  spans: readonly Span[],
  nodal: boolean,
  { axis, line: audit }: Direction,
  ghosts: number,
): Stretch[] {
  if (audit && spans.length === 1 && !spans[0].faces) return [placedAlone(path, spans[0], nodal, axis, audit)];
  const given = spans.map((span) => stretchOf(path, span, nodal, axis));
  const inner = withoutGhosts(given, audit ? ghostsIn(given, audit.problem.domain) : ghosts);
  const hull = rangeOf(inner.flatMap(({ line }) => boxOf({ axes: [line] })[0]));
  const extent = audit?.problem.domain ?? hull;
  const slack = inner.reduce((most, own) => Math.max(most, own.slack + SAME_PLACE * own.line.volumes[0]), 0);
  if (hull.some((end, k) => !(Math.abs(end - extent[k]) <= slack))) throw otherDomain(path, axis, hull, extent);
  const even = inner.flatMap((stretch) => evened(stretch, extent) ?? []);
  return even.length === inner.length ? even : inner;
}

/** With a rule, each element is one cell here. */
export function piecesOf(
  path: string,
  { patches }: Patches,
  nodal: boolean,
  directions: readonly Direction[],
): { pieces: Piece[]; nodal: boolean; looseness: number } {
  const along = (direction: Direction, ghosts: number): Map<Span, Stretch> => {
    const spans = [...new Set(patches.map(({ axes }) => axes[direction.axis]))];
    const stretches = stretchesAlong(path, spans, nodal, direction, ghosts);
    return new Map(spans.map((span, k) => [span, stretches[k]]));
  };
  const known = directions.map((direction) => direction.line && along(direction, 0));
  const [{ skipped: ghosts = 0 } = {}] = known.find(Boolean)?.values() ?? [];
  const byAxis = directions.map((direction, k) => known[k] ?? along(direction, ghosts));
  let row = 0;
  const pieces = patches.map((patch): Piece => {
    const all = stridesOf(patch.axes.map(({ count }) => count));
    const stretches = directions.map(({ axis }, k) => byAxis[k].get(patch.axes[axis]) as Stretch);
    const strides = directions.map(({ axis }) => all[axis]);
    const start = stretches.reduce((sum, { skipped }, k) => sum + skipped * strides[k], row);
    row += rowsIn(patch);
    return { level: patch.level, axes: stretches.map(({ line }) => line), start, strides };
  });
  const stretches = byAxis.flatMap((own) => [...own.values()]);
  return {
    pieces,
    nodal: nodal || stretches.some((stretch) => stretch.nodal),
    looseness: stretches.reduce((most, { slack, line }) => Math.max(most, (2 * slack) / rangeOf(line.volumes)[0]), 0),
  };
}
