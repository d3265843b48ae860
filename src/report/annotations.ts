import { type Report, resultName } from "../result/result.js";
import { plural, printable, printableLines } from "../result/text.js";
import { warningTexts } from "./coverage.js";
import { failureHeading, failureText, leadingFailures } from "./failures.js";
import { regressionsOf } from "./outcome.js";

/** GitHub shows ten errors a step and drops the rest. */
const MOST_SHOWN = 10;

function annotation(title: string, message: string, level = "error"): string {
  const property = printable(title).replace(/[%:,]/g, encodeURIComponent);
  return `::${level} title=${property}::${printableLines(message).join("\n").replace(/[%\n]/g, encodeURIComponent)}\n`;
}

/** Workflow commands that show each failure, regression and warning under GitHub Actions. Empty if there is none. */
export function annotations(report: Report): string {
  const { shown, omitted } = leadingFailures(report, MOST_SHOWN);
  const lines = [
    ...shown.map((failure) => annotation(failureHeading(failure), failureText(failure))),
    ...regressionsOf(report).map((change) => annotation(`${resultName(change)}: regression`, change.description)),
  ];
  const total = lines.length + omitted;
  const warnings = warningTexts(report)
    .slice(0, MOST_SHOWN)
    .map((text) => annotation("shockproof", text, "warning"));
  if (total <= MOST_SHOWN) return [...lines, ...warnings].join("");
  const rest = `${plural(total - MOST_SHOWN + 1, "more failure")}: see the report.`;
  return [...lines.slice(0, MOST_SHOWN - 1), annotation("shockproof", rest), ...warnings].join("");
}
