/** A table that fits the page of the article class and needs no package: set smaller, wrapped and split as need be. */
import { ABSENT } from "../result/text.js";
import { latexText, settable, widthOf } from "./latex-text.js";
import { type Cell, type Column, cellText, type Table } from "./tables.js";

/** In points: the text of an article is 345 by 550, and the caption takes some of that. */
const PAGE = { width: 345, height: 480 };
const PADDING = 3;

/** In points. The smaller sizes of Computer Modern are wider for their height. */
const SIZES = [
  { command: "\\normalsize", em: 10, line: 12 },
  { command: "\\small", em: 9.25, line: 11 },
  { command: "\\footnotesize", em: 8.5, line: 9.5 },
  { command: "\\scriptsize", em: 8, line: 8 },
  { command: "\\tiny", em: 6.9, line: 6 },
];

/** In ems: a column of words is not wrapped to less than "conservation". */
const NARROWEST = 6.1;
/** In ems: what " × 10" and a raised exponent add to the width of 2.50e-5. */
const POWER = 1.5;

const isNumber = (cell: Cell, column: Column): boolean => typeof cell === "number" && cellText(cell, column) !== ABSENT;

function naturalWidth(cell: Cell, column: Column): number {
  const text = cellText(cell, column);
  return (
    widthOf(text) + (isNumber(cell, column) ? POWER * Number(text.includes("e")) + 0.4 * Number(text[0] === "-") : 0)
  );
}

const widest = (widths: readonly number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The largest size at which nothing need be wrapped; failing that, a small one with the room shared among the words. */
function layoutOf({ columns, rows }: Table): { size: (typeof SIZES)[number]; widths: number[] } {
  const natural = columns.map((column, k) =>
    widest([widthOf(column.heading), ...rows.map((row) => naturalWidth(row[k], column))]),
  );
  const least = columns.map((column, k) => {
    const numbers = rows.map((row) => (isNumber(row[k], column) ? naturalWidth(row[k], column) : 0));
    return Math.min(natural[k], widest([column.format ? NARROWEST / 2 : NARROWEST, ...numbers]));
  });
  const roomAt = ({ em }: { em: number }): number => (PAGE.width - 2 * PADDING * columns.length) / em;
  const whole = SIZES.slice(0, 3).find((size) => sum(natural) <= roomAt(size));
  if (whole) return { size: whole, widths: natural };
  const size = SIZES.slice(2).find((one) => sum(least) <= roomAt(one)) ?? SIZES[SIZES.length - 1];
  const share = Math.max(0, Math.min(1, (roomAt(size) - sum(least)) / (sum(natural) - sum(least) || 1)));
  return { size, widths: least.map((width, k) => width + share * (natural[k] - width)) };
}

/** Lines no wider than `width`, broken after a space or a sign where there is one. */
function wrap(text: string, width: number): string[] {
  const pieces = settable(text)
    .join("")
    .split(/(?<=[ ,:=/_-])/)
    .flatMap((word) => (widthOf(word.trimEnd()) > width ? [...word] : word));
  const lines = [""];
  for (const piece of pieces) {
    const longer = lines[lines.length - 1] + piece;
    if (widthOf(longer.trimEnd()) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines.map((line) => latexText(line.trimEnd()));
}

const numberLatex = (text: string): string =>
  `$${text.replace(/e\+?(-?\d+)/, " \\times 10^{$1}").replace("%", "\\%")}$`;

/** A row as lines of the table: a cell that is wrapped goes on in the lines below. */
const linesOf = (cells: readonly (readonly string[])[]): string[] =>
  Array.from(
    { length: widest(cells.map(({ length }) => length)) },
    (_, line) => `    ${cells.map((cell) => cell[line] ?? "").join(" & ")} \\\\`,
  );

/** Rows stay whole, unless one alone is more than a page. */
function intoPages(rows: readonly (readonly string[])[], most: number): string[][] {
  const pages: string[][] = [[]];
  for (const part of rows.flatMap((row) => (row.length > most ? row.map((line) => [line]) : [row]))) {
    if (pages[pages.length - 1].length + part.length > most) pages.push([]);
    pages[pages.length - 1].push(...part);
  }
  return pages;
}

export function latexTable(table: Table): string {
  const { columns, rows } = table;
  const { size, widths } = layoutOf(table);
  const heading = linesOf(columns.map(({ heading, latex }, k) => (latex ? [latex] : wrap(heading, widths[k]))));
  const body = rows.map((row) =>
    linesOf(
      row.map((cell, k) => {
        const text = cellText(cell, columns[k]);
        return isNumber(cell, columns[k]) ? [numberLatex(text)] : wrap(text, widths[k]);
      }),
    ),
  );
  // TeX breaks a caption itself, but not within a long name.
  const words = table.caption.split(" ").map((word) => wrap(word, 2 * NARROWEST).join("\\hfil\\penalty0\\hfilneg{}"));
  const floats = intoPages(body, Math.floor(PAGE.height / size.line) - heading.length).map((lines, page) =>
    [
      "\\begin{table}",
      "  \\centering",
      ...(page > 0 ? ["  \\addtocounter{table}{-1}"] : []),
      `  \\caption{${words.join(" ")}${page > 0 ? " (continued)" : ""}}`,
      `  ${size.command}\\setlength{\\tabcolsep}{${PADDING}pt}`,
      `  \\begin{tabular}{${columns.map(({ format }) => (format ? "r" : "l")).join("")}}`,
      ...["    \\hline", ...heading, "    \\hline", ...lines, "    \\hline"],
      "  \\end{tabular}",
      "\\end{table}\n",
    ].join("\n"),
  );
  // LaTeX can hold back only so many floats.
  return floats.join("\\clearpage\n");
}
