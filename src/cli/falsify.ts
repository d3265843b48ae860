import { mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Threads } from "../execution/threads.js";
import type { Counterexample, Outcome, Search } from "../falsify/search.js";
import { loadProblem } from "../input/problems.js";
import { writeAtomically } from "../input/write.js";
import { packagePath } from "../package.js";
import { commandLine, printable } from "../result/text.js";
import { DEFAULT_TIMEOUT } from "../suite/plan.js";
import { parseSubject } from "../suite/subject.js";
import type { Definition } from "./command.js";
import { reportsOption, wholeNumber } from "./gate-options.js";
import { positiveNumber, repeated } from "./options.js";

interface Options {
  readonly scheme: string;
  readonly check: string;
  readonly problem?: readonly string[];
  readonly cfl?: number;
  readonly seed: number;
  readonly trials: number;
  readonly timeout: number;
  readonly out: string;
  readonly json?: boolean;
}

function shown({ scheme, check, claimed }: Outcome, found: Counterexample, replay: readonly string[]): string {
  const { variables, states, problem, reason } = found;
  const { id, ...parameters } = problem.model;
  const columns = variables.map((name, k) => [name, ...states.map((state) => String(state[k]))]);
  const width = Math.max(...columns.flat().map((text) => text.length)) + 2;
  return [
    printable(`${scheme} breaks ${check}${claimed ? "" : ", which it does not claim here"}. ${reason}`),
    "",
    printable(
      `  ${[id, ...Object.entries(parameters).map(([name, value]) => `${name} = ${JSON.stringify(value)}`)].join(", ")}`,
    ),
    `  cells of width 1, ${problem.boundary === "periodic" ? "periodic" : "constant beyond the ends"}, to t = ${problem.time}`,
    ...columns.map((row) => row.map((text) => text.padStart(width)).join("")),
    "",
    `replay: ${commandLine(replay)}`,
    "",
  ].join("\n");
}

export const define: Definition = (command, context) => {
  command
    .requiredOption("--scheme <id|file>", "the scheme, with parameters as in muscl:limiter=mc")
    .requiredOption("--check <id>", "tvd, bounds, positivity, entropy, conservation, or one of the scheme's own")
    .option("--problem <name|file>", "search this problem's equation and range of values (repeatable)", repeated)
    .option("--cfl <number>", "the Courant number", positiveNumber)
    .option("--trials <count>", "how many data to try", wholeNumber, 2000)
    .option("--seed <number>", "the seed of the search", wholeNumber, 1)
    .option("--timeout <seconds>", "the time limit of each run", positiveNumber, DEFAULT_TIMEOUT)
    .addOption(reportsOption())
    .option("--json", "print the outcome, and nothing else")
    .action(async ({ scheme, check, problem, cfl, seed, trials, timeout, out, json }: Options) => {
      const subject = parseSubject(scheme, context.cwd);
      const problems = problem?.map((name) => loadProblem(name, context.cwd));
      const script = packagePath("dist", "src", "falsify", "worker.js");
      const threads = new Threads<Search, Outcome>(script, context.err, context.signal);
      const outcome = await threads
        .perform({ subject, check, problems, cfl, seed, trials }, timeout)
        .finally(() => threads.close());
      const found = outcome.counterexample;
      if (!found) {
        context.out(
          json
            ? `${JSON.stringify(outcome)}\n`
            : `${printable(outcome.scheme)} kept ${check} on ${outcome.trials} random data.\n`,
        );
        return;
      }
      const file = join(out, "counterexamples", `${outcome.scheme}-${check}.json`.replace(/[^\w.=-]/g, "_"));
      mkdirSync(dirname(resolve(context.cwd, file)), { recursive: true });
      writeAtomically(resolve(context.cwd, file), `${JSON.stringify(found.problem)}\n`);
      const replay = ["run", "--scheme", scheme, "--problem", file, "--cells", String(found.cells), "--check", check];
      if (cfl !== undefined) replay.push("--cfl", String(cfl));
      if (!outcome.claimed) replay.push("--claim", check);
      context.out(json ? `${JSON.stringify({ ...outcome, replay })}\n` : shown(outcome, found, replay));
      context.fail();
    });
};
