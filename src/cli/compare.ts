import { join, resolve } from "node:path";
import { Option } from "commander";
import { InputError } from "../../reference/errors.js";
import { localExecutor } from "../execution/execute.js";
import { Pool } from "../execution/pool.js";
import { onEqualTerms, runTimed } from "../execution/side-by-side.js";
import { CRITERIA, type CriterionName, rank } from "../report/ranking.js";
import { comparisonSummary } from "../report/terminal.js";
import { writeComparison } from "../report/write.js";
import { resultName } from "../result/result.js";
import { plan, type Selection } from "../suite/plan.js";
import type { Definition } from "./command.js";
import { reportsOption, wholeNumber } from "./gate-options.js";
import { addStudyOptions } from "./options.js";
import { startProgress } from "./progress.js";
import { reportOf } from "./publish.js";

interface Options extends Omit<Selection, "suites"> {
  readonly rank: CriterionName;
  readonly repeat: number;
  readonly jobs: number;
  readonly out: string;
  readonly json?: true;
}

export const define: Definition = (command, context) => {
  addStudyOptions(command.argument("[scheme...]", "ids or files, as --scheme takes them"));
  // Runs that share the machine spoil each other's times.
  command.options.find(({ long }) => long === "--jobs")?.default(1);
  command
    .setOptionValueWithSource("jobs", 1, "default")
    .addOption(new Option("--rank <criterion>", "what to rank by").choices(Object.keys(CRITERIA)).default("error"))
    .option("--repeat <count>", "how often to run a quick study, keeping its least times", wholeNumber, 2)
    .addOption(reportsOption())
    .option("--json", "print the report with its ranking, and nothing else")
    .action(async (named: string[], options: Options) => {
      const { cwd, env, signal } = context;
      const scheme = [...new Set([...named, ...(options.scheme ?? [])])];
      if (scheme.length < 2)
        throw new InputError(
          "give two schemes or more, as in: shockproof compare godunov muscl:limiter=mc --problem sod",
        );
      const pool = new Pool(context.err, signal);
      try {
        const jobs = onEqualTerms((await plan({ ...options, scheme, suites: [] }, cwd, pool)).jobs);
        const progress = startProgress(context, jobs.length);
        const results = await runTimed(jobs, localExecutor(pool, options.jobs), options.repeat, {
          signal,
          onResult: (job) => progress.advance(resultName(job)),
        }).finally(progress.stop);
        const report = reportOf(results, cwd);
        const ranking = rank(report, options.rank);
        const folder = join(options.out, "compare");
        writeComparison(report, ranking, resolve(cwd, folder));
        const colour = context.interactive && !env.NO_COLOR;
        context.out(
          options.json ? `${JSON.stringify({ ...report, ranking })}\n` : comparisonSummary(report, ranking, { colour }),
        );
        context.err(`comparison: ${join(folder, "index.html")}\n`);
        if (report.status !== "pass") context.fail();
      } finally {
        await pool.close();
      }
    });
};
