/** Options and arguments that the commands of the gate share. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_TOLERANCE } from "../gate/compare.js";

/** A bare 2 could mean 2% or 200%, and the wrong guess would open the gate, so it is refused. */
function fraction(text: string): number {
  const percent = text.endsWith("%");
  const digits = percent ? text.slice(0, -1) : text;
  const value = digits.trim() === "" ? Number.NaN : Number(digits);
  if (!(value >= 0 && value < (percent ? Number.POSITIVE_INFINITY : 1)))
    throw new InvalidArgumentError("Give a percentage such as 2%, or a fraction below 1 such as 0.02.");
  return percent ? value / 100 : value;
}

export const toleranceOption = (): Option =>
  new Option("--tolerance <fraction>", "by how much an error may differ from its baseline")
    .argParser(fraction)
    .default(DEFAULT_TOLERANCE, `${100 * DEFAULT_TOLERANCE}%`);

export const reportsOption = (): Option => new Option("--out <dir>", "the folder of the reports").default("reports");

export function addSelection(command: Command): Command {
  for (const name of ["scheme", "problem", "study"])
    command.option(
      `--${name} <name>`,
      `only the results of this ${name} (repeatable)`,
      (value: string, earlier: string[] = []) => [...earlier, value],
    );
  return command;
}

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above zero.");
  return Number(text);
}
