/** Legacy VTK, ASCII or binary: structured and unstructured grids, and values at points. */
import { announced, type Geometry, onePatch, SHAPES } from "./geometry.js";
import { latticeGeometry, spanAlong } from "./lattice.js";
import { readingOf } from "./numbers.js";
import { statedTime } from "./stated-time.js";
import { type Column, type Format, progression, type Reading, type Table } from "./table.js";
import { VtkCursor } from "./vtk-cursor.js";
import { cellsOf, componentsNamed, vtkTable } from "./vtk-table.js";

/** The attributes that have a fixed number of components. */
const COMPONENTS: ReadonlyMap<string, number> = new Map([
  ["VECTORS", 3],
  ["NORMALS", 3],
  ["TENSORS", 9],
  ["TENSORS6", 6],
  ["GLOBAL_IDS", 1],
  ["PEDIGREE_IDS", 1],
]);

/** The lists of cells, with the type of those in each. CELL_TYPES gives those of CELLS. */
const CONNECTIVITY: ReadonlyMap<string, number> = new Map([
  ["VERTICES", 1],
  ["LINES", SHAPES.line],
  ["POLYGONS", SHAPES.polygon],
  ["TRIANGLE_STRIPS", 6],
  ["CELLS", 0],
]);

/** What has been read so far. */
interface Dataset {
  dimensions?: number[];
  origin?: (Reading | undefined)[];
  spacing?: (Reading | undefined)[];
  readonly axes: Column[];
  points?: Column[];
  /** The points of all cells, where those of each end, and its type. */
  readonly cells: { readonly corners: number[]; readonly ends: number[]; types: ArrayLike<number> & Iterable<number> };
  time?: Reading;
  readonly pointData: Column[];
  readonly cellData: Column[];
  /** Where attributes go, and how many tuples each has. */
  section?: { readonly columns: Column[]; readonly tuples: number };
}

function add(dataset: Dataset, encoded: string, components: readonly Column[]): void {
  if (components.length === 0) return;
  const name = encoded.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
    Buffer.from(codes.replaceAll("%", ""), "hex").toString(),
  );
  const [{ values, precision }] = components;
  if (/^time(?:value)?$/i.test(name) && values.length === 1)
    dataset.time = { value: values[0], precision: precision[0] };
  else if (values.length === dataset.section?.tuples)
    dataset.section.columns.push(...componentsNamed(name, components));
}

/** From version 5 the offsets and the points of the cells are two arrays. Before, each cell starts with its size. */
function readCells(cursor: VtkCursor, cells: Dataset["cells"], type: number, count: number, size: number): void {
  const header = cursor.take("OFFSETS");
  const offsets = header && cursor.array(header[1], count, 1).at(0)?.values;
  const all =
    cursor.array(header ? cursor.take("CONNECTIVITY")?.[1] : "int", size, 1).at(0)?.values ?? new Float64Array();
  const before = cells.ends.length;
  const add = (from: number, to: number): void => {
    if (!(from >= 0 && from <= to && to <= all.length))
      throw cursor.fault("a cell has more points than its list: the file is truncated or damaged; write it again");
    for (const point of all.subarray(from, to)) cells.corners.push(point);
    cells.ends.push(cells.corners.length);
  };
  if (offsets) for (let i = 1; i < count; i++) add(offsets[i - 1], offsets[i]);
  else for (let at = 0; at < all.length; at += all[at] + 1) add(at + 1, at + 1 + all[at]);
  // Without CELL_TYPES, cells of two points can only be lines.
  const typeOf = (end: number, k: number): number =>
    type || (end - (cells.ends[before + k - 1] ?? 0) === 2 ? SHAPES.line : 0);
  cells.types = [...cells.types, ...cells.ends.slice(before).map(typeOf)];
}

