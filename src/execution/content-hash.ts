import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fingerprint } from "../input/fingerprint.js";
import { packagePath } from "../package.js";

interface Options {
  /** Only the files whose names end so. */
  readonly suffix?: string;
  /** A file that was written after this time, in milliseconds, counts as one that cannot be read. */
  readonly writtenBy?: number;
}

function hashOf(path: string, options: Options, ancestors: readonly string[]): string | undefined {
  const { suffix = "", writtenBy = Number.POSITIVE_INFINITY } = options;
  const stats = statSync(path);
  if (stats.isFile()) {
    if (Math.floor(stats.mtimeMs) > writtenBy) throw new Error(`${path} has just changed`);
    return path.endsWith(suffix) ? createHash("sha256").update(readFileSync(path)).digest("hex") : undefined;
  }
  const folder = realpathSync(path);
  // A link back to a folder above adds nothing new.
  if (ancestors.includes(folder)) return undefined;
  const members = readdirSync(path)
    .sort()
    .map((name) => [name, hashOf(join(path, name), options, [...ancestors, folder])]);
  return fingerprint(members.filter(([, hash]) => hash !== undefined));
}

/** A hash of a file's bytes, or of the names and contents of all in a folder. Nothing if any of it cannot be read. */
export function contentHash(path: string, options: Options = {}): string | undefined {
  try {
    return hashOf(path, options, []);
  } catch {
    return undefined;
  }
}

/** The code that workers run, and the manifest that pins the libraries which it uses. */
export const productHash = (): string =>
  fingerprint([
    contentHash(packagePath("package.json")),
    ...["src", "reference"].map((part) => contentHash(packagePath("dist", part), { suffix: ".js" })),
  ]);
