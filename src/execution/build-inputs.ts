/** What a solver's build reads. A cached result skips the build, so an input that is not known would leave it stale. */

import { readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { SOURCE_FILE } from "../outputs/program/build.js";
import { fixedWord, type SolverCommand } from "../outputs/program/command.js";
import { isFile } from "./imports.js";

/** A search of a large tree for something to warn about is not worth more than this many folders. */
const MOST_FOLDERS = 200;
const MOST_NAMED = 3;

/** The files of source code that the steps of a build name. */
export const buildFiles = (solver: SolverCommand): string[] =>
  (solver.build ?? [])
    .flat()
    .map((word) => fixedWord(solver, word) ?? word)
    .filter((word) => SOURCE_FILE.test(word))
    .map((word) => resolve(solver.directory, word))
    .filter(isFile);

function sourceFilesIn(root: string): string[] {
  const [folders, files] = [[root], [] as string[]];
  for (let i = 0; i < Math.min(folders.length, MOST_FOLDERS); i++)
    for (const entry of readdirSync(folders[i], { withFileTypes: true })) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) folders.push(join(folders[i], entry.name));
      else if (SOURCE_FILE.test(entry.name)) files.push(join(folders[i], entry.name));
    }
  return files.sort();
}

/** Says so if source code in the working folder of a cached solver that is built is not among its `sources`. */
export function undeclaredInputs(solver: SolverCommand): string | undefined {
  const { id, build, sources, directory } = solver;
  if (!build || !sources) return undefined;
  const declared = [...sources, ...buildFiles(solver)];
  const isDeclared = (file: string): boolean => declared.some((path) => file === path || file.startsWith(path + sep));
  try {
    const missing = sourceFilesIn(directory).filter((file) => !isDeclared(file));
    if (missing.length === 0) return undefined;
    const names = missing
      .slice(0, MOST_NAMED)
      .map((file) => relative(directory, file))
      .join(", ");
    const rest = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : "";
    return `the build of ${id} may read ${names}${rest}, which "sources" does not declare: after a change there, a cached result would be stale`;
  } catch {
    // A folder that cannot be read fails the build, which says so better.
    return undefined;
  }
}
