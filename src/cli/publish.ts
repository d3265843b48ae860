/** What `run`, `audit` and `merge` do with their results: gate, write, print and set the exit status. */

import { relative, resolve } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../reference/errors.js";
import { applyBaseline } from "../gate/compare.js";
import { currentCommit } from "../gate/git.js";
import { readBaseline } from "../gate/read.js";
import { annotations } from "../report/annotations.js";
import { terminalSummary } from "../report/terminal.js";
import { writeReport } from "../report/write.js";
import { byName } from "../result/names.js";
import { REPORT_FORMAT, type Report, type Result } from "../result/result.js";
import { diagnose } from "../study/diagnosis.js";
import { withUntestedOrders } from "../study/gaps.js";
import type { Context } from "./command.js";
import { reportsOption, toleranceOption } from "./gate-options.js";
import { writeHistoryPage } from "./history-page.js";

export interface PublishOptions {
  readonly out: string;
  readonly baseline?: string;
  readonly tolerance: number;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export const addPublishOptions = (command: Command): Command =>
  command
    .addOption(reportsOption())
    .option("--baseline <file>", "fail on a regression against this baseline")
    .addOption(toleranceOption())
    .option("--strict", "fail where anything was not measured or not compared")
    .option("--json", "print the report, and nothing else");

export function reportOf(results: readonly Result[], cwd: string, suites: readonly string[] = []): Report {
  const passed = results.length > 0 && results.every(({ status }) => status === "pass");
  return {
    format: REPORT_FORMAT,
    commit: currentCommit(cwd),
    status: passed ? "pass" : "fail",
    suites,
    results: results.toSorted(byName),
  };
}

function refuseEmpty({ results }: Report): void {
  const checked = ({ status, checks, figures }: Result): boolean =>
    status === "fail" || figures !== undefined || checks.some(({ verdict }) => verdict !== "not-applicable");
  if (results.some(checked)) return;
  const [first] = results.flatMap(({ checks }) => checks);
  throw new InputError(`nothing was checked${first ? `: ${first.check} is not applicable. ${first.reason}` : ""}`);
}

/** What shows only across results, so that no shard can know it. */
function seenAsWhole(report: Report): Report {
  const diagnoses = diagnose(report.results);
  return { ...report, results: withUntestedOrders(report.results), ...(diagnoses.length > 0 && { diagnoses }) };
}

function failedByGaps(report: Report): Report {
  const results = report.results.map((result): Result => (result.gaps ? { ...result, status: "fail" } : result));
  const hasGap =
    results.some(({ gaps }) => gaps) || report.baseline?.changes.some(({ kind }) => kind === "gap" || kind === "new");
  return { ...report, results, status: hasGap ? "fail" : report.status };
}

/** Reads the baseline at once, so that a bad one is found before the work and not after it. */
export function publisher(options: PublishOptions, context: Context): (report: Report) => Promise<void> {
  const { cwd, env } = context;
  const baseline = options.baseline === undefined ? undefined : readBaseline(resolve(cwd, options.baseline));
  return async (given) => {
    context.signal.throwIfAborted();
    if (!given.shard) refuseEmpty(given);
    const whole = given.shard ? given : seenAsWhole(given);
    const gated = baseline ? applyBaseline(whole, baseline, { tolerance: options.tolerance }) : whole;
    const report = options.strict ? failedByGaps(gated) : gated;
    const folder = await writeReport(report, resolve(cwd, options.out));
    writeHistoryPage(resolve(cwd, options.out), cwd);
    const colour = context.interactive && !env.NO_COLOR;
    context.out(options.json ? `${JSON.stringify(report)}\n` : terminalSummary(report, { colour }));
    if (env.GITHUB_ACTIONS === "true") (options.json ? context.err : context.out)(annotations(report));
    const binding = report.results.some(
      ({ checks, figures }) => figures || checks.some(({ expected }) => expected !== "none"),
    );
    if (!binding && !report.shard)
      context.err("warning: none of these checks is claimed, so none could fail the run\n");
    const shown = relative(cwd, folder);
    context.err(`report: ${shown.startsWith("..") ? folder : shown}\n`);
    if (report.status !== "pass") context.fail();
  };
}
