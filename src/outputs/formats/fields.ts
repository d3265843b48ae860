/** Lines of text as fields, whichever delimiter and decimal mark the file has. */
import { parse } from "csv-parse/sync";
import { isNumber, isNumeric, wordsOf } from "./numbers.js";

export interface Line {
  readonly number: number;
  /** Without its comment mark. */
  readonly text: string;
  /** Numbers have a decimal point here. A comment has no fields. */
  readonly fields: readonly string[];
  readonly kind: "empty" | "data" | "text";
}

/** In order of preference, where several fit. The space stands for any run of white space. */
export const DELIMITERS = [";", "\t", ",", "|", "&", " "] as const;

/** A spreadsheet's #DIV/0! starts a row, and no comment. */
const COMMENT = /^[\s"]*(?!#(?:DIV\/0!|N\/A|NUM!|VALUE!))(?:[#%!@]+|\/\/)/;

/** Enough lines to outvote any title. */
const SAMPLE = 200;

export function fieldsOf(line: string, delimiter: string): string[] {
  if (!line.includes('"'))
    return delimiter === " " ? wordsOf(line) : line.split(delimiter).map((field) => field.trim());
  // Line by line, so that a stray quote in a title cannot swallow the table.
  const spaced = delimiter === " ";
  try {
    const text = spaced ? line.trim().replace(/\s+/g, " ") : line;
    const [record = []]: string[][] = parse(text, { delimiter, relax_quotes: true, trim: !/\s/.test(delimiter) });
    return record.map((field) => field.trim());
  } catch {
    return fieldsOf(line.replaceAll('"', ""), delimiter);
  }
}

const GROUPED = {
  ",": /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/,
  ".": /^[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/,
  other: /^[-+]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d*)?$/,
};

const isNumberSomewhere = (field: string): boolean =>
  isNumber(field.replace(",", ".")) || Object.values(GROUPED).some((pattern) => pattern.test(field));

/** The delimiter that leaves the most digits in numbers. */
function delimiterOf(lines: readonly string[]): string {
  const sample = lines.filter((line) => /\d/.test(line)).slice(-SAMPLE);
  const score = (delimiter: string): number => {
    const rows = sample.filter((line) => delimiter === " " || line.trim().includes(delimiter));
    const split = rows.map((line) => fieldsOf(line, delimiter));
    // Tabs that align columns come in runs, which are not empty fields.
    const widths = new Set(split.filter((row) => isNumber(row[0])).map((row) => row.length));
    if (delimiter === "\t" && widths.size > 1 && rows.some((line) => line.includes("\t\t"))) return 0;
    const digits = split.flat().filter(isNumberSomewhere).join("");
    return digits.replace(/\D/g, "").length;
  };
  // "0,125" on a line of its own is one number: no solution is two columns of whole numbers.
  const numbers = sample.filter((line) => /^\s*[-+]?\d/.test(line)).map((line) => line.trim());
  const lone = numbers.length > 0 && numbers.every((line) => !line.includes(".") && isNumber(line.replace(",", ".")));
  if (lone && !lines.some((line) => /^\s*"?\p{L}\w*"?,\s*"?\p{L}\w*"?\s*$/u.test(line))) return " ";
  const scores = DELIMITERS.map(score);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** A mark groups thousands only if it does nothing else in the file, and the other mark is there for the decimals. */
function withDecimalPoints(rows: readonly string[][]): string[][] {
  const marked = (mark: "," | "."): string[] =>
    rows.flatMap((row) => row.filter((field) => field.includes(mark) && isNumberSomewhere(field)));
  const commas = marked(",");
  const points = commas.length > 0 ? marked(".") : [];
  const groups = (mark: "," | ".", own: string[], other: string[]): boolean =>
    own.every((field) => GROUPED[mark].test(field)) && other.length > 0;
  const separator = groups(",", commas, points) ? "," : groups(".", points, commas) ? "." : undefined;
  const plain = (field: string): string => {
    if (GROUPED.other.test(field)) return field.replace(/[ '’]/g, "").replace(",", ".");
    if (commas.length === 0 || !isNumberSomewhere(field)) return field;
    return (separator ? field.replaceAll(separator, "") : field).replace(",", ".");
  };
  return rows.map((row) => row.map(plain));
}

/** No Fortran field is so wide, so a longer run of asterisks is a rule drawn across the page. */
const RULE = /^\*{32,}$/;

/** Columns that are not used may hold labels, so a row need not be all numbers. */
function kindsOf(rows: readonly (readonly string[])[]): Line["kind"][] {
  const counts = rows.map((fields) => {
    const filled = fields.filter((field) => field !== "");
    const numeric = filled.filter((field) => isNumeric(field) && !RULE.test(field)).length;
    const plain = isNumeric(filled[0] ?? "") ? 3 * numeric > filled.length || numeric > 1 : 2 * numeric > filled.length;
    return { empty: filled.length === 0, plain, labelled: !plain && numeric > 1, led: isNumber(filled[0] ?? "") };
  });
  // A few lines with more words than numbers are titles; many are the table.
  const hasLabels = counts.filter(({ labelled }) => labelled).length > counts.filter(({ plain }) => plain).length;
  const isData = counts.map(({ plain, labelled }) => plain || (labelled && hasLabels));
  // "800 crashed at once" next to the table is a damaged row, which must not vanish as a remark.
  return counts.map(({ empty, led }, i) =>
    empty ? "empty" : isData[i] || (led && (isData[i - 1] || isData[i + 1])) ? "data" : "text",
  );
}

/** Spreadsheets pad every row, and some programs end each with a delimiter. An empty column counts if it has a name. */
function widthOf(rows: readonly (readonly string[])[], kinds: readonly Line["kind"][]): number {
  const header = rows[kinds.indexOf("data") - 1] ?? [];
  const filled = (row: readonly string[]): number => row.findLastIndex((field) => field !== "") + 1;
  return rows.reduce((most, row, i) => (kinds[i] === "data" ? Math.max(most, filled(row)) : most), filled(header));
}

/** Every line of a text, sorted into numbers, words and nothing. */
export function linesOf(text: string): Line[] {
  const raw = text
    .replaceAll("\u2212", "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace(/[\u200b-\u200f]/g, "")
    .split("\n");
  const bodies = raw.map((line) => (COMMENT.test(line) ? "" : line.replace(/\s[#!] .*/, "")));
  const delimiter = delimiterOf(bodies);
  const rows = withDecimalPoints(bodies.map((line) => fieldsOf(line, delimiter)));
  const kinds = kindsOf(rows);
  const width = widthOf(rows, kinds);
  return raw.map((line, i) => {
    const kind = COMMENT.test(line) ? "text" : kinds[i];
    return { number: i + 1, text: line.replace(COMMENT, "").trim(), fields: rows[i].slice(0, width), kind };
  });
}
