import { expect, test } from "vitest";
import { euler } from "../../reference/models/euler.js";
import { maxSpeedLoop, violationLoop } from "./cell-loops.js";
import { summaryOf } from "./summary.js";

const ones = (length) => new Float64Array(length).fill(1);

test.each([1, 2, 3, 5000, 5001])(
  "the ramp 1, ..., %i has Gauss's sum, its ends for a range, and their distance for a variation",
  (n) => {
    const ramp = ones(n).map((_, i) => i + 1);
    expect(summaryOf(ramp, ones(n).fill(2))).toEqual({ total: n * (n + 1), range: [1, n], variation: n - 1 });
    expect(summaryOf([...ramp].reverse(), ones(n)).range).toEqual([1, n]);
  },
);

test("the total keeps terms that a plain sum loses", () => {
  const row = ones(10_003).fill(2 ** -60);
  row.set([0, 1, 1]);
  row.set([-1, -1], 10_001);
  expect(summaryOf(row, ones(row.length)).total).toBe(9998 * 2 ** -60);
});

test.each([0, 1, 2, 3, 4])("one bad value shows wherever it is: in cell %i of 5", (cell) => {
  const withOne = (value) => ones(5).fill(value, cell, cell + 1);
  expect(summaryOf(withOne(NaN), ones(5)).total).toBeNaN();
  const [gas, still] = [euler(2), new Float64Array(5)];
  // c^2 = gamma (gamma - 1) E / rho
  expect(maxSpeedLoop(gas)([ones(5), still, withOne(8)])).toBe(4);
  expect(maxSpeedLoop(gas)([ones(5), still, withOne(-1)])).toBeNaN();
  expect(violationLoop(gas)([ones(5), still, withOne(-1)])).toBe(1);
  expect(violationLoop(gas)([ones(5), still, withOne(8)])).toBe(0);
});
