import { Option } from "commander";
import { longestFirst } from "../execution/cost.js";
import type { Executor } from "../execution/executor.js";
import { Pool } from "../execution/pool.js";
import { parseShard, planOf, split } from "../execution/shards.js";
import { type Report, type Result, resultName } from "../result/result.js";
import type { Job } from "../suite/job.js";
import { plan, type Selection } from "../suite/plan.js";
import type { Context, Definition } from "./command.js";
import { addExecutorOptions, executorOf } from "./executor-options.js";
import { addStudyOptions, claimList, commaList, repeated } from "./options.js";
import { startProgress } from "./progress.js";
import { addPublishOptions, type PublishOptions, publisher, reportOf } from "./publish.js";

interface Options extends Omit<Selection, "suites">, PublishOptions {
  readonly shard?: string;
}

async function execute(executor: Executor, jobs: readonly Job[], context: Context): Promise<Result[]> {
  const results: Result[] = [];
  const progress = startProgress(context, jobs.length);
  await executor(jobs, {
    signal: context.signal,
    onResult(job, result) {
      results.push(result);
      progress.advance(resultName(job));
    },
  }).finally(progress.stop);
  if (results.length !== jobs.length) throw new Error(`${jobs.length} jobs gave ${results.length} results: run again`);
  return results;
}

/** With more shards than jobs some are empty. They have not failed: `merge` sees to it that something was checked. */
const shardReport = (report: Report, shard: Report["shard"]): Report => ({
  ...report,
  status: report.results.length === 0 ? "pass" : report.status,
  shard,
});

export const define: Definition = (command, context) => {
  command.argument("[suite...]", "files, folders or bundled suites; by default the default suite");
  addStudyOptions(command)
    .option("--reference <path>", "measure errors against a much finer run or published values")
    .option("--refine", "add finer meshes where a verdict is in doubt, even to those that are named")
    .option("--no-refine", "add none")
    .option("--study <name>", "only this study of a suite (repeatable)", repeated)
    .option("--check <ids>", "only these checks, as in tvd,entropy", commaList)
    .option("--claim <claims>", "further claims, as in order=2,tvd", claimList)
    .addOption(
      new Option("--tier <tier>", "which studies of a suite").choices(["ordinary", "slow", "all"]).default("ordinary"),
    )
    .option("--shard <i/n>", "only the i-th of n parts of equal cost, for `merge` to join");
  addExecutorOptions(addPublishOptions(command)).action(async (suites: string[], options: Options) => {
    const publish = publisher(options, context);
    const part = options.shard === undefined ? undefined : parseShard(options.shard);
    const pool = new Pool(context.err, context.signal);
    const executor = executorOf(command, context, pool);
    try {
      const { jobs: all, suites: whole, otherTier } = await plan({ ...options, suites }, context.cwd, pool);
      if (otherTier > 0) context.err(`${otherTier} studies of another tier are left out: --tier all runs them\n`);
      const jobs = part ? split(all, part.count)[part.index - 1] : longestFirst(all);
      const shard = part && { ...part, plan: planOf(all), size: jobs.length };
      const report = reportOf(await execute(executor, jobs, context), context.cwd, whole);
      await publish(shard ? shardReport(report, shard) : report);
    } finally {
      await pool.close();
    }
  });
};
