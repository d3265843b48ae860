/**
 * Most of a large file is row after row of one shape. Those are read straight into typed arrays. Only the lines around
 * each such run become strings, for the rules about titles, headers and damage, and they vouch for the rows between.
 */
import type { PiecedText } from "../../input/pieces.js";
import { type Line, linesOf } from "./fields.js";
import { valueOfWord } from "./numbers.js";
import { isDigit, POINT, type Printed, roomFor, scanNumber } from "./scan-number.js";

export interface Condensed {
  /** Each with the number of lines after it that are left out, being of its kind and width. */
  readonly lines: readonly (Line & { readonly more?: number })[];
  /** By column, with a slot for each line of the text. Those of the lines that are left out are filled. */
  readonly columns: Printed[];
}

/** Lines kept at each end of the file, from which its delimiter is told, and at each end of a run. */
const [FILE_ENDS, RUN_ENDS] = [200, 2];

/** A shape has a bit for each field. */
const MOST_FIELDS = 30;

const [TAB, NEWLINE, SPACE, QUOTE, ASTERISK, COMMA, MINUS, UNDERSCORE] = [9, 10, 32, 34, 42, 44, 45, 95];

const isMark = (code: number): boolean => code === COMMA || code === 59 || code === 124 || code === 38;

const startsWord = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === ASTERISK;

/** Of a label, NaN or asterisks in a column that may not be needed; -1 if there is none. */
function endOfWord(bytes: Buffer, from: number): number {
  if (!startsWord(bytes[from])) return -1;
  let at = from;
  while (startsWord(bytes[at]) || isDigit(bytes[at]) || bytes[at] === UNDERSCORE) at++;
  return at;
}

/** Fortran leaves no space before a minus sign that fills its field. */
function isGlued(bytes: Buffer, minus: number): boolean {
  let at = minus + 1;
  while (at <= minus + 20 && isDigit(bytes[at])) at++;
  return isDigit(bytes[minus - 1]) && bytes[at] === POINT && isDigit(bytes[at + 1]);
}

/** Reads lines into columns, a slot each. */
class Scanner {
  readonly columns: Printed[] = [];
  /** Where the line after the one that was read starts. */
  next = 0;

  constructor(
    private readonly point: number,
    private readonly room: number,
  ) {}

  /** Passes a line, whose shape is then 0. */
  pass(bytes: Buffer, from: number): number {
    this.next = bytes.indexOf(NEWLINE, from) + 1 || bytes.length;
    return 0;
  }

  /** Lines whose numbers, words and delimiters stand alike get one shape; anything unusual gets 0. */
  shapeOf(bytes: Buffer, from: number, slot: number): number {
    const { columns, point } = this;
    let at = from;
    let fields = 0;
    let words = 0;
    let delimiters = 0;
    for (let code = bytes[at]; code !== NEWLINE; code = bytes[at]) {
      if (code === SPACE) at++;
      else if (code === TAB || isMark(code)) {
        delimiters = (delimiters * 31 + code + 7 * fields) & 0xffff;
        at++;
      } else {
        if (fields === MOST_FIELDS) return this.pass(bytes, from);
        if (fields === columns.length) columns.push(roomFor(this.room));
        const column = columns[fields];
        const start = code === QUOTE ? at + 1 : at;
        at = scanNumber(bytes, start, point, column, slot);
        if (at < 0 && fields > 0) {
          at = endOfWord(bytes, start);
          column.values[slot] = Number.NaN;
          column.looks[slot] = 0;
          words |= 1 << fields;
        } else if (!Number.isFinite(column.values[slot])) at = -1;
        if (at < 0 || (code === QUOTE && bytes[at++] !== QUOTE)) return this.pass(bytes, from);
        const next = bytes[at];
        const isEnd = next === SPACE || next === NEWLINE || next === TAB || isMark(next);
        if (!isEnd && !(next === MINUS && isGlued(bytes, at))) return this.pass(bytes, from);
        fields++;
      }
    }
    this.next = at + 1;
    return fields === 0 ? 0 : (words * 32 + fields) * 2 ** 16 + delimiters;
  }
}

interface Kept {
  readonly text: string;
  readonly index: number;
  more: number;
}

/** So many lines before the one that starts at `end`, or all that there are. */
function linesBefore(bytes: Buffer, end: number, count: number): string[] {
  if (count === 0 || end === 0) return [];
  const start = end < 2 ? 0 : bytes.lastIndexOf(NEWLINE, end - 2) + 1;
  return [...linesBefore(bytes, start, count - 1), bytes.toString("utf8", start, end - 1)];
}

/** Reads the runs into the columns, and returns the lines around them. */
function linesAround({ pieces, lineCount }: PiecedText, scanner: Scanner): Kept[] {
  const kept: Kept[] = [];
  let [index, shape, length] = [0, 0, 0];
  // A run shows that it has ended only in the next line, which may be in the next piece.
  let carried: string[] = [];
  const keep = (bytes: Buffer, end: number, count: number, last: number): void => {
    const texts = [...carried, ...linesBefore(bytes, end, count)].slice(-count);
    for (const [i, text] of texts.entries()) kept.push({ text, index: last - count + 1 + i, more: 0 });
  };
  const read = (bytes: Buffer): void => {
    for (let at = 0; at < bytes.length; at = scanner.next, index++) {
      const isInner = index >= FILE_ENDS && index < lineCount - FILE_ENDS;
      const own = isInner ? scanner.shapeOf(bytes, at, index) : scanner.pass(bytes, at);
      if (own === 0 || own !== shape) {
        if (length > RUN_ENDS) keep(bytes, at, Math.min(length - RUN_ENDS, RUN_ENDS), index - 1);
        length = 0;
        shape = own;
      }
      if (++length <= RUN_ENDS) keep(bytes, scanner.next, 1, index);
      else if (length > 2 * RUN_ENDS) kept[kept.length - 1].more++;
    }
  };
  for (const bytes of pieces()) {
    read(bytes);
    carried = [...carried, ...linesBefore(bytes, bytes.length, RUN_ENDS)].slice(-RUN_ENDS);
  }
  return kept;
}

/** Nothing if the rules read a kept line otherwise than its run was read, as with another decimal mark. */
function condensedWith(text: PiecedText, point: number): Condensed | undefined {
  const scanner = new Scanner(point, text.lineCount);
  const kept = linesAround(text, scanner);
  const { columns } = scanner;
  if (point !== POINT && kept.some(({ text: line }) => /^[\s"]*[-+]?\d.*\./.test(line))) return undefined;
  const lines = linesOf(kept.map((line) => line.text).join("\n")).map((line, i) => ({
    ...line,
    number: kept[i].index + 1,
    more: kept[i].more,
  }));
  const agrees = ({ fields, number }: Line): boolean =>
    fields.every((field, k) => Object.is(valueOfWord(field), columns[k]?.values[number - 1]));
  return lines.every((line) => line.more === 0 || line.kind !== "data" || agrees(line))
    ? { lines, columns }
    : undefined;
}

export function condensed(text: PiecedText): Condensed {
  const quick = text.lineCount > 2 * FILE_ENDS ? (condensedWith(text, POINT) ?? condensedWith(text, COMMA)) : undefined;
  return quick ?? { lines: linesOf(Array.from(text.pieces(), String).join("").slice(0, -1)), columns: [] };
}
