/** Where the harness chose the meshes, doubt buys another doubling. The budget is counted in cell updates, not seconds. */

import type { Problem } from "../../reference/problem.js";
import { extentsOf } from "../../reference/problem.js";
import { clause } from "../checks/words.js";
import type { Result } from "../result/result.js";
import type { Trace } from "../trace/trace.js";
import { MAX_CELLS } from "./limits.js";

/** Two doublings on a line cost 15 times the four meshes before them, and one in the plane 7 times. */
const TIMES_THE_STUDY = 16;
/** That of a study on the usual meshes, which takes a shock tube to 3200 cells. */
const USUAL_BUDGET = 2e7;
/** For a program that does not say how many steps it took: waves cross the domain about once, at half a cell a step. */
const STEPS_PER_CELL = 2;

/**
 * "usual": the meshes are the harness's own. "modest": the scheme or the user chose them, perhaps because an update is
 * dear, so the budget is in proportion to them alone.
 */
export type Refining = "usual" | "modest";

export interface AddedMesh {
  readonly cells: number;
  readonly why: string;
}

const updatesOf = ({ cells, steps, frames }: Trace): number =>
  (frames.at(-1)?.mesh.volumes.length ?? cells) * Math.max(steps ?? STEPS_PER_CELL * cells, cells / 8);

function doubtOf({ checks }: Result): string | undefined {
  const required = checks.filter(({ expected }) => expected !== "none");
  // A result that has failed for certain is not worth more time.
  if (required.some(({ verdict, expected, doubt }) => verdict === "fail" && expected === "pass" && !doubt))
    return undefined;
  const [first] = required.filter(({ check, verdict, expected, doubt, refinement }) =>
    verdict === "inconclusive"
      ? doubt || (!refinement && check !== "time-order")
      : doubt && !(verdict === "fail" && expected === "fail"),
  );
  return first && `${first.check} was in doubt: ${first.doubt ?? clause(first.reason)}`;
}

/** The mesh to run next, if a required check is in doubt and the budget reaches. */
export function nextMesh(
  problem: Problem,
  traces: readonly Trace[],
  result: Result,
  refining?: Refining,
): AddedMesh | undefined {
  const why = refining && !traces.some(({ failure }) => failure) ? doubtOf(result) : undefined;
  if (why === undefined) return undefined;
  const spent = (added: boolean): number =>
    traces.filter((trace) => (trace.added !== undefined) === added).reduce((sum, trace) => sum + updatesOf(trace), 0);
  const last = traces[traces.length - 1];
  const budget = Math.max(TIMES_THE_STUDY * spent(false), refining === "usual" ? USUAL_BUDGET : 0);
  const growth = 2 ** extentsOf(problem).length;
  const fits =
    spent(true) + 2 * growth * updatesOf(last) <= budget &&
    growth * (last.frames.at(-1)?.mesh.volumes.length ?? 0) <= MAX_CELLS;
  return fits ? { cells: 2 * last.cells, why } : undefined;
}

/** An added mesh that cannot be run is no failure. The verdicts stand as they were without it. */
export const withoutMesh = (result: Result, cells: number, reason: string): Result => ({
  ...result,
  warnings: [...(result.warnings ?? []), `${cells} cells were tried, to settle a doubt, and left out: ${reason}`],
  cutShort: true,
});

/** Whether to refine, given what the user asked and whether anybody named the meshes. */
export const refiningOf = (asked: boolean | undefined, named: "user" | "scheme" | undefined): Refining | undefined =>
  (asked ?? named !== "user") ? (named === "scheme" ? "modest" : "usual") : undefined;
