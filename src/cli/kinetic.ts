import { InvalidArgumentError, Option } from "commander";
import { InputError } from "../../reference/errors.js";
import { showState } from "../checks/shocks/profile.js";
import { localExecutor } from "../execution/execute.js";
import { Pool } from "../execution/pool.js";
import type { Result } from "../result/result.js";
import { printable } from "../result/text.js";
import type { Job } from "../suite/job.js";
import { planSweep, type Sweep, type SweepPoint, sweepPoint } from "../suite/kinetic-sweep.js";
import { plan, type Selection } from "../suite/plan.js";
import type { Definition } from "./command.js";
import { wholeNumber } from "./gate-options.js";
import { addStudyOptions } from "./options.js";
import { startProgress } from "./progress.js";

/** Each is a whole simulation. */
const MAX_COUNT = 1000;

interface Options extends Sweep, Omit<Selection, "suites"> {
  readonly jobs: number;
  readonly json?: boolean;
}

function finiteNumber(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw new InvalidArgumentError("Give a number.");
  return Number(text);
}

function table(varied: string, points: readonly SweepPoint[]): string {
  const header = [varied, "cells", "measured left", "measured right", "kinetic left", "kinetic right"];
  const rows = points.flatMap(({ value, shocks, note = "" }) =>
    shocks.length === 0
      ? [{ cells: [showState([value])], note }]
      : shocks.map(({ cells, measured, exact }) => ({
          cells: [[value], [cells], measured.left, measured.right, exact.left, exact.right].map(showState),
          note: "",
        })),
  );
  const lines = [{ cells: header, note: "" }, ...rows];
  const widths = header.map((_, k) => Math.max(...lines.map(({ cells }) => cells[k]?.length ?? 0)));
  return lines
    .map(({ cells, note }) => [...cells.map((cell, k) => cell.padStart(widths[k])), note].join("  "))
    .map((line) => `${printable(line).trimEnd()}\n`)
    .join("");
}

export const define: Definition = (command, context) => {
  addStudyOptions(command)
    .requiredOption("--from <value>", "the first value of the datum that is varied", finiteNumber)
    .requiredOption("--to <value>", "the last", finiteNumber)
    .option("--count <number>", "how many values, evenly spaced", wholeNumber, 9)
    .addOption(
      new Option("--side <side>", "the state to vary; by default the argument of the kinetic function").choices([
        "left",
        "right",
      ]),
    )
    .option("--variable <name>", "the variable to vary; by default the first")
    .option("--json", "print the measurements, and nothing else")
    .action(async (options: Options) => {
      if (options.scheme?.length !== 1 || options.problem?.length !== 1)
        throw new InputError("give one --scheme, and one --problem with Riemann data and a kinetic relation");
      if (options.count > MAX_COUNT) throw new InputError(`--count: at most ${MAX_COUNT}, got ${options.count}`);
      const pool = new Pool(context.err, context.signal);
      try {
        const [base] = (await plan({ ...options, suites: [], check: ["kinetic-relation"] }, context.cwd, pool)).jobs;
        const { varied, points } = planSweep({ ...base, cells: options.cells ?? base.cells.slice(-1) }, options);
        const results = new Map<Job, Result>();
        const progress = startProgress(context, points.length);
        await localExecutor(pool, options.jobs)(
          points.map(({ job }) => job),
          {
            signal: context.signal,
            onResult(job, result) {
              results.set(job, result);
              progress.advance(job.problem);
            },
          },
        ).finally(progress.stop);
        const measured = points.flatMap(({ value, job }) => {
          const result = results.get(job);
          return result ? [sweepPoint(value, result)] : [];
        });
        const json = { scheme: base.scheme, problem: base.problem, varied, points: measured };
        context.out(options.json ? `${JSON.stringify(json)}\n` : table(varied, measured));
        if (measured.some(({ failed }) => failed)) context.fail();
      } finally {
        await pool.close();
      }
    });
};
