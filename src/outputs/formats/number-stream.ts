/** Numbers that follow one another in a text, whatever its lines, held in typed arrays until their columns are known. */
import { scannedColumn } from "./numbers.js";
import { type Printed, roomFor, scanWord } from "./scan-number.js";
import type { Column } from "./table.js";

const [TAB, NEWLINE, SPACE] = [9, 10, 32];

/** Past the end it is a line end. Reading there would make V8 give up its fastest code. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : NEWLINE);

const isBlank = (code: number): boolean => code === SPACE || code === TAB;

/** Apart from the class, so that a column does not keep the numbers of the whole stream alive. */
const linesAt =
  (lines: Int32Array, start: number, stride: number) =>
  (row: number): number =>
    lines[start + row * stride];

export class NumberStream {
  #length = 0;
  #printed: Printed;
  #lines: Int32Array;
  /** By position, what stands in place of a number. */
  readonly #words = new Map<number, string>();

  /** It grows beyond the numbers that are expected, at the cost of copies. */
  constructor(expected = 0) {
    this.#printed = roomFor(expected + 1);
    this.#lines = new Int32Array(expected + 1);
  }

  get length(): number {
    return this.#length;
  }

  lineOf(index: number): number {
    return this.#lines[index];
  }

  #grow(): void {
    const [printed, lines] = [roomFor(2 * this.#lines.length), new Int32Array(2 * this.#lines.length)];
    printed.values.set(this.#printed.values);
    printed.looks.set(this.#printed.looks);
    lines.set(this.#lines);
    [this.#printed, this.#lines] = [printed, lines];
  }

  add(word: string, line: number): void {
    if (this.#length === this.#lines.length) this.#grow();
    if (!scanWord(word, this.#printed, this.#length)) this.#words.set(this.#length, word);
    this.#lines[this.#length++] = line;
  }

  /** Adds the line that starts at `from` if it holds only finite numbers and blanks, and returns the next start, else -1. */
  addLine(text: string, from: number, line: number): number {
    let count = this.#length;
    for (let at = from; ; ) {
      while (isBlank(codeAt(text, at))) at++;
      if (codeAt(text, at) === NEWLINE) {
        this.#length = count;
        return at + 1;
      }
      if (count === this.#lines.length) this.#grow();
      const start = at;
      while (codeAt(text, at) > SPACE) at++;
      if (!scanWord(text, this.#printed, count, start, at)) return -1;
      this.#lines[count++] = line;
    }
  }

  /** Adds every line of plain numbers, and yields each other line with its number. */
  *others(text: string): Generator<[string, number]> {
    for (let at = 0, line = 1; at < text.length; line++) {
      const next = this.addLine(text, at, line);
      const end = next >= 0 ? next : text.indexOf("\n", at) + 1 || text.length;
      if (next < 0) yield [text.slice(at, end).trim(), line];
      at = end;
    }
  }

  /** `count` values from `start`, `stride` apart. */
  column(count: number, start = 0, stride = 1): Column {
    const own = roomFor(count);
    const lineOf = linesAt(this.#lines, start, stride);
    const words = new Map<number, string>();
    for (let row = 0, i = start; row < count; row++, i += stride) {
      own.values[row] = this.#printed.values[i];
      own.looks[row] = this.#printed.looks[i];
      if (!Number.isFinite(own.values[row]) && !words.has(lineOf(row)))
        words.set(lineOf(row), this.#words.get(i) ?? "");
    }
    return scannedColumn(own, lineOf, words);
  }
}
