import { InputError } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import { MAX_STEPS } from "../simulation/simulate.js";
import { fastestSpeed } from "../simulation/time-step.js";
import { discretise } from "../trace/frame.js";
import { uniformMesh } from "../trace/mesh.js";

/** Far above any convergence study, and far below what would fill the memory. */
export const MAX_CELLS = 10_000_000;
export const MIN_CELLS = 2;

/** Enough points to see the speeds of the data. */
const SAMPLES = 32;

/** Refuses at once a study that could never finish. */
export function refuseExcess(problem: Problem, meshes: readonly number[], cfl: number, place: string): void {
  const { model, domain, domainY, time, initial } = problem;
  if (meshes.length === 0 || !meshes.every((cells) => Number.isInteger(cells) && cells >= MIN_CELLS))
    throw new InputError(`${place}: the cells of a mesh must be a whole number from ${MIN_CELLS}`);
  const finest = Math.max(...meshes);
  const cells = domainY ? finest * finest : finest;
  if (cells > MAX_CELLS) throw new InputError(`${place}: ${cells} cells are more than the limit of ${MAX_CELLS}`);
  if (domainY) return;
  const speed = fastestSpeed(model, discretise(model, initial, uniformMesh(domain, SAMPLES), "points"));
  const steps = (speed * time * finest) / (cfl * (domain[1] - domain[0]));
  if (steps > MAX_STEPS)
    throw new InputError(
      `${place}: this would take ${steps.toExponential(1)} steps, above the limit of ${MAX_STEPS.toExponential(0)}; shorten the time, or use fewer cells`,
    );
}
