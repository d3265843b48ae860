/** Running schemes so that their errors and their times can be compared. */
import { InputError } from "../../reference/errors.js";
import type { Result } from "../result/result.js";
import type { Job } from "../suite/job.js";
import type { Execution, Executor } from "./executor.js";

/** Compiling a scheme takes some tens of milliseconds, which a study longer than this no longer feels. */
const QUICK_SECONDS = 2;

/** Only the problems that every scheme takes, each on the finest sequence of meshes that any of them asks for. */
export function onEqualTerms(jobs: readonly Job[]): Job[] {
  const schemes = [...new Set(jobs.map(({ scheme }) => scheme))];
  const level = [...new Set(jobs.map(({ problem }) => problem))].flatMap((name) => {
    const rivals = jobs.filter(({ problem }) => problem === name);
    const [{ cells }] = rivals.toSorted((a, b) => Math.max(...b.cells) - Math.max(...a.cells));
    if (rivals.length < schemes.length) return [];
    return rivals.map((job) =>
      cells.join() === job.cells.join() ? job : { ...job, cells, replay: [...job.replay, "--cells", cells.join()] },
    );
  });
  if (level.length === 0)
    throw new InputError(`${schemes.join(" and ")} have no standard problem in common: name one with --problem`);
  return level;
}

const isQuick = ({ error, runs }: Result): boolean =>
  error === undefined && runs.reduce((sum, { seconds = Infinity }) => sum + seconds, 0) < QUICK_SECONDS;

const withLeastTimes = (first: Result, again: Result): Result => ({
  ...first,
  runs: first.runs.map((run, k) => ({
    ...run,
    seconds: Math.min(
      run.seconds ?? Infinity,
      (again.runs[k]?.failure ? undefined : again.runs[k]?.seconds) ?? Infinity,
    ),
  })),
});

/** The first run of a scheme pays for compiling it, so quick studies run again and each mesh keeps its least time. */
export async function runTimed(
  jobs: readonly Job[],
  execute: Executor,
  rounds: number,
  execution: Execution,
): Promise<Result[]> {
  const results = new Map<Job, Result>();
  const onResult = (job: Job, result: Result): void => {
    const first = results.get(job);
    results.set(job, first ? withLeastTimes(first, result) : result);
    if (!first) execution.onResult(job, result);
  };
  await execute(jobs, { ...execution, onResult });
  const quick = [...results].filter(([, result]) => isQuick(result)).map(([job]) => job);
  for (let round = 1; round < rounds; round++) await execute(quick, { ...execution, onResult });
  // Meshes that were added to settle a verdict are not on equal terms.
  return [...results.values()].map((result) => ({ ...result, runs: result.runs.filter(({ added }) => !added) }));
}
