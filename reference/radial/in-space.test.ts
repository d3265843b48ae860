import { expect, test } from "vitest";
import { expectNear, problemOf, reasonOf, solutionOf } from "../testing/problems.js";

const GAS = { id: "euler", gamma: "5/3" };
const UNIT = [0, 1];
const square = (x, y, h) => ({
  kind: "polygon",
  corners: [
    [x, y],
    [x + h, y],
    [x + h, y + h],
    [x, y + h],
  ],
});

test("Noh's implosion in space is the spherical one about its centre", () => {
  const rest = { domain: [UNIT, UNIT, UNIT], time: 0.6 };
  const { at, coordinate } = solutionOf(GAS, { kind: "noh", centre: [0.5, 0.5, 0.5] }, rest);
  expectNear(at(0.6).value([0.6, 0.7, 0.3]), [9, -1 / 3, -2 / 3, 2 / 3, 0], 1e-12);
  expectNear(coordinate.of([0.6, 0.7, 0.3]), 0.3);
  expectNear(at(0.6).average({ kind: "box", sides: [0, 1, 2].map(() => [0.5, 0.6]) }), [64, 0, 0, 0, 32], 1e-12);
});

test("in the plane a cell that the shock cuts holds the mass of both its parts", () => {
  const { at } = solutionOf(GAS, { kind: "noh" }, { domain: [UNIT, UNIT], time: 0.6 });
  // Outside the shock rho = 1 + t/r, and inside it 16.
  const outside = 0.25 ** 2 + 0.6 * 0.5 * Math.asinh(1) - (Math.PI / 4) * (0.04 + 2 * 0.6 * 0.2);
  expectNear(at(0.6).average(square(0, 0, 0.25))[0] * 0.25 ** 2, outside + 16 * (Math.PI / 4) * 0.04, 1e-6);
});

test("the cells that touch the centre of a blast share its energy", () => {
  const { initial } = problemOf(GAS, { kind: "sedov", energy: 8 }, { domain: [UNIT, UNIT] });
  const held = [
    [0, 0],
    [-0.5, 0],
    [-0.5, -0.5],
    [1, 0],
    [0.1, 0.1],
  ].map(([x, y]) => initial.average(square(x, y, 1))[3]);
  expectNear(held, [2, 4, 8, 0, 0]);
  const space = problemOf(GAS, { kind: "sedov", energy: 8 }, { domain: [UNIT, UNIT, UNIT] }).initial;
  expectNear(
    [UNIT, [1, 2]].map((side) => space.average({ kind: "box", sides: [side, UNIT, UNIT] })[4]),
    [1, 0],
  );
});

test("a wall that is no plane of symmetry leaves the flow unknown", () =>
  expect(reasonOf(GAS, { kind: "noh" }, { domain: [UNIT, UNIT], boundary: "wall" })).toMatch(/disturbs the solution/));
