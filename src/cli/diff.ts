import { compare, hasRegression } from "../gate/compare.js";
import { readBaseline, readReport } from "../gate/read.js";
import type { Comparison } from "../result/changes.js";
import { resultName } from "../result/result.js";
import type { Definition } from "./command.js";
import { reportsOption, toleranceOption } from "./gate-options.js";
import { lastReport, namedReport } from "./locate-report.js";

interface Options {
  readonly out: string;
  readonly tolerance: number;
  readonly json?: boolean;
}

const HEADINGS = { regression: "Regressions", improvement: "Improvements", new: "New results" } as const;

function text({ changes, compared, notRun }: Comparison): string {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const lines = changes
      .filter((change) => change.kind === kind)
      .map((change) => `  ${resultName(change)}${kind === "new" ? "" : `: ${change.description}`}`);
    return lines.length === 0 ? [] : [heading, ...lines, ""];
  });
  const outside = notRun ? `; outside the later run: ${notRun}` : "";
  const total = `Results compared: ${compared}${outside}. ${changes.length === 0 ? "No differences." : ""}`;
  return `${[...sections, total.trim()].join("\n")}\n`;
}

export const define: Definition = (command, context) => {
  command
    .argument("<before>", "a baseline, or a report: its folder, its report.json or its commit")
    .argument("[after]", "a report (default: the last run's)")
    .addOption(reportsOption())
    .addOption(toleranceOption())
    .option("--json", "print the comparison as JSON")
    .action((before: string, after: string | undefined, options: Options) => {
      const earlier = namedReport(before, options.out, context.cwd);
      const later =
        after === undefined ? lastReport(options.out, context, earlier) : namedReport(after, options.out, context.cwd);
      const comparison = compare(readReport(later), readBaseline(earlier), options);
      context.out(options.json ? `${JSON.stringify(comparison)}\n` : text(comparison));
      if (hasRegression(comparison)) context.fail();
    });
};
