/**
 * Clawpack's frames in two or three dimensions, and binary ones in any. In fort.q each patch has its number and level,
 * and then for the axes in turn their cells, their lower ends and their spacings. Its values follow there, cell by cell
 * with x varying fastest, or else lie in fort.b, with ghost cells.
 */
import { binaryColumn } from "./binary.js";
import { readCompanion } from "./files.js";
import { announced, damaged, indicesOf, type Patch, productOf, rowsIn, spanOfFaces, stridesOf } from "./geometry.js";
import { NumberStream } from "./number-stream.js";
import { readingOf, wordsOf } from "./numbers.js";
import { atLine, type Column, concatenate, pick, progression, range, type Table } from "./table.js";

/** What fort.t says. */
interface About {
  readonly equations: number;
  readonly patches: number;
  readonly dimensions: number;
  readonly ghosts: number;
}

/** A line of a header has a number and then its name. */
const LABELLED = /^\s*\S+\s+(?!nan|inf)[a-z_]{2,}\s*$/i;

function patchOf(path: string, line: number, header: readonly string[], dimensions: number): Patch {
  const readings = header.flatMap((word) => readingOf(word) ?? []);
  if (readings.length !== 2 + 3 * dimensions)
    throw damaged(atLine(path, line), `this is no header of a patch in ${dimensions}D`);
  const counts = range(dimensions, 2).map((k) => readings[k].value);
  if (announced(path, "a patch", counts) === 0) throw damaged(atLine(path, line), "the patch is empty");
  const axes = counts.map((count, axis) =>
    spanOfFaces(progression(readings[2 + dimensions + axis], readings[2 + 2 * dimensions + axis], count + 1)),
  );
  return { level: readings[1].value, axes };
}

function storedColumns(path: string, patches: readonly Patch[], { equations, ghosts }: About): Column[] {
  const file = path.replace(/q(?=\d+$)/, "b");
  const bytes = readCompanion(file, path);
  const shapes = patches.map(({ axes }) => axes.map(({ count }) => count + 2 * ghosts));
  const values = announced(file, "the frame", [equations, shapes.reduce((sum, shape) => sum + productOf(shape), 0)]);
  const size = bytes.length / values;
  if (size !== 4 && size !== 8)
    throw damaged(file, `it has ${bytes.length} bytes for the ${values} values of the patches in ${path}`);
  let start = 0;
  const pieces = shapes.map((shape) => {
    const strides = stridesOf(shape);
    const inner = indicesOf(
      shape.map((count) => count - 2 * ghosts),
      strides,
      ghosts * strides.reduce((a, b) => a + b),
    );
    const layout = { type: `f${size}`, littleEndian: true, stride: size * equations, count: productOf(shape) };
    const columns = range(equations, start, size).map((offset) =>
      pick(binaryColumn(bytes, { ...layout, offset }), inner),
    );
    start += layout.stride * layout.count;
    return columns;
  });
  return range(equations).map((k) => concatenate(pieces.map((piece) => piece[k])));
}

export function readPatches(path: string, text: string, about: About): Pick<Table, "columns" | "geometry"> {
  const { equations, dimensions } = about;
  const headers: { line: number; words: string[]; before: number }[] = [];
  const numbers = new NumberStream();
  for (const [row, line] of numbers.others(text)) {
    const own = wordsOf(row);
    if (/^(?:grid|patch)_/i.test(own[1] ?? "")) headers.push({ line, words: [], before: numbers.length });
    if (LABELLED.test(row)) headers.at(-1)?.words.push(own[0]);
    else if (!own[0]?.startsWith("#")) for (const word of own) numbers.add(word, line);
  }
  if (headers.length !== about.patches)
    throw damaged(path, `it has ${headers.length} patches of the ${about.patches} that are announced`);
  const patches = headers.map(({ line, words: header }) => patchOf(path, line, header, dimensions));
  const geometry = { kind: "patches", patches } as const;
  if (numbers.length === 0) return { geometry, columns: storedColumns(path, patches, about) };
  for (const [k, { line, before }] of headers.entries()) {
    const [found, needed] = [
      (headers[k + 1]?.before ?? numbers.length) - (k === 0 ? 0 : before),
      equations * rowsIn(patches[k]),
    ];
    if (found !== needed) throw damaged(atLine(path, line), `the patch has ${found} values where ${needed} are needed`);
  }
  return { geometry, columns: range(equations).map((k) => numbers.column(numbers.length / equations, k, equations)) };
}
