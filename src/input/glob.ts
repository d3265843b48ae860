import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, resolve } from "node:path";

/** Most runs have no pattern, so the library waits for the first. */
const library = (): typeof import("tinyglobby") => createRequire(import.meta.url)("tinyglobby");

/** A text as a part of a glob that matches that text alone. */
export const literally = (text: string): string => library().escapePath(text);

/** The absolute paths of the files and folders that a glob matches, sorted. A path that exists stands for itself. */
export function pathsMatching(pattern: string, folder: string): string[] {
  if (existsSync(resolve(folder, pattern))) return [resolve(folder, pattern)];
  if (!/[*?[{(\\]/.test(pattern)) return [];
  const cwd = isAbsolute(pattern) ? resolve("/") : folder;
  const found = library().globSync(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
  return found.map((path) => resolve(path)).sort();
}

/** Where nothing matches, the pattern as a path, so that its absence is not overlooked. */
export function pathsOrItself(pattern: string, folder: string): string[] {
  const paths = pathsMatching(pattern, folder);
  return paths.length > 0 ? paths : [resolve(folder, pattern)];
}
