import { randomUUID } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../reference/errors.js";
import { fileFault } from "./text.js";

/** Makes the folder if need be. A reader sees the old file or the new one, whenever the writer is stopped. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  // Beside its target, since a rename is atomic only within one file system.
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`cannot write ${path}: ${fileFault(error)}`);
  }
}

/** Tries whether a folder can be made and written to, so that a long run does not end in that error. Leaves nothing. */
export function requireWritable(folder: string, option: string): void {
  try {
    let nearest = folder;
    while (!lstatSync(nearest, { throwIfNoEntry: false }) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    rmSync(mkdtempSync(join(nearest, ".probe-")), { recursive: true });
  } catch (error) {
    throw new InputError(`cannot write ${folder}: ${fileFault(error)}. Choose another folder with ${option}.`);
  }
}
