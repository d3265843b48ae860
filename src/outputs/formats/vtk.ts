/** Legacy VTK, ASCII or binary: a structured grid along x that is one cell thick, or data at points on a line. */
import { readingOf } from "./numbers.js";
import { statedTime } from "./stated-time.js";
import { type Column, type Format, pick, progression, type Reading, range, type Table } from "./table.js";
import { VtkCursor } from "./vtk-cursor.js";

/** The attributes that have a fixed number of components. */
const COMPONENTS: ReadonlyMap<string, number> = new Map([
  ["VECTORS", 3],
  ["NORMALS", 3],
  ["TENSORS", 9],
]);

const CONNECTIVITY = new Set(["VERTICES", "LINES", "POLYGONS", "CELLS"]);

/** What has been read so far. */
interface Dataset {
  dimensions?: number[];
  origin?: Reading;
  spacing?: Reading;
  points?: Column[];
  time?: Reading;
  readonly pointData: Column[];
  readonly cellData: Column[];
  /** Where attributes go, and how many tuples each has. */
  section?: { readonly columns: Column[]; readonly tuples: number };
}

function add(dataset: Dataset, name: string, components: readonly Column[]): void {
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
  else if (CONNECTIVITY.has(keyword)) {
    // From version 5 the offsets and the points of the cells are two arrays.
    const offsets = cursor.take("OFFSETS");
    if (offsets) cursor.array(offsets[1], count, 1);
    cursor.array(offsets ? cursor.take("CONNECTIVITY")?.[1] : "int", Number(rest[1]), 1);
  } else if (keyword === "POINT_DATA") dataset.section = { columns: dataset.pointData, tuples: count };
  else if (keyword === "CELL_DATA") dataset.section = { columns: dataset.cellData, tuples: count };
  else if (keyword === "SCALARS") {
    cursor.take("LOOKUP_TABLE");
    add(dataset, rest[0], cursor.array(rest[1], tuples, Number(rest[2] ?? 1)));
  } else if (COMPONENTS.has(keyword))
    add(dataset, rest[0], cursor.array(rest[1], tuples, COMPONENTS.get(keyword) ?? 1));
  else if (keyword === "FIELD") {
    for (let k = 0; k < Number(rest[1]); k++) {
      const [name, components, length, type] = cursor.words() ?? [];
      add(dataset, name, cursor.array(type, Number(length), Number(components)));
    }
  } else if (keyword !== "DATASET")
    throw cursor.fault(`${JSON.stringify(word.slice(0, 40))} is not a keyword that can be read here`);
}

function tableOf(cursor: VtkCursor, dataset: Dataset): Pick<Table, "columns" | "faces" | "nodal"> {
  const { dimensions, origin, spacing, points, pointData, cellData } = dataset;
  const onCells = cellData.length > 0 && dimensions !== undefined;
  const data = onCells ? cellData : pointData;
  if (data.length === 0)
    throw cursor.fault("there is no POINT_DATA, nor CELL_DATA on a structured grid; is the file truncated?");
  const count = data[0].values.length + (onCells ? 1 : 0);
  if (dimensions && dimensions[0] !== count)
    throw cursor.fault(
      `${data[0].values.length} values on DIMENSIONS ${dimensions.join(" ")} are not one line along x; write one`,
    );
  const x = points?.[0] ?? (origin && spacing && progression(origin, spacing, count));
  if (!x || x.values.length < count || data.some(({ values }) => values.length !== data[0].values.length))
    throw cursor.fault(`the coordinates or the values of some of the ${count} points are missing`);
  const line = pick(x, range(count));
  return onCells ? { columns: data, faces: [line] } : { columns: [{ ...line, name: "x" }, ...data], nodal: true };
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
