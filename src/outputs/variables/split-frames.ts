/** A table may hold several frames, one after the other or by a column of times. */

import { InputError } from "../../../reference/errors.js";
import { range, requireFinite } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { keyOf } from "./open-columns.js";
import type { Recognised } from "./recognise-columns.js";
import { groupBy, lengthOf, pickRows, readingAt, rowPlace, subjectOf, type Variables, xOf } from "./variables.js";

/** Shorter runs of rows are no frame. */
const FEWEST_ROWS = 4;

/** The rows of each time, if a column gives times: unlike a temperature "t", each of its values spans the mesh. */
function rowsByTime({ path, clock, axes }: Recognised): number[][] | undefined {
  const x = axes[0]?.centres;
  if (!clock) return undefined;
  const rows = groupBy(range(clock.values.length), (row) => clock.values[row]);
  const positions = new Set(x?.values).size;
  const isTime = x
    ? rows.length === 1 || (positions < x.values.length && rows[0].length > positions / 2)
    : rows[0].length >= FEWEST_ROWS;
  if (isTime) requireFinite(path, clock, "the time");
  return isTime ? rows : undefined;
}

/** A frame starts where x turns back, after an empty line or to its first value. Other empty lines mean nothing. */
function frameStarts(table: Recognised): number[] {
  const { gaps } = table;
  const x = xOf(table)?.values;
  if (!x) {
    if (gaps[0] >= FEWEST_ROWS && (gaps[1] ?? lengthOf(table)) === 2 * gaps[0])
      throw new InputError(
        `${rowPlace(table, gaps[0])}: without x, blocks of equal length may be frames, variables or one mesh. ` +
          'Put "# t = ..." above each frame, or remove the empty lines.',
      );
    return [0];
  }
  let votes = 0;
  for (let i = 1; i < x.length; i++) votes += Math.sign(x[i] - x[i - 1]);
  const direction = Math.sign(votes) || 1;
  const [afterGap, starts] = [new Set(gaps), [0]];
  for (let i = 1; i < x.length; i++)
    if (direction * (x[i] - x[i - 1]) < 0 && (afterGap.has(i) || x[i] === x[0])) starts.push(i);
  return starts;
}

function isAscending(x: Float64Array): boolean {
  for (let i = 1; i < x.length; i++) if (x[i] < x[i - 1]) return false;
  return true;
}

export function ascending(piece: Variables): Variables {
  const x = xOf(piece)?.values;
  if (!x || isAscending(x)) return piece;
  return pickRows(
    piece,
    range(x.length).sort((a, b) => x[a] - x[b]),
  );
}

export function splitFrames(table: Recognised, { used, unused }: Audit): Variables[] {
  const { clock, gaps: _, ...piece } = table;
  const timed = rowsByTime(table);
  if (clock && timed) {
    used(clock.label, "the time");
    const { [keyOf(clock)]: _asTemperature, ...data } = piece.data;
    return timed.map((rows) => ascending({ ...pickRows({ ...piece, data }, rows), time: readingAt(clock, rows[0]) }));
  }
  if (clock && !piece.data[keyOf(clock)]) unused(subjectOf(clock), "it changes within a frame, so it is not the time");
  const starts = frameStarts(table);
  if (starts.length === 1) return [ascending(piece)];
  const lengths = starts.map((start, i) => (starts[i + 1] ?? lengthOf(piece)) - start);
  // One time above blocks of different meshes is that of all. Above blocks of one mesh it cannot be.
  const time = new Set(lengths).size === lengths.length ? piece.time : undefined;
  return starts.map((start, i) => ascending({ ...pickRows(piece, range(lengths[i], start)), time }));
}
