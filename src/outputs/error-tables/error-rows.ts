/** The text of a table of errors as columns, each with the role that its name gives it. */
import { InputError } from "../../../reference/errors.js";
import { type Line, linesOf } from "../formats/fields.js";
import { headerOf } from "../formats/header.js";
import { isNumeric, printedColumn } from "../formats/numbers.js";
import { atLine, type Column, range } from "../formats/table.js";
import { type Rows, rowsOfLog } from "./key-value-log.js";
import { isFamiliar, type Role, roleOf } from "./roles.js";

export interface ErrorColumn extends Column {
  /** From 1. */
  readonly number: number;
  readonly texts: readonly string[];
  /** Only under a header, or for a column of labels. */
  readonly role?: Role;
}

/** Takes off what LaTeX and Markdown add, and spells out 1/100, 2^-5, 64x64 and 1.2 x 10^-3. */
const plainText = (text: string): string =>
  text
    .replaceAll("\u2212", "-")
    .replace(/^[ \t]*\\(?:begin|end|caption|label|centering)\b.*$/gm, "")
    .replace(/\\\\|\\(?:hline|toprule|midrule|bottomrule|num)\b|[${}]/g, "")
    .replace(/^[ \t]*\||\|[ \t]*$/gm, "")
    .replace(/^[-=+|: \t]+$/gm, "")
    .replace(/(?<=\d) ?(?:\\times|\\cdot|[x×*·]) ?10\^(?=[-+]?\d)/g, "e")
    .replace(/\b(\d+) ?[x×] ?\1\b/g, "$1")
    .replace(/(?<![\w./])1\/(\d+)(?![\w./])/g, (_, n) => String(1 / Number(n)))
    .replace(/(?<![\w.])2\^(-?\d+)\b/g, (_, k) => String(2 ** Number(k)));

/** Errors are quoted to two digits at least. */
const LEAST_DIGITS = 2;

/** The first mesh has no order, and where spaces separate the columns nothing marks the place. */
function filled(
  path: string,
  { fields, number }: Line,
  first: boolean,
  width: number,
  roles?: readonly Role[],
): readonly string[] {
  if (fields.length === width) return fields;
  const isOrder = (k: number): boolean => (roles ? roles[k] === "order" : k > 0 && k % 2 === 0);
  const kept = range(width).filter((k) => !isOrder(k));
  if ((first || roles) && kept.length === fields.length) return range(width).map((k) => fields[kept.indexOf(k)] ?? "");
  throw new InputError(
    `${atLine(path, number)}: the row has ${fields.length} values and another has ${width}; complete it, or start it with #`,
  );
}

/** A header with more or fewer names than there are columns still shows the meshes and counts with which it starts. */
function leadingNames(above: readonly Line[]): string[] | undefined {
  const names = above.at(-1)?.text.split(/[\s,;]+/) ?? [];
  const leading = names.slice(
    0,
    Math.max(
      0,
      names.findIndex((name) => roleOf(name) === "error"),
    ),
  );
  return leading.length > 1 && roleOf(leading[0]) === "cells" ? leading : undefined;
}

function rowsOfTable(path: string, text: string): Rows {
  const lines = linesOf(text).filter(({ kind }) => kind !== "empty");
  // A title may start with a number too, but then a header follows it.
  const isTitle = ({ fields }: Line, i: number): boolean =>
    !fields.every(isNumeric) && lines[i + 1]?.fields.some(isFamiliar) === true && lines[i + 1].kind === "text";
  const start = lines.findIndex((line, i) => line.kind === "data" && !isTitle(line, i));
  // "weno,800,failed" has more words than numbers, but must not vanish from a table whose rows start with a label.
  const model = lines.at(start)?.fields ?? [];
  const isLabelled = model.length > 2 && !isNumeric(model[0]);
  const isRow = ({ kind, fields }: Line, i: number): boolean =>
    kind === "data"
      ? i >= start
      : isLabelled &&
        fields.length >= model.length &&
        !isNumeric(fields[0]) &&
        fields.slice(0, model.length).some(isNumeric) &&
        (i > start || fields[0] === model[0]);
  const rows = start < 0 ? [] : lines.filter(isRow);
  if (rows.length < 2)
    throw new InputError(`${path} needs two rows or more, each with the cells (or h) of a mesh and its error`);
  const width = rows.reduce((most, { fields }) => Math.max(most, fields.length), 0);
  const above = lines.slice(0, lines.indexOf(rows[0]));
  const header = headerOf(above, width, isFamiliar);
  const names = header?.some(isFamiliar) ? header : undefined;
  return {
    names: names ?? leadingNames(above),
    rows: rows.map((row, i) => ({ number: row.number, fields: filled(path, row, i === 0, width, names?.map(roleOf)) })),
  };
}

export function errorColumns(path: string, text: string): ErrorColumn[] {
  const plain = plainText(text.normalize());
  const { names, rows } = rowsOfLog(plain) ?? rowsOfTable(path, plain);
  const numbers = rows.map(({ number }) => number);
  return rows[0].fields.map((_, k) => {
    const [name, words] = [names?.[k], rows.map(({ fields }) => fields[k])];
    const isLabel = /^\p{L}/u.test(words[0]) && words.every((word) => !isNumeric(word));
    // A table may name each method once, in its first row.
    const texts = isLabel ? words.map((word, i) => word || (words.slice(0, i).findLast(Boolean) ?? "")) : words;
    const role = isLabel ? "method" : name === undefined ? undefined : roleOf(name);
    return { ...printedColumn(words, numbers, LEAST_DIGITS), name, role, number: k + 1, texts };
  });
}
