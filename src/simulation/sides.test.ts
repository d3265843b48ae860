import { expect, it } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { createGrid } from "./grid.js";

it("each side fills its own ghost cells", () => {
  const problem = createProblem({
    model: { id: "euler" },
    initial: { kind: "expression", values: ["1 + x + 10*y", 2, 3, 1] },
    boundary: { left: "periodic", right: "periodic", bottom: "wall", top: { kind: "dirichlet", state: [7, 0, 1, 1] } },
    domain: [
      [0, 2],
      [0, 2],
    ],
    time: 1,
  });
  const grid = createGrid(problem, 2, 1, "points");
  grid.load(0);
  const [row, column] = grid.sweeps.map(({ strips }) => strips[0].padded);
  expect([...row[0]]).toEqual([7.5, 6.5, 7.5, 6.5]);
  expect([...column[2]]).toEqual([-19.5, 19.5, 49.5, 7]);
});
