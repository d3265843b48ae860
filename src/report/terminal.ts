import { type Report, type Result, resultName } from "../result/result.js";
import { clip, plural, printable, printableLines, shortCommit } from "../result/text.js";
import { addedNotes, diagnosisTexts, gapTexts, sourceTexts, warningTexts } from "./coverage.js";
import { type Failure, failureHeading, failureNotes, leadingFailures } from "./failures.js";
import { changesOf, changeTally, OUTCOMES, outcomeOf, tally } from "./outcome.js";
import { overview } from "./overview.js";
import { byProblem, problemTable, type Ranking, rankingTable } from "./ranking.js";
import { textTable } from "./table-formats.js";
import { figuresTable, fitText, orderTable, refinementOf } from "./tables.js";

/** However large the report, the summary stays within a few screens. The page has the rest. */
const MOST = { failures: 12, changes: 12, warnings: 5, gaps: 12, rows: 30, detailed: 4, lines: 12, characters: 600 };

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

const indent = (line: string): string => `  ${line}`;

const more = (count: number, noun: string): string[] =>
  count > 0 ? [`… and ${plural(count, `more ${noun}`)}: see the report`] : [];

function failureLines(failure: Failure, paint: Paint): string[] {
  const [first, ...rest] = printableLines(failure.sentence).map((line) => clip(line, MOST.characters));
  // The end of a solver's output is where it says what went wrong.
  const tail = rest.length > MOST.lines ? ["…", ...rest.slice(-MOST.lines)] : rest;
  return [
    `${paint("red", "FAIL")} ${paint("bold", printable(failureHeading(failure)))}`,
    // A CI runner takes a line that starts with :: for a command.
    indent(first.replace(/^\s*::/, "| $&")),
    ...tail.map((line) => indent(`| ${line}`)),
    ...failureNotes(failure).map(([label, text]) => indent(`${paint("dim", `${label}:`)} ${printable(text)}`)),
  ];
}

function changeLines(report: Report, paint: Paint): string[] {
  if (!report.baseline) return [];
  const changes = changesOf(report);
  const colours = { regression: "red", gap: "yellow", improvement: "green", new: "dim" } as const;
  const lines = changes
    .slice(0, MOST.changes)
    .map(
      (change) =>
        `${paint(colours[change.kind], change.kind)} ${printable(`${resultName(change)}: ${change.description}`)}`,
    );
  return [
    `${paint("bold", `Against the baseline of ${printable(shortCommit(report.baseline.commit))}`)}, ${changeTally(report)}`,
    ...[...lines, ...more(changes.length - lines.length, "change")].map(indent),
  ];
}

function noteLines(texts: readonly string[], label: string, noun: string, most: number): string[] {
  const lines = texts.slice(0, most).map((text) => `${label} ${printable(clip(text, MOST.characters))}`);
  return [...lines, ...more(texts.length - lines.length, noun)];
}

const warningLines = (report: Report, paint: Paint): string[] =>
  noteLines(warningTexts(report), paint("yellow", "warning"), "warning", MOST.warnings);

/** Errors and orders by mesh, then every check. */
function detailLines(result: Result, paint: Paint): string[] {
  const [errors, figures, refinement] = [orderTable(result), figuresTable(result), refinementOf(result)];
  const checks = result.checks.filter(
    ({ verdict }) => verdict !== "not-applicable" && (verdict !== "inconclusive" || result.error === undefined),
  );
  const width = Math.max(...checks.map(({ check }) => check.length));
  const status = result.status === "pass" ? paint("green", "pass") : paint("red", "FAIL");
  const lines = [
    ...(result.reference && result.reference.kind !== "exact"
      ? [
          `${result.reference.kind === "finer-run" ? "reference" : "self-convergence"}: ${printable(result.reference.description)}`,
        ]
      : []),
    ...(errors ? textTable(errors) : []),
    ...(refinement && fitText(refinement)
      ? [`fit: ${printable(`${refinement.quantity}: ${fitText(refinement)}`)}`]
      : []),
    ...addedNotes(result).map(([label, text]) => printable(`${label}: ${text}`)),
    ...checks.map((check) => {
      const { sign, label } = OUTCOMES[outcomeOf(check)];
      const why = outcomeOf(check) === "inconclusive" ? `: ${clip(check.reason, MOST.characters)}` : "";
      const line = printable(`${sign.padEnd(3)} ${check.check.padEnd(width)}  ${label}${why}`);
      return check.expected === "none" ? paint("dim", line) : line;
    }),
    ...(figures ? textTable(figures) : []),
  ];
  // A run that never began has been told of among the failures.
  if (lines.length === 0 && result.error !== undefined) return [];
  return [`${status} ${paint("bold", printable(errors?.caption ?? resultName(result)))}`, ...lines.map(indent)];
}

function overviewLines(report: Report, paint: Paint): string[] {
  const { table, omitted } = overview(report, MOST.rows);
  const [heading, ...rows] = textTable(table);
  const painted = rows.map((row) =>
    row.replace(/^\w+/, (status) => paint(status === "pass" ? "green" : "red", status)),
  );
  return [paint("dim", heading), ...painted, ...more(omitted, "scheme")];
}

interface Style {
  readonly colour: boolean;
}

const painter =
  ({ colour }: Style): Paint =>
  (style, text) =>
    colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;

/** The failures, then the given paragraphs. It ends in a newline. */
function afterFailures(report: Report, paint: Paint, paragraphs: readonly (readonly string[])[]): string {
  const { shown, omitted } = leadingFailures(report, MOST.failures);
  const diagnoses = noteLines(diagnosisTexts(report), paint("red", "in common"), "pattern", MOST.failures);
  return [diagnoses, ...shown.map((failure) => failureLines(failure, paint)), more(omitted, "failure"), ...paragraphs]
    .flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n`] : []))
    .join("\n");
}

/** Failures first, and the verdict on the last line. */
export function terminalSummary(report: Report, style: Style): string {
  const paint = painter(style);
  return afterFailures(report, paint, [
    changeLines(report, paint),
    ...(report.results.length <= MOST.detailed
      ? report.results.map((result) => detailLines(result, paint))
      : [overviewLines(report, paint)]),
    noteLines(sourceTexts(report), paint("dim", "files"), "note", MOST.gaps),
    noteLines(gapTexts(report), paint("yellow", "not measured"), "gap", MOST.gaps),
    warningLines(report, paint),
    [`${report.status === "pass" ? paint("green", "PASS") : paint("red", "FAIL")}: ${tally(report)}`],
  ]);
}

/** A table for each problem, and the ranking last. */
export function comparisonSummary(report: Report, ranking: Ranking, style: Style): string {
  const paint = painter(style);
  const tables = [...byProblem(report).map((entry) => problemTable(...entry)), rankingTable(ranking)];
  return afterFailures(report, paint, [
    warningLines(report, paint),
    ...tables.map((table) => [paint("bold", printable(table.caption)), ...textTable(table).map(indent)]),
  ]);
}
