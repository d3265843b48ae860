/** A table of meshes and errors, as programs print it and as papers typeset it. */

import { InputError } from "../../../reference/errors.js";
import { readText } from "../../input/text.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { printedColumn } from "../formats/numbers.js";
import { type Column, pick, placeOf, range, requireFinite } from "../formats/table.js";
import { groupBy } from "../variables/variables.js";
import { type ErrorColumn, errorColumns } from "./error-rows.js";
import { preferenceOf, type Role } from "./roles.js";

export interface ErrorSeries {
  readonly name: string;
  /** The number of its column, from 1. */
  readonly column: number;
  /** What tells its rows from the others, in a table of several studies. */
  readonly method?: string;
  /** Coarsest first. Where only the cells are given, h is their inverse. */
  readonly rows: readonly {
    readonly cells?: number;
    readonly h: number;
    readonly error: number;
    readonly precision: number;
  }[];
}

/** Orders are printed to one decimal at least, and often computed from errors with more digits than are shown. */
const ORDER_AGREEMENT = 0.1;

/** Whether a column without a name holds the orders or the ratios of the one before it. */
function holdsOrders({ values, words, lineOf }: Column, before: Column, size: Column): boolean {
  const follows = (i: number): boolean => {
    const ratio = before.values[i - 1] / before.values[i];
    const order = Math.abs(Math.log(ratio) / Math.log(size.values[i] / size.values[i - 1]));
    return [order, ratio].some(
      (figure) => Math.abs(Math.abs(values[i]) - figure) <= ORDER_AGREEMENT * Math.min(figure, 1),
    );
  };
  const firstIsBlank = values[0] === 0 || /^[-–—]*$/.test(words?.get(lineOf?.(0) ?? 0) ?? "a number");
  return range(values.length - 1, 1).every((i) => (firstIsBlank ? Number.isFinite(values[i]) : follows(i)));
}

/** Whether a column without a name is inversely proportional to the cells, to the digit, as h and a time step are. */
function holdsSpacing({ values, texts }: ErrorColumn, cells: Column): boolean {
  // Each entry counts to its own last digit: a few rows do not show whether their format fixes digits or decimals.
  const precision = texts.map((text) => printedColumn([text], [0], 1).precision[0]);
  const slack = (row: number): number => (precision[row] + ROUND_OFF * values[row]) * cells.values[row];
  return values.every(
    (value, row) => Math.abs(value * cells.values[row] - values[0] * cells.values[0]) <= slack(row) + slack(0),
  );
}

function requireAll(
  path: string,
  column: Column,
  meaning: string,
  allowed: (value: number) => boolean,
  demand: string,
): void {
  requireFinite(path, column, meaning);
  const row = column.values.findIndex((value) => !allowed(value));
  if (row >= 0)
    throw new InputError(`${placeOf(path, column, row)}: ${meaning} is ${column.values[row]}, but must be ${demand}`);
}

const varies = ({ texts }: ErrorColumn): boolean => texts.some((text) => text !== texts[0]);

const byName = (a: { name?: string }, b: { name?: string }): number => (a.name ?? "").localeCompare(b.name ?? "", "en");

/** Of Nx1, Nx2 and Nx3 the one that is refined, and of cells and unknowns the fewer. */
function meshColumn(columns: readonly ErrorColumn[], role: Role): ErrorColumn | undefined {
  const all = columns.filter((column) => column.role === role);
  return all.toSorted((a, b) => +varies(b) - +varies(a) || a.values[0] - b.values[0] || byName(a, b)).at(0);
}

/** Steps, threads and the like, whatever they are called. */
const isCount = ({ name = "", texts, values }: ErrorColumn): boolean =>
  preferenceOf(name) === Infinity && texts.every((text) => /^\d+$/.test(text)) && values.some((value) => value > 0);

