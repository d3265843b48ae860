/**
 * Most of a large file is row after row of one shape. Those are read straight into typed arrays. Only the lines around
 * each such run become strings, for the rules about titles, headers and damage, and they vouch for the rows between.
 */
import type { PiecedText } from "../../input/pieces.js";
import { type Line, linesOf } from "./fields.js";
import { valueOfWord } from "./numbers.js";
import { codeAt, POINT, type Printed, roomFor, scanNumber } from "./scan-number.js";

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

const [TAB, NEWLINE, SPACE, QUOTE, COMMA, MINUS] = [9, 10, 32, 34, 44, 45];

const isMark = (code: number): boolean => code === COMMA || code === 59 || code === 124 || code === 38;

/** A label, NaN or asterisks in a column that may not be needed. */
const WORD = /[A-Za-z*][\w*]*/y;

/** Fortran leaves no space before a minus sign that fills its field. */
const GLUED = /(?<=\d)-\d{0,20}\.\d/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Reads one line. Lines whose numbers, words and delimiters stand alike get one shape; anything unusual gets 0. */
function scanLine(text: string, from: number, point: number, columns: Printed[], slot: number, room: number): number {
  let at = from;
  let fields = 0;
  let words = 0;
  let delimiters = 0;
  for (;;) {
    const code = codeAt(text, at);
    if (code === NEWLINE) return fields === 0 ? 0 : (words * 32 + fields) * 2 ** 16 + delimiters;
    if (code === SPACE) at++;
    else if (code === TAB || isMark(code)) {
      delimiters = (delimiters * 31 + code + 7 * fields) & 0xffff;
      at++;
    } else {
      if (fields === MOST_FIELDS) return 0;
      if (fields === columns.length) columns.push(roomFor(room));
      const column = columns[fields];
      const start = code === QUOTE ? at + 1 : at;
      at = scanNumber(text, start, point, column, slot);
      if (at < 0 && fields > 0) {
        at = endOf(WORD, text, start);
        column.values[slot] = Number.NaN;
        column.looks[slot] = 0;
        words |= 1 << fields;
      } else if (!Number.isFinite(column.values[slot])) return 0;
      if (at < 0 || (code === QUOTE && codeAt(text, at++) !== QUOTE)) return 0;
      const next = codeAt(text, at);
      const isEnd = next === SPACE || next === NEWLINE || next === TAB || isMark(next);
      if (!isEnd && !(next === MINUS && endOf(GLUED, text, at) >= 0)) return 0;
      fields++;
    }
  }
}

interface Kept {
  readonly text: string;
  readonly index: number;
  more: number;
}

/** Reads the runs into the columns, and returns the lines around them. */
function linesAround({ pieces, lineCount }: PiecedText, point: number, columns: Printed[]): Kept[] {
  const kept: Kept[] = [];
  const keep = (piece: string, from: number, index: number): void =>
    void kept.push({ text: piece.slice(from, piece.indexOf("\n", from)), index, more: 0 });
  let index = 0;
  let before = 0;
  let length = 0;
  // The last two lines of a run wait to see whether it goes on: the piece of each, and its start.
  let [olderPiece, newerPiece] = ["", ""];
  let [older, newer] = [0, 0];
  for (const piece of pieces())
    for (let at = 0; at < piece.length; index++) {
      const isInner = index >= FILE_ENDS && index < lineCount - FILE_ENDS;
      const shape = isInner ? scanLine(piece, at, point, columns, index, lineCount) : 0;
      if (shape === 0 || shape !== before) {
        if (length > RUN_ENDS + 1) keep(olderPiece, older, index - 2);
        if (length > RUN_ENDS) keep(newerPiece, newer, index - 1);
        length = 0;
      }
      if (++length <= RUN_ENDS) keep(piece, at, index);
      else if (length > 2 * RUN_ENDS) kept[kept.length - 1].more++;
      olderPiece = newerPiece;
      newerPiece = piece;
      older = newer;
      newer = at;
      before = shape;
      at = piece.indexOf("\n", at) + 1 || piece.length;
    }
  return kept;
}

/** Nothing if the rules read a kept line otherwise than its run was read, as with another decimal mark. */
function condensedWith(text: PiecedText, point: number): Condensed | undefined {
  const columns: Printed[] = [];
  const kept = linesAround(text, point, columns);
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
  return quick ?? { lines: linesOf([...text.pieces()].join("").slice(0, -1)), columns: [] };
}
