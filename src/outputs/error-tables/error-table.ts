/** A table of meshes and errors, as programs print it and as papers typeset it. */
import { InputError } from "../../../reference/errors.js";
import { readText } from "../../input/text.js";
import { type Column, placeOf, range, requireFinite } from "../formats/table.js";
import { errorColumns, type Role } from "./error-rows.js";

export interface ErrorSeries {
  readonly name: string;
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
function holdsOrders({ values, words, lines }: Column, before: Column, size: Column): boolean {
  const follows = (i: number): boolean => {
    const ratio = before.values[i - 1] / before.values[i];
    const order = Math.abs(Math.log(ratio) / Math.log(size.values[i] / size.values[i - 1]));
    return [order, ratio].some(
      (figure) => Math.abs(Math.abs(values[i]) - figure) <= ORDER_AGREEMENT * Math.min(figure, 1),
    );
  };
  const firstIsBlank = values[0] === 0 || /^[-–—]*$/.test(words?.get(lines?.[0] ?? 0) ?? "a number");
  return range(values.length - 1, 1).every((i) => (firstIsBlank ? Number.isFinite(values[i]) : follows(i)));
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

/** One series for each column of errors. Columns of orders, timings and labels are passed over. */
export function readErrorTable(path: string): ErrorSeries[] {
  const columns = errorColumns(path, readText(path)).filter(({ role }) => role !== "other");
  const named = (wanted: Role): Column | undefined => columns.find(({ role }) => role === wanted);
  const size = named("cells") ?? named("h") ?? named("either") ?? columns[0];
  const isError = ({ role }: (typeof columns)[number], k: number): boolean =>
    columns[k] !== size && (role ? role === "error" : k < 2 || !holdsOrders(columns[k], columns[k - 1], size));
  const errors = columns.filter(isError);
  if (errors.length === 0) throw new InputError(`${path} has no column of errors; name one "error"`);

  const counts = size !== named("h") && size.values.every((n) => Number.isInteger(n) && n > 1);
  const cells = named("cells") ?? (counts ? size : undefined);
  const spacing = named("h") ?? (cells ? undefined : size);
  if (cells)
    requireAll(path, cells, "the number of cells", (n) => Number.isInteger(n) && n > 0, "a positive whole number");
  if (spacing) requireAll(path, spacing, "h", (h) => h > 0, "positive");
  const h = spacing?.values ?? size.values.map((n) => 1 / n);
  const twice = h.findIndex((value, i) => h.indexOf(value) < i);
  if (twice >= 0)
    throw new InputError(`${placeOf(path, size, twice)}: this mesh is given twice; keep one study in a file`);

  return errors.map((column) => {
    const name = column.name ?? (errors.length === 1 ? "error" : `column ${columns.indexOf(column) + 1}`);
    requireAll(path, column, name, (error) => error >= 0, "the size of an error, so not negative");
    const rows = Array.from(column.values, (error, i) => ({
      ...(cells && { cells: cells.values[i] }),
      h: h[i],
      error,
      precision: column.precision[i],
    }));
    return { name, rows: rows.sort((a, b) => b.h - a.h) };
  });
}
