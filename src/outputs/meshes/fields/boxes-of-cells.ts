/** Cells of an unstructured file that are all boxes along the axes, as patches: one for each run of them along x. */
import { ROUND_OFF } from "../../../trace/round-off.js";
import { type Cells, type Patch, SHAPES, spanOfFaces } from "../../formats/geometry.js";
import { type Column, pick, type Table } from "../../formats/table.js";
import { placesOf, varies } from "./lattice-of-rows.js";

const BOXES: readonly number[] = [
  SHAPES.line,
  SHAPES.pixel,
  SHAPES.quad,
  SHAPES.polygon,
  SHAPES.voxel,
  SHAPES.hexahedron,
];

/** Along one axis, the different places of vertices, and those of each cell's two ends. */
interface Ends {
  readonly points: Column;
  readonly lower: Uint32Array;
  readonly upper: Uint32Array;
}

/** Nothing unless half the vertices of every cell are at each of its ends. */
function endsAlong({ corners, starts, types }: Cells, coordinate: Column): Ends | undefined {
  const { points, indices } = placesOf(coordinate);
  const [lower, upper] = [new Uint32Array(types.length), new Uint32Array(types.length)];
  for (let cell = 0; cell < types.length; cell++) {
    const own = corners
      .slice(starts[cell], starts[cell + 1])
      .map((vertex) => indices[vertex])
      .sort();
    [lower[cell], upper[cell]] = [own[0], own[own.length - 1]];
    if (own[own.length / 2 - 1] !== lower[cell] || own[own.length / 2] !== upper[cell] || own[0] === upper[cell])
      return undefined;
  }
  return {
    points: { ...points, precision: points.precision.map((own, i) => own + ROUND_OFF * Math.abs(points.values[i])) },
    lower,
    upper,
  };
}

/** The table as it is, unless its values are on such cells. */
export function withBoxes(table: Table): Table {
  const { geometry: cells } = table;
  if (cells?.kind !== "cells" || table.nodal) return table;
  const { vertices, starts, types } = cells;
  const thick = vertices.filter(varies);
  if (!types.every((type, cell) => BOXES.includes(type) && starts[cell + 1] - starts[cell] === 2 ** thick.length))
    return table;
  const ends = thick.flatMap((coordinate) => endsAlong(cells, coordinate) ?? []);
  if (ends.length < thick.length || ends.length === 0) return table;
  const [along, ...across] = ends;
  const compareAcross = (a: number, b: number): number =>
    across.reduce((order, { lower, upper }) => order || lower[a] - lower[b] || upper[a] - upper[b], 0);
  const rows = Uint32Array.from(types.keys()).sort((a, b) => compareAcross(a, b) || along.lower[a] - along.lower[b]);
  const patches: Patch[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (
      end < rows.length &&
      compareAcross(rows[start], rows[end]) === 0 &&
      along.lower[rows[end]] === along.upper[rows[end - 1]]
    )
      end++;
    const axes = vertices.map((coordinate) => {
      const own = ends[thick.indexOf(coordinate)];
      if (!own) return { count: 1, points: pick(coordinate, [0]) };
      const run = rows.subarray(start, own === along ? end : start + 1);
      return spanOfFaces(pick(own.points, [own.lower[run[0]], ...run.map((cell) => own.upper[cell])]));
    });
    patches.push({ level: 0, axes });
  }
  return {
    ...table,
    columns: table.columns.map((column) => pick(column, rows)),
    geometry: { kind: "patches", patches, system: cells.system },
  };
}
