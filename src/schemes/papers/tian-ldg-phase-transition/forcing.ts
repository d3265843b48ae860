/** Sources, and the errors inside cells that the paper's Table 1 reports. */
import { compileExpression } from "../../../../reference/math/expression.js";
import type { PSystem } from "../../../../reference/models/p-system.js";
import type { Problem } from "../../../../reference/problem.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import type { Row } from "../../../trace/mesh.js";
import type { Coefficients } from "./operator.js";
import type { Space } from "./space.js";

type Forcing = (x: number, t: number) => number;

/** lambda w_xxx - nu v_xx of the problem's given solution, which with this source solves the regularised system, (6.8). */
export function balancingSource({ spec, model }: Problem, { nu, lambda }: Coefficients): Forcing | undefined {
  if (!spec.solution) return undefined;
  const { velocity, strain } = model as PSystem;
  const second = spec.solution.map((text) => compileExpression(text, ["x", "t"]).derivative("x").derivative("x"));
  const [vxx, wxxx] = [second[velocity].evaluate, second[strain].derivative("x").evaluate];
  return (x, t) => lambda * wxxx(x, t) - nu * vxx(x, t);
}

/** Sets `out` to the projection of the sources. Rows are in the order of the model's variables. */
export function projectSources(
  { model, source }: Problem,
  balance: Forcing | undefined,
  space: Space,
  rows: readonly Row[],
  time: number,
  out: readonly Row[],
): void {
  const { velocity } = model as PSystem;
  for (const row of out) row.fill(0);
  for (let cell = 0; cell < space.cells; cell++)
    for (let g = 0; g < space.nodes.length; g++) {
      const node = space.nodes[g];
      const x = space.place(cell, node);
      const given = source?.([space.value(rows[0], cell, node), space.value(rows[1], cell, node)], [x], time);
      if (given) for (let k = 0; k < 2; k++) space.deposit(out[k], cell, g, given[k]);
      if (balance) space.deposit(out[velocity], cell, g, balance(x, time));
    }
}

/** The largest error of the strain at the ends and Gauss points, its L2 norm, and its root mean square at the left ends. */
export function strainErrors(problem: Problem, space: Space, w: Row): Record<string, number> {
  const solution = exactSolutionOf(problem);
  if (solution?.regularity !== "smooth") return {};
  const field = solution.at(problem.time);
  const { strain } = problem.model as PSystem;
  const error = (cell: number, x: number): number =>
    space.value(w, cell, x) - field.value([space.place(cell, x)])[strain];
  let [largest, squares, leftSquares] = [0, 0, 0];
  for (let cell = 0; cell < space.cells; cell++) {
    const inside = space.nodes.map((x) => error(cell, x));
    largest = Math.max(largest, ...[error(cell, -1), ...inside, error(cell, 1)].map(Math.abs));
    squares += space.h * inside.reduce((sum, value, g) => sum + space.weights[g] * value * value, 0);
    leftSquares += error(cell, -1) ** 2 / space.cells;
  }
  return { "strain-linf": largest, "strain-l2": Math.sqrt(squares), "strain-left-rms": Math.sqrt(leftSquares) };
}
