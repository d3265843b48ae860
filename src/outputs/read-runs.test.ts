import { describe, expect, test } from "vitest";
import { lines, writers } from "./formats/testing/writers.js";
import { audit, burgers, centres, solveSod } from "./testing/runs.js";

const [x, rho, u, p] = solveSod(20);
const momentum = rho.map((density, i) => density * u[i]);
const energy = p.map((pressure, i) => pressure / 0.4 + (momentum[i] * u[i]) / 2);
const table = (header, ...columns) => `${header}\n${lines(columns)}`;
const lastOf = ({ traces }) => traces.at(-1).frames.at(-1);
const expectClose = (row, expected, digits = 13) =>
  expect([...row]).toEqual(expected.map((value) => expect.closeTo(value, digits)));

describe("columns", () => {
  test.each([
    ["aliases in any order", { a: table("PRESS i x1v Vel1 dens", p, x, x, u, rho) }],
    ["conserved variables", { a: table("x rho rho*u E", x, rho, momentum, energy) }],
    ["a mixture", { a: table("x density xmom pressure", x, rho, momentum, p) }],
    ["velocity with total energy", { a: table("x rho u Etot", x, rho, u, energy) }],
    [
      "a temperature beside them",
      {
        a: table(
          "x rho u p t",
          x,
          rho,
          u,
          p,
          p.map((value, i) => value / rho[i]),
        ),
      },
    ],
    ["two files", { a: table("x rho p", x, rho, p), b: table("x U_0 U_1", x, u, rho) }],
    ["rows from right to left", { a: table("x rho u p", ...[x, rho, u, p].map((row) => row.toReversed())) }],
    ["an empty row", { a: table("x rho u p", x, rho, u, p).replace(/\n(?=5\.25)/, "\n\n") }],
    ["a repeated header", { a: table("x rho u p", x, rho, u, p).replace(/\n(?=5\.25)/, "\nx rho u p\n") }],
    ["anything in an unused column", { a: table("x rho u p mach", x, rho, u, p).replace(/(?<=\d)\n/g, " ******\n") }],
    ["the same file twice", { a: table("x rho u p", x, rho, u, p), b: table("x rho u p", x, rho, u, p) }],
  ])("%s give the same state", (_, files) => {
    const { fields } = lastOf(audit("sod", files));
    for (const [name, row] of Object.entries({ rho, u, p, momentum, energy })) expectClose(fields[name], row);
  });

  test("only what follows from the files is known", () => {
    expect(Object.keys(lastOf(audit("sod", { a: table("x rho u", x, rho, u) })).fields)).toEqual([
      "rho",
      "u",
      "momentum",
    ]);
    expect(Object.keys(lastOf(audit("sod", { a: table("x p", x, p) })).fields)).toEqual(["p"]);
  });

  test("files of one column take the given names in turn", () => {
    const files = { a: lines([p]), b: lines([rho]) };
    expectClose(lastOf(audit("sod", files, { paths: ["a", "b"], columns: ["p", "rho"] })).fields.rho, rho);
  });

  test.each(["", "x T\n", "x y\n"])("a scalar under the header %j needs no names", (header) => {
    expectClose(lastOf(audit(burgers(1, 0), { a: header + lines([x, rho]) })).fields.u, rho);
  });
});

describe("meshes", () => {
  const one = (positions) => ({ a: table("x u", positions, positions) });
  const nodes = [0, 0.25, 0.5, 0.75, 1];

  test("nodes are point values, and the ends weigh half", () => {
    for (const result of [
      audit(burgers(1, 0), one(nodes)),
      audit(burgers(1, 0), { a: lines([nodes]) }, { nodes: true }),
    ])
      expect([lastOf(result).values, [...lastOf(result).mesh.volumes]]).toEqual([
        "points",
        [0.125, 0.25, 0.25, 0.25, 0.125],
      ]);
  });

  test("a periodic mesh may give its end once", () => {
    expectClose(
      lastOf(audit(burgers(1, 0, { boundary: "periodic" }), one(nodes.slice(0, -1)))).mesh.centres,
      nodes.slice(0, -1),
    );
  });

  test("positions with few digits, and ghost cells, leave the mesh exact", () => {
    const positions = Array.from({ length: 34 }, (_, i) => (i - 1.5) / 30);
    const files = { a: `x u\n${lines([positions, positions], " ", (value) => value.toFixed(3))}` };
    expectClose(lastOf(audit(burgers(1, 0), files)).mesh.centres, centres(30), 15);
  });

  test("uneven faces follow from their centres, or come in a file of their own", () => {
    const faces = [0, 0.1, 0.4, 0.5, 0.85, 1];
    const middles = [0.05, 0.25, 0.45, 0.675, 0.925];
    for (const files of [one(middles), { "x.txt": lines([faces]), "u.txt": lines([middles]) }])
      expectClose(lastOf(audit(burgers(1, 0), files)).mesh.faces, faces);
  });

  test("the faces of a smoothly mapped mesh are found to second order", () => {
    const map = (s) => (s + s * s) / 2;
    const faces = Array.from({ length: 41 }, (_, i) => map(i / 40));
    expectClose(lastOf(audit(burgers(1, 0), one(centres(40).map(map)))).mesh.faces, faces, 3);
  });
});

