import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { latexTable } from "./latex-table.js";
import { overview } from "./overview.js";
import { csvTable, markdownText } from "./table-formats.js";
import { orderTable } from "./tables.js";
import { check, many, passing, refinement, result } from "./testing/reports.js";

const words = (...cells) => ({ caption: cells[0], columns: [{ heading: "name" }], rows: cells.map((cell) => [cell]) });

test("orders allow for meshes that do not double", () => {
  const { rows } = orderTable(result({ order: 1.5, cells: [30, 70, 100] }));
  expect(rows.map((row) => row[2])).toEqual([undefined, expect.closeTo(1.5, 12), expect.closeTo(1.5, 12)]);
});

test("errors at round-off have no order", () => {
  expect(orderTable(result({ size: 1e-12 })).rows[1][2]).toBeUndefined();
});

test("without an exact solution the table holds the differences that were fitted", () => {
  const table = orderTable(
    result({ runs: [], checks: [check("order", "pass", "pass", { refinement: refinement(1) })] }),
  );
  expect(table.rows[1].slice(0, 3)).toEqual([100, 0.01, 0.01]);
});

test("an overview groups by scheme, then by scheme without parameters, until it fits", () => {
  const sizes = [400, 200, 100, 30].map((limit) => overview(many(400, passing), limit));
  expect(sizes.map(({ table, omitted }) => [table.rows.length, omitted])).toEqual([
    [400, 0],
    [100, 0],
    [100, 0],
    [30, 70],
  ]);
});

test("CSV keeps every digit and every sign, and no text is a formula", () => {
  const table = words("=1+1", " @x", "-a", 'say "a,b"', -1 / 3, NaN);
  expect(parse(csvTable(table)).flat()).toEqual(["name", "'=1+1", "' @x", "'-a", 'say "a,b"', `${-1 / 3}`, ""]);
});

test("LaTeX sets numbers as mathematics, and a user's special characters as text", () => {
  expect(latexTable(orderTable(passing()))).toContain("$200$ & $2.50 \\times 10^{-5}$ & $2.00$");
  expect(latexTable(words("\\input{a_b} 5% & $#^~", "[1]"))).toContain(
    "\\textbackslash{}input\\{a\\_b\\} 5\\% \\& \\$\\#\\textasciicircum{}\\textasciitilde{} \\\\\n    {[}1] \\\\",
  );
});

test("Markdown makes no link, picture or mention of a name", () => {
  expect(markdownText("![a](b) @c #1 x://y")).toBe("!\\[a\\](b) @&#8288;c #&#8288;1 x:&#8288;//y");
});
