/** The options that say how the fields in a solver's files lie, for the commands that read them. */
import type { Command } from "commander";
import { InputError } from "../../reference/errors.js";

function datasetsIn(text: string): Record<string, string> {
  const entries = text.split(",").map((entry) => /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/.exec(entry)?.slice(1) ?? []);
  if (entries.every(({ length }) => length === 2)) return Object.fromEntries(entries);
  throw new InputError(
    `--datasets: cannot read "${text}". Write each as NAME=DATASET, as in rho=fields/density,x=grid/x.`,
  );
}

export const addArrayOptions = (command: Command): Command =>
  command
    .option(
      "--axis <direction>",
      "of a tube in files of more dimensions: x, y, z, or as in 1,2 (default: from the data)",
    )
    .option("--datasets <names>", "the dataset of each variable, as in rho=fields/density,x=grid/x", datasetsIn)
    .option("--layout <indices>", "what the indices of an array stand for, as in variable,y,x")
    .option("--binary <type>", "the numbers of a bare array: f8 or f4; >f8 is big-endian, f8+16 skips 16 bytes");
