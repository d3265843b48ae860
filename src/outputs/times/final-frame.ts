/** Many solvers stop at the first step beyond the end. Such a run is judged at the time that it states. */

import { createProblem } from "../../../reference/create-problem.js";
import type { Problem } from "../../../reference/problem.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { fieldOn } from "../../trace/frame.js";
import { centreOf, type Mesh, meshSize } from "../../trace/mesh.js";
import { range } from "../formats/table.js";

/** A step is taken at a Courant number of 1 on the speeds of the data, and a little more for "or so". */
const STEPS = 1.5;

/** On a very coarse mesh, or with data at rest, a step is no limit. Beyond this share of the run it is another problem. */
const MOST_SHARE = 0.1;

const SPEED_SAMPLES = 256;

function stepOn(mesh: Mesh, { model, initial, ranges }: Problem): number {
  const stride = Math.ceil(mesh.volumes.length / SPEED_SAMPLES);
  const cells = range(Math.ceil(mesh.volumes.length / stride), 0, stride);
  const data = fieldOn(model, initial, mesh);
  const speeds = cells.map((cell) => model.maxSpeed(model.toConserved(data.value(centreOf(mesh, cell)))));
  return meshSize(mesh) / Math.max(...speeds, model.law?.maxSpeedBetween(...ranges[0]) ?? 0);
}

export const endingAt = (problem: Problem, time: number): Problem =>
  time === problem.time ? problem : createProblem({ ...problem.spec, time });

/** Whether a frame can stand for the end. An exact solution must last until then, as a wave that breaks does not. */
export function isNearEnd(problem: Problem, mesh: Mesh, time: number): boolean {
  const off = Math.abs(time - problem.time);
  if (!(off <= Math.min(STEPS * stepOn(mesh, problem), MOST_SHARE * problem.time))) return false;
  return time < problem.time || !exactSolutionOf(problem) || !!exactSolutionOf(endingAt(problem, time));
}
