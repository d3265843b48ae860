/** What the legacy and the XML formats of VTK share: arrays on points and on cells, and the cells' vertices. */
import { isFamiliar } from "./column-names.js";
import { type Cells, damaged, type Geometry, productOf, rowsIn } from "./geometry.js";
import { type Column, NotASolutionError, pick, type Table } from "./table.js";

/** The bits of vtkGhostType for a cell that another piece owns, that a finer level covers, or that is hidden. */
const NOT_OWN = 1 | 8 | 32;

/** The types up to the first are points and lines. */
const [POLYLINE, LAGRANGE_CURVE] = [4, 68];

export const componentsNamed = (name: string, components: readonly Column[]): Column[] =>
  components.map((column, k) => ({ ...column, name: components.length > 1 ? `${name}_${"xyz"[k] ?? k}` : name }));

/** `ends` says where the vertices of each cell end in `connectivity`. */
export function cellsOf(
  path: string,
  vertices: readonly Column[],
  connectivity: ArrayLike<number>,
  ends: ArrayLike<number>,
  types: ArrayLike<number>,
): Cells {
  const [corners, starts] = [Uint32Array.from(connectivity), new Uint32Array(ends.length + 1)];
  starts.set(ends, 1);
  if (
    types.length !== ends.length ||
    starts[ends.length] !== corners.length ||
    starts.some((start, k) => start <= starts[k - 1])
  )
    throw damaged(path, "the lists of the cells, their vertices and their types do not fit together");
  if (corners.some((vertex, k) => vertex !== connectivity[k] || vertex >= vertices[0].values.length))
    throw damaged(path, `a cell has a vertex that is not among the ${vertices[0].values.length} points`);
  return { kind: "cells", vertices, corners, starts, types: Uint8Array.from(types) };
}

function ownCells(table: Table, cells: Cells, ghosts: Column): Table {
  const own = Uint32Array.from(cells.types.keys()).filter((cell) => (ghosts.values[cell] & NOT_OWN) === 0);
  const [corners, starts] = [new Uint32Array(cells.corners.length), new Uint32Array(own.length + 1)];
  for (const [k, cell] of own.entries()) {
    corners.set(cells.corners.subarray(cells.starts[cell], cells.starts[cell + 1]), starts[k]);
    starts[k + 1] = starts[k] + cells.starts[cell + 1] - cells.starts[cell];
  }
  const types = Uint8Array.from(own, (cell) => cells.types[cell]);
  const geometry = { ...cells, corners: corners.subarray(0, starts[own.length]), starts, types };
  return {
    ...table,
    geometry,
    columns: table.nodal ? table.columns : table.columns.map((column) => pick(column, own)),
  };
}

/** Values along a line, or in a cloud, are rows that give their own positions. */
function atPoints(table: Table, { vertices }: Cells): Table {
  const named = vertices.map((column, axis) => ({ ...column, name: "xyz"[axis] }));
  const positions = named.filter(({ values }, axis) => axis === 0 || values.some((value) => value !== values[0]));
  return { ...table, geometry: undefined, columns: [...positions, ...table.columns] };
}

/** Cells often have only their numbers, and then the solution is on the points. */
function liesOnPoints(pointData: readonly Column[], cellData: readonly Column[]): boolean {
  const isSolution = (columns: readonly Column[]): boolean => columns.some(({ name = "" }) => isFamiliar(name));
  return cellData.every(({ name }) => name === "vtkGhostType") || (isSolution(pointData) && !isSolution(cellData));
}

export function vtkTable(
  path: string,
  pointData: readonly Column[],
  cellData: readonly Column[],
  geometryOf: (nodal: boolean) => Geometry,
): Table {
  const nodal = liesOnPoints(pointData, cellData);
  const isValue = ({ name }: Column): boolean => name !== "vtkGhostType";
  const [columns, others] = (nodal ? [pointData, cellData] : [cellData, pointData]).map((all) => all.filter(isValue));
  if (columns.length === 0)
    throw new NotASolutionError(`${path} has no values on its points or its cells; is it truncated?`);
  const geometry = geometryOf(nodal);
  const cells = geometry.kind === "cells" ? geometry : undefined;
  const rows =
    geometry.kind === "patches"
      ? productOf(geometry.patches.map(rowsIn))
      : (nodal ? geometry.vertices[0].values : geometry.types).length;
  const odd = columns.find(({ values }) => values.length !== rows);
  if (odd) throw damaged(path, `${odd.name} has ${odd.values.length} values on ${rows} ${nodal ? "points" : "cells"}`);
  const reason = nodal
    ? "it lies on the cells, and the points are judged"
    : "it lies on the points, and the cells are judged";
  const table = { path, columns, geometry, nodal, unread: others.map(({ name = "" }) => ({ name, reason })) };
  if (cells && nodal && cells.types.every((type) => type <= POLYLINE || type === LAGRANGE_CURVE))
    return atPoints(table, cells);
  const ghosts = cellData.find((column) => !isValue(column));
  return cells && ghosts ? ownCells(table, cells, ghosts) : table;
}
