import { type Report, resultName } from "../result/result.js";
import { clip, plural, printable, shortCommit } from "../result/text.js";
import { diagnosisTexts, gapTexts, sourceTexts, warningTexts } from "./coverage.js";
import { type Failure, failureHeading, failureNotes, leadingFailures } from "./failures.js";
import { changesOf, changeTally, tally } from "./outcome.js";
import { overview } from "./overview.js";
import { byProblem, problemTable, type Ranking, rankingTable } from "./ranking.js";
import { captionedMarkdown, markdownTable, markdownText } from "./table-formats.js";

const MOST = { failures: 15, changes: 25, rows: 60, characters: 600 };

/** GitHub takes a comment of 65536 characters. This leaves room for the note that says it was cut. */
const LONGEST = 65_000;

const text = (words: string): string => markdownText(clip(words, MOST.characters));

/** A code span, in more backticks than any run that it holds. */
function code(words: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(words.match(/`+/g) ?? []).map((run) => run.length)));
  return `${fence} ${printable(words)} ${fence}`;
}

const more = (count: number, noun: string): string[] =>
  count > 0 ? ["", `… and ${plural(count, `more ${noun}`)}: see index.html.`] : [];

const failureLines = (failure: Failure): string[] => [
  `- **${text(failureHeading(failure).trim())}.** ${text(failure.sentence)}`,
  ...failureNotes(failure).map(
    ([label, note]) => `  - ${label}: ${label === "replay" || label === "to settle it" ? code(note) : text(note)}`,
  ),
];

function failureSection(report: Report): string[] {
  const { shown, omitted } = leadingFailures(report, MOST.failures);
  return shown.length === 0
    ? []
    : ["### Failures", "", ...shown.flatMap(failureLines), ...more(omitted, "failure"), ""];
}

function changeSection(report: Report): string[] {
  if (!report.baseline) return [];
  const changes = changesOf(report);
  const lines = changes
    .slice(0, MOST.changes)
    .map((change) => `- **${change.kind}**: ${text(resultName(change))}: ${text(change.description)}`);
  return [
    `### Against the baseline of ${code(shortCommit(report.baseline.commit))}`,
    "",
    `${changeTally(report)}.`,
    ...(lines.length > 0 ? ["", ...lines] : []),
    ...more(changes.length - lines.length, "change"),
    "",
  ];
}

function listSection(title: string, noun: string, texts: readonly string[]): string[] {
  const lines = texts.slice(0, MOST.changes).map((entry) => `- ${text(entry)}`);
  return lines.length === 0 ? [] : [`### ${title}`, "", ...lines, ...more(texts.length - lines.length, noun), ""];
}

/** summary.md: short enough for a comment on a pull request. */
export function markdownSummary(report: Report): string {
  const { table, omitted } = overview(report, MOST.rows);
  const whole = [
    `## shockproof: ${report.status === "pass" ? "✅ pass" : "❌ fail"}`,
    "",
    `At ${code(shortCommit(report.commit))}, ${tally(report)}.`,
    "",
    ...listSection("What the failures have in common", "pattern", diagnosisTexts(report)),
    ...failureSection(report),
    ...listSection("⚠️ Warnings", "warning", warningTexts(report)),
    ...changeSection(report),
    ...listSection("Not measured", "gap", gapTexts(report)),
    ...listSection("How the files were read", "note", sourceTexts(report)),
    `### ${table.caption}`,
    "",
    markdownTable(table).trimEnd(),
    ...more(omitted, "scheme"),
    "",
  ].join("\n");
  if (whole.length <= LONGEST) return whole;
  return `${whole.slice(0, whole.lastIndexOf("\n", LONGEST))}\n\n… and more: see index.html.\n`;
}

export function markdownComparison(report: Report, ranking: Ranking): string {
  const tables = [rankingTable(ranking), ...byProblem(report).map((entry) => problemTable(...entry))];
  return ["## shockproof: comparison\n", ...tables.map(captionedMarkdown), ...failureSection(report)].join("\n");
}