function readRecord(cursor: VtkCursor, dataset: Dataset, [word, ...rest]: readonly string[]): void {
  const keyword = word.toUpperCase();
  const [count, tuples] = [Number(rest[0]), dataset.section?.tuples ?? 0];
  if (keyword === "DIMENSIONS") dataset.dimensions = rest.map(Number);
  else if (keyword === "ORIGIN") dataset.origin = rest.map(readingOf);
  else if (keyword === "SPACING" || keyword === "ASPECT_RATIO") dataset.spacing = rest.map(readingOf);
  else if (/^[XYZ]_COORDINATES$/.test(keyword))
    [dataset.axes["XYZ".indexOf(keyword[0])]] = cursor.array(rest[1], count, 1);
  else if (keyword === "POINTS") dataset.points = cursor.array(rest[1], count, 3);
  else if (keyword === "CELL_TYPES") dataset.cells.types = cursor.array("int", count, 1).at(0)?.values ?? [];
  else if (CONNECTIVITY.has(keyword))
    readCells(cursor, dataset.cells, CONNECTIVITY.get(keyword) ?? 0, count, Number(rest[1]));
  else if (keyword === "COLOR_SCALARS")
    cursor.array(cursor.binary ? "unsigned_char" : "float", tuples, Number(rest[1]));
  else if (keyword === "LOOKUP_TABLE") cursor.array(cursor.binary ? "unsigned_char" : "float", Number(rest[1]), 4);
  else if (keyword === "TEXTURE_COORDINATES") cursor.array(rest[2], tuples, Number(rest[1]));
  else if (keyword === "POINT_DATA") dataset.section = { columns: dataset.pointData, tuples: count };
  else if (keyword === "CELL_DATA") dataset.section = { columns: dataset.cellData, tuples: count };
  else if (keyword === "SCALARS") {
    cursor.take("LOOKUP_TABLE");
    add(dataset, rest[0], cursor.array(rest[1], tuples, Number(rest[2] ?? 1)));
  } else if (COMPONENTS.has(keyword))
    add(dataset, rest[0], cursor.array(rest[1], tuples, COMPONENTS.get(keyword) ?? 1));
  else if (keyword === "FIELD") {
    for (let k = 0; k < Number(rest[1]); k++) {
      const [name, components, length, type] = cursor.words() ?? [];
      if (name !== "NULL_ARRAY") add(dataset, name, cursor.array(type, Number(length), Number(components)));
    }
  } else if (keyword !== "DATASET")
    throw cursor.fault(`${JSON.stringify(word.slice(0, 40))} is not a keyword that can be read here`);
}

function structured(
  path: string,
  cursor: VtkCursor,
  dataset: Dataset,
  shape: readonly number[],
  nodal: boolean,
): Geometry {
  const { origin, spacing, axes, points } = dataset;
  const count = announced(path, "the grid", [shape[0], shape[1], shape[2]]);
  if (points?.[0]?.values.length === count) return latticeGeometry(path, shape, points, nodal);
  const spans = shape.slice(0, 3).map((length, axis) => {
    const [first, step] = [origin?.[axis], spacing?.[axis]];
    const places = axes[axis] ?? (first && step && progression(first, step, length));
    if (places?.values.length === length) return spanAlong(places, nodal);
    if (axis > 0 && length === 1) return { count: 1 };
    throw cursor.fault(`the coordinates or the values of some of the ${count} points are missing`);
  });
  return onePatch(spans);
}

function tableOf(path: string, cursor: VtkCursor, dataset: Dataset): Table {
  const { dimensions, points, cells, pointData, cellData } = dataset;
  if (pointData.length + cellData.length === 0)
    throw cursor.fault("there is no POINT_DATA, nor CELL_DATA; is the file truncated?");
  if (dimensions)
    return vtkTable(path, pointData, cellData, (nodal) => structured(path, cursor, dataset, dimensions, nodal));
  if (!points?.[0]) throw cursor.fault("there are neither DIMENSIONS nor POINTS");
  return vtkTable(path, pointData, cellData, () => cellsOf(path, points, cells.corners, cells.ends, cells.types));
}

export const vtk: Format = {
  recognises: ({ path, bytes, text }) =>
    /\.vtk$/i.test(path) || /^\s*# vtk datafile/i.test(text?.slice(0, 64) ?? bytes.toString("latin1", 0, 64)),
  read(file) {
    const cursor = new VtkCursor(file);
    const dataset: Dataset = {
      axes: [],
      cells: { corners: [], ends: [], types: [] },
      pointData: [],
      cellData: [],
      time: statedTime(cursor.title),
    };
    for (let words = cursor.words(); words; words = cursor.words()) readRecord(cursor, dataset, words);
    return [{ ...tableOf(file.path, cursor, dataset), time: dataset.time }];
  },
};
