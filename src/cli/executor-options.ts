/** The options of `run` that say where its jobs run, and whether results are reused. */

import { resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../reference/errors.js";
import { undeclaredInputs } from "../execution/build-inputs.js";
import { cached } from "../execution/cache.js";
import { cacheFolder, cacheKeys } from "../execution/cache-key.js";
import { localExecutor } from "../execution/execute.js";
import type { Executor } from "../execution/executor.js";
import type { Pool } from "../execution/pool.js";
import { MAX_SHARDS } from "../execution/shards.js";
import { slurmExecutor } from "../execution/slurm/executor.js";
import { plural, printable } from "../result/text.js";
import type { Context } from "./command.js";
import { wholeNumber } from "./gate-options.js";
import { repeated } from "./options.js";

const PASSED_THROUGH = ["partition", "account", "time"] as const;
const SLURM_ONLY = [...PASSED_THROUGH, "sbatch", "tasks", "retries"];

interface Options extends Partial<Record<(typeof PASSED_THROUGH)[number], string>> {
  readonly executor: "local" | "slurm";
  readonly cache: boolean;
  readonly jobs: number;
  readonly out: string;
  readonly tasks: number;
  readonly retries: number;
  readonly sbatch?: readonly string[];
}

function sbatchOption(text: string, earlier?: readonly string[]): string[] {
  if (!/^--[\w-]+(=|$)/.test(text)) throw new InvalidArgumentError("Give one long option, as in --sbatch=--mem=4G.");
  return repeated(text, earlier);
}

export const addExecutorOptions = (command: Command): Command =>
  command
    .option("--no-cache", "compute every result anew, and store none")
    .addOption(new Option("--executor <name>", "where the jobs run").choices(["local", "slurm"]).default("local"))
    .option("--tasks <count>", "Slurm: the size of the job array", wholeNumber, 8)
    .option("--partition <name>", "Slurm: the partition")
    .option("--account <name>", "Slurm: the account")
    .option("--time <limit>", "Slurm: the time limit of each task")
    .option("--sbatch <option>", "Slurm: any other option, as in --sbatch=--mem=4G (repeatable)", sbatchOption)
    .option(
      "--retries <count>",
      "Slurm: how often a lost task is submitted again",
      (text) => (text === "0" ? 0 : wholeNumber(text)),
      2,
    );

/** On a terminal the line takes the place of the progress bar, which is drawn again below it. */
const say = ({ err, interactive }: Context, line: string): void => err(`${interactive ? "\r\x1b[K" : ""}${line}\n`);

function baseExecutor(command: Command, context: Context, pool: Pool): Executor {
  const { cwd, env } = context;
  const options = command.opts<Options>();
  const isGiven = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  if (options.executor === "local") {
    const stray = SLURM_ONLY.find(isGiven);
    if (stray !== undefined) throw new InputError(`--${stray} is for a cluster: add --executor slurm`);
    return localExecutor(pool, options.jobs);
  }
  const passed = PASSED_THROUGH.filter(isGiven).map((name) => `--${name}=${options[name]}`);
  return slurmExecutor({
    out: resolve(cwd, options.out),
    cwd,
    env,
    tasks: Math.min(options.tasks, MAX_SHARDS),
    // The cores of a login node say nothing about those of the others.
    workers: isGiven("jobs") ? options.jobs : 1,
    retries: options.retries,
    sbatch: [...passed, ...(options.sbatch ?? [])],
    say: (line) => say(context, line),
  });
}

export function executorOf(command: Command, context: Context, pool: Pool): Executor {
  const executor = baseExecutor(command, context, pool);
  const folder = cacheFolder(context.env);
  if (!command.opts<Options>().cache || folder === undefined) return executor;
  const reusing = cached(executor, { folder: resolve(context.cwd, folder), keyOf: cacheKeys(context.env) }, (count) => {
    if (count > 0) say(context, `${plural(count, "result")} from the cache`);
  });
  return (jobs, execution) => {
    const solvers = new Map(
      jobs.flatMap(({ subject }) => (subject.kind === "command" ? [[subject.command.id, subject.command]] : [])),
    );
    for (const warning of [...solvers.values()].flatMap((solver) => undeclaredInputs(solver) ?? []))
      say(context, `warning: ${printable(warning)}`);
    return reusing(jobs, execution);
  };
}
