import { join } from "node:path";
import { InputError } from "../../reference/errors.js";
import type { Report } from "../result/result.js";
import { printable } from "../result/text.js";
import { writeFolder } from "./folder.js";
import { junitXml } from "./junit.js";
import { markdownComparison, markdownSummary } from "./markdown.js";
import { comparisonPage } from "./page/comparison-page.js";
import { reportPage } from "./page/report-page.js";
import type { Ranking } from "./ranking.js";
import { DIGEST, digestOf } from "./timeline.js";

/** Indented, but with the plots of a result on one line: a line a number would triple the file. */
function reportJson(report: Report & { readonly ranking?: Ranking }): string {
  const results = report.results.map(({ plots, ...rest }) => {
    const text = JSON.stringify(rest, null, 1);
    return plots ? `${text.slice(0, -2)},\n "plots": ${JSON.stringify(plots)}\n}` : text;
  });
  const head = JSON.stringify({ ...report, results: undefined }, null, 1).slice(0, -2);
  return `${head},\n "results": [${results.join(", ")}]\n}\n`;
}

/** Writes OUT/<commit>/, whole or not at all, and returns that folder. */
export async function writeReport(report: Report, outDir: string): Promise<string> {
  // Shards are read from files, so the commit is a user's text too.
  if (!/^\w[\w.-]*$/.test(report.commit))
    throw new InputError(`"${printable(report.commit)}" is no commit: a report names a hash, or "unversioned"`);
  const folder = join(outDir, report.commit);
  writeFolder(folder, {
    "report.json": reportJson(report),
    "index.html": await reportPage(report),
    "summary.md": markdownSummary(report),
    "junit.xml": junitXml(report),
    [DIGEST]: JSON.stringify(digestOf(report)),
  });
  return folder;
}

export function writeComparison(report: Report, ranking: Ranking, folder: string): void {
  writeFolder(folder, {
    "report.json": reportJson({ ...report, ranking }),
    "index.html": comparisonPage(report, ranking),
    "summary.md": markdownComparison(report, ranking),
  });
}
