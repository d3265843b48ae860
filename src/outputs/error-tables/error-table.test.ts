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

test.each([
  "# Nx1  Nx2  Nx3  Ncycle  RMS-L1-Error  d_L1  Largest-Max/L1\n32 1 1 54 0.04 0.03 9.1\n64 1 1 108 0.01 0.02 9.2\n",
  "# Nx1  Nx2  Nx3  Ncycle  RMS-L1-Error\n4 32 1 54 0.04\n4 64 1 108 0.01\n",
  "# Nx1  Nx2  Nx3  Ncycle  RMS-L1-Error  d_L1  E_L1\n32 1 1 54 0.04 0.03\n64 1 1 108 0.01 0.02\n",
  "n,workers,max_err\n32,8,0.04\n64,16,0.01\n",
  "32 8 0.04\n64 8 0.01\n",
  "ncell = 32 error = 4e-2\nncell = 64 error = 1e-2\n",
  "Run 1: N=32, cfl=0.5, L1 error: 4e-2 (ok)\nsaved\nRun 2: N=64, cfl=0.5, L1 error: 1e-2 (ok)\n",
  "running with N = 32\nsteps = 7\nerror = 0.04\nrunning with N = 64\nsteps = 15\nerror = 0.01\n",
])("the errors of %j are found among its counts", (text) =>
  expect(read(text)[0].rows.map(({ cells, error }) => [cells, error])).toEqual([
    [32, 0.04],
    [64, 0.01],
  ]),
);

test("the same column comes first whatever the sequence of the columns", () => {
  const columns = [
    ["N", 10, 20],
    ["Linf", 0.9, 0.8],
    ["cons_L1", 1e-12, 1e-12],
    ["rho_L1", 0.4, 0.1],
    ["L2", 0.5, 0.2],
  ];
  const turns = columns.map((_, k) => [...columns.slice(k), ...columns.slice(0, k)]);
  for (const turn of [...turns, ...turns.map((order) => order.toReversed())])
    expect(read([0, 1, 2].map((row) => turn.map((column) => column[row]).join(",")).join("\n"))[0].name).toBe("rho_L1");
});

test.each([
  ["method,N,error\na,10,0.4\nb,10,0.2\na,20,0.1\nb,20,0.1\n", ["a", "b"]],
  ["method,N,error\na,10,0.4\n,20,0.1\nb,30,0.2\n,60,0.1\n", ["a", "b"]],
  ["degree N error\n1 10 0.4\n1 20 0.1\n2 10 0.2\n2 20 0.1\n", ["degree = 1", "degree = 2"]],
  ["scheme: a\nN=10 err=0.4\nN=20 err=0.1\nscheme: b\nN=10 err=0.2\nN=20 err=0.1\n", ["a", "b"]],
])("%j has a study for each method", (text, [first, second]) =>
  expect(read(text).map(({ method, rows }) => [method, rows.map(({ error }) => error)])).toEqual([
    [first, [0.4, 0.1]],
    [second, [0.2, 0.1]],
  ]),
);

test.each([
  ["N=10 err=0.4\nN=20 err=0.1\nN=40 err=NaN\n", /line 3: err is "NaN"/],
  ["N=10 err=0.4\nN=20 err=0.1\nN=40\n", /line 3: err is empty/],
  ["method,N,error\na,10,0.4\na,20,0.1\nb,10,0.2\n", /line 4: the method "b" has one mesh/],
  ["method,N,error\na,10,0.4\na,20,0.1\na,40,failed\n", /line 4: error is "failed"/],
  ["method,N,error\na,10,\na,20,0.1\na,40,0.02\n", /line 2: error is empty/],
  ["method N error\na 10 0.4\na 20 0.1\nb 10 crashed\nb 20 crashed\n", /line 4: error is "crashed"/],
])("%j is refused, and no row is dropped", (text, message) => expect(() => read(text)).toThrow(message));
