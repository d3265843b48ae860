/** The one place where files are read and bytes become text. */
import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { InputError, messageOf } from "../../reference/errors.js";

const MEGABYTE = 2 ** 20;

/** Half of the longest string that V8 can hold. */
export const MAX_BYTES = 256 * MEGABYTE;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder; check the path",
  EISDIR: "it is a folder, where a file is needed",
  ENOTDIR: "a part of the path is a file, where a folder is needed",
  EEXIST: "a part of the path is a file, where a folder is needed",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** What the file system said, in words. */
export const fileFault = (error: unknown): string =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);

/** Reads in pieces, so that the limit holds for pipes and devices too, which state no size. */
export function readBytes(path: string, limit: number = MAX_BYTES): Buffer {
  const pieces: Buffer[] = [];
  let size = 0;
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    const stated = fstatSync(file).size;
    while (size <= limit && stated <= limit) {
      const piece = Buffer.allocUnsafe(Math.max(stated - size, MEGABYTE / 16));
      const length = readSync(file, piece);
      if (length === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      size += length;
    }
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  throw new InputError(`${path} is larger than the limit of ${limit / MEGABYTE} MB; is it the right file?`);
}

/** By the byte-order mark; without one, UTF-16 shows itself by the zero half of each ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 512);
  if (!head.includes(0)) return "utf-8";
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) < head.length / 3) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8" && isAscii(bytes))
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  try {
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    // A legacy code page. They agree on ASCII, so a wrong guess can change a title but not a number or a key.
    return Buffer.from(bytes).toString("latin1");
  }
}

/** Text with "\n" line ends, and without byte-order marks or the end-of-file mark of DOS. Nothing if it is binary. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const raw = decode(bytes);
  if (raw.includes("\0")) return undefined;
  const text = (raw.includes("\r") ? raw.replace(/\r\r?\n|\r/g, "\n") : raw).replaceAll("\ufeff", "");
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

export function readText(path: string, limit?: number): string {
  const text = decodeText(readBytes(path, limit));
  if (text === undefined) throw new InputError(`${path} is not a text file in UTF-8 or UTF-16; save it as one`);
  return text;
}
