/** The folder through which a run and its tasks talk: an order for each task, and a file for each result. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { writeAtomically } from "../../input/write.js";
import type { Result } from "../../result/result.js";
import type { Job } from "../../suite/job.js";
import { productHash } from "../content-hash.js";
import type { Executor } from "../executor.js";

export interface Order {
  /** The hash of the build that gave it. */
  readonly product: string;
  /** Each by its number in the whole run. */
  readonly jobs: ReadonlyMap<Job, number>;
}

// Values pass as they do to a worker thread. JSON would turn an infinite parameter into null.
const write = (path: string, value: Order | Result): void => writeAtomically(path, serialize(value));
const read = <T>(path: string): T => deserialize(readFileSync(path));

export const writeOrder = (folder: string, task: number, order: Order): void =>
  write(join(folder, `order-${task}`), order);

export const readResult = (folder: string, job: number): Result => read(join(folder, `result-${job}`));

/** The numbers of the jobs that have a result. */
export const finishedJobs = (folder: string): Set<number> =>
  new Set(readdirSync(folder).flatMap((name) => /^result-(\d+)$/.exec(name)?.slice(1).map(Number) ?? []));

/** The work of one task. One that was submitted again carries on where its forerunner was lost. */
export async function performTask(folder: string, task: number, run: Executor, signal: AbortSignal): Promise<void> {
  const { product, jobs } = read<Order>(join(folder, `order-${task}`));
  if (product !== productHash()) throw new Error("shockproof was rebuilt or updated while this task waited: run again");
  const finished = finishedJobs(folder);
  const left = [...jobs].filter(([, number]) => !finished.has(number)).map(([job]) => job);
  await run(left, {
    signal,
    onResult(job, result) {
      // Slurm signals every process of a task, and a solver that died of that has not failed.
      if (!signal.aborted) write(join(folder, `result-${jobs.get(job)}`), result);
    },
  });
}