describe("times", () => {
  const at = (time, cells) =>
    `# t = ${time}\n${table(
      "x u",
      centres(cells),
      centres(cells).map(() => time),
    )}`;
  const timesOf = ({ traces }) => traces.map(({ cells, frames }) => [cells, frames.map(({ time }) => time)]);

  test("frames are sorted by what they contain, and later ones left out", () => {
    const files = { a: at(0.2, 8), b: at(0.3, 4), c: at(0.2, 4), d: at(0.1, 8) + at(0, 8) };
    expect(timesOf(audit(burgers(1, 0), files))).toEqual([
      [4, [0.2]],
      [8, [0, 0.1, 0.2]],
    ]);
  });

  test("a column may give them", () => {
    const files = { a: table("t x u", [0.1, 0.2, 0.1, 0.2], [0.25, 0.25, 0.75, 0.75], [1, 2, 3, 4]) };
    expect(timesOf(audit(burgers(1, 0), files))).toEqual([[2, [0.1, 0.2]]]);
  });

  test("given times go to files in their natural order", () => {
    const result = audit(burgers(1, 0), { out10: lines([rho]), out9: lines([p]) }, { times: [0.1, 0.2] });
    expectClose(lastOf(result).fields.u, rho);
  });

  test("an adaptive mesh is one run", () => {
    const files = { a: at(0, 2), b: `# t = 0.2\n${table("x u", [0.25, 0.625, 0.875], [1, 2, 3])}` };
    expect(timesOf(audit(burgers(1, 0), files))).toEqual([[3, [0, 0.2]]]);
  });
});

describe("refusals", () => {
  const whole = table("x rho u p", x, rho, u, p);
  const rows = whole.split("\n");
  const withWord = (word) => rows.with(4, rows[4].replace(/ \S+/, ` ${word}`)).join("\n");
  const blocks = writers["Athena++"]({ from: 0, to: 1, time: 0.2, fields: { rho, momentum, energy } }).files;

  test.each([
    [{ a: withWord("NaN") }, /a, line 5: rho is "NaN"/],
    [{ a: withWord("********") }, /a, line 5: rho is "\*+": the number did not fit/],
    [{ a: "x,rho\n#DIV/0!,1\n0.75,1\n" }, /a, line 2: x is "#DIV\/0!"/],
    [{ a: "x,rho,p\n0.25,1,\n0.75,1,\n" }, /a, line 2: p is empty/],
    [{ a: withWord("1e999") }, /a, line 5: rho is "1e999"/],
    [
      { a: rows.slice(0, -2).join("\n") },
      /a, line 20: x runs from 0.025 to 0.925, but the domain of the problem is \[0, 1\].*truncated/,
    ],
    [{ a: rows.toSpliced(9, 1).join("\n") }, /a, line 10: rows are missing between x = 0.375 and 0.475/],
    [
      {
        a: table(
          "x rho",
          x.map((at) => at - 0.5),
          rho,
        ),
      },
      /x runs from -0.475 to 0.475, but the domain of the problem is \[0, 1\]/,
    ],
    [{ a: `# time = 0.25\n${whole}` }, /a is at t = 0.25, but the problem ends at t = 0.2/],
    [{ a: `# t = 0.25\n${whole}\n0.25 1 0 1\n0.75 1 0 1\n` }, /a is at t = 0.25/],
    [
      { a: whole, b: withWord("0.5") },
      /20 cells is given twice with different values: rho is .*a, line 5 and 0.5 in .*b, line 5/,
    ],
    [{ a: rows.toSpliced(4, 0, withWord("0.5").split("\n")[4]).join("\n") }, /line 6: x = 0.175 is given twice/],
    [{ a: lines([x, rho, u, p]) }, /4 columns without names.*--columns x,rho,u,p/],
    [{ a: table("x P P", x, p, p) }, /both "P" and "P" could be p/],
    [{ a: table("x y rho", [0, 1, 0, 0], [0, 0, 1, 1], [1, 1, 1, 1]) }, /this place is given twice/],
    [{ a: table("x momentum", x, momentum) }, /none of rho, u, p follows/],
    [{ "rho.txt": `${lines([rho])}\n${lines([rho])}` }, /line 22: without x, blocks of equal length/],
    [{ "rho.txt": lines([rho.slice(3)]), "x.txt": lines([x]) }, /17 values and .* 20 positions/],
    [{ a: whole, "b.dat": "" }, /b.dat is empty/],
    [{ a: table("x T", x, p) }, /no solution was found.*none is a variable of euler/],
    [Object.fromEntries(Object.entries(blocks).slice(1)), /block 0 is missing/],
  ])("a fault is named with its place (%#)", (files, message) => expect(() => audit("sod", files)).toThrow(message));

  test.each([
    [["x", "rho"], /has 4 columns, but --columns names 2/],
    [["a", "b", "c", "f"], /names no variable of euler/],
  ])("the names %j do not fit", (columns, message) =>
    expect(() => audit("sod", { a: lines([x, rho, u, p]) }, { columns })).toThrow(message),
  );
});
