/**
 * PLUTO's frames. grid.out lists the cells along each axis. A file named for the format, such as dbl.out, has a line a
 * frame: its number, time, step size and step, whether it is one file, the byte order, and the variables.
 */
import { basename, dirname, join } from "node:path";
import { decodeText } from "../../input/text.js";
import { binaryColumn } from "./binary.js";
import { readColumns } from "./columns.js";
import { existing, readCompanion } from "./files.js";
import { announced, damaged, onePatch, type Patches, productOf, spanOfFaces } from "./geometry.js";
import { printedColumn, readingOf, wordsOf } from "./numbers.js";
import { type Column, type DataFile, type Format, type Reading, range, type Table } from "./table.js";
import { vtk } from "./vtk.js";

const FRAME_FILE = /^(.+)\.(\d{4,})\.((?:dbl|flt)(?:\.h5)?|vtk|tab)(?:\.gz)?$/;

/** A field on the faces normal to one axis, which has one value more along it. */
const STAGGERED = /^[BE]x([123])s$/;

const beside = (path: string, name: string): string => join(dirname(path), name);

const textOf = (path: string, neededBy: string): string => decodeText(readCompanion(path, neededBy)) ?? "";

/** The mesh of the frames in a folder, if its description is there. */
export function plutoGrid(frame: string): Patches | undefined {
  const path = beside(frame, "grid.out");
  if (!existing(path)) return undefined;
  const text = textOf(path, frame);
  const rows = text
    .split("\n")
    .map(wordsOf)
    .filter((words) => words.length > 0 && !words[0].startsWith("#"));
  let at = 0;
  const axes = range(3).map(() => {
    const count = announced(path, "an axis", [Number(rows[at]?.[0])]);
    const cells = rows.slice(at + 1, at + 1 + count);
    if (count === 0 || cells.length < count || cells.some((words) => words.length !== 3))
      throw damaged(path, "an axis lacks some of its cells");
    at += 1 + count;
    const words = [...cells.map(([, lower]) => lower), cells[count - 1][2]];
    return spanOfFaces({ ...printedColumn(words, range(words.length)), lineOf: undefined });
  });
  const system = /GEOMETRY:\s*(\w+)/.exec(text)?.[1].toLowerCase();
  return { ...onePatch(axes), system: system === "cartesian" ? undefined : system };
}

interface Frame {
  readonly time?: Reading;
  readonly isSingleFile: boolean;
  readonly littleEndian: boolean;
  readonly names: readonly string[];
}

function frameOf(path: string, number: string, kind: string): Frame {
  const list = beside(path, `${kind}.out`);
  const words = textOf(list, path)
    .split("\n")
    .map(wordsOf)
    .findLast(([first]) => Number(first) === Number(number));
  if (!words || words.length < 7) throw damaged(list, `it does not list frame ${Number(number)}`);
  return {
    time: readingOf(words[1]),
    isSingleFile: words[4] === "single_file",
    littleEndian: words[5] !== "big",
    names: words.slice(6),
  };
}

function readRaw(
  { path, bytes }: DataFile,
  stem: string,
  type: string,
  { names: all, isSingleFile, littleEndian }: Frame,
): Table {
  const geometry = plutoGrid(path);
  if (!geometry) throw damaged(path, "grid.out is not beside it");
  const counts = geometry.patches[0].axes.map(({ count }) => count);
  const names = isSingleFile ? all : [stem];
  const axisOf = (name: string): number => Number(STAGGERED.exec(name)?.[1]) - 1;
  const stride = Number(type[1]);
  const sizes = names.map(
    (name) => stride * productOf(counts.map((count, axis) => count + Number(axis === axisOf(name)))),
  );
  const offsetOf = (k: number): number => sizes.slice(0, k).reduce((sum, size) => sum + size, 0);
  if (bytes.length !== offsetOf(names.length))
    throw damaged(
      path,
      `it has ${bytes.length} bytes where ${names.join(", ")} on ${counts.join(" x ")} cells need ${offsetOf(names.length)}`,
    );
  const columns = names.flatMap((name, k): Column[] =>
    STAGGERED.test(name)
      ? []
      : [
          {
            ...binaryColumn(bytes, { type, littleEndian, offset: offsetOf(k), stride, count: productOf(counts) }),
            name,
          },
        ],
  );
  const unread = names
    .filter((name) => STAGGERED.test(name))
    .map((name) => ({ name, reason: "it lies on the faces of the cells" }));
  return { path, columns, geometry, unread };
}

/** A table has no header, and the coordinates before the variables. */
function readTable(file: DataFile, { names }: Frame): Table {
  const [table] = readColumns(file);
  const all = [...["x", "y", "z"].slice(0, Math.max(0, table.columns.length - names.length)), ...names];
  if (all.length !== table.columns.length)
    throw damaged(file.path, `it has ${table.columns.length} columns for ${names.join(", ")}`);
  return { ...table, columns: table.columns.map((column, k) => ({ ...column, name: all[k] })) };
}

export const pluto: Format = {
  recognises({ path }) {
    const kind = FRAME_FILE.exec(basename(path))?.[3] ?? "";
    return /^(?:dbl|flt)$/.test(kind) || (/^(?:vtk|tab)$/.test(kind) && !!existing(beside(path, `${kind}.out`)));
  },
  read(file, options) {
    const [, stem, number, kind] = FRAME_FILE.exec(basename(file.path)) ?? [];
    const frame = frameOf(file.path, number, kind);
    const tables =
      kind === "vtk"
        ? vtk.read(file, options)
        : [kind === "tab" ? readTable(file, frame) : readRaw(file, stem, kind === "dbl" ? "f8" : "f4", frame)];
    const system = plutoGrid(file.path)?.system;
    return tables.map((table) => ({
      ...table,
      time: frame.time,
      geometry: table.geometry && { ...table.geometry, system },
    }));
  },
};
