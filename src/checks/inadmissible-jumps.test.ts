import { expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { loadProblem } from "../input/problems.js";
import { uniformMesh } from "../trace/mesh.js";
import { inadmissibleJumps } from "./inadmissible-jumps.js";

const problem = createProblem(loadProblem("burgers-shock", "").spec);

function fansIn(valueIn) {
  const frame = { time: 1, mesh: uniformMesh([0, 1], 100), values: "averages" };
  const u = Float64Array.from({ length: 100 }, (_, cell) => valueIn(cell));
  return inadmissibleJumps(problem, { ...frame, fields: { u } }).map(({ position }) => position);
}

test("under Burgers' flux a falling jump is admissible, and a rising one is not", () => {
  expect(fansIn((cell) => (cell < 60 ? 1 : 0))).toEqual([]);
  expect(fansIn((cell) => (cell < 60 ? 0 : 1))).toEqual([expect.closeTo(0.6, 12)]);
});

test.each([1, 2, 5])("a dip of %i cells behind a shock is a ripple, though one of its sides rises", (width) =>
  expect(fansIn((cell) => (cell >= 60 ? 0 : cell >= 45 && cell < 45 + width ? 0.9 : 1))).toEqual([]),
);

test("a step that stays up behind a shock is no ripple", () =>
  expect(fansIn((cell) => (cell >= 60 ? 0 : cell < 30 ? 0.9 : 1))).toEqual([expect.closeTo(0.3, 12)]));
