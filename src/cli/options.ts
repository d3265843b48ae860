/** Options that choose what to run, for the commands that run schemes. */
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { constant } from "../../reference/math/expression.js";
import type { Claims } from "../checks/claims.js";
import { MAX_CELLS, MIN_CELLS } from "../study/limits.js";
import { wholeNumber } from "./gate-options.js";

export function positiveNumber(text: string): number {
  const [numerator, denominator = "1", ...rest] = text.split("/");
  const value = Number(numerator) / Number(denominator);
  if (rest.length > 0 || !(value > 0 && value < Infinity)) throw new InvalidArgumentError("Give a number above zero.");
  return value;
}

function cellList(text: string): number[] {
  const cells = text.split(",").map((entry) => (/^\s*\d+\s*$/.test(entry) ? Number(entry) : NaN));
  if (!cells.every((count) => count >= MIN_CELLS && count <= MAX_CELLS))
    throw new InvalidArgumentError(`Give whole numbers from ${MIN_CELLS} to ${MAX_CELLS}, as in 100,200,400.`);
  return [...new Set(cells)].sort((a, b) => a - b);
}

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const commaList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((entry) => entry.trim()),
];

export const addStudyOptions = (command: Command): Command =>
  command
    .option("--scheme <id|file>", "a scheme, with parameters as in muscl:limiter=mc (repeatable)", repeated)
    .option("--problem <name|file>", "a problem, in place of the standard ones (repeatable)", repeated)
    .option("--cells <list>", "the meshes, as in 100,200,400", cellList)
    .option("--cfl <number>", "the Courant number", positiveNumber)
    .option("--timeout <seconds>", "the time limit of each run", positiveNumber)
    .addOption(
      new Option("--jobs <count>", "how many to run at once")
        .argParser(wholeNumber)
        .default(availableParallelism(), "one a core"),
    );

/** From "order=2,tvd,conservation=false". The names and values are checked where the scheme is known. */
export function claimList(text: string, earlier: Claims = {}): Claims {
  const entries = commaList(text).map((word) => {
    const [name, value = "true"] = word.split(/=(.*)/);
    const plain = value.toLowerCase();
    const parsed = /^[-+.\d].*(?<!%)$/.test(value)
      ? constant(value, "--claim")
      : plain === "true" || (plain !== "false" && plain);
    return [name.toLowerCase() === "errorfloor" ? "errorFloor" : name.toLowerCase(), parsed];
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}
