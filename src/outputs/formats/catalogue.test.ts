import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { readTables } from "./catalogue.js";
import { clawpackPatch, npy } from "./testing/writers.js";

const read = (name, content, others = {}) => readTables(join(scratch({ [name]: content, ...others }), name));
const plain = ({ columns }) => Object.fromEntries(columns.map(({ name, values }, k) => [name ?? k, [...values]]));

describe("columns", () => {
  const expected = { x: [0.5, 1.5], rho: [1000.25, -2] };
  test.each([
    "x,rho\n0.5,1000.25\n1.5,-2\n",
    '"x","rho"\n"0,5","1000,25"\n"1,5","-2"\n',
    'x,rho\n0.5,"1,000.25"\n1.5,-2\n',
    "x;rho;\n0,5;1.000,25;\n;;\n1,5;\u22122;\n",
    "x\trho\n0,5\t1 000,25\n1,5\t-2\n",
    "x rho\n0,5 1000,25\n1,5 -2\n",
    "# Sod's \"tube\n# columns: x, rho\n0.5\t\t1000.25\n1.5\t-2 # the end\n",
    "Two words\nx rho\nm kg\n\n0.5 1000.25\n1.5 -2\nrun complete\n",
    "% x | rho\n0.5 | 1000.25\n1.5 | -2\n",
    "# x [m]  rho [kg/m3]\n2\n0.5 1000.25\n1.5 -2",
  ])("%j holds x and rho", (text) => {
    const [table] = read("a.txt", text);
    expect(table.columns.map(({ name }) => name.split(" ")[0])).toEqual(["x", "rho"]);
    expect(table.columns.map(({ values }) => [...values])).toEqual(Object.values(expected));
  });

  test("one column with decimal commas is not two", () =>
    expect(plain(read("a.csv", "0,5\n1\n0,125\n")[0])).toEqual({ 0: [0.5, 1, 0.125] }));

  test("records that Fortran wrapped are joined", () => {
    expect(plain(read("a", "1 2 3\n4\n5 6 7\n8\n9 10 11\n12\n")[0])[3]).toEqual([4, 8, 12]);
  });

  test("a long row is a column", () => {
    const values = Array.from({ length: 20 }, (_, i) => i / 4);
    expect(plain(read("a", values.join(" "))[0])).toEqual({ 0: values });
  });

  test("each stated time starts a table", () => {
    const tables = read("a", "# x u\n# t = 0\n1 5\n2 6\n# t = 0.5\n1 7\n2 8\n");
    expect(tables.map((table) => [table.time.value, plain(table).u])).toEqual([
      [0, [5, 6]],
      [0.5, [7, 8]],
    ]);
  });

  test.each([
    ["1 2 3\n4 5 6\n7 8\n", /a, line 3: the row has 2 values and the others have 3/],
    ["1 2\nSegmentation fault\n3 4\n", /a, line 2: this is not a row of numbers/],
    [`${"1 1.2500e-01\n".repeat(6)}1 1.2500`, /a, line 7: the file is truncated within "1.2500"/],
    ["Dear reader\n", /no table of numbers/],
    ["\0\0\0\0\x01\x02\0\0", /is binary/],
  ])("%j is refused", (text, message) => expect(() => read("a", text)).toThrow(message));
});

describe("Clawpack", () => {
  const header = (patches) => ({ "fort.t0000": `0.5 time\n1 meqn\n${patches} ngrids\n` });
  const coarse = clawpackPatch(1, 0, 1, [[1, 2, 3]]);

  test("a finer patch replaces the cells that it covers", () => {
    const [table] = read("fort.q0000", coarse + clawpackPatch(2, 1, 0.5, [[7, 8]]), header(2));
    expect([[...table.faces[0].values], plain(table)[0]]).toEqual([
      [0, 1, 1.5, 2, 3],
      [1, 7, 8, 3],
    ]);
  });

  test.each([
    [coarse, {}, /needs .*fort.t0000 beside it/],
    [coarse, header(2), /1 patches end here and .* announces 2/],
    [coarse.slice(0, -27), header(1), /line 8: the patch has 2 values where 3 cells/],
    [coarse + clawpackPatch(1, 5, 1, [[1]]), header(2), /do not meet at x = 5/],
    ["1 grid_number\n1 AMR_level\n2 mx\n2 my\n", header(1), /no header of a patch in 2D/],
  ])("a damaged frame is refused (%#)", (text, others, message) =>
    expect(() => read("fort.q0000", text, others)).toThrow(message),
  );
});

