import fc from "fast-check";
import { expect, test } from "vitest";
import { PIECE_BYTES, piecedText } from "../../input/pieces.js";
import { readColumns } from "./columns.js";
import { condensed } from "./long-runs.js";
import { valueOfWord } from "./numbers.js";

const ROWS = 500;
const rows = Array.from({ length: ROWS }, (_, i) => [(i + 0.5) / ROWS, 2000 * Math.sin(i), -Math.exp(-i)]);
const read = (text) => readColumns({ path: "a", text });
const fixed = (value) => value.toExponential(6);
const table = (print = fixed, join = (words) => words.join(" ")) => rows.map((row) => join(row.map(print)));

test("every number is the nearest double, as JavaScript reads it", () => {
  const word = fc.stringMatching(/^[-+]?\d{1,19}(\.\d{0,19})?([eE][-+]?[0-3]?\d{1,2})?$/);
  fc.assert(
    fc.property(word, (text) => Object.is(valueOfWord(text), Number(text))),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["spaces", table()],
  ["commas, and one at the end", table(fixed, (words) => `${words.join(", ")},`)],
  [
    "decimal commas",
    table(
      (value) => fixed(value).replace(".", ","),
      (words) => words.join(";"),
    ),
  ],
  [
    "decimal commas and tabs",
    table(
      (value) => fixed(value).replace(".", ","),
      (words) => words.join("\t"),
    ),
  ],
  [
    "quotes",
    table(
      (value) => `"${fixed(value)}"`,
      (words) => words.join(","),
    ),
  ],
  [
    "Fortran's full fields",
    table(
      (value) => fixed(value).replace("e", "D"),
      (words) => words.join(" ").replaceAll(" -", "-"),
    ),
  ],
  ["a column of labels", table(fixed, (words) => `${words.join(" ")} fluid`)],
])("rows with %s are read without becoming strings", (_, lines) => {
  const text = `# a title\n${lines.join("\n")}\n`;
  expect(condensed(piecedText(text)).lines.length).toBeLessThan(ROWS - 50);
  const [{ columns }] = read(text);
  for (const k of [0, 1, 2]) expect([...columns[k].values]).toEqual(rows.map((row) => Number(fixed(row[k]))));
  expect([columns[0].lineOf(250), columns[0].precision[250]]).toEqual([252, expect.closeTo(5e-8, 20)]);
});

test("thousands that are grouped are not taken for columns or decimals", () => {
  const text = rows.map((_, i) => `${i}.5;1,${100 + i}`).join("\n");
  expect(read(text)[0].columns[1].values[250]).toBe(1350);
});

test("times and empty lines within a long file fall on their rows", () => {
  const lines = table().toSpliced(260, 0, "").toSpliced(230, 0, "# t = 1");
  const [first, second] = read(lines.join("\n"));
  expect([first.columns[0].values.length, second.time.value, second.gaps]).toEqual([230, 1, [30]]);
  expect([second.columns[0].values[40], second.columns[0].lineOf(40)]).toEqual([rows[270][0], 273]);
});

test.each([
  ["0.5 1", /line 251: the row has 2 values/],
  ["Segmentation fault", /line 251: this is not a row/],
])("%j in the middle of a run is refused", (line, message) =>
  expect(() => read(table().with(250, line).join("\n"))).toThrow(message),
);

test.each(["NaN", "****", "1e999", "1.2.3"])("%s in the middle of a run is kept for the message", (word) => {
  const { values, words } = read(table().with(250, `0.5 ${word} 1`).join("\n"))[0].columns[1];
  expect([Number.isFinite(values[250]), words.get(251)]).toEqual([false, word]);
});

test.each([-3, -2, -1, 0, 1, 2, 3])("a run that ends %i lines from the end of a piece loses no row", (offset) => {
  const lines = Array.from({ length: 12_000 }, (_, i) => `${10_000 + i}.5 ${20_000 + i}.5`);
  const gap = PIECE_BYTES / (lines[0].length + 1) + offset;
  const [{ columns, gaps }] = read(lines.toSpliced(gap, 0, "").join("\n"));
  expect([...columns[1].values]).toEqual(lines.map((_, i) => 20_000.5 + i));
  expect([gaps, columns[0].lineOf(gap - 1), columns[0].lineOf(gap)]).toEqual([[gap], gap, gap + 2]);
});
