/** Which files a run wrote, in a place where earlier runs have left theirs. */
import { existsSync, rmSync, statSync } from "node:fs";
import { pathsMatching } from "../../input/glob.js";
import { inNaturalOrder } from "../../input/natural-order.js";
import { type Found, findFiles } from "../find-files.js";
import type { Call } from "./call.js";

function filesOf({ output, directory, folder }: Call): Found[] {
  if (!output) return findFiles([folder]);
  return findFiles(
    existsSync(output.path) ? [output.path] : pathsMatching(output.glob, directory).sort(inNaturalOrder),
  );
}

function stampOf(path: string): string {
  const { ino, size, mtimeNs } = statSync(path, { bigint: true });
  return `${ino} ${size} ${mtimeNs}`;
}

/**
 * Call before a run. It returns a function that lists the files which that run wrote. A single file is removed first,
 * since a solver might append to it; from a folder, which may hold anything, nothing is removed.
 */
export function watchOutput(call: Call): () => Found[] {
  if (call.output && statSync(call.output.path, { throwIfNoEntry: false })?.isFile()) rmSync(call.output.path);
  const before = new Map(filesOf(call).map(({ path }) => [path, stampOf(path)]));
  return () => filesOf(call).filter(({ path }) => before.get(path) !== stampOf(path));
}

/** A point belongs to a number unless the digits after it are padded, as in Athena++'s out1.00025. */
const NUMBER = /(?<![A-Za-z]\d*)\d+\.\d+(?:e[-+]?\d+)?|(?<=[A-Za-z])0\.\d+|\d+/g;

/**
 * The files of the last frame: those with the greatest value of the last number in which the names differ, so that the
 * variables and blocks of one frame stay together. Where no number differs, all of them.
 */
export function lastFrameOf(files: readonly Found[]): Found[] {
  const numbersOf = ({ path, beside }: Found): number[] => (beside ? [] : (path.match(NUMBER) ?? []).map(Number));
  // A file with fewer numbers than the others, such as final.dat, is of no series; its time will tell what it is.
  const most = files.reduce((count, file) => Math.max(count, numbersOf(file).length), 0);
  const series = files.filter((file) => numbersOf(file).length === most);
  for (let k = most - 1; k >= 0; k--) {
    const values = series.map((file) => numbersOf(file)[k]);
    const last = values.reduce((a, b) => Math.max(a, b));
    const earlier = new Set(series.filter((_, i) => values[i] < last));
    if (earlier.size > 0) return files.filter((file) => !earlier.has(file));
  }
  return [...files];
}
