import { withinTheory } from "../../reference/errors.js";
import type { Model, State } from "../../reference/model.js";
import type { Interval, Problem } from "../../reference/problem.js";
import { edgesOf } from "../../reference/waves.js";
import { rangeOf } from "../trace/measures.js";
import type { Row } from "../trace/mesh.js";
import { maxSpeedLoop } from "./cell-loops.js";
import type { Line } from "./line.js";
import { radialStepFactor } from "./radial-step.js";

/** By then the cells hold the states between the waves of the data, and show their speeds. */
const STARTING_STEPS = 10;

/** The largest wave speed: for a scalar law over the whole interval of the values, for a system over the cells. */
export function fastestSpeed(model: Model, rows: readonly Row[]): number {
  if (model.law) return model.law.maxSpeedBetween(...rangeOf(rows[0]));
  return maxSpeedLoop(model)(rows);
}

/** The fastest wave out of the jumps of a system's data. In Sod's tube it is half as fast again as any cell says. */
function startingSpeed({ model, riemann, initial, domain }: Problem): number {
  if (model.law || !riemann) return 0;
  const beside = 1e-9 * (domain[1] - domain[0]);
  const speedsOutOf = (left: State, right: State): number[] =>
    withinTheory(() => riemann.solve(left, right))?.waves.flatMap(edgesOf) ?? [];
  const speeds = initial.breaks.flatMap((x) => speedsOutOf(initial.value([x - beside]), initial.value([x + beside])));
  return Math.max(0, ...speeds.map(Math.abs));
}

/**
 * The rule dt = cfl dx / (largest wave speed), to be called once a step with the ghost cells filled. A scheme that has
 * worked out the speeds anyway passes the largest. For a scalar law the range of the cells serves as well.
 */
export function courantStep(
  { problem, mesh, padded, dx, cells, ghosts }: Line,
  cfl: number,
): (known?: number | Interval) => number {
  const reach = cfl * dx * radialStepFactor(mesh);
  const starting = startingSpeed(problem);
  // A source acts where nothing moves, so the step must still shrink with the mesh.
  const least = problem.source ? (problem.domain[1] - problem.domain[0]) / (10 * problem.time) : 0;
  const { model } = problem;
  const fastest = (range: Interval | undefined): number => {
    if (!range || !model.law) return fastestSpeed(model, padded);
    let [low, high] = range;
    for (let depth = 0; depth < ghosts; depth++) {
      low = Math.min(low, padded[0][depth], padded[0][ghosts + cells + depth]);
      high = Math.max(high, padded[0][depth], padded[0][ghosts + cells + depth]);
    }
    return model.law.maxSpeedBetween(low, high);
  };
  let steps = 0;
  return (known) =>
    reach /
    Math.max(typeof known === "number" ? known : fastest(known), least, steps++ < STARTING_STEPS ? starting : 0);
}
