/** The states in some rows, cell by cell. Much of a solution is constant, and need not be worked out again. */
import type { State } from "../../reference/model.js";
import type { Row } from "./mesh.js";

/** The first cell after `from` in which some row has another value. It looks twice as far each time, row by row. */
function endOfRun(rows: readonly Row[], from: number): number {
  const count = rows[0].length;
  for (let start = from + 1; ; ) {
    const horizon = Math.min(count, 2 * start - from);
    let end = horizon;
    for (let k = 0; k < rows.length && end > start; k++) {
      const row = rows[k];
      const value = row[from];
      let cell = start;
      while (cell < end && row[cell] === value) cell++;
      end = cell;
    }
    if (end < horizon || end === count) return end;
    start = end;
  }
}

/** Visits each run of cells that have one state, with the first and the one after the last. The array is used again. */
export function forEachState(rows: readonly Row[], visit: (state: State, from: number, to: number) => void): void {
  const state = Array.from(rows, () => Number.NaN);
  for (let from = 0, count = rows[0]?.length ?? 0; from < count; ) {
    let goesOn = from + 1 < count;
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      state[k] = row[from];
      goesOn &&= row[from + 1] === row[from];
    }
    const to = goesOn ? endOfRun(rows, from) : from + 1;
    visit(state, from, to);
    from = to;
  }
}

/** `fill`, which for a single cell costs several times as much. */
export function setRun(row: Row, value: number, from: number, to: number): void {
  if (to - from > 16) row.fill(value, from, to);
  else for (let cell = from; cell < to; cell++) row[cell] = value;
}

/** A function of the state in each cell. */
export function rowOfStates(
  rows: readonly Row[],
  of: (state: State) => number,
  row: Row = new Float64Array(rows[0].length),
): Row {
  forEachState(rows, (state, from, to) => setRun(row, of(state), from, to));
  return row;
}

/** The largest value of a function of the state, or 0 if that is more. It passes over NaN. */
export function largestOf(rows: readonly Row[], of: (state: State) => number): number {
  let largest = 0;
  forEachState(rows, (state) => {
    const value = of(state);
    if (value > largest) largest = value;
  });
  return largest;
}
