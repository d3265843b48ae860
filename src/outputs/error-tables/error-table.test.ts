import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { readErrorTable } from "./error-table.js";

const read = (content) => readErrorTable(join(scratch({ t: content }), "t"));

test.each([
  "500 4.0e-2\n1000 1.0e-2\n2000 2.5e-3\n",
  "3 meshes\nN,error,order\n500,0.04,\n1000,0.01,\n2000,0.0025,\n",
  "2000,0.0025\n1000,0.01\n500,0.04\n",
  "500 4.0D-02\n1000 1.0D-02 2.00\n2000 2.5D-03 2.00\n",
  "500 0.04 0\n1000 0.01 2.0\n2000 0.0025 2.0\n",
  "Convergence, 3 meshes\n\nN  L1 error  order\n500 0.04\n1000 0.01 2.0\n2000 0.0025 2.0\nmean order is 2.0\n",
  "CELLS;FEHLER;EOC\n500;0,04;-\n;;\n1.000;0,01;2\n2.000;0,0025;2\n",
  'scheme,cells,cpu time,error\nhll,500,1.5,0.04\nhll,"1,000",6,0.01\nhll,"2,000",24,0.0025\n',
  "| level | mesh | error |\n|---|---|---|\n| 1 | 500x500 | 4.0 × 10^-2 |\n| 2 | 1000x1000 | 1e-2 |\n| 3 | 2000x2000 | 2.5e-3 |\n",
  "\\begin{tabular}{ccc}\n$N$ & $L^1$ & rate \\\\ \\hline\n500 & $4.0 \\times 10^{-2}$ & -- \\\\\n1000 & 1.0e-2 & 2 \\\\\n2000 & 2.5e-3 & 2 \\\\\n\\end{tabular}\n",
  Buffer.from("\ufeffn\terror\r\n500\t0.04\r\n1000\t0.01\r\n2000\t0.0025\r\n", "utf16le"),
])("one study is read however it is written (%#)", (content) => {
  expect(read(content).map(({ rows }) => rows.map(({ cells, h, error }) => [cells, h, error]))).toEqual([
    [
      [500, 0.002, 0.04],
      [1000, 0.001, 0.01],
      [2000, 0.0005, 0.0025],
    ],
  ]);
});

test.each(["h error\n1/4 0.4\n1/8 0.1\n", "2^-2 0.4\n2^-3 0.1\n", "0.25 0.4\n0.125 0.1\n"])(
  "%j gives h and no cells",
  (text) => {
    expect(read(text)[0].rows.map(({ cells, h }) => [cells, h])).toEqual([
      [undefined, 0.25],
      [undefined, 0.125],
    ]);
  },
);

test("each norm is a series, with the precision of its digits", () => {
  const series = read("N L1 order Linf order\n10 1.20e-2 3.00e-1\n20 3.00e-3 2.0 1.50e-1 1.0\n");
  expect(series.map(({ name, rows }) => [name, rows[0].error])).toEqual([
    ["L1", 0.012],
    ["Linf", 0.3],
  ]);
  expect(series[0].rows[1].precision).toBeCloseTo(5e-6, 15);
});

test.each([
  ["10 0.1\n20 NaN\n40 0.01\n", /line 2: error is "NaN"/],
  ["10,0.1\n20,0.05\n40,\n", /line 3: error is empty/],
  ["10 0.1\n20 0.05\n40 failed\n", /line 3: error is "failed"/],
  ["10 0.1\n20 0.05\n40\n", /line 3: the row has 1 values/],
  ["N,error,order\n10,,\n20,0.1,2\n40,0.025,2\n", /line 2: error is empty/],
  ["10 0.1\n20 0.05\n40 crashed at once\n", /line \d: the row has/],
  ["10 0.1 NaN\n20 0.05 0.7\n", /line 1: column 3 is "NaN"/],
  ["10 0.1\n20 -0.1\n", /line 2: error is -0.1/],
  ["10 0.1\n10 0.2\n", /line 2: this mesh is given twice/],
  ["cells error\n10.5 0.1\n20 0.2\n", /line 2: the number of cells is 10.5/],
  ["10 0.1\n", /needs two rows/],
  ["N order\n10 1\n20 2\n", /no column of errors/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));
