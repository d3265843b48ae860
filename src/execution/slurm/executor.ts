/** Runs the shards of a run as a job array. The nodes must see this machine's files under the same paths. */
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../../reference/errors.js";
import { writeAtomically } from "../../input/write.js";
import { packagePath } from "../../package.js";
import { shellWord } from "../../result/text.js";
import type { Job } from "../../suite/job.js";
import { productHash } from "../content-hash.js";
import type { Execution, Executor } from "../executor.js";
import { split } from "../shards.js";
import { type Client, hasEnded, slurmClient } from "./client.js";
import { finishedJobs, readResult, writeOrder } from "./exchange.js";
import { submissionOf } from "./options.js";
import { submitOnce } from "./submit.js";

export interface SlurmOptions {
  /** The folder under which the run keeps its files while it lasts. */
  readonly out: string;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly tasks: number;
  /** Workers, and so processors, for each task. */
  readonly workers: number;
  /** How often a lost task is submitted again. */
  readonly retries: number;
  /** Further arguments of sbatch. */
  readonly sbatch: readonly string[];
  say(line: string): void;
  readonly waits?: Partial<typeof WAITS>;
}

/** In milliseconds. */
const WAITS = {
  /** Between two looks at the queue, after the first few: the controller serves a whole cluster. */
  pause: 10_000,
  /** For a silent controller: longer than a restart takes. */
  patience: 300_000,
  /** For the results of a task that may have ended well: NFS can hide a new file for a minute. */
  fileDelay: 90_000,
};

interface Task {
  /** From 1, as in `--shard`. */
  readonly index: number;
  /** The numbers of its jobs that have no result yet. */
  readonly waiting: Set<number>;
  /** The array of each submission so far. */
  readonly arrays: string[];
  /** When it was first seen to have ended without all its results. */
  overdueSince?: number;
}

interface Run extends SlurmOptions, Execution, Readonly<typeof WAITS> {
  readonly folder: string;
  readonly client: Client;
  /** Every array that has been submitted. */
  readonly arrays: string[];
}

const idOf = ({ arrays, index }: Task): string => `${arrays.at(-1)}_${index}`;

/** The folder in which a solver writes files of fixed names. Two tasks there would read each other's. */
function sharedFolder({ subject }: Job): string | undefined {
  if (subject.kind !== "command") return undefined;
  const { build, inputs, output, directory } = subject.command;
  return (build ?? inputs ?? output) === undefined ? undefined : directory;
}

function prepare(folder: string, jobs: readonly Job[], count: number): Task[] {
  // The paths reach the script as its arguments, so none is ever quoted for a shell.
  writeAtomically(join(folder, "task.sh"), '#!/bin/sh\nexec "$@"\n');
  const product = productHash();
  const shards = split(jobs, count, sharedFolder).filter((shard) => shard.length > 0);
  return shards.map((shard, i) => {
    const numbered = new Map(shard.map((job) => [job, jobs.indexOf(job)]));
    writeOrder(folder, i + 1, { product, jobs: numbered });
    return { index: i + 1, waiting: new Set(numbered.values()), arrays: [] };
  });
}

async function submit(tasks: readonly Task[], run: Run): Promise<void> {
  const { client, folder, cwd, workers, sbatch, arrays } = run;
  const args = [
    `--array=${tasks.map(({ index }) => index).join(",")}`,
    `--cpus-per-task=${workers}`,
    `--chdir=${cwd}`,
    `--output=${join(folder.replaceAll("%", "%%"), "%A_%a.log")}`,
    ...sbatch,
    join(folder, "task.sh"),
    ...[process.execPath, packagePath("dist", "src", "execution", "slurm", "task.js"), folder, String(workers)],
  ];
  const array = await submitOnce(client, args, { ...run, known: arrays });
  arrays.push(array);
  for (const task of tasks) {
    task.arrays.push(array);
    task.overdueSince = undefined;
  }
}

