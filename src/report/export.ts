/** The tables and plots of a report, as files for a paper. */

import type { Report } from "../result/result.js";
import { fileName } from "../result/text.js";
import type { Chart } from "./charts/chart.js";
import { comparisonCharts } from "./charts/comparison.js";
import { studyCharts } from "./charts/study.js";
import { latexTable } from "./latex-table.js";
import { studyTables } from "./page/study.js";
import { byProblem, problemTable, schemesOf } from "./ranking.js";
import { captionedMarkdown, csvTable } from "./table-formats.js";
import { problemName, resultsTable, type Table } from "./tables.js";

const TABLE_FORMATS = {
  latex: { extension: "tex", set: latexTable },
  markdown: { extension: "md", set: captionedMarkdown },
  csv: { extension: "csv", set: csvTable },
};

export const FORMATS = ["latex", "markdown", "csv", "svg"] as const;

export type Format = (typeof FORMATS)[number];

export interface ExportedFile {
  readonly name: string;
  content(): Promise<string>;
}

/** The problems on which several schemes ran. */
const shared = (report: Report): ReturnType<typeof byProblem> =>
  byProblem(report).filter(([, results]) => results.length > 1);

function tablesOf(report: Report): [stem: string, table: Table][] {
  return [
    ["results", resultsTable(report)],
    ...shared(report).map(([problem, results]): [string, Table] => [
      fileName("compare", problem),
      problemTable(problem, results),
    ]),
    ...report.results.flatMap((result) =>
      studyTables(result).map(([name, table]): [string, Table] => [
        fileName(result.scheme, problemName(result), name),
        table,
      ]),
    ),
  ];
}

function chartsOf(report: Report): [stem: string, chart: Chart][] {
  const under = (names: readonly string[], charts: readonly Chart[]): [string, Chart][] =>
    charts.map((chart) => [fileName(...names, chart.name), chart]);
  return [
    ...shared(report).flatMap(([problem, results]) =>
      under(["compare", problem], comparisonCharts(results, schemesOf(report))),
    ),
    ...report.results.flatMap((result) => under([result.scheme, problemName(result)], studyCharts(result))),
  ];
}

/** Names that differ only in punctuation or case would share a file, so the later ones are numbered. */
function distinct(extension: string): (stem: string) => string {
  const seen = new Map<string, number>();
  return (stem) => {
    const count = (seen.get(stem.toLowerCase()) ?? 0) + 1;
    seen.set(stem.toLowerCase(), count);
    return `${stem}${count > 1 ? `.${count}` : ""}.${extension}`;
  };
}

export function exportedFiles(report: Report, format: Format): ExportedFile[] {
  if (format === "svg") {
    const name = distinct("svg");
    return chartsOf(report).map(([stem, { spec }]) => ({
      name: name(stem),
      content: async () => (await import("./charts/svg.js")).toSvg({ ...spec, background: "white" }),
    }));
  }
  const { extension, set } = TABLE_FORMATS[format];
  const name = distinct(extension);
  return tablesOf(report).map(([stem, table]) => ({ name: name(stem), content: async () => set(table) }));
}
