/** A table as text, Markdown and CSV. In each, what a user wrote stays text. */

import { clip, printable } from "../result/text.js";
import { type Cell, cellText, type Table } from "./tables.js";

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

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isFinite(cell) ? String(cell) : "";
  // A spreadsheet evaluates a cell that starts like a formula, even in quotes, unless an apostrophe comes first.
  const text = printable(cell).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep all their digits. */
export const csvTable = ({ columns, rows }: Table): string =>
  [columns.map(({ heading }) => heading), ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
