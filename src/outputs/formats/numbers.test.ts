import { expect, test } from "vitest";
import { printedColumn, valueOfWord, wordsOf } from "./numbers.js";
import { statedTime } from "./stated-time.js";

const column = (text) =>
  printedColumn(
    text.split(" "),
    text.split(" ").map((_, i) => i + 1),
  );
const expectPrecision = (text, expected) => {
  for (const [i, precision] of column(text).precision.entries()) expect(precision).toBeCloseTo(expected[i], 18);
};

test.each([
  ["1.0D+00", 1],
  ["0.577-104", 0.577e-104],
  ["-.5d1", -5],
  ["+2.Q+001", 20],
  ["0.1+101", 1e100],
])("%s is a number", (word, value) => expect(valueOfWord(word)).toBe(value));

test.each(["", ".", "2024-101", "0x10", "1e", "1.5-3", "NaN", "****", "1_000"])("%j is no number", (word) =>
  expect(valueOfWord(word)).toBeNaN(),
);

test("numbers that fill their Fortran fields come apart, and an exponent without its letter does not", () => {
  expect(wordsOf(" 0.1E+00-0.2E+00-0.577-104*******1.5")).toEqual([
    "0.1E+00",
    "-0.2E+00",
    "-0.577-104",
    "*******",
    "1.5",
  ]);
});

test("a fixed number of decimals moves every value alike", () =>
  expectPrecision("12.500 0.001 0.000", [5e-4, 5e-4, 5e-4]));

test("a fixed number of digits moves each value by its size, and zero not at all", () =>
  expectPrecision("1.250e+01 1.000e-03 0.000e+00", [5e-3, 5e-7, 0]));

test("dropped zeros do not make a value less precise than its neighbours", () =>
  expectPrecision("1 0.123 0.456 0.789 0.321", [5e-3, 5e-4, 5e-4, 5e-4, 5e-4]));

test("round values are not taken for coarse printing", () => expectPrecision("1 1 0.5 0", [5e-6, 5e-6, 5e-7, 0]));

test("32-bit values are recognised however many digits are printed", () => {
  const values = Array.from({ length: 20 }, (_, i) => Math.sin(i + 1));
  for (const digits of [9, 17]) {
    expect(column(values.map((v) => Math.fround(v).toPrecision(digits)).join(" ")).single).toBe(true);
    expect(column(values.map((v) => v.toPrecision(digits)).join(" ")).single).toBe(false);
  }
});

test.each([
  ["Athena++ data at time=2.500000e-01  cycle=175", 0.25],
  ["Sod's problem at t = 0.2 s, dt = 0.001", 0.2],
  ["Time value: 40 seconds", 40],
  ["TIME = 1,5D-1", 0.15],
  ["T = 300, time = 2", 2],
  ["dt = 0.001", undefined],
  ["CPU time = 3.2", undefined],
  ["Time: 12:30:01", undefined],
  ["time: 2024-05-01", undefined],
])("the time in %j is %s", (text, time) => expect(statedTime(text)?.value).toBe(time));
