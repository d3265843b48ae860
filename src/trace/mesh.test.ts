import { expect, it } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { discretise } from "./frame.js";
import { locatorOf } from "./locate.js";
import { blockMesh, centreOf, meshSize, productMesh, regionOf, uniformMesh } from "./mesh.js";
import { restrict } from "./restrict.js";

const SQUARE = [
  [0, 1],
  [0, 1],
];
const scalar = (formula) =>
  createProblem({
    model: { id: "scalar-2d", fluxX: "u", fluxY: "u" },
    initial: { kind: "expression", values: [formula] },
    domain: SQUARE,
    time: 1,
  });
const averages = ({ model, initial }, mesh) => discretise(model, initial, mesh, "averages")[0];
const worst = (row, expected) => row.reduce((most, value, cell) => Math.max(most, Math.abs(value - expected(cell))), 0);

/** The left part of the square in cells of one size, and the rest in others. */
const refined = (split, left, right) =>
  blockMesh([
    [uniformMesh([0, split], left), uniformMesh([0, 1], left)],
    [uniformMesh([split, 1], right), uniformMesh([0, 1], right)],
  ]);

it("on a large mesh the averages of a wave are those of calculus", () => {
  const mesh = refined(0.5, 80, 130);
  const mean = (cell) => {
    const [[x0, y0], , [x1, y1]] = regionOf(mesh, cell).corners;
    return ((Math.cos(7 * x0) - Math.cos(7 * x1)) * (Math.exp(y1) - Math.exp(y0))) / (7 * (x1 - x0) * (y1 - y0));
  };
  expect(worst(averages(scalar("sin(7*x) * exp(y)"), mesh), mean)).toBeLessThan(1e-12);
});

it("on a large mesh a jump still cuts its cells exactly", () => {
  const problem = createProblem({
    ...scalar("1").spec,
    initial: { kind: "riemann", left: [1], right: [0], normal: [1 / 0.3, 1 / 0.7], at: 1 },
  });
  const row = averages(problem, productMesh(SQUARE.map((side) => uniformMesh(side, 150))));
  expect(row.reduce((sum, value) => sum + value) / 150 ** 2).toBeCloseTo((0.3 * 0.7) / 2, 13);
});

it("each cell is found from its centre, and none from outside", () => {
  const mesh = refined(0.25, 3, 5);
  const cellAt = locatorOf(mesh);
  expect(Array.from(mesh.volumes, (_, cell) => cellAt(centreOf(mesh, cell)))).toEqual([...mesh.volumes.keys()]);
  expect(cellAt([1.01, 0.5])).toBe(-1);
});

it.each(["averages", "points"])("a cubic's %s are restricted exactly between blocks that do not nest", (values) => {
  const { model, initial } = scalar("x^3 - 2*x*y^2");
  const [fine, coarse] = [refined(0.37, 11, 13), refined(0.5, 3, 4)];
  const [[u], [expected]] = [fine, coarse].map((mesh) => discretise(model, initial, mesh, values));
  expect(worst(restrict({ mesh: fine, values, fields: { u } }, "u", coarse), (cell) => expected[cell])).toBeLessThan(
    1e-12,
  );
});

it("the size of a mesh is summed once, however often it is asked for", () => {
  let reads = 0;
  const { volumes, ...rest } = uniformMesh([0, 1], 8);
  const counted = new Proxy([...volumes], {
    get(all, key) {
      reads += Number(key === "0");
      return all[key];
    },
  });
  const mesh = { ...rest, volumes: counted };
  expect([meshSize(mesh), meshSize(mesh), reads]).toEqual([1 / 8, 1 / 8, 1]);
});
