/** Legacy VTK, ASCII or binary: a structured grid along x that is one cell thick, or data at points on a line. */
import { isFamiliar } from "./column-names.js";
import { readingOf } from "./numbers.js";
import { statedTime } from "./stated-time.js";
import { type Column, type Format, pick, progression, type Reading, range, type Table } from "./table.js";
import { VtkCursor } from "./vtk-cursor.js";

/** The attributes that have a fixed number of components. */
const COMPONENTS: ReadonlyMap<string, number> = new Map([
  ["VECTORS", 3],
  ["NORMALS", 3],
  ["TENSORS", 9],
  ["TENSORS6", 6],
  ["GLOBAL_IDS", 1],
  ["PEDIGREE_IDS", 1],
]);

const CONNECTIVITY = new Set(["VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS", "CELLS"]);

/** What has been read so far. */
interface Dataset {
  dimensions?: number[];
  origin?: Reading;
  spacing?: Reading;
  points?: Column[];
  /** The points of each cell. */
  cells?: number[][];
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
    dataset.section.columns.push(
      ...components.map((column, k) => ({
        ...column,
        name: components.length > 1 ? `${name}_${"xyz"[k] ?? k}` : name,
      })),
    );
}

/** From version 5 the offsets and the points of the cells are two arrays. Before, each cell starts with its size. */
function readCells(cursor: VtkCursor, count: number, size: number): number[][] {
  const header = cursor.take("OFFSETS");
  const offsets = header && cursor.array(header[1], count, 1).at(0)?.values;
  const all = Array.from(cursor.array(header ? cursor.take("CONNECTIVITY")?.[1] : "int", size, 1).at(0)?.values ?? []);
  if (offsets) return range(count - 1).map((i) => all.slice(offsets[i], offsets[i + 1]));
  const cells: number[][] = [];
  for (let at = 0; all[at] >= 0; at += all[at] + 1) cells.push(all.slice(at + 1, at + 1 + all[at]));
  return cells;
}

/** The points that are the faces of cells which are segments of one line, and those cells, from left to right. */
function alongLine(cells: readonly number[][], x: Column): { order: number[]; faces: number[] } | undefined {
  if (!cells.every((cell) => cell.length === 2 && cell.every((point) => point in x.values))) return undefined;
  const ends = cells.map((cell) => cell.toSorted((a, b) => x.values[a] - x.values[b]));
  const order = range(cells.length).sort((a, b) => x.values[ends[a][0]] - x.values[ends[b][0]]);
  const meet = order.every((cell, i) => i === 0 || x.values[ends[cell][0]] === x.values[ends[order[i - 1]][1]]);
  return meet ? { order, faces: [...order.map((cell) => ends[cell][0]), ends[order[order.length - 1]][1]] } : undefined;
}

function readRecord(cursor: VtkCursor, dataset: Dataset, [word, ...rest]: readonly string[]): void {
  const keyword = word.toUpperCase();
  const [count, tuples] = [Number(rest[0]), dataset.section?.tuples ?? 0];
  if (keyword === "DIMENSIONS") dataset.dimensions = rest.map(Number);
  else if (keyword === "ORIGIN") dataset.origin = readingOf(rest[0] ?? "");
  else if (keyword === "SPACING" || keyword === "ASPECT_RATIO") dataset.spacing = readingOf(rest[0] ?? "");
  else if (keyword === "X_COORDINATES") dataset.points = cursor.array(rest[1], count, 1);
  else if (keyword === "Y_COORDINATES" || keyword === "Z_COORDINATES") cursor.array(rest[1], count, 1);
  else if (keyword === "POINTS") dataset.points = cursor.array(rest[1], count, 3);
  else if (keyword === "CELL_TYPES") cursor.array("int", count, 1);
  else if (CONNECTIVITY.has(keyword))
    dataset.cells = [...(dataset.cells ?? []), ...readCells(cursor, count, Number(rest[1]))];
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

function tableOf(cursor: VtkCursor, dataset: Dataset): Pick<Table, "columns" | "faces" | "nodal" | "unread"> {
  const { dimensions, origin, spacing, points, cells, pointData, cellData } = dataset;
  const isSolution = (columns: readonly Column[]): boolean => columns.some(({ name = "" }) => isFamiliar(name));
  // Cells often have only their numbers.
  const wanted = cellData.length > 0 && (isSolution(cellData) || !isSolution(pointData));
  const isWhole = cells && cellData.every(({ values }) => values.length === cells.length);
  const segments = wanted && isWhole && points?.[0] ? alongLine(cells, points[0]) : undefined;
  const onCells = wanted && (dimensions !== undefined || segments !== undefined);
  const data = onCells ? cellData : pointData;
  const reason = onCells
    ? "it lies on the points, and the cells are judged"
    : "it lies on the cells, and the points are judged";
  const unread = (onCells ? pointData : cellData).map(({ name = "" }) => ({ name, reason }));
  if (segments && points)
    return {
      columns: data.map((column) => pick(column, segments.order)),
      faces: [pick(points[0], segments.faces)],
      unread,
    };
  if (data.length === 0)
    throw cursor.fault("there is no POINT_DATA, nor CELL_DATA on a structured grid or a line; is the file truncated?");
  const count = data[0].values.length + (onCells ? 1 : 0);
  if (dimensions && dimensions[0] !== count)
    throw cursor.fault(
      `${data[0].values.length} values on DIMENSIONS ${dimensions.join(" ")} are not one line along x; write one`,
    );
  const x = points?.[0] ?? (origin && spacing && progression(origin, spacing, count));
  if (!x || x.values.length < count || data.some(({ values }) => values.length !== data[0].values.length))
    throw cursor.fault(`the coordinates or the values of some of the ${count} points are missing`);
  const line = pick(x, range(count));
  return onCells
    ? { columns: data, faces: [line], unread }
    : { columns: [{ ...line, name: "x" }, ...data], nodal: true, unread };
}

export const vtk: Format = {
  recognises: ({ path, bytes, text }) =>
    /\.vtk$/i.test(path) || /^\s*# vtk datafile/i.test(text?.slice(0, 64) ?? bytes.toString("latin1", 0, 64)),
  read(file) {
    const cursor = new VtkCursor(file);
    const dataset: Dataset = { pointData: [], cellData: [], time: statedTime(cursor.title) };
    for (let words = cursor.words(); words; words = cursor.words()) readRecord(cursor, dataset, words);
    return [{ path: file.path, time: dataset.time, ...tableOf(cursor, dataset) }];
  },
};
