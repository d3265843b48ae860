/** A table as text, Markdown, LaTeX and CSV. In each, what a user wrote stays text. */

import { ABSENT, clip, printable } from "../result/text.js";
import { type Cell, type Column, cellText, type Table } from "./tables.js";

const WIDEST_CELL = 72;

/** Aligned lines, the heading first. A column with nothing in it is left out. */
export function textTable({ columns, rows }: Table): string[] {
  const padded = columns.flatMap((column, k) => {
    const cells = rows.map((row) => clip(printable(cellText(row[k], column)), WIDEST_CELL));
    if (cells.every((cell) => cell === "")) return [];
    const texts = [printable(column.heading), ...cells];
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return [texts.map((text) => (column.format ? text.padStart(width) : text.padEnd(width)))];
  });
  return (padded[0] ?? []).map((_, line) =>
    padded
      .map((column) => column[line])
      .join("  ")
      .trimEnd(),
  );
}

/** GitHub links addresses, mentions and issue numbers even when they are escaped; a word joiner stops that. */
export const markdownText = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/[@#](?=\w)|:(?=\/\/)|\bwww(?=\.)/gi, "$&&#8288;");

export function markdownTable({ columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
  return [
    columns.map(({ heading }) => markdownText(heading)),
    columns.map(({ format }) => (format ? "---:" : "---")),
    ...rows.map((row) => row.map((cell, k) => markdownText(cellText(cell, columns[k])))),
  ]
    .map(line)
    .join("");
}

/** A caption that starts like a list or a heading is kept from becoming one. */
export const captionedMarkdown = (table: Table): string =>
  `${markdownText(table.caption).replace(/^\s*(?=[-+#\d])/, "&#8288;")}\n\n${markdownTable(table)}`;

const LATEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row these two would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  [ABSENT]: "--",
};

const latexText = (text: string): string =>
  printable(text).replace(/[\\~^<>|[*±–&%$#_{}]/g, (character) => LATEX_NAMES[character] ?? `\\${character}`);

function latexCell(cell: Cell, column: Column): string {
  const text = cellText(cell, column);
  if (typeof cell !== "number" || text === ABSENT) return latexText(text);
  return `$${text.replace(/e\+?(-?\d+)/, " \\times 10^{$1}").replace("%", "\\%")}$`;
}

/** A float that needs no package. */
export function latexTable({ caption, columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `    ${cells.join(" & ")} \\\\`;
  return [
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${latexText(caption)}}`,
    `  \\begin{tabular}{${columns.map(({ format }) => (format ? "r" : "l")).join("")}}`,
    "    \\hline",
    line(columns.map(({ heading, latex }) => latex ?? latexText(heading))),
    "    \\hline",
    ...rows.map((row) => line(row.map((cell, k) => latexCell(cell, columns[k])))),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}\n",
  ].join("\n");
}

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isFinite(cell) ? String(cell) : "";
  // A spreadsheet evaluates a cell that starts like a formula, even in quotes, unless an apostrophe comes first.
  const text = printable(cell).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep all their digits. */
export const csvTable = ({ columns, rows }: Table): string =>
  [columns.map(({ heading }) => heading), ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
