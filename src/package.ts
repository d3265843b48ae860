import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const packageAround = (folder: string): string =>
  existsSync(join(folder, "package.json")) || folder === dirname(folder) ? folder : packageAround(dirname(folder));

/** This code runs from src/ under the tests, and from one depth or another of dist/ otherwise. */
const root = packageAround(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with the package. */
export const packagePath = (...parts: string[]): string => join(root, ...parts);

export const packageVersion = (): string => JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version;
