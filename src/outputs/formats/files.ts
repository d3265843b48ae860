/** The bytes of a solver's files, which may be compressed, and far larger than text is allowed to be. */
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { InputError } from "../../../reference/errors.js";
import { fileFault, MAX_BYTES, readBytes } from "../../input/text.js";
import { damaged, MAX_VALUES } from "./geometry.js";

const MAX_BINARY_BYTES = 8 * MAX_VALUES;

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

/** Nothing of a pipe or a device. */
export function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

function storedBytes(path: string): Buffer {
  const size = sizeOfFile(path);
  if (size === undefined) return readBytes(path);
  if (size > MAX_BINARY_BYTES)
    throw new InputError(`${path} is larger than the limit of ${MAX_BINARY_BYTES / 2 ** 20} MB; is it the right file?`);
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`);
  }
}

export function readOutput(path: string): Buffer {
  const bytes = storedBytes(path);
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError(
        `${path} unpacks to more than the limit of ${MAX_BYTES / 2 ** 20} MB; is it the right file?`,
      );
    throw damaged(path, "gzip cannot unpack it");
  }
}

/** A file, or the same one compressed, if either is there. */
export const existing = (path: string): string | undefined =>
  [path, `${path}.gz`].find((name) => sizeOfFile(name) !== undefined);

/** A file that another one needs. It is no pipe or device, on which a name in a file could make us wait. */
export function readCompanion(path: string, neededBy: string): Buffer {
  const found = existing(path);
  if (!found) throw new InputError(`${neededBy} needs ${path}, which is missing; give all the files of the frame`);
  return readOutput(found);
}

/** Enough of a file to tell its format. Nothing of a pipe, which can be read only once. */
export function headOf(path: string): Buffer {
  const head = Buffer.alloc(1024);
  try {
    if (sizeOfFile(path) === undefined) return head;
    const file = openSync(path, "r");
    readSync(file, head);
    closeSync(file);
    return isGzip(head) ? gunzipSync(head, { finishFlush: 2 }) : head;
  } catch {
    // Whatever is wrong is said when the file is read.
    return head;
  }
}
