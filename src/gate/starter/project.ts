/** What can be told about a project from its files. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";

export const LANGUAGES = {
  fortran: { files: /\.(?:f|for|f\d\d)$/i, compiler: "gfortran", libraries: [] },
  "c++": { files: /\.(?:cc|cpp|cxx)$/, compiler: "g++", libraries: [] },
  c: { files: /\.c$/, compiler: "gcc", libraries: ["-lm"] },
} as const;

export interface Project {
  /** The text of a file; empty if there is none. */
  read(file: string): string;
  has(file: string): boolean;
  /** The source files of each language that it has any of, from its folder. */
  readonly sources: readonly (readonly [language: keyof typeof LANGUAGES, files: readonly string[]])[];
}

/** Deep enough for src/physics/hydro/, and still quick in a home folder. */
const DEPTH = 4;

export function projectIn(folder: string): Project {
  const ignore = ["**/node_modules/**", "**/CMakeFiles/**"];
  const files = globSync("**/*.{c,cc,cpp,cxx,f*,F*}", { cwd: folder, deep: DEPTH, ignore }).sort();
  const languages = Object.keys(LANGUAGES) as (keyof typeof LANGUAGES)[];
  return {
    read(file) {
      try {
        return readFileSync(join(folder, file), "utf8");
      } catch {
        return "";
      }
    },
    has: (file) => existsSync(join(folder, file)),
    sources: languages
      .map((language) => [language, files.filter((file) => LANGUAGES[language].files.test(file))] as const)
      .filter(([, own]) => own.length > 0),
  };
}

/** A Fortran module must be compiled before the files that use it. */
export function inOrderOfUse(files: readonly string[], project: Project): string[] {
  const named = (file: string, pattern: RegExp): string[] =>
    [...project.read(file).matchAll(pattern)].map(([, name]) => name.toLowerCase());
  const homes = new Map(
    files.flatMap((file) => named(file, /^\s*module\s+(\w+)\s*(?:!|$)/gim).map((name) => [name, file])),
  );
  const [seen, ordered] = [new Set<string>(), [] as string[]];
  const visit = (file: string | undefined): void => {
    if (file === undefined || seen.has(file)) return;
    seen.add(file);
    for (const name of named(file, /^\s*use\b[\s:]*(\w+)/gim)) visit(homes.get(name));
    ordered.push(file);
  };
  files.forEach(visit);
  return ordered;
}
