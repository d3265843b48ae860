import { describe, expect, test } from "vitest";
import { lines } from "../formats/testing/writers.js";
import { audit } from "../testing/runs.js";
import { expectSod, lastFrame, sod, sodTable } from "../testing/tables.js";

test.each([
  ["Athena++", "# x1v dens Etot mom1 mom2 mom3", "x rho energy momentum zero zero"],
  ["PLUTO", "x1 rho vx2 vx1 prs", "x rho zero u p"],
  ["Idefix", "x1 Vc-RHO Vc-VX1 Vc-PRS", "x rho u p"],
  ["Trixi", "x rho rho_v1 rho_e", "x rho momentum energy"],
  ["Trixi, lately", "x rho rho_v1 rho_e_total", "x rho momentum energy"],
  ["Castro", "x density xmom rho_e rho_E Temp", "x rho momentum internal energy kelvin"],
  ["pyro2", "x density energy x-momentum y-momentum", "x rho energy momentum zero"],
  ["OpenFOAM", "x,p,T,U_0,U_1", "x p kelvin u zero"],
  ["Fluent", "x-coordinate,y-coordinate,density,x-velocity,total-energy", "x zero rho u specificEnergy"],
  ["ParaView", '"rho","Velocity:0","Velocity:1","p","arc_length","Points:0","Points:1"', "rho u zero p x x zero"],
  ["Athena++ along x2", "# x2v rho press vel1 vel2 vel3", "x rho p zero u zero"],
  ["Athena++ along x3", "# x3v dens Etot mom1 mom2 mom3", "x rho energy zero zero momentum"],
  ["ParaView along y", "rho,U:0,U:1,U:2,p,Points:0,Points:1", "rho zero u zero p zero x"],
  ["a tube along y", "x y rho u v p", "zero x rho zero u p"],
  ["a tube along y with one velocity", "y rho u p", "x rho u p"],
  ["numbers before names", "# 1:x(m)  2:rho(kg/m**3) 3:p(Pa) 4:V(m/s)", "x rho p u"],
  ["numbers apart from names", "# (1) x (2) mass density (3) u (4) p", "x rho u p"],
  ["a line for each name", "# Column 1: x\n# Column 2: rho\n# Column 3: u\n# Column 4: p", "x rho u p"],
])("the names of %s give the whole state, without a warning", (_, header, holds) => {
  const result = audit("sod", { a: sodTable(header, holds) });
  expectSod(result, 6);
  expect(result.warnings.filter((warning) => !warning.includes("is taken to be"))).toEqual([]);
});

test("a plot of Fluent names its columns in its labels", () => {
  const text = `(title "Density")\n(labels "Position" "Density")\n\n((xy/key/label "axis")\n${lines([sod.x, sod.rho], "\t")})\n`;
  expect([...lastFrame(audit("sod", { "a.xy": text })).fields.rho]).toEqual(sod.rho);
});

test("every column is either read or listed as unused", () => {
  const { sources } = audit("sod", { a: sodTable("i x dens vx1 vx2 foo", "x x rho u zero p") });
  expect(sources.columns).toEqual([
    { column: "dens", meaning: "rho" },
    { column: "vx1", meaning: "u" },
    { column: "x", meaning: "x" },
  ]);
  expect(sources.unused.map(({ subject }) => subject)).toEqual(
    ["i", "vx2", "foo"].map((name) => `the column "${name}"`),
  );
});

test("columns without a header are known by their numbers", () => {
  const { sources } = audit("sod", { a: lines([sod.x, sod.u, sod.rho]) }, { columns: ["x", "_", "rho"] });
  expect(sources.columns).toContainEqual({ column: "column 3", meaning: "rho" });
  expect(sources.unused).toEqual([{ subject: "column 2", reason: "--columns skips it" }]);
});

describe("a column for each time", () => {
  const start = sod.x.map((x) => (x < 0.5 ? 1 : 0.125));
  const body = lines([sod.x, start, sod.rho]);
  test.each([
    ["", { columns: ["x", "rho", "rho"], times: [0, 0.2] }],
    ["x rho rho\n", { times: [0, 0.2] }],
    ["x rho(t=0) rho(t=0.2)\n", {}],
    ["# x t=0 t=0.2\n", {}],
  ])("under %j is a frame for each", (header, layout) => {
    const [{ frames }] = audit("sod", { "rho.txt": header + body }, layout).traces;
    expect(frames.map(({ time, fields }) => [time, [...fields.rho]])).toEqual([
      [0, start],
      [0.2, sod.rho],
    ]);
  });
});
