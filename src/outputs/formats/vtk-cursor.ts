import { InputError } from "../../../reference/errors.js";
import { binaryColumn, sizeOf } from "./binary.js";
import { isNumeric, printedColumn, wordsOf } from "./numbers.js";
import { atLine, type Column, type DataFile, range } from "./table.js";

const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    float: "f4",
    double: "f8",
    char: "i1",
    short: "i2",
    int: "i4",
    long: "i8",
    vtkidtype: "i4",
    vtktypeint32: "i4",
    vtktypeint64: "i8",
    unsigned_char: "u1",
    unsigned_short: "u2",
    unsigned_int: "u4",
    unsigned_long: "u8",
  }),
);

/** Walks through a legacy VTK file, in which lines of keywords alternate with arrays in ASCII or big-endian binary. */
export class VtkCursor {
  readonly title: string;
  readonly #file: DataFile;
  readonly #binary: boolean;
  readonly #text: string;
  #at = 0;
  #line = 0;

  constructor(file: DataFile) {
    this.#file = file;
    this.#binary = /^.*\r?\n[^\n]*\n\s*binary/i.test(file.bytes.toString("latin1", 0, 1024));
    this.#text = (this.#binary ? undefined : file.text?.trimStart()) ?? file.bytes.toString("latin1");
    this.#nextLine();
    this.title = this.#nextLine() ?? "";
    if (!/^(?:ascii|binary)$/i.test(this.words()?.[0] ?? "")) throw this.fault("ASCII or BINARY must stand here");
  }

  fault(cause: string): InputError {
    const { path } = this.#file;
    return new InputError(
      `${this.#binary ? `${path}, byte ${this.#at}` : atLine(path, Math.max(this.#line, 1))}: ${cause}`,
    );
  }

  #nextLine(): string | undefined {
    if (this.#at >= this.#text.length) return undefined;
    const found = this.#text.indexOf("\n", this.#at);
    const end = found < 0 ? this.#text.length : found;
    const line = this.#text.slice(this.#at, end);
    this.#at = end + 1;
    this.#line++;
    return line;
  }

  /** The words of the next line that has any. */
  words(): string[] | undefined {
    for (let line = this.#nextLine(); line !== undefined; line = this.#nextLine()) {
      const words = wordsOf(line);
      if (words.length > 0 && !words[0].startsWith("#")) return words;
    }
    return undefined;
  }

  /** The words of the next line if it starts with a keyword. Otherwise the cursor stays. */
  take(keyword: string): string[] | undefined {
    const [at, line] = [this.#at, this.#line];
    const words = this.words();
    if (words?.[0].toUpperCase() === keyword) return words;
    [this.#at, this.#line] = [at, line];
    return undefined;
  }

  /** The components of an array of tuples. */
  array(typeName: string | undefined, tuples: number, components: number): Column[] {
    const type = TYPES.get(typeName?.toLowerCase() ?? "") ?? "";
    const size = sizeOf(type);
    if (size === undefined)
      throw this.fault(`values of the type "${typeName ?? ""}" cannot be read; write float or double`);
    const counts = [tuples, components, tuples * components];
    if (!counts.every((count) => Number.isInteger(count) && count > 0))
      throw this.fault("the length of the array is missing");
    const columns = this.#binary ? this.#stored(type, size, tuples, components) : this.#printed(tuples, components);
    // What is known about an array follows it, up to an empty line.
    if (this.take("METADATA")) while (this.#nextLine()?.trim());
    return columns;
  }

  #truncated(found: number, needed: number): InputError {
    return this.fault(
      `the array ends after ${found} of ${needed} values: the file is truncated or damaged; write it again`,
    );
  }

  #stored(type: string, size: number, count: number, components: number): Column[] {
    const [start, stride] = [this.#at, size * components];
    const room = Math.max(0, Math.floor((this.#text.length - start) / size));
    if (room < count * components) throw this.#truncated(room, count * components);
    this.#at += stride * count;
    const layout = { type, littleEndian: false, stride, count };
    return range(components, start, size).map((offset) => binaryColumn(this.#file.bytes, { ...layout, offset }));
  }

  #printed(tuples: number, components: number): Column[] {
    const [words, lines]: [string[], number[]] = [[], []];
    while (words.length < tuples * components) {
      const more = this.words();
      if (!more?.some(isNumeric) || (!isNumeric(more[0]) && /^[a-z_]{4,}$/i.test(more[0])))
        throw this.#truncated(words.length, tuples * components);
      for (const word of more) {
        words.push(word);
        lines.push(this.#line);
      }
    }
    if (words.length > tuples * components)
      throw this.fault(`the array has more than its ${tuples * components} values`);
    return range(components).map((k) => {
      const own = range(tuples, k, components);
      return printedColumn(
        own.map((i) => words[i]),
        own.map((i) => lines[i]),
      );
    });
  }
}
