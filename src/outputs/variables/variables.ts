import { type Column, concatenate, pick, placeOf, type Reading, type Table } from "../formats/table.js";

/** Where the rows lie along one direction. */
export interface Axis {
  readonly centres: Column;
  /** The faces on either side, where the format gives them. */
  readonly lower?: Column;
  readonly upper?: Column;
}

/** A column with what a report calls it: its name in the file, or else its number. */
export interface Labelled extends Column {
  readonly label: string;
}

export const subjectOf = ({ label }: Labelled): string =>
  /^(?:column|value) \d/.test(label) ? label : `the column "${label}"`;

/** What this stage hands on: one frame, as rows whose columns have a meaning. */
export interface Variables {
  readonly path: string;
  /** One for each direction in which the file gives positions. */
  readonly axes: readonly Axis[];
  /** By the model's name for the variable. Open columns, whose meaning is settled later, have other keys. */
  readonly data: Readonly<Record<string, Labelled>>;
  readonly time?: Reading;
  readonly nodal?: boolean;
  /** Its variable was taken for the only one there is, under a name that is not known. */
  readonly guessed?: boolean;
  readonly block?: Table["block"];
}

export const xOf = ({ axes }: Variables): Column | undefined => axes[0]?.centres;

const anyColumn = ({ axes: [x], data }: Variables): Column =>
  x?.centres.lineOf ? x.centres : (Object.values(data)[0] ?? x.centres);

export const lengthOf = (piece: Variables): number => anyColumn(piece).values.length;

/** The file and line of a row. */
export const rowPlace = (piece: Variables, row: number): string => placeOf(piece.path, anyColumn(piece), row);

/** Each column anew. `change` is given a way to find that column in any rows of the same shape. */
function mapped(piece: Variables, change: (columnIn: (piece: Variables) => Column) => Column): Variables {
  const axes = piece.axes.map((axis, k): Axis => {
    const changed = (key: keyof Axis): Column => change((other) => other.axes[k][key] as Column);
    return { centres: changed("centres"), ...(axis.lower && { lower: changed("lower"), upper: changed("upper") }) };
  });
  const data = Object.keys(piece.data).map((name) => [name, change((other) => other.data[name])]);
  return { ...piece, axes, data: Object.fromEntries(data) };
}

export const pickRows = (piece: Variables, rows: readonly number[]): Variables =>
  mapped(piece, (columnIn) => pick(columnIn(piece), rows));

const keysOf = ({ axes, data }: Variables): string => [...axes.flatMap(Object.keys), ...Object.keys(data)].join();

export const haveSameColumns = (a: Variables, b: Variables): boolean => keysOf(a) === keysOf(b);

/** One after the other. They must have the same columns. */
export const joinRows = (pieces: readonly Variables[]): Variables =>
  mapped(pieces[0], (columnIn) => concatenate(pieces.map(columnIn)));

/** Whether two printed numbers may be the same number. */
export const agree = (a: Reading, b: Reading): boolean =>
  Math.abs(a.value - b.value) <= a.precision + b.precision + 4 * Number.EPSILON * Math.abs(a.value);

export const readingAt = ({ values, precision }: Column, row: number): Reading => ({
  value: values[row],
  precision: precision[row],
});

/** A number for a message, with enough digits to tell a near miss from a match. */
export const figure = (value: number): string => String(Number(value.toPrecision(7)));

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | number): T[][] {
  const groups = new Map<string | number, T[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return [...groups.values()];
}