/** The rows of each study: told apart by their labels, or where a mesh recurs by a parameter such as the degree. */
function studiesOf(path: string, columns: readonly ErrorColumn[], size: Column): { method?: string; rows: number[] }[] {
  const all = range(size.values.length);
  const twiceIn = (rows: readonly number[]): number | undefined =>
    rows.find((row, i) => rows.findIndex((other) => size.values[other] === size.values[row]) < i);
  const labels = columns.filter((column) => column.role === "method" && varies(column));
  const parameters = columns.filter(
    (column) =>
      column !== size && varies(column) && (isCount(column) || column.role === "other" || column.role === "order"),
  );
  const ways = [labels, [], ...parameters.toSorted(byName).map((parameter) => [...labels, parameter])];
  for (const keys of ways) {
    const methodOf = (row: number): string =>
      keys
        .map(({ role, name, number, texts }) =>
          role === "method" ? texts[row] : `${name ?? `column ${number}`} = ${texts[row]}`,
        )
        .join(", ");
    const studies = groupBy(all, methodOf);
    if (studies.every((rows) => rows.length > 1 && twiceIn(rows) === undefined))
      return studies.map((rows) => ({ rows, ...(studies.length > 1 && { method: methodOf(rows[0]) }) }));
  }
  const studies = groupBy(all, (row) => labels.map(({ texts }) => texts[row]).join());
  const twice = studies.map(twiceIn).find((row) => row !== undefined);
  const lone = studies.find((rows) => rows.length === 1)?.[0] ?? 0;
  throw new InputError(
    twice === undefined
      ? `${placeOf(path, size, lone)}: the method "${labels.map(({ texts }) => texts[lone]).join(", ")}" has one mesh, and an order takes two or more`
      : `${placeOf(path, size, twice)}: this mesh is given twice; keep one study in a file, or name each in a column "method"`,
  );
}

/**
 * One series for each column of errors and each method, the preferred column first. That goes by the names, so their
 * sequence does not matter. Columns of orders, timings, counts and labels are passed over, unless `wanted` is one.
 */
export function readErrorTable(path: string, wanted?: number): ErrorSeries[] {
  const all = errorColumns(path, readText(path));
  const columns = all.filter(({ role, texts }) => role !== "other" && role !== "method" && texts.some(Boolean));
  const [cellsNamed, hNamed, either] = (["cells", "h", "either"] as const).map((role) => meshColumn(columns, role));
  const size = cellsNamed ?? hNamed ?? either ?? columns.at(0);
  const isError = (column: ErrorColumn, k: number): boolean =>
    column !== size &&
    !isCount(column) &&
    (column.role ? column.role === "error" : k < 2 || !holdsOrders(column, columns[k - 1], columns[0]));
  const chosen =
    wanted === undefined
      ? columns.filter(isError)
      : all.filter((column) => column.number === wanted && column !== size);
  if (!size || chosen.length === 0)
    throw new InputError(
      wanted === undefined
        ? `${path} has no column of errors; name one "error"`
        : `${path} has ${all.length} columns, and column ${wanted} ${wanted === size?.number ? "gives the meshes" : "is not one of them"}`,
    );

  const counts = size !== hNamed && size.values.every((n) => Number.isInteger(n) && n > 1);
  const cells = cellsNamed ?? (counts ? size : undefined);
  const spacing = hNamed ?? (cells ? undefined : size);
  if (cells)
    requireAll(path, cells, "the number of cells", (n) => Number.isInteger(n) && n > 0, "a positive whole number");
  if (spacing) requireAll(path, spacing, "h", (h) => h > 0, "positive");
  const h = spacing?.values ?? size.values.map((n) => 1 / n);
  const studies = studiesOf(path, all, size);

  // Of two errors in one norm the larger says more: the other may be that of a total, which is round-off.
  const finest = ({ values }: ErrorColumn): number => Math.max(...values.filter((_, row) => h[row] === Math.min(...h)));
  const preferred = chosen.toSorted((a, b) => {
    const [first, second] = [a, b].map(({ name }) => preferenceOf(name ?? ""));
    return first === Infinity && second === Infinity
      ? +holdsSpacing(a, size) - +holdsSpacing(b, size) || byName(a, b)
      : first - second || finest(b) - finest(a) || byName(a, b);
  });
  return preferred.flatMap((column) => {
    const name = column.name ?? (chosen.length === 1 && wanted === undefined ? "error" : `column ${column.number}`);
    requireAll(path, column, name, (error) => error >= 0, "the size of an error, so not negative");
    return studies.map(({ method, rows }) => {
      const { values, precision } = pick(column, rows);
      const entries = rows.map((row, i) => ({
        ...(cells && { cells: cells.values[row] }),
        h: h[row],
        error: values[i],
        precision: precision[i],
      }));
      return { name, column: column.number, method, rows: entries.sort((a, b) => b.h - a.h) };
    });
  });
}
