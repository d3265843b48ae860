/** Less common forms that the formats allow. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { withBoxes } from "../meshes/fields/boxes-of-cells.js";
import { readTables } from "./catalogue.js";
import { statedTime } from "./stated-time.js";
import { npy } from "./testing/writers.js";

const read = (name, content) => readTables(join(scratch({ [name]: content }), name));
const plain = ({ columns }) => Object.fromEntries(columns.map(({ name, values }) => [name, [...values]]));

test.each([
  "Zone T= 1D shock tube",
  'ZONE T="100"',
  "zone t = 1 shock",
  'T="2nd order"',
  "T = 100 cells",
  "T = 300 K",
  "T=1.5x finer",
])("%j states no time", (text) => expect(statedTime(text)).toBeUndefined());

test.each(["t=0.2s", 'ZONE T="0.2"', 'ZONE T="t = 0.2", I=9', "T = 0.2 done", "at t = 0.2.", "time=2e-1sec"])(
  "%j states a time",
  (text) => expect(statedTime(text)?.value).toBe(0.2),
);

test.each([
  ["line_U_UMean.xy", 7, 1],
  ["line_UMean_U.xy", 7, 4],
  ["line_U_wallFlux.xy", 7, 1],
  ["line_p_k_U.xy", 6, 3],
  ["line_U.xy", 6, 3],
  ["line_UPrime2Mean_U.xy", 10, 7],
])("OpenFOAM's %s of %d columns has its velocity in column %d", (name, width, column) => {
  const row = `${Array.from({ length: width }, (_, k) => k).join(" ")}\n`;
  expect(plain(read(name, row.repeat(2))[0]).U_0).toEqual([column, column]);
});

test("the fields of a structured array may have units, and need not all be numbers", () => {
  const descr = "[('x [m]', '<f8'), ('tag', '|S8'), ('rho (kg/m3)', '<f8')]";
  const [table] = read("a.npy", npy([1, 0, 2, 3, 0, 4], [2], { descr }));
  expect([plain(table), table.unread[0].name]).toEqual([{ "x [m]": [1, 3], "rho (kg/m3)": [2, 4] }, "tag"]);
});

describe("VTK", () => {
  const head = (kind) => `# vtk DataFile Version 5.1\nline\n${kind}\nDATASET UNSTRUCTURED_GRID\n`;
  const points = "POINTS 3 float\n0 0 0 3 0 0 1 0 0\n";

  test.each([
    "CELLS 2 6\n2 1 2\n2 0 2\n",
    "CELLS 3 4\nOFFSETS vtktypeint64\n0 2 4\nCONNECTIVITY vtktypeint64\n1 2 0 2\n",
  ])("segments in any order are the cells of a line", (cells) => {
    const data = "CELL_DATA 2\nSCALARS Mass%20Density double\n7 8\nPOINT_DATA 3\nSCALARS p double\n1 2 3\n";
    const [table] = read("a.vtk", head("ASCII") + points + cells + data);
    const line = withBoxes(table);
    expect([[...line.geometry.patches[0].axes[0].faces.values], plain(line)]).toEqual([
      [0, 1, 3],
      { "Mass Density": [8, 7] },
    ]);
    expect(table.unread.map(({ name }) => name)).toEqual(["p"]);
  });

  test.each([
    "FIELD f 3\nflag 1 3 vtktypeuint8\n1 0 1\nNULL_ARRAY\nnone 1 0 double\n",
    "FIELD f 2\nname 1 3 string\na\n\nb%20c\nmask 1 3 bit\n1 0 1\n",
    "COLOR_SCALARS c 1\n0 1 0\nLOOKUP_TABLE own 1\n0 0 0 1\nTEXTURE_COORDINATES tc 1 float\n0 1 0\n",
  ])("%j does not hide the arrays after it", (others) => {
    const text = `${head("ASCII")}${points}POINT_DATA 3\n${others}SCALARS p double\n1 2 3\n`;
    expect(plain(read("a.vtk", text)[0]).p).toEqual([1, 2, 3]);
  });

  test("binary strings and bits are passed by their lengths", () => {
    const others = "FIELD f 3\nname 1 2 string\n\xc1a\xc2bc\nmask 1 2 bit\n\x80\np 1 2 vtktypeuint8\n\x05\x06\n";
    const bytes = Buffer.from(`${head("BINARY")}POINTS 2 char\n\0\0\0\x01\0\0\nPOINT_DATA 2\n${others}`, "latin1");
    expect(plain(read("a.vtk", bytes)[0])).toEqual({ x: [0, 1], p: [5, 6] });
  });
});

describe("Tecplot", () => {
  test("auxiliary data give the time, and no size", () => {
    const [table] = read(
      "a",
      'VARIABLES=x,u\nZONE I=2, F=POINT\nAUXDATA Common.Time="0.2"\nAUXDATA K="1.4"\n0 5\n1 6\n',
    );
    expect([table.time.value, plain(table).u]).toEqual([0.2, [5, 6]]);
  });

  test("D shares variables with the zone before", () => {
    const tables = read("a", "VARIABLES=x,u\nZONE I=2, F=POINT\n0 5\n1 6\nZONE I=2, F=POINT, D=(1)\n7\n8\n");
    expect(plain(tables[1])).toEqual({ x: [0, 1], u: [7, 8] });
  });
});
