/** A sliding mesh has no face that stays on a wall. So the data are mirrored in it, onto a domain twice as long. */
import type { State } from "../../../../reference/model.js";
import type { Problem, Side } from "../../../../reference/problem.js";
import { createLine, type Line } from "../../../simulation/line.js";
import { setState, stateIn } from "../../../trace/frame.js";

/** A line with no walls, and the index in it of the first cell of the problem's own domain. */
export function unfoldedLine(problem: Problem, cells: number, ghosts: number): { line: Line; first: number } {
  const own = createLine(problem, cells, ghosts);
  const { model, boundary } = problem;
  const { reflect } = model;
  const [onLeft, onRight] = [boundary.left.kind === "wall", boundary.right.kind === "wall"];
  if (!reflect || !(onLeft || onRight)) return { line: own, first: 0 };

  const mirror = (w: State): State => model.toPrimitive(reflect(model.toConserved(w)));
  const image = (side: Side): Side => (side.kind === "dirichlet" ? { ...side, state: mirror(side.state) } : side);
  const open: Side = onLeft && onRight ? { kind: "periodic" } : onLeft ? boundary.right : boundary.left;
  const [a, b] = problem.domain;
  const doubled: Problem = onRight
    ? { ...problem, domain: [a, 2 * b - a], boundary: { left: open, right: image(open) } }
    : { ...problem, domain: [2 * a - b, b], boundary: { left: image(open), right: open } };
  const line = createLine(doubled, 2 * cells, ghosts);
  const first = onRight ? 0 : cells;
  for (let i = 0; i < cells; i++) {
    const q = stateIn(own.rows, i);
    setState(line.rows, first + i, q);
    setState(line.rows, 2 * cells - 1 - first - i, reflect(q));
  }
  line.fillGhosts(0);
  return { line, first };
}
