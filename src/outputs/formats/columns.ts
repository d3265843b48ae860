/** Columns of numbers under any delimiter: CSV, white space, gnuplot blocks. */
import { InputError } from "../../../reference/errors.js";
import { isFamiliar } from "./column-names.js";
import { type Line, linesOf } from "./fields.js";
import { headerOf } from "./header.js";
import { isCutShort, isNumeric, printedColumn, valueOfWord } from "./numbers.js";
import { statedTime } from "./stated-time.js";
import {
  atLine,
  type Column,
  type DataFile,
  type Format,
  NotASolutionError,
  pick,
  type Reading,
  range,
  type Table,
} from "./table.js";

/** No model has so many variables, so a table that is wider than this and than it is long lies on its side. */
const MOST_COLUMNS = 16;

/** Rows that stand under one header and one time. */
interface Section {
  readonly start: number;
  readonly names?: readonly string[];
  readonly time?: Reading;
  readonly gaps: number[];
}

function commonWidth(rows: readonly Line[]): number {
  const counts = new Map<number, number>();
  for (const { fields } of rows) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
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
  const count = lines.slice(first).filter(({ kind }) => kind === "data").length;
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
    row++;
  }
  return sections;
}

function requireWholeLastNumber(path: string, text: string, rows: readonly Line[]): void {
  const words = rows.map(({ fields }) => fields[fields.length - 1]);
  const last = words.pop() ?? "";
  if (/\S$/.test(text.slice(-1)) && isCutShort(last, words))
    throw new InputError(
      `${atLine(path, rows[rows.length - 1].number)}: the file is truncated within "${last}"; write it again`,
    );
}

export function readColumns({ path, text = "" }: DataFile): Table[] {
  const all = unwrapped(linesOf(text));
  const numeric = all.filter(({ kind }) => kind === "data");
  if (numeric.length === 0) throw new NotASolutionError(`${path} holds no table of numbers`);
  const width = commonWidth(numeric);
  const lines = withoutPreamble(all, width);
  const sections = sectionsOf(path, lines, width);
  const rows = lines.filter(({ kind }) => kind === "data");
  requireWholeLastNumber(path, text, rows);
  if (width > Math.max(MOST_COLUMNS, rows.length) && !sections[0].names) {
    const sideways = ({ fields, number }: Line): Column =>
      printedColumn(
        fields,
        fields.map(() => number),
      );
    return [{ path, columns: rows.map(sideways), time: sections[0].time }];
  }
  // Precision is judged over the whole file, since the round values of a first frame show little of it.
  const numbers = rows.map(({ number }) => number);
  const whole = range(width).map((k) =>
    printedColumn(
      rows.map(({ fields }) => fields[k]),
      numbers,
    ),
  );
  return sections.map(({ start, names, time, gaps }, i) => {
    const own = range((sections[i + 1]?.start ?? rows.length) - start, start);
    return { path, time, gaps, columns: whole.map((column, k) => ({ ...pick(column, own), name: names?.[k] })) };
  });
}

export const columns: Format = { recognises: ({ text }) => text !== undefined, read: readColumns };
