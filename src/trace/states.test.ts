import { expect, test } from "vitest";
import { forEachState, largestOf, rowOfStates } from "./states.js";

const rowWith = (...runs) => Float64Array.from(runs.flatMap(([value, count]) => Array(count).fill(value)));
const rows = [rowWith([1, 100], [2, 1], [1, 33]), rowWith([5, 7], [6, 126], [7, 1])];

function runsOf(given) {
  const runs = [];
  forEachState(given, (state, from, to) => runs.push([...state, from, to]));
  return runs;
}

test("a run ends where any row changes", () =>
  expect(runsOf(rows)).toEqual([
    [1, 5, 0, 7],
    [1, 6, 7, 100],
    [2, 6, 100, 101],
    [1, 6, 101, 133],
    [1, 7, 133, 134],
  ]));

test("each NaN is visited, and nothing where there are no cells or no rows", () =>
  expect([[rowWith([NaN, 3])], [rowWith()], []].map((given) => runsOf(given).length)).toEqual([3, 0, 0]));

test("a function of the state fills its whole run", () =>
  expect(rowOfStates(rows, ([a, b]) => a * b)).toEqual(rowWith([5, 7], [6, 93], [12, 1], [6, 32], [7, 1])));

test("the largest value passes over NaN", () => expect(largestOf(rows, ([a, b]) => (b === 7 ? NaN : a * b))).toBe(12));
