import type { Interval, Problem } from "../../../reference/problem.js";
import { magnitudeOf, rangeOf, totalVariation } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { exactSolutionOf } from "../reference.js";
import { type Monitor, type Watched, WorstCase, witnessOf } from "./monitor.js";

/** The states of a nonclassical solution, which may leave the range of its data. A scheme is not blamed for that. */
function nonclassicalStates(problem: Problem): number[] {
  if (problem.model.id === "scalar" && problem.admissibility.kind === "classical") return [];
  const waves = exactSolutionOf(problem)?.waves ?? [];
  if (!waves.some(({ kind }) => kind === "nonclassical" || kind === "phase-boundary")) return [];
  return waves.flatMap((wave) => [wave.left[0], wave.right[0]]);
}

/** The total variation that the exact solution itself reaches, where that is above its data's; else 0. */
export const nonclassicalVariation = (problem: Problem): number => totalVariation(nonclassicalStates(problem));

/** The interval that a scalar solution must stay in. */
export const allowedRange = (problem: Problem): Interval =>
  rangeOf([...problem.ranges[0], ...nonclassicalStates(problem)]);

/** Total variation, with the jump to a prescribed boundary state, which is variation that has yet to come in. */
export function variationWithEnds(
  { boundary: { left, right } }: Problem,
  row: Row,
  inner = totalVariation(row),
): number {
  const inLeft = left.kind === "dirichlet" ? Math.abs(row[0] - left.state[0]) : 0;
  const inRight = right.kind === "dirichlet" ? Math.abs(row[row.length - 1] - right.state[0]) : 0;
  return inner + (left.kind === "periodic" ? Math.abs(row[0] - row[row.length - 1]) : inLeft + inRight);
}

/** Total variation does not grow in any step. */
export function variationMonitor(watched: Watched): Monitor {
  const { problem, simulation } = watched;
  const exact = nonclassicalVariation(problem);
  const beyond = exact > 0 ? ", beyond that of the exact solution," : "";
  const worst = new WorstCase({ check: "tvd", quantity: `the growth of total variation in a step${beyond}` });
  const before = simulation.rows[0].slice();
  const size = magnitudeOf(allowedRange(problem));
  let variation = variationWithEnds(problem, before);
  return {
    afterStep() {
      const [row] = simulation.rows;
      const ceiling = Math.max(variation, exact);
      variation = variationWithEnds(problem, row, watched.summaries[0].variation);
      // Every cell's round-off may enter two differences, and their signs do not cancel.
      const limit = 2 * row.length * (ROUND_OFF + (simulation.tolerance ?? 0)) * size;
      worst.record(variation - ceiling, limit, () => witnessOf(watched, simulation.mesh, worstOvershoot(before, row)));
      if (row.length === before.length) before.set(row);
    },
    series: { name: "totalVariation", value: () => variation },
    observations: () => worst.observations(),
  };
}

/** The cell that went furthest outside the range of itself and its neighbours, which is where variation is made. */
function worstOvershoot(before: Row, after: Row): number | undefined {
  if (before.length !== after.length) return undefined;
  let [cell, worst] = [0, -Infinity];
  for (let i = 0; i < after.length; i++) {
    const [left, right] = [before[Math.max(i - 1, 0)], before[Math.min(i + 1, after.length - 1)]];
    const excess = Math.max(after[i] - Math.max(left, before[i], right), Math.min(left, before[i], right) - after[i]);
    if (excess > worst) [cell, worst] = [i, excess];
  }
  return cell;
}

/** Values stay in the range of the data. */
export function boundsMonitor(watched: Watched): Monitor {
  const { problem, simulation } = watched;
  const range = nonclassicalStates(problem).length > 0 ? "the exact solution" : "the data";
  const worst = new WorstCase({ check: "bounds", quantity: `the distance outside the range of ${range}` });
  const [floor, ceiling] = rangeOf([...allowedRange(problem), ...rangeOf(simulation.rows[0])]);
  const perStep = (ROUND_OFF + (simulation.tolerance ?? 0)) * magnitudeOf([floor, ceiling]);
  return {
    afterStep() {
      const [row] = simulation.rows;
      const [least, most] = watched.summaries[0].range;
      const extreme = most - ceiling > floor - least ? most : least;
      worst.record(Math.max(most - ceiling, floor - least), watched.step * perStep, () =>
        witnessOf(watched, simulation.mesh, row.indexOf(extreme)),
      );
    },
    observations: () => worst.observations(),
  };
}