describe("npy", () => {
  test("float32 is known to half a unit of its last bit", () => {
    const [{ columns }] = read("a.npy", npy([1, 0.1], [2], { descr: "'<f4'" }));
    expect([columns[0].values[1], columns[0].precision[0], columns[0].single]).toEqual([
      Math.fround(0.1),
      2 ** -24,
      true,
    ]);
  });

  test.each([
    [npy([], [], { descr: "'|O'" }), /Python pickle, which is never loaded/],
    [npy([1, 2], [1], { descr: "'<c16'" }), /values of the type '<c16'/],
    [npy([1, 2], [3]), /truncated/],
    [npy(Array(24).fill(1), [2, 3, 4]), /the indices of \(2, 3, 4\)/],
    [Buffer.from("1 2 3"), /header/],
  ])("what is no array of numbers is refused (%#)", (bytes, message) =>
    expect(() => read("a.npy", bytes)).toThrow(message),
  );
});

describe("VTK", () => {
  const head = "# vtk DataFile Version 5.1\nline\nASCII\n";
  const points = "POINTS 2 float\n0 0 0 1 0 0\n";

  test.each(["LINES 1 3\n2 0 1\n", "LINES 2 2\nOFFSETS vtktypeint64\n0 2\nCONNECTIVITY vtktypeint64\n0 1\n"])(
    "a sampled line has its time, vectors and fields",
    (cells) => {
      const time = "FIELD FieldData 1\nTIME 1 1 double\n0.25\n";
      const data =
        "POINT_DATA 2\nVECTORS U float\n1 2 3\n4 5 6\nMETADATA\nINFORMATION 0\n\nFIELD f 1\np 1 2 float\n7 8\n";
      const [table] = read("a.vtk", `${head}DATASET POLYDATA\n${time}${points}${cells}${data}`);
      expect(plain(table)).toMatchObject({ x: [0, 1], U_x: [1, 4], p: [7, 8] });
      expect([table.time.value, table.nodal]).toEqual([0.25, true]);
    },
  );

  test.each([
    [`${points}POINT_DATA 2\nSCALARS p float\n1\n`, /line 9: the array ends after 1 of 2 values/],
    [
      "DIMENSIONS 2 2 1\nORIGIN 0 0 0\nSPACING 1 1 1\nPOINT_DATA 3\nSCALARS p float\n1 2 3\n",
      /p has 3 values on 4 points/,
    ],
    [points, /no POINT_DATA/],
    ["HELLO\n", /line 5: "HELLO" is not a keyword/],
  ])("%j is refused", (body, message) =>
    expect(() => read("a.vtk", `${head}DATASET STRUCTURED_GRID\n${body}`)).toThrow(message),
  );
});

describe("Tecplot", () => {
  test("zones share variables, and a count repeats a value", () => {
    const text =
      'variables = x\n"u"\nzone i=3\n0 1 2\n3*5\nTEXT X=1, T="note"\nzone i=3 varsharelist=([1]=1) solutiontime=2\n6 7 8\n';
    expect(read("a", text).map(plain)).toEqual([
      { x: [0, 1, 2], u: [5, 5, 5] },
      { x: [0, 1, 2], u: [6, 7, 8] },
    ]);
  });

  test.each(["I=3 PASSIVEVARLIST=[2,4-5]", "PASSIVEVARLIST=([2, 4-5])"])(
    "passive variables have no values: %s",
    (zone) =>
      expect(plain(read("a", `VARIABLES=x,a,u,b,c\nZONE F=POINT ${zone}\n0 5\n1 6\n2 7\n`)[0])).toEqual({
        x: [0, 1, 2],
        u: [5, 6, 7],
      }),
  );

  test("without a zone the rows are points", () =>
    expect(plain(read("a", "VARIABLES=x,u\n0 5\n1 6\n")[0])).toEqual({ x: [0, 1], u: [5, 6] }));

  test.each([
    ["ZONE I=3, F=POINT\n0 1\n1 2\n", /line 4: the zone has 4 values where its header needs 6/],
    ["ZONE I=2, PASSIVEVARLIST=[1-2]\n", /line 1: every variable of the zone is passive/],
    ["ZONE I=2, J=2\n0 1\n", /has 2 values where its header needs 8/],
    ["ZONE N=3, E=1, F=FEPOINT\n0 1\n", /line 1: the zone is one of finite elements/],
    ["ZONE I=2\n99999999999*1\n", /line 3: the zone has more than/],
  ])("%j is refused", (body, message) => expect(() => read("a", `VARIABLES=x,u\n${body}`)).toThrow(message));
});
