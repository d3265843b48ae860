/** Output in a place of the solver's own choosing, where earlier runs have left theirs. */
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Found, findFiles, inNaturalOrder } from "../find-files.js";

function matching(pattern: string): Found[] {
  if (!basename(pattern).includes("*")) return existsSync(pattern) ? findFiles([pattern]) : [];
  const folder = dirname(pattern);
  const parts = basename(pattern)
    .split("*")
    .map((part) => part.replace(/[^\w]/g, "\\$&"));
  const name = new RegExp(`^${parts.join(".*")}$`);
  const names = existsSync(folder) ? readdirSync(folder).filter((file) => name.test(file)) : [];
  const paths = names.sort(inNaturalOrder).map((file) => join(folder, file));
  return findFiles(paths);
}

function stampOf(path: string): string {
  const { ino, size, mtimeNs } = statSync(path, { bigint: true });
  return `${ino} ${size} ${mtimeNs}`;
}

/**
 * Call before a run. It returns a function that lists the files which that run wrote. A single file is removed first,
 * since a solver might append to it; from a folder, which may hold anything, nothing is removed.
 */
export function watchOutput(pattern: string): () => Found[] {
  if (statSync(pattern, { throwIfNoEntry: false })?.isFile()) rmSync(pattern);
  const before = new Map(matching(pattern).map(({ path }) => [path, stampOf(path)]));
  return () => matching(pattern).filter(({ path }) => before.get(path) !== stampOf(path));
}
