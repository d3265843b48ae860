/** What the schemes of this family share: a scalar law whose solution keeps to the range of its data. */
import type { Interval, Problem } from "../../../reference/problem.js";
import { isDriven } from "../../../reference/problem.js";
import type { Line } from "../../simulation/line.js";
import { rangeOf } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";

/** Speeds, limiters and the upwind direction are fixed once, from the range of the data. This says why that would not do. */
export function leavesItsRange(problem: Problem): string | undefined {
  if (problem.source) return "it is for laws without a source";
  return isDriven(problem)
    ? "it needs the range of the solution in advance, and an exact boundary brings new values"
    : undefined;
}

/** The range of the data, and of rows made from them, which a search of the data for extrema may just have missed. */
export const dataRange = ({ ranges }: Problem, ...rows: readonly Row[]): Interval =>
  rangeOf([ranges[0], ...rows.map(rangeOf)].flat());

/** Fills the ghost cells of a second padded row of the line, such as slopes: by periodicity, or else with 0. */
export function fillMargins({ problem, cells, ghosts }: Line, row: Row | Uint8Array): void {
  const periodic = problem.boundary.left.kind === "periodic";
  for (let depth = 0; depth < ghosts; depth++) {
    row[ghosts - 1 - depth] = periodic ? row[ghosts + cells - 1 - (depth % cells)] : 0;
    row[ghosts + cells + depth] = periodic ? row[ghosts + (depth % cells)] : 0;
  }
}
