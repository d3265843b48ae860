import { describe, expect, test } from "vitest";
import { lines } from "../formats/testing/writers.js";
import { audit } from "../testing/runs.js";
import { expectSod, lastFrame, sod, sodTable } from "../testing/tables.js";

const meaningOf = ({ sources }, name) => sources.columns.find(({ column }) => column === name)?.meaning;
const reasonOf = ({ sources }, name) => sources.unused.find(({ subject }) => subject.includes(`"${name}"`))?.reason;
const sixDigits = (value) => value.toExponential(5);

describe("an ambiguous name is read by its values", () => {
  test.each([
    ["x rho m e", "x rho momentum specificInternal", "e", "internal energy per mass"],
    ["x rho m E", "x rho momentum energy", "E", "total energy per volume"],
    ["x rho m E", "x rho momentum specificEnergy", "E", "total energy per mass"],
    ["x rho u e", "x rho u internal", "e", "internal energy per volume"],
    ["x rho u energy", "x rho u energy", "energy", "total energy per volume"],
    ["x eint u p", "x specificInternal u p", "eint", "internal energy per mass"],
    ["x rho M p", "x rho momentum p", "M", "momentum"],
    ["x v u p", "x volume u p", "v", "specific volume"],
    ["x rho v p", "x rho u p", "v", "u"],
    ["x rho u T", "x rho u kelvin", "T", "gas constant of 287"],
  ])("%s holding %s", (header, holds, name, meaning) => {
    const result = audit("sod", { a: sodTable(header, holds, sixDigits) });
    expectSod(result, 4);
    expect(meaningOf(result, name)).toContain(meaning);
  });

  test("a Mach number is not taken for a momentum", () => {
    const result = audit("sod", { a: sodTable("x rho p M", "x rho p mach") });
    expect([lastFrame(result).fields.u, reasonOf(result, "M")]).toEqual([undefined, expect.stringContaining("Mach")]);
  });

  test("a first frame at rest takes its meaning from the later ones", () => {
    const data = [1, 0.125].map((rho, side) => [rho, 0, [1, 0.1][side] / 0.4]);
    const start = `# t = 0\nx rho u e\n${lines([sod.x, ...[0, 1, 2].map((k) => sod.x.map((x) => data[+(x > 0.5)][k]))])}`;
    const [{ frames }] = audit("sod", { a: start, b: sodTable("x rho u e", "x rho u internal") }).traces;
    expect([frames[0].fields.p[0], frames[0].fields.p[59]]).toEqual([expect.closeTo(1, 14), expect.closeTo(0.1, 14)]);
  });

  test("a wrong total energy stays the total energy, and so shows as an error", () => {
    const wrong = sod.energy.map((value) => 30 * value);
    const result = audit("sod", { a: `x rho m E\n${lines([sod.x, sod.rho, sod.momentum, wrong])}` });
    expect([...lastFrame(result).fields.energy]).toEqual(wrong);
  });

  test("where the values decide nothing, the column is not used and the user is asked", () => {
    const initial = { kind: "expression", values: ["1 + sin(2 * pi * x) / 2", "sin(2 * pi * x)", 1] };
    const problem = { model: { id: "euler" }, initial, boundary: "periodic", domain: [0, 1], time: 1 };
    const files = { a: sodTable("x rho u e", "x rho u internal") };
    const asked = audit(problem, files);
    expect([lastFrame(asked).fields.p, asked.warnings]).toEqual([
      undefined,
      [expect.stringContaining("internal_energy_density")],
    ]);
    expectSod(audit(problem, files, { columns: ["x", "rho", "u", "internal_energy_density"] }));
  });

  test("degrees Celsius give no pressure", () => {
    const celsius = sod.kelvin.map((t) => 1e5 * t - 273.15);
    const result = audit("sod", { a: `x rho u T\n${lines([sod.x, sod.rho, sod.u, celsius])}` });
    expect([lastFrame(result).fields.p, reasonOf(result, "T")]).toEqual([
      undefined,
      expect.stringContaining("gas constant"),
    ]);
  });

  test("NaN in the only energy is a failed run", () => {
    const text = `x rho m E\n${lines([sod.x, sod.rho, sod.momentum, sod.energy.with(3, Number.NaN)])}`;
    expect(() => audit("sod", { a: text })).toThrow(/line 5: energy is "NaN"/);
  });
});

describe.each([
  ["xmom", "momentum"],
  ["eden", "energy"],
  ["e", "specificInternal"],
  ["T", "kelvin"],
  ["Mach", "mach"],
  ["density", "rho"],
])("%s beside the whole state", (name, holds) => {
  const withColumn = (values) =>
    audit("sod", { a: `x rho u p ${name}\n${lines([sod.x, sod.rho, sod.u, sod.p, values], " ", sixDigits)}` });

  test("agrees with it to the digits printed", () => {
    const result = withColumn(sod[holds]);
    expect([result.warnings, meaningOf(result, name)]).toEqual([[], expect.stringContaining("agrees")]);
  });

  test("is reported where one value is off by a thousandth", () => {
    const result = withColumn(sod[holds].with(35, 1.001 * sod[holds][35]));
    expect(result.warnings).toEqual([expect.stringMatching(/contradicts.*line 37/)]);
    expect(reasonOf(result, name)).toContain("contradicts");
  });
});

test("a momentum in one file is compared with the velocity in another", () => {
  const { warnings } = audit("sod", { a: sodTable("x rho u p", "x rho u p"), b: sodTable("x mom", "x u") });
  expect(warnings).toEqual([expect.stringMatching(/"mom" is not used.*contradicts/)]);
});
