import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { readTables } from "./catalogue.js";
import { lines, npy } from "./testing/writers.js";

const sample = (of) => Array.from({ length: 40 }, (_, i) => of(i));
const wave = sample((i) => 2 + Math.sin(i));
const read = (content) => readTables(join(scratch({ a: content }), "a"))[0].columns;
const saved = (...columns) => read(lines(columns, " ", (value) => value.toExponential(18)));
const rounded = (digits) => wave.map((value) => Number(value.toPrecision(digits)));
const coarsest = ({ precision }) => Math.max(...precision);

test.each([4, 6, 8, 10])("values of %d digits keep that precision however they are saved again", (digits) => {
  const values = rounded(digits);
  for (const [column] of [saved(values), read(npy(values, [40])), read(lines([values], " ", (v) => v.toFixed(14)))])
    expect(coarsest(column) / (5 * 10 ** -digits)).toBeCloseTo(1, 6);
});

test("a constant column has the digits of the others, unless one of those has all of its own", () => {
  const constant = sample(() => 1.4);
  expect(coarsest(saved(rounded(6), rounded(6), constant)[2])).toBeCloseTo(5e-6, 12);
  expect(coarsest(saved(rounded(6), rounded(6), constant, wave)[2])).toBeLessThan(1e-17);
});

test.each([
  ["two states", (i) => (i < 20 ? 1 : 0.125)],
  ["a few given states", (i) => [3.857143, 2.629369, 10.33333][i % 3]],
  ["binary fractions", (i) => ((i * i * 37) % 1024) / 1024],
  ["a ramp", (i) => Number((0.100005 + i / 100).toFixed(6))],
  ["six digits but for one value", (i) => rounded(6)[i] + (i === 30 ? 1e-13 / 3 : 0)],
])("%s are not taken for coarse printing", (_, of) => expect(coarsest(saved(sample(of))[0])).toBeLessThan(1e-16));

test("32-bit values are known as such in 64 bits, and in their shortest text", () => {
  const singles = wave.map((value) => Math.fround(value / 4));
  const shortest = singles.map((single) =>
    [6, 7, 8, 9].map((digits) => Number(single.toPrecision(digits))).find((value) => Math.fround(value) === single),
  );
  for (const [column] of [
    saved(singles),
    read(npy(singles, [40])),
    read(lines([shortest], " ", String)),
    saved(shortest),
  ])
    expect(column.single).toBe(true);
});
