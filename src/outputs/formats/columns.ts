/** Columns of numbers under any delimiter: CSV, white space, gnuplot blocks. */

import { InputError } from "../../../reference/errors.js";
import { piecedText } from "../../input/pieces.js";
import { isFamiliar } from "./column-names.js";
import { headerOf } from "./header.js";
import { type Condensed, condensed } from "./long-runs.js";
import { inFixedFormat, isCutShort, isNumeric, printedColumn, scannedColumn, valueOfWord } from "./numbers.js";
import { roomFor, scanWord } from "./scan-number.js";
import { statedTime } from "./stated-time.js";
import type { ReadOptions } from "./table.js";
import {
  atLine,
  type Column,
  type DataFile,
  type Format,
  linesInTurn,
  NotASolutionError,
  type Reading,
  range,
  stretchOf,
  type Table,
} from "./table.js";

/** No model has so many variables, so a table that is wider than this and than it is long lies on its side. */
const MOST_COLUMNS = 16;

type Line = Condensed["lines"][number];

const countOf = (rows: readonly Line[]): number => rows.reduce((count, { more = 0 }) => count + 1 + more, 0);

/** Rows that stand under one header and one time. */
interface Section {
  readonly start: number;
  readonly names?: readonly string[];
  readonly time?: Reading;
  readonly gaps: number[];
}

function commonWidth(rows: readonly Line[]): number {
  const counts = new Map<number, number>();
  for (const { fields, more = 0 } of rows) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1 + more);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Intel Fortran breaks a list-directed record at column 80, which leaves long and short lines in turn. */
function unwrapped(lines: readonly Line[]): readonly Line[] {
  const rows = lines.filter((line) => line.kind === "data");
  const [long, short] = rows.map((row) => row.fields.length);
  const inTurn =
    rows.length >= 6 && short < long && rows.every((row, i) => row.fields.length === (i % 2 ? short : long));
  if (!inTurn) return lines;
  let seen = 0;
  return lines.flatMap((line) => {
    if (line.kind !== "data") return line;
    return seen++ % 2 ? [] : { ...line, fields: [...line.fields, ...(rows[seen]?.fields ?? [])] };
  });
}

/** Above the table, a line that starts with a number may be a title, or give the number of rows. */
function withoutPreamble(lines: readonly Line[], width: number): Line[] {
  const first = lines.findIndex(({ kind, fields }) => kind === "data" && fields.length === width);
  const count = countOf(lines.slice(first).filter(({ kind }) => kind === "data"));
  const isTitle = ({ fields }: Line): boolean => {
    const numbers = fields.filter(isNumeric);
    return numbers.length < Math.min(fields.length, width) || numbers.map(valueOfWord).includes(count);
  };
  return lines.map((line, i) =>
    i < first && line.kind === "data" && isTitle(line) ? { ...line, kind: "text" } : line,
  );
}

function sectionsOf(path: string, lines: readonly Line[], width: number): Section[] {
  const sections: Section[] = [];
  let [above, row]: [Line[], number] = [[], 0];
  for (const line of lines) {
    if (line.kind !== "data") {
      above.push(line);
      continue;
    }
    if (line.fields.length !== width)
      throw new InputError(
        `${atLine(path, line.number)}: the row has ${line.fields.length} values and the others have ${width}. ` +
          "If the file is truncated, write it again; if the line is not data, start it with #.",
      );
    const [previous, words] = [sections.at(-1), above.filter(({ kind }) => kind === "text")];
    const names = headerOf(words, width, isFamiliar);
    const time = words.map(({ text }) => statedTime(text)).findLast((stated) => stated !== undefined);
    const renamed = names?.some(isFamiliar) ? names : undefined;
    if (!previous || time || renamed)
      sections.push({ start: row, names: previous ? (renamed ?? previous.names) : names, time, gaps: [] });
    else if (above.length > 0) {
      const stray = words.find(({ fields }) => fields.join("") !== "");
      if (stray && above.length === 1)
        throw new InputError(
          `${atLine(path, stray.number)}: this is not a row of numbers. If it is a remark, start it with #.`,
        );
      previous.gaps.push(row - previous.start);
    }
    above = [];
    row += 1 + (line.more ?? 0);
  }
  return sections;
}

function requireWholeLastNumber(path: string, tail: string, rows: readonly Line[]): void {
  const words = rows.map(({ fields }) => fields[fields.length - 1]);
  const last = words.pop() ?? "";
  if (/\S$/.test(tail.slice(-1)) && isCutShort(last, words))
    throw new InputError(
      `${atLine(path, rows[rows.length - 1].number)}: the file is truncated within "${last}"; write it again`,
    );
}

/** Each column in place: the rows move up over the other lines. */
function wholeColumns({ columns }: Condensed, rows: readonly Line[], width: number): Column[] {
  const count = countOf(rows);
  const lineOf = linesInTurn(rows.map(({ number, more = 0 }) => [1 + more, (row) => number + row]));
  const scanned = range(width).map((k) => {
    const printed = columns[k] ?? roomFor(count);
    const words = new Map<number, string>();
    let row = 0;
    for (const { fields, number, more = 0 } of rows) {
      if (!scanWord(fields[k], printed, row++)) words.set(number, fields[k]);
      if (more === 0) continue;
      for (const all of [printed.values, printed.looks]) all.copyWithin(row, number, number + more);
      row += more;
    }
    return { values: printed.values.subarray(0, count), looks: printed.looks.subarray(0, count), words };
  });
  const fixed = inFixedFormat(scanned);
  return scanned.map((printed, k) => scannedColumn(printed, lineOf, printed.words, { fixed: fixed[k] }));
}

export function readColumns(file: DataFile, { layout }: ReadOptions = {}): Table[] {
  const { path } = file;
  const text = file.pieced ?? piecedText(file.text ?? "");
  const scanned = condensed(text);
  const all = unwrapped(scanned.lines);
  const numeric = all.filter(({ kind }) => kind === "data");
  if (numeric.length === 0) throw new NotASolutionError(`${path} holds no table of numbers`);
  const width = commonWidth(numeric);
  const lines = withoutPreamble(all, width);
  const sections = sectionsOf(path, lines, width);
  const rows = lines.filter(({ kind }) => kind === "data");
  requireWholeLastNumber(path, text.tail, rows);
  if (width > Math.max(MOST_COLUMNS, countOf(rows)) && !sections[0].names && layout === undefined) {
    const sideways = ({ fields, number }: Line): Column =>
      printedColumn(
        fields,
        fields.map(() => number),
      );
    return [{ path, columns: rows.map(sideways), time: sections[0].time }];
  }
  // Precision is judged over the whole file, since the round values of a first frame show little of it.
  const whole = wholeColumns(scanned, rows, width);
  return sections.map(({ start, names, time, gaps }, i) => {
    const end = sections[i + 1]?.start ?? whole[0].values.length;
    return {
      path,
      time,
      gaps,
      columns: whole.map((column, k) => ({ ...stretchOf(column, start, end), name: names?.[k] })),
    };
  });
}

export const columns: Format = { recognises: ({ text }) => text !== undefined, read: readColumns };
