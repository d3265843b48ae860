/** The files that a module imports, found without running it. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";

const SPECIFIER = /(?:\bfrom|\bimport|\b(?:import|require)\s*\()\s*(["'])([^"'\n]+)\1/g;
/** A name that is worked out at run time could be any file. */
const COMPUTED = /\b(?:import|require)\s*\(\s*(?!(["'])[^"'\n]*\1\s*[,)])/;
const CODE = /\.[cm]?[jt]sx?$/;
const ENDINGS = ["", ".ts", ".js", ".mjs", ".cjs", ".mts", ".cts", ".json", "/index.ts", "/index.js", "/index.mjs"];

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Every file that a loader might take for a path, since they differ in which they prefer. */
function filesAt(path: string): string[] {
  const stems = [path, path.replace(/\.([cm]?)js$/, ".$1ts")];
  return [...new Set(stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)))].filter(isFile);
}

/** A whole package, which may be a link to a folder that is being worked on. */
function packageOf(specifier: string, from: string): string[] {
  const [name = ""] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  const folders = createRequire(from).resolve.paths(name) ?? [];
  return folders
    .map((folder) => join(folder, name))
    .filter(existsSync)
    .slice(0, 1);
}

/** A module and all that it imports, as files and folders. Nothing if some import cannot be followed. */
export function importsOf(entry: string): string[] | undefined {
  const found = new Set([entry]);
  for (const file of found) {
    if (!CODE.test(file) || !isFile(file)) continue;
    const text = readFileSync(file, "utf8");
    if (COMPUTED.test(text)) return undefined;
    for (const [, , specifier] of text.matchAll(SPECIFIER)) {
      if (isBuiltin(specifier) || /^shockproof(?:\/|$)/.test(specifier)) continue;
      const isPath = specifier.startsWith(".") || isAbsolute(specifier);
      const paths = isPath ? filesAt(resolve(dirname(file), specifier)) : packageOf(specifier, file);
      if (paths.length === 0) return undefined;
      for (const path of paths) found.add(path);
    }
  }
  return [...found];
}
