/** Rows that give their own x, y and perhaps z, in any order, as one Cartesian patch. */
import { InputError } from "../../../../reference/errors.js";
import { firstAbove } from "../../../../reference/math/sign-changes.js";
import { COORDINATES } from "../../../../reference/problem.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { onePatch, productOf, type Span, stridesOf } from "../../formats/geometry.js";
import { type Column, pick, placeOf, requireFinite, type Table } from "../../formats/table.js";

/** Places that are nearer than this share of the mesh were computed with another rounding, and no more. */
const SAME_PLACE = 1e-9;

/** The different values of a coordinate, ascending, and which of them each row has. */
export function placesOf({ values, precision, single }: Column): { points: Column; indices: Uint32Array } {
  const sorted = values.toSorted();
  const gap = SAME_PLACE * (sorted[sorted.length - 1] - sorted[0]) + (single ? magnitudeOf(precision) : 0);
  const places = sorted.filter((value, i) => i === 0 || value - sorted[i - 1] > gap);
  const indices = new Uint32Array(values.length).map((_, row) => firstAbove(places, values[row]) - 1);
  const blur = new Float64Array(places.length);
  for (let row = 0; row < values.length; row++) blur[indices[row]] = precision[row];
  return { points: { values: places, precision: blur, single }, indices };
}

export function varies({ values }: Column): boolean {
  const [least, most] = rangeOf(values);
  return least < most;
}

/** `coordinates` has the column for each axis, where there is one. */
export function latticeOfRows(table: Table, coordinates: readonly (Column | undefined)[]): Table {
  const { path } = table;
  const count = table.columns[0].values.length;
  const places = coordinates.map((column, axis) => {
    if (column) requireFinite(path, column, COORDINATES[axis]);
    return column && placesOf(column);
  });
  const axes = places.map((own): Span => ({ count: own?.points.values.length ?? 1, points: own?.points }));
  const counts = axes.map((span) => span.count);
  if (productOf(counts) !== count)
    throw new InputError(
      `${path} has ${count} rows at ${counts.filter((n) => n > 1).join(" x ")} places, which are no Cartesian mesh. ` +
        "It is truncated, or holds several frames without their times, or a mesh whose cells it does not give.",
    );
  const strides = stridesOf(counts);
  const rows = new Uint32Array(count).fill(count);
  for (let row = 0; row < count; row++) {
    const cell = places.reduce((sum, own, axis) => sum + strides[axis] * (own?.indices[row] ?? 0), 0);
    if (rows[cell] < count)
      throw new InputError(
        `${placeOf(path, table.columns[0], row)}: this place is given twice; write one value a position`,
      );
    rows[cell] = row;
  }
  const columns = table.columns.filter((column) => !coordinates.includes(column)).map((column) => pick(column, rows));
  return { ...table, columns, geometry: onePatch(axes) };
}