function collect(tasks: readonly Task[], jobs: readonly Job[], { folder, onResult }: Run): void {
  for (const number of finishedJobs(folder))
    if (tasks.some(({ waiting }) => waiting.delete(number))) onResult(jobs[number], readResult(folder, number));
}

async function resubmitLost(tasks: readonly Task[], states: ReadonlyMap<string, string>, run: Run): Promise<void> {
  const lost = tasks.filter((task) => {
    const state = states.get(idOf(task));
    const mayHaveEndedWell = state === undefined || state === "COMPLETED";
    task.overdueSince = mayHaveEndedWell ? (task.overdueSince ?? performance.now()) : undefined;
    return task.overdueSince === undefined
      ? hasEnded(state ?? "")
      : performance.now() - task.overdueSince > run.fileDelay;
  });
  for (const task of lost) {
    const fate = `Slurm task ${idOf(task)} was lost (${states.get(idOf(task)) ?? "no longer listed"})`;
    if (task.arrays.length > run.retries)
      throw new Error(`${fate} on its last attempt of ${task.arrays.length}: see ${join(run.folder, idOf(task))}.log`);
    run.say(`${fate}; submitting it again`);
  }
  if (lost.length > 0) await submit(lost, run);
}

function progress(tasks: readonly Task[], states: ReadonlyMap<string, string>): string {
  const words = tasks.map((task) => (task.waiting.size === 0 ? "done" : (states.get(idOf(task)) ?? "unlisted")));
  const counts = [...new Set(words)].sort().map((word) => `${words.filter((each) => each === word).length} ${word}`);
  return `Slurm tasks: ${counts.join(", ").toLowerCase()}`;
}

async function supervise(tasks: readonly Task[], jobs: readonly Job[], run: Run): Promise<void> {
  const { client, signal, say, pause, patience } = run;
  const unfinished = (): Task[] => tasks.filter(({ waiting }) => waiting.size > 0);
  let [lastHeard, shown] = [performance.now(), ""];
  for (let look = 1; unfinished().length > 0; look++) {
    await sleep(Math.min(pause, 250 * look), undefined, { signal });
    const states = await client.states().catch((error) => {
      if (performance.now() - lastHeard > patience) throw new Error(messageOf(error));
    });
    // After the states, so that a task which is seen to have ended has written all that it ever will.
    collect(tasks, jobs, run);
    signal.throwIfAborted();
    if (!states) continue;
    lastHeard = performance.now();
    const line = progress(tasks, states);
    if (line !== shown) say(line);
    shown = line;
    await resubmitLost(unfinished(), states, run);
  }
}

export const slurmExecutor =
  (options: SlurmOptions): Executor =>
  async (jobs, execution) => {
    if (jobs.length === 0) return;
    const unique = `shockproof-${randomUUID().slice(0, 13)}`;
    const { name, clusters, others: sbatch } = submissionOf(options.sbatch, unique);
    const folder = join(options.out, `.${unique}`);
    const client = slurmClient(name, options.env, clusters);
    const run: Run = { ...options, ...WAITS, ...options.waits, ...execution, sbatch, folder, client, arrays: [] };
    const tasks = prepare(folder, jobs, options.tasks);
    const wasSubmitted = (): boolean => tasks[0].arrays.length > 0;
    let keepLogs = false;
    try {
      await submit(tasks, run);
      options.say(`Submitted Slurm array ${tasks[0].arrays[0]} (${name})`);
      await supervise(tasks, jobs, run);
    } catch (error) {
      // Also when sbatch failed: it may have been interrupted, or have timed out, after the controller took the array.
      await run.client.cancel().catch((fault) => {
        if (wasSubmitted()) options.say(`${messageOf(fault)}; end the tasks with: scancel --name=${shellWord(name)}`);
      });
      keepLogs = wasSubmitted() && !execution.signal.aborted;
      throw error;
    } finally {
      if (!keepLogs) removeQuietly(folder);
    }
  };

/** NFS refuses while a task that is just ending holds its log open. That is no reason to lose the run's results. */
function removeQuietly(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  } catch {}
}
