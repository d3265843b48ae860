import { InputError } from "../../reference/errors.js";
import { byName, firstRepeat } from "../result/names.js";
import { REPORT_FORMAT, type Report, resultName } from "../result/result.js";

export interface Part {
  /** Where it was read from, for messages. */
  readonly path: string;
  readonly report: Report;
}

function shardOf({ path, report }: Part): NonNullable<Report["shard"]> {
  if (report.shard === undefined)
    throw new InputError(`${path} is not a shard: merge takes reports of run --shard I/N`);
  const { index, count, size = report.results.length } = report.shard;
  if (index > count) throw new InputError(`${path} calls itself shard ${index} of ${count}: run it again`);
  if (size !== report.results.length)
    throw new InputError(`${path} has ${report.results.length} of its ${size} results: run that shard again`);
  return report.shard;
}

function refuseMismatch(first: Part, other: Part): void {
  const [a, b] = [shardOf(first), shardOf(other)];
  const differences = [
    [first.report.commit !== other.report.commit, `commits (${first.report.commit}, ${other.report.commit})`],
    [a.count !== b.count, `numbers of shards (${a.count}, ${b.count})`],
    [a.plan !== b.plan, "suites, options, schemes or versions of shockproof"],
  ];
  const [, what] = differences.find(([differs]) => differs) ?? [];
  if (what !== undefined)
    throw new InputError(`${first.path} and ${other.path} come from different ${what}: run all shards alike`);
}

/** The report of the run that the parts are the shards of. Each shard must be there, and once. */
export function mergeShards(parts: readonly Part[]): Report {
  const [first] = parts;
  const paths = new Map<number, string>();
  for (const part of parts) {
    refuseMismatch(first, part);
    const { index, count } = shardOf(part);
    if (paths.has(index))
      throw new InputError(`shard ${index}/${count} is given twice, as ${paths.get(index)} and ${part.path}: give one`);
    paths.set(index, part.path);
  }
  const { count } = shardOf(first);
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !paths.has(index));
  if (missing.length > 0)
    throw new InputError(`missing: shard ${missing.map((index) => `${index}/${count}`).join(", ")}. Give all ${count}`);

  const results = parts.flatMap(({ report }) => report.results).sort(byName);
  const repeat = firstRepeat(results);
  if (repeat !== undefined) throw new InputError(`two shards hold ${resultName(repeat)}: run all shards again`);
  // A shard that was gated on its own may have failed on that alone. The gate is applied anew to the whole.
  const ungated = parts.map(({ report }) => report).filter(({ baseline }) => baseline === undefined);
  const failed = [...results, ...ungated].some(({ status }) => status === "fail");
  const { commit, suites } = first.report;
  return { format: REPORT_FORMAT, commit, status: failed ? "fail" : "pass", suites, results };
}
