import { resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { type HistoryOptions, storedReports } from "../gate/history.js";
import type { MetricOptions } from "../gate/metrics.js";
import { type Step, type Trend, trends } from "../gate/trends.js";
import type { Selection } from "../result/names.js";
import { resultName } from "../result/result.js";
import { shortCommit } from "../result/text.js";
import type { Definition } from "./command.js";
import { addSelection, reportsOption, toleranceOption, wholeNumber } from "./gate-options.js";

interface Options extends Selection, MetricOptions, HistoryOptions {
  readonly out: string;
  readonly json?: boolean;
}

const METRICS = "order, status, a check's id, l1(VARIABLE), l2(...), linf(...), steps, seconds or a scheme's measure";

/** Beyond this many results, only their changes are shown. */
const MAX_TABLES = 3;

const shown = (value: number | string): string =>
  typeof value === "string" || Number.isInteger(value) ? String(value) : value.toPrecision(4);

function sentence({ commit, after, subject, unreported, from, to }: Step): string {
  const change = `  Changed from ${shown(from)} to ${shown(to)}`;
  if (unreported === 0) return `${change} at ${shortCommit(commit)} (${subject}).`;
  const bisect = `git bisect start ${shortCommit(commit).replace("-dirty", "")} ${shortCommit(after)}`;
  return `${change} at ${shortCommit(commit)} (${subject}) or in the ${unreported} before it without a report: ${bisect}`;
}

function table({ points, changes }: Trend): string[] {
  const width = Math.max(...points.map(({ value }) => shown(value).length));
  return points.map(({ commit, date, value, subject }) => {
    const mark = changes.some((change) => change.commit === commit) ? "*" : " ";
    return `${mark} ${shortCommit(commit)}  ${date}  ${shown(value).padStart(width)}  ${subject}`;
  });
}

function text(found: readonly Trend[]): string {
  const few = found.length <= MAX_TABLES;
  const changed = found.filter(({ changes }) => changes.length > 0);
  const sections = (few ? found : changed).flatMap((trend) => [
    `${resultName(trend)}: ${trend.metric}`,
    ...(few ? table(trend) : []),
    ...trend.changes.map(sentence),
    "",
  ]);
  const hint = few ? "" : " Choose with --scheme and --problem to see every commit.";
  return `${[...sections, `Results that changed: ${changed.length} of ${found.length}.${hint}`].join("\n")}\n`;
}

export const define: Definition = (command, context) => {
  addSelection(command)
    .argument("[metric]", METRICS, "order")
    .option("--cells <n>", "the mesh, for a metric of one run (default: the finest)", wholeNumber)
    .option("--revision <commit>", "where the history ends (default: HEAD)")
    .option("--limit <n>", "how many of the latest reports to read (default: 50)", wholeNumber)
    .addOption(reportsOption())
    .addOption(toleranceOption())
    .option("--json", "print the values and the changes as JSON")
    .action((metric: string, options: Options) => {
      const onUnreadable = (message: string): void => context.err(`warning: left out ${message}\n`);
      const reports = storedReports(resolve(context.cwd, options.out), context.cwd, { ...options, onUnreadable });
      if (reports.length === 0)
        throw new InputError(
          `${options.out} holds no report of a commit in this git history: \`shockproof run\` stores one each time`,
        );
      const found = trends(reports, metric, options);
      if (found.length === 0)
        throw new InputError(`no chosen result has the metric "${metric}": check the names. Metrics are ${METRICS}`);
      context.out(options.json ? `${JSON.stringify({ trends: found })}\n` : text(found));
    });
};
