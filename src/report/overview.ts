/** The table that sums up a report in the terminal and in summary.md. */
import type { Report, Result } from "../result/result.js";
import { ABSENT, plural } from "../result/text.js";
import { type Group, groupsOf, hasFailure, ordersOf, resultsOf } from "./groups.js";
import { type Cell, checksThat, countColumn, resultsTable, type Table } from "./tables.js";

type Row = readonly Cell[];

const COLUMNS = [
  ...["status", "scheme", "order claimed (measured)"].map((heading) => ({ heading })),
  ...["results", "failed", "claims that hold", "expected failures"].map(countColumn),
];

function summaryRow(name: string, results: readonly Result[]): Row {
  const orders = ordersOf(results).map(({ claimed, measured = ABSENT }) => `${claimed} (${measured})`);
  const failed = results.filter(({ status }) => status === "fail");
  const counts = [results, failed, checksThat(results, "holds"), checksThat(results, "expected-failure")];
  return [hasFailure(results) ? "FAIL" : "pass", name, orders.join(", "), ...counts.map(({ length }) => length)];
}

const schemeRows = ({ schemes }: Group): Row[] => schemes.map(([name, results]) => summaryRow(name, results));

/** A paper goes by the name of its suite, since its authors may have written another. */
const nameOf = ({ paper, title }: Group): string => paper?.id ?? title;

const paperRow = (group: Group): Row =>
  summaryRow(`${nameOf(group)}, ${plural(group.schemes.length, "scheme")}`, resultsOf(group));

/** A title stands in the column of the schemes, above its rows. One section alone needs none. */
function sectioned(sections: readonly (readonly [title: string, rows: readonly Row[]])[]): Row[] {
  const filled = sections.filter(([, rows]) => rows.length > 0);
  if (filled.length === 1) return [...filled[0][1]];
  return filled.flatMap(([title, rows]) => [
    rows[0].map((_, k) => (k === 1 ? `${title}:` : "")),
    ...rows.map((row) => row.with(1, `  ${row[1]}`)),
  ]);
}

/** The most detailed overview that fits: one row per result, per scheme, or per paper. Papers are never left out. */
export function overview({ results }: Report, limit: number): { table: Table; omitted: number } {
  const groups = groupsOf(results);
  const byGroup = (rowsOf: (group: Group) => readonly Row[]): Row[] =>
    sectioned(groups.map((group) => [nameOf(group), rowsOf(group)]));
  if (results.length <= limit) {
    const rows = byGroup((group) => resultsTable({ results: resultsOf(group) }).rows);
    return { table: { ...resultsTable({ results: [] }), rows }, omitted: 0 };
  }
  const tableOf = (rows: Row[]): Table => ({ caption: "Results by scheme", columns: COLUMNS, rows });
  if (groups.flatMap(({ schemes }) => schemes).length <= limit)
    return { table: tableOf(byGroup(schemeRows)), omitted: 0 };
  const others = groups.filter(({ paper }) => !paper);
  const rows = sectioned([
    ...others.map((group) => [group.title, schemeRows(group).slice(0, limit)] as const),
    ["Papers", groups.filter(({ paper }) => paper).map(paperRow)],
  ]);
  const omitted = others.reduce((count, { schemes }) => count + Math.max(0, schemes.length - limit), 0);
  return { table: tableOf(rows), omitted };
}
