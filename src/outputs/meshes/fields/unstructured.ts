/** The mesh of cells in the plane that are no boxes: their polygons or, for values on their vertices, those with weights. */
import { InputError } from "../../../../reference/errors.js";
import { widthsOf } from "../../../../reference/plane/box.js";
import { areaOf, type Polygon } from "../../../../reference/plane/polygon.js";
import { volumeOf } from "../../../../reference/plane/solid.js";
import { boundsOf } from "../../../trace/locate.js";
import { magnitudeOf, rangeOf, total } from "../../../trace/measures.js";
import type { Mesh } from "../../../trace/mesh.js";
import { type Cells, SHAPES } from "../../formats/geometry.js";
import { requireFinite } from "../../formats/table.js";
import { figure } from "../../variables/variables.js";
import { SAME_PLACE } from "../even-mesh.js";
import { weigherOf } from "./elements.js";
import { type Direction, otherDomain, type Placed } from "./placing.js";

const POLYGONS: readonly number[] = [SHAPES.triangle, SHAPES.polygon, SHAPES.pixel, SHAPES.quad];

/** A corner may turn the wrong way by this share of the cell's area, as a hanging node does when it is rounded. */
const STRAIGHT = 1e-4;

/** Far above any that is used. */
const MOST_DEGREE = 32;

type Plane = readonly [Float64Array, Float64Array];

/** The vertices of a cell anticlockwise, and its area. */
function polygonOf(
  path: string,
  { corners, starts, types }: Cells,
  [x, y]: Plane,
  cell: number,
): { ring: number[]; area: number } {
  if (!POLYGONS.includes(types[cell]))
    throw new InputError(
      `${path} has cells of VTK's type ${types[cell]}. Those that are read are boxes and, in the plane, polygons and Lagrange quadrilaterals.`,
    );
  const listed = Array.from(corners.subarray(starts[cell], starts[cell + 1]));
  const ring = types[cell] === SHAPES.pixel && listed.length === 4 ? [0, 1, 3, 2].map((k) => listed[k]) : listed;
  const polygon: Polygon = ring.map((vertex) => [x[vertex], y[vertex]]);
  const area = areaOf(polygon);
  const turns = polygon.map(
    (corner, k) => areaOf([polygon.at(k - 1) ?? corner, corner, polygon[(k + 1) % polygon.length]]) / area,
  );
  if (!turns.every((turn) => turn >= -STRAIGHT && turn < Infinity))
    throw new InputError(
      `${path}: cell ${cell + 1}, at (${polygon[0].map(figure).join(", ")}), is flat or not convex; split it into triangles`,
    );
  return { ring: area > 0 ? ring : ring.toReversed(), area: Math.abs(area) };
}

function polygonMesh(path: string, cells: Cells, plane: Plane): Mesh {
  const [corners, volumes] = [new Uint32Array(cells.corners.length), new Float64Array(cells.types.length)];
  for (let cell = 0; cell < volumes.length; cell++) {
    const { ring, area } = polygonOf(path, cells, plane, cell);
    corners.set(ring, cells.starts[cell]);
    volumes[cell] = area;
  }
  const vertices = new Float64Array(2 * plane[0].length).map((_, k) => plane[k & 1][k >> 1]);
  return { kind: "polygons", vertices, corners, starts: cells.starts, volumes };
}

/** Each cell shares its area out among its vertices. Those that belong to no cell are left out. */
function pointMesh(path: string, cells: Cells, plane: Plane): Pick<Placed, "mesh" | "rows"> {
  const weights = new Float64Array(plane[0].length);
  const weighers: ReturnType<typeof weigherOf>[] = [];
  for (let cell = 0; cell < cells.types.length; cell++) {
    const own = Array.from(cells.corners.subarray(cells.starts[cell], cells.starts[cell + 1]));
    const degree = Math.sqrt(own.length) - 1;
    const isElement =
      cells.types[cell] === SHAPES.lagrangeQuad && Number.isInteger(degree) && degree >= 1 && degree <= MOST_DEGREE;
    if (isElement) weighers[degree] ??= weigherOf(degree);
    const share = isElement ? 0 : polygonOf(path, cells, plane, cell).area / own.length;
    const shares = isElement
      ? weighers[degree](own.map((vertex) => plane.map((row) => row[vertex])))
      : own.map(() => share);
    for (const [k, vertex] of own.entries()) weights[vertex] += shares[k];
  }
  const rows = Uint32Array.from(weights.keys()).filter((vertex) => weights[vertex] > 0);
  const [volumes, ...positions] = [weights, ...plane].map((row) => Float64Array.from(rows, (vertex) => row[vertex]));
  return { mesh: { kind: "points", positions, volumes }, rows };
}

export function placeCells(
  path: string,
  cells: Cells,
  nodal: boolean,
  directions: readonly Direction[],
): Placed & { share: number } {
  if (directions.length !== 2 || cells.types.length === 0)
    throw new InputError(
      `${path} has cells in ${directions.length}D that are no boxes along the axes, or values on their vertices; only in two dimensions are those read`,
    );
  const columns = directions.map(({ axis }) => cells.vertices[axis]);
  for (const column of columns) requireFinite(path, column, "a coordinate");
  const plane = [columns[0].values, columns[1].values] as const;
  const { mesh, rows } = nodal
    ? pointMesh(path, cells, plane)
    : { mesh: polygonMesh(path, cells, plane), rows: undefined };
  const [bounds, area] = [
    boundsOf(mesh),
    total(
      mesh.volumes.map(() => 1),
      mesh.volumes,
    ),
  ];
  const size = Math.sqrt(area / cells.types.length);
  const slack = Math.max(...columns.map(({ precision }) => magnitudeOf(precision)));
  // The vertices of a curved side may stop short of its furthest point.
  for (const [k, { axis, line }] of directions.entries())
    if (
      line?.problem.domain.some((end, side) => !(Math.abs(end - bounds[k][side]) <= slack + (0.25 + SAME_PLACE) * size))
    )
      throw otherDomain(path, axis, bounds[k], line.problem.domain);
  const lengths = widthsOf(bounds);
  const root = cells.root ?? lengths.map((length) => length / size);
  const looseness = (4 * slack) / Math.sqrt(rangeOf(mesh.volumes)[0]);
  return { mesh, rows, nodal, looseness, resolution: { lengths, root, finest: root }, share: area / volumeOf(bounds) };
}
