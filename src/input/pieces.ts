/** A long text, a piece at a time. To hold all its bytes and all its characters would take longer than to parse them. */
import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { InputError } from "../../reference/errors.js";
import { decodeText, fileFault, MAX_BYTES } from "./text.js";

export interface PiecedText {
  readonly lineCount: number;
  /** What follows the last line end. */
  readonly tail: string;
  /** What `decodeText` gives, and one more line end, in UTF-8 and in whole lines. Each piece may overwrite the last. */
  pieces(): Iterable<Buffer>;
}

export interface PiecedFile extends PiecedText {
  /** Its first lines, which fill half a piece at least. */
  readonly head: Buffer;
}

/** Small enough to stay in the processor's cache. */
export const PIECE_BYTES = 2 ** 16;

const [NEWLINE, RETURN] = [10, 13];

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function piecedText(text: string): PiecedText {
  const cut = text.lastIndexOf("\n") + 1;
  const tail = text.slice(cut);
  function* pieces(): Generator<Buffer> {
    for (let at = 0; at < cut; ) {
      const end = text.indexOf("\n", Math.min(at + PIECE_BYTES, cut - 1)) + 1;
      yield Buffer.from(text.slice(at, end));
      at = end;
    }
    yield Buffer.from(`${tail}\n`);
  }
  return { lineCount: countLineEnds(text) + 1, tail, pieces };
}

/** The first `size` bytes of a file, cut after line ends where a piece has any. Each piece overwrites the one before. */
function* bytesOf(path: string, size: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    for (let at = 0; at < size; ) {
      const read = buffer.subarray(0, readSync(file, buffer, 0, Math.min(PIECE_BYTES, size - at), at));
      if (read.length === 0) return;
      const piece = read.subarray(0, read.lastIndexOf(NEWLINE) + 1 || read.length);
      at += piece.length;
      yield piece;
    }
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

const timeOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** The line ends of a piece, unless it is binary, is not UTF-8, or has a line that ends otherwise than in LF or CR LF. */
function lineEndsIn(bytes: Buffer): number | undefined {
  if (!isUtf8(bytes) || bytes.includes(0)) return undefined;
  const text = bytes.toString("latin1");
  return text.includes("\r") && /\r(?!\n)/.test(text) ? undefined : countLineEnds(text);
}

/** In place. */
function withoutReturns(bytes: Buffer): Buffer {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] !== RETURN) bytes[length++] = bytes[at];
  return bytes.subarray(0, length);
}

/** What `decodeText` makes of such a piece. */
function tidied(bytes: Buffer): Buffer {
  if (!isAscii(bytes)) return Buffer.from(decodeText(bytes) ?? "");
  return bytes.includes(RETURN) ? withoutReturns(bytes) : bytes;
}

/** Nothing for a short file, for one with very long lines, and for one that has to be decoded as a whole. */
export function piecedFile(path: string, size: number): PiecedFile | undefined {
  if (size <= PIECE_BYTES || size > MAX_BYTES) return undefined;
  const written = timeOf(path);
  let head: Buffer | undefined;
  let [lineCount, body, tail] = [1, 0, ""];
  for (const bytes of bytesOf(path, size)) {
    const lineEnds = lineEndsIn(bytes);
    head ??= Buffer.from(bytes);
    if (lineEnds === undefined || head.length < PIECE_BYTES / 2) return undefined;
    if (lineEnds > 0) [lineCount, body] = [lineCount + lineEnds, body + bytes.length];
    else if (body + bytes.length === size) tail = decodeText(bytes) ?? "";
    else return undefined;
  }
  function* pieces(): Generator<Buffer> {
    for (const bytes of bytesOf(path, body)) yield tidied(bytes);
    // The lines that were counted must be those that were read.
    if (timeOf(path) !== written)
      throw new InputError(`${path} changed while it was read; wait until the solver has written it`);
    yield Buffer.from(`${tail}\n`);
  }
  return head && { head, lineCount, tail, pieces };
}
