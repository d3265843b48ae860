import { InputError } from "../../../reference/errors.js";
import { binaryColumn, sizeOf } from "./binary.js";
import { NumberStream } from "./number-stream.js";
import { isNumeric, wordsOf } from "./numbers.js";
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
    signed_char: "i1",
    vtktypefloat32: "f4",
    vtktypefloat64: "f8",
    ...Object.fromEntries(
      [1, 2, 4, 8].flatMap((size) => [
        [`vtktypeint${8 * size}`, `i${size}`],
        [`vtktypeuint${8 * size}`, `u${size}`],
      ]),
    ),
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
  readonly binary: boolean;
  readonly #text: string;
  #at = 0;
  #line = 0;

  constructor(file: DataFile) {
    this.#file = file;
    this.binary = /^.*\r?\n[^\n]*\n\s*binary/i.test(file.bytes.toString("latin1", 0, 1024));
    this.#text = (this.binary ? undefined : file.text?.trimStart()) ?? file.bytes.toString("latin1");
    this.#nextLine();
    this.title = this.#nextLine() ?? "";
    if (!/^(?:ascii|binary)$/i.test(this.words()?.[0] ?? "")) throw this.fault("ASCII or BINARY must stand here");
  }

  fault(cause: string): InputError {
    const { path } = this.#file;
    return new InputError(
      `${this.binary ? `${path}, byte ${this.#at}` : atLine(path, Math.max(this.#line, 1))}: ${cause}`,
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

  /** The components of an array of tuples. One of bits or of text is passed, and has none. */
  array(typeName: string | undefined, tuples: number, components: number): Column[] {
    const name = typeName?.toLowerCase() ?? "";
    const type = TYPES.get(name) ?? "";
    const size = sizeOf(type);
    if (size === undefined && !/^(?:bit|(?:utf8_)?string)$/.test(name))
      throw this.fault(`values of the type "${typeName ?? ""}" cannot be read; write float or double`);
    if (![tuples, components - 1].every((count) => Number.isSafeInteger(count) && count >= 0))
      throw this.fault("the length of the array is missing");
    let columns: Column[] = [];
    if (size === undefined) this.#pass(name, tuples * components);
    else if (tuples > 0)
      columns = this.binary ? this.#stored(type, size, tuples, components) : this.#printed(tuples, components);
    // What is known about an array follows it, up to an empty line.
    if (this.take("METADATA")) while (this.#nextLine()?.trim());
    return columns;
  }

  #pass(type: string, count: number): void {
    if (type === "bit" && this.binary) this.#stored("u1", 1, Math.ceil(count / 8), 1);
    else if (type === "bit") this.#printed(count, 1);
    else
      for (let i = 0; i < count; i++) {
        if (this.#at >= this.#text.length) throw this.#truncated(i, count);
        if (this.binary) this.#passString();
        else this.#nextLine();
      }
  }

  /** The two highest bits of a binary string say whether its length takes 8, 4, 2 or 1 bytes. */
  #passString(): void {
    const first = this.#text.charCodeAt(this.#at);
    const size = 8 >> (first >> 6);
    const rest = range(size - 1, this.#at + 1);
    this.#at += size + rest.reduce((length, at) => 256 * length + (this.#text.charCodeAt(at) || 0), first & 63);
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
    // A damaged file may announce far more than it holds.
    const numbers = new NumberStream(Math.min(tuples * components, this.#text.length >> 1));
    while (numbers.length < tuples * components) {
      const next = this.#at < this.#text.length ? numbers.addLine(this.#text, this.#at, this.#line + 1) : -1;
      if (next >= 0) {
        this.#at = next;
        this.#line++;
        continue;
      }
      const more = this.words();
      if (!more?.some(isNumeric) || (!isNumeric(more[0]) && /^[a-z_]{4,}$/i.test(more[0])))
        throw this.#truncated(numbers.length, tuples * components);
      for (const word of more) numbers.add(word, this.#line);
    }
    if (numbers.length > tuples * components)
      throw this.fault(`the array has more than its ${tuples * components} values`);
    return range(components).map((k) => numbers.column(tuples, k, components));
  }
}
