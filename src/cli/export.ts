import { join, resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import { InputError, messageOf } from "../../reference/errors.js";
import { readReport } from "../gate/read.js";
import { requireWritable, writeAtomically } from "../input/write.js";
import { type ExportedFile, exportedFiles, FORMATS, type Format } from "../report/export.js";
import { isSelected, type Selection } from "../result/names.js";
import { type Report, resultName } from "../result/result.js";
import { plural, printable } from "../result/text.js";
import type { Definition } from "./command.js";
import { addSelection, reportsOption } from "./gate-options.js";
import { lastReport, namedReport } from "./locate-report.js";

interface Options extends Selection {
  readonly format?: readonly Format[];
  readonly out: string;
  readonly to: string;
  readonly json?: true;
}

/** Beyond this many plots the wait is long enough to explain. */
const MANY_PLOTS = 200;

function formats(text: string, earlier: readonly Format[] = []): Format[] {
  const named = text.split(",").map((word) => FORMATS.find((format) => format === word.trim().toLowerCase()));
  if (named.includes(undefined)) throw new InvalidArgumentError(`Choose among ${FORMATS.join(", ")}.`);
  return [...new Set([...earlier, ...(named as Format[])])];
}

function filesOf(report: Report, chosen: readonly Format[], path: string): ExportedFile[] {
  try {
    return chosen.flatMap((format) => exportedFiles(report, format));
  } catch (error) {
    // Plots are the one part of a report that is not validated as it is read.
    throw new InputError(`${path}: its plot data are damaged (${messageOf(error)}). Make the report anew.`);
  }
}

export const define: Definition = (command, context) => {
  addSelection(command)
    .argument("[report]", "a report's folder, its report.json, or a commit; by default the last run's")
    .option("--format <list>", `which of ${FORMATS.join(", ")} to write; by default all`, formats)
    .option("--to <dir>", "the folder to write to", "reports/export")
    .addOption(reportsOption())
    .option("--json", "print the paths of the files as JSON")
    .action(async (argument: string | undefined, options: Options) => {
      const path =
        argument === undefined ? lastReport(options.out, context) : namedReport(argument, options.out, context.cwd);
      requireWritable(resolve(context.cwd, options.to), "--to");
      const whole = readReport(path);
      const results = whole.results.filter((result) => isSelected(result, options));
      if (results.length === 0) {
        const some = whole.results.slice(0, 3).map(resultName).join("; ") || "no result";
        throw new InputError(`nothing in ${path} matches --scheme, --problem and --study. It has ${printable(some)}`);
      }
      const files = filesOf({ ...whole, results }, options.format ?? FORMATS, path);
      if (files.length === 0) throw new InputError(`${path} holds nothing to plot; choose another --format`);
      const plots = files.filter(({ name }) => name.endsWith(".svg")).length;
      if (plots > MANY_PLOTS) context.err(`drawing ${plots} plots; --scheme, --problem and --format choose fewer\n`);
      for (const { name, content } of files) {
        writeAtomically(resolve(context.cwd, options.to, name), await content());
        // Lets Ctrl-C be heard between files.
        await new Promise(setImmediate);
        if (context.signal.aborted) throw new Error("interrupted");
      }
      const paths = files.map(({ name }) => join(options.to, name));
      context.out(
        options.json ? `${JSON.stringify(paths)}\n` : `wrote ${plural(paths.length, "file")} to ${options.to}\n`,
      );
    });
};
