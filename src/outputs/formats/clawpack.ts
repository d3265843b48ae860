/**
 * Clawpack's frames. fort.tNNNN gives the time and the numbers of equations and patches, one to a line.
 * In one dimension fort.qNNNN gives for each patch its number, level, mx, xlow and dx, and then the conserved variables cell by cell.
 */
import { InputError } from "../../../reference/errors.js";
import { decodeText } from "../../input/text.js";
import { readPatches } from "./clawpack-patches.js";
import { existing, readCompanion } from "./files.js";
import { announced } from "./geometry.js";
import { NumberStream } from "./number-stream.js";
import { isNumeric, readingOf, wordsOf } from "./numbers.js";
import { atLine, type Column, concatenate, type Format, pick, progression, type Reading, range } from "./table.js";

const FRAME_FILE = /\.q(\d{4,})$/i;

interface Words {
  readonly line: number;
  readonly words: readonly string[];
}

interface Patch {
  readonly level: number;
  readonly faces: Column;
  readonly columns: readonly Column[];
}

const wordsByLine = (text: string): Words[] =>
  text
    .split("\n")
    .map((line, i) => ({ line: i + 1, words: wordsOf(line.replaceAll(",", ".")) }))
    .filter(({ words }) => words.length > 0 && !words[0].startsWith("#"));

function entry(path: string, lines: readonly Words[], index: number, meaning: string): Reading {
  const reading = readingOf(lines[index]?.words[0] ?? "");
  if (reading) return reading;
  const place = atLine(path, (lines[index] ?? lines.at(-1))?.line ?? 1);
  throw new InputError(`${place}: ${meaning} is missing, so the frame is truncated or not Clawpack's; write it again`);
}

function count(path: string, lines: readonly Words[], index: number, meaning: string): number {
  const { value } = entry(path, lines, index, meaning);
  if (Number.isInteger(value) && value > 0) return value;
  throw new InputError(`${atLine(path, lines[index].line)}: ${meaning} must be a positive whole number, not ${value}`);
}

/** The lines of a patch's header, and where its values start among those of the file. */
interface Header {
  readonly lines: Words[];
  readonly start: number;
}

const HEADER_LINES = 5;

/** A line of a header has a number and then its name. The others hold values. */
function headersIn(text: string, numbers: NumberStream): Header[] {
  const headers: Header[] = [];
  for (const [row, line] of numbers.others(text)) {
    const words = wordsOf(row.replaceAll(",", "."));
    if (words.length === 0 || words[0].startsWith("#")) continue;
    if (isNumeric(words[0]) && /^(?:grid|patch)_/i.test(words[1] ?? ""))
      headers.push({ lines: [], start: numbers.length });
    const header = headers.at(-1);
    if (header?.start === numbers.length && header.lines.length < HEADER_LINES) header.lines.push({ line, words });
    else for (const word of words) numbers.add(word, line);
  }
  return headers;
}

function readPatch(
  path: string,
  { lines, start }: Header,
  numbers: NumberStream,
  end: number,
  equations: number,
): Patch {
  const cells = count(path, lines, 2, "mx");
  const [low, dx] = [entry(path, lines, 3, "xlow"), entry(path, lines, 4, "dx")];
  // A cell with many equations takes several lines.
  if (end - start !== cells * equations)
    throw new InputError(
      `${atLine(path, end > start ? numbers.lineOf(end - 1) : lines[4].line)}: the patch has ${end - start} values where ${cells} cells of ` +
        `${equations} equations need ${cells * equations}: the frame is truncated, damaged or binary without its fort.b; write it again`,
    );
  const columns = range(equations).map((k) => numbers.column(cells, start + k, equations));
  return { level: count(path, lines, 1, "the level"), faces: progression(low, dx, cells + 1), columns };
}

/** The cells that no finer patch covers, from left to right. */
function composite(path: string, patches: readonly Patch[]): Omit<Patch, "level"> {
  const isCovered = (x: number, level: number): boolean =>
    patches.some(
      ({ level: other, faces: { values } }) => other > level && values[0] < x && x < values[values.length - 1],
    );
  const cells = patches
    .flatMap((patch) =>
      range(patch.faces.values.length - 1).map((i) => ({
        patch,
        i,
        from: patch.faces.values[i],
        to: patch.faces.values[i + 1],
      })),
    )
    .filter(({ patch, from, to }) => !isCovered((from + to) / 2, patch.level))
    .sort((a, b) => a.from - b.from);
  const gap = cells.find(({ from, to }, i) => i > 0 && !(Math.abs(from - cells[i - 1].to) < (to - from) / 4));
  if (gap) throw new InputError(`${path}: the patches do not meet at x = ${gap.from}; write the frame again`);
  const last = cells[cells.length - 1];
  return {
    faces: concatenate([...cells, { ...last, i: last.i + 1 }].map(({ patch, i }) => pick(patch.faces, [i]))),
    columns: patches[0].columns.map((_, k) => concatenate(cells.map(({ patch, i }) => pick(patch.columns[k], [i])))),
  };
}

export const clawpack: Format = {
  recognises: ({ path }) => FRAME_FILE.test(path),
  read({ path, text = "" }) {
    const header = path.replace(/q(?=\d+$)/, "t").replace(/Q(?=\d+$)/, "T");
    if (!existing(header)) throw new InputError(`${path} needs ${header} beside it, which gives its time`);
    const about = wordsByLine(decodeText(readCompanion(header, path)) ?? "");
    const time = entry(header, about, 0, "the time");
    const equations = count(header, about, 1, "the number of equations");
    const expected = count(header, about, 2, "the number of patches");
    const dimensions =
      1 + ["my", "mz"].filter((label) => new RegExp(`\\s${label}\\s`, "i").test(text.slice(0, 1024))).length;
    if (dimensions > 1 || (existing(path.replace(/q(?=\d+$)/, "b")) && /\sdx\s*$/i.test(text.slice(-256)))) {
      const ghosts = announced(header, "the layer of ghost cells", [Number(about[5]?.words[0]) || 0]);
      return [
        {
          path,
          time,
          conserved: true,
          ...readPatches(path, text, { equations, patches: expected, dimensions, ghosts }),
        },
      ];
    }
    const numbers = new NumberStream();
    const headers = headersIn(text, numbers);
    if (headers.length !== expected)
      throw new InputError(
        `${atLine(path, numbers.length > 0 ? numbers.lineOf(numbers.length - 1) : 1)}: ${headers.length} patches end here and ${header} announces ${expected}: ` +
          "the frame is truncated or damaged; write it again",
      );
    const patches = headers.map((own, i) =>
      readPatch(path, own, numbers, headers[i + 1]?.start ?? numbers.length, equations),
    );
    const { faces, columns } = patches.length === 1 ? patches[0] : composite(path, patches);
    return [{ path, time, faces: [faces], columns, conserved: true }];
  },
};
