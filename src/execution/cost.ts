import { byName } from "../result/names.js";
import type { Job } from "../suite/job.js";

/** Setting up a job and judging it, in the time of one update of one value. */
const OVERHEAD = 200_000;

/** Where a job leaves the CFL number to its scheme. */
const USUAL_CFL = 0.5;

function variables({ definition: { initial } }: Job): number {
  if (initial.kind === "riemann") return initial.left.length;
  if (initial.kind === "constant") return initial.state.length;
  if (initial.kind === "expression") return initial.values.length;
  if (initial.kind === "piecewise") return initial.pieces[0].length;
  // Data that are named by their flow are of water or of a gas.
  return initial.kind === "quadrants" ? initial.states[0].length : 3;
}

/**
 * The number of updates of a value. Problems end when their waves have crossed about one domain, which takes
 * cells / cfl steps. No timing enters, and only arithmetic that rounds alike everywhere: shards depend on that.
 */
export function costOf(job: Job): number {
  const isPlane = Array.isArray(job.definition.domain[0]);
  const cellSteps = job.cells.reduce((sum, n) => sum + n * n * (isPlane ? n : 1), 0) / (job.cfl ?? USUAL_CFL);
  return OVERHEAD + variables(job) * cellSteps;
}

/** So that no worker starts a long job when the others are about to finish. */
export const longestFirst = (jobs: readonly Job[]): Job[] =>
  jobs.toSorted((a, b) => costOf(b) - costOf(a) || byName(a, b));
