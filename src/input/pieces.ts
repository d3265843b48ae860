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

/** So much stays in the processor's cache. */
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

/** Nothing for a short file, and for one that cannot be decoded piece by piece: binary, not UTF-8, or with very long lines. */
export function piecedFile(path: string, size: number): PiecedFile | undefined {
  if (size <= PIECE_BYTES || size > MAX_BYTES) return undefined;
  const { mtimeMs } = statSync(path);
  let head: Buffer | undefined;
  let [lineCount, tail, seen, body] = [1, "", 0, 0];
  for (const bytes of bytesOf(path, size)) {
    const text = isUtf8(bytes) && !bytes.includes(0) ? decodeText(bytes) : undefined;
    head ??= Buffer.from(bytes);
    seen += bytes.length;
    if (text === undefined || head.length < PIECE_BYTES / 2) return undefined;
    if (bytes.at(-1) === NEWLINE) [lineCount, body] = [lineCount + countLineEnds(text), seen];
    else if (seen < size || bytes.includes(RETURN)) return undefined;
    else tail = text;
  }
  function* pieces(): Generator<Buffer> {
    for (const bytes of bytesOf(path, body))
      yield isAscii(bytes) && !bytes.includes(RETURN) ? bytes : Buffer.from(decodeText(bytes) ?? "");
    // The lines that were counted must be those that were read.
    if (statSync(path, { throwIfNoEntry: false })?.mtimeMs !== mtimeMs)
      throw new InputError(`${path} changed while it was read; wait until the solver has written it`);
    yield Buffer.from(`${tail}\n`);
  }
  return head && { head, lineCount, tail, pieces };
}
