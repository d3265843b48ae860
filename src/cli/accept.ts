import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { type AcceptOptions, accept } from "../gate/accept.js";
import { baselineText } from "../gate/baseline-text.js";
import { readBaseline, readReport } from "../gate/read.js";
import { writeAtomically } from "../input/write.js";
import type { Definition } from "./command.js";
import { addSelection, reportsOption } from "./gate-options.js";
import { currentReport, namedReport } from "./locate-report.js";

interface Options extends AcceptOptions {
  readonly baseline?: string;
  readonly out: string;
  readonly json?: boolean;
}

export const define: Definition = (command, context) => {
  addSelection(command)
    .argument("[report]", "a report's folder, its report.json or its commit (default: the current commit's)")
    .option("--baseline <file>", "the baseline to write (default: baseline.json in the folder of the reports)")
    .addOption(reportsOption())
    .option("--force", "accept failures and regressions too")
    .option("--prune", "drop the results of the baseline that lay outside the run")
    .option("--json", "print the counts as JSON")
    .action((argument: string | undefined, options: Options) => {
      const { out, baseline: file = join(out, "baseline.json") } = options;
      const report = readReport(
        argument === undefined ? currentReport(out, context.cwd, file) : namedReport(argument, out, context.cwd),
      );
      const path = resolve(context.cwd, file);
      const old = existsSync(path) && statSync(path).size > 0 ? readBaseline(path) : undefined;
      const { baseline, ...counts } = accept(report, old, options);
      writeAtomically(path, baselineText(baseline));
      context.out(
        options.json
          ? `${JSON.stringify({ baseline: path, ...counts })}\n`
          : `${file}: ${counts.accepted} accepted, ${counts.removed} removed, ${counts.kept} kept as they were\n`,
      );
    });
};
