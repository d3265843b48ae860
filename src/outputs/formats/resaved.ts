/** Values that were printed with few digits, read back and saved with many still have few. */

import { type Row, rowOf } from "../../trace/mesh.js";
import { halfUnit, leadingPower, MOST_POWER, withDigits } from "./decimal.js";
import { isNew, storedColumn } from "./numbers.js";
import { type Column, range } from "./table.js";

/** Beyond this, the digits that are left hardly show that any were lost. */
const MOST_DIGITS = 13;

/** A value shows that it was rounded only if the file has room for this many times less than its last digit. */
const ROOM = 50;

/** How many irregular values of full length prove a format: more for the shorter ones, which data may have. */
const witnessesFor = (digits: number): number => (digits >= 6 ? 4 : digits >= 3 ? 16 : Infinity);

interface Rounding {
  readonly digits: number;
  /** The power of ten of the smallest last digit, which a fixed number of decimals would be. */
  readonly finest: number;
  readonly proven: boolean;
}

/** Most columns have all their digits, and so many of their values show it, where the first ones may be round. */
const PROBES = 16;

const fitsIn = (digits: number, value: number, precision: number): boolean =>
  Math.abs(withDigits(value, digits) - value) <= precision;

/** The largest ratio of a value to its precision. */
function sharpnessOf({ values, precision }: Column): number {
  let sharpest = 0;
  for (let i = 0; i < values.length; i++)
    if (Math.abs(values[i]) > sharpest * precision[i]) sharpest = Math.abs(values[i]) / precision[i];
  return sharpest;
}

function nextNew(values: Row, from: number): number {
  let row = from;
  while (row < values.length && !isNew(values, row)) row++;
  return row;
}

/** The fewest digits that give back every value of a column. Nothing if it has about all that the file allows. */
function roundingOf(column: Column): Rounding | undefined {
  const { values, precision } = column;
  const most = Math.min(MOST_DIGITS, Math.log10(sharpnessOf(column) / ROOM));
  const counts = range(Math.max(most, 1), 1);
  const isFull = (row: number): boolean =>
    isNew(values, row) && !counts.some((count) => fitsIn(count, values[row], precision[row]));
  const probes = range(PROBES).map((n) => Math.floor((values.length * (n + Math.SQRT1_2)) / PROBES));
  if (probes.some(isFull)) return undefined;
  let [digits, finest] = [0, Infinity];
  const witnesses = new Set<number>();
  for (let i = nextNew(values, 0); i < values.length; i = nextNew(values, i + 1)) {
    const value = values[i];
    let own = Math.max(digits, 1);
    while (!fitsIn(own, value, precision[i])) if (++own > most) return undefined;
    while (own > 1 && fitsIn(own - 1, value, precision[i])) own--;
    if (own > digits) witnesses.clear();
    digits = Math.max(digits, own);
    const last = leadingPower(withDigits(value, own)) - own + 1;
    finest = Math.min(finest, last);
    if (own < digits || witnesses.size >= witnessesFor(3)) continue;
    // Exact arithmetic leaves short values too: binary fractions such as 0.125, and the even steps of a ramp.
    const isBinary = Number.isInteger(value * 2 ** Math.max(-last, 0));
    const isRamp = !(Math.abs(values[i - 1] - 2 * value + values[i + 1]) > halfUnit(last));
    if (2 * halfUnit(last) > ROOM * precision[i] && !isBinary && !isRamp) witnesses.add(value);
  }
  return { digits, finest, proven: witnesses.size >= witnessesFor(digits) };
}

function roundedTo(column: Column, digits: number, finest: number): Column {
  const { values } = column;
  const precision = rowOf(values.length, (i) => {
    const own = column.precision[i];
    if (!Number.isFinite(values[i])) return own;
    const last = values[i] === 0 ? finest : Math.max(finest, leadingPower(values[i]) - digits + 1);
    return Math.max(own, halfUnit(last));
  });
  return column.single ? { ...column, precision } : { ...column, ...storedColumn(values, false, precision) };
}

/**
 * The columns of a table with the precision that their values have. A column too plain to show its own, such as a
 * constant pressure, takes that of the others if none of them has all its digits.
 */
export function withTruePrecision(columns: readonly Column[]): readonly Column[] {
  const roundings = columns.map(roundingOf);
  const proven = roundings.flatMap((rounding) => (rounding?.proven ? rounding.digits : []));
  const common = roundings.every(Boolean) && proven.length > 1 ? Math.max(...proven) : 0;
  return columns.map((column, k) => {
    const own = roundings[k];
    if (own?.proven) return roundedTo(column, own.digits, own.finest);
    return own && common > 0 && own.digits <= common ? roundedTo(column, common, -MOST_POWER) : column;
  });
}
