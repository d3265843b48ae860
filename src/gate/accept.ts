import { InputError } from "../../reference/errors.js";
import { byName, indexByName, isSelected, keyOf, type Named, type Selection } from "../result/names.js";
import { type Report, type Result, resultName } from "../result/result.js";
import { BASELINE_FORMAT, type Baseline, type Entry, entryOf } from "./baseline.js";
import { omissions, ranWhole } from "./compare.js";

export interface AcceptOptions extends Selection {
  readonly force?: boolean;
  /** Also drop the entries that lay outside the run. */
  readonly prune?: boolean;
}

export interface Acceptance {
  readonly baseline: Baseline;
  readonly accepted: number;
  readonly removed: number;
  /** Entries of the old baseline that stay as they were. */
  readonly kept: number;
}

function listed(results: readonly Named[]): string {
  const names = [...new Set(results.map(resultName))];
  return names.slice(0, 3).join("; ") + (names.length > 3 ? `; and ${names.length - 3} more` : "");
}

/** Why the chosen part of a report should not become the standard, if there is a reason. */
function objection(report: Report, chosen: readonly Result[], selection: Selection): string | undefined {
  const failed = chosen.filter(({ status }) => status === "fail");
  if (failed.length > 0) return `the report has failed results (${listed(failed)}). Mend them`;
  const regressed = (report.baseline?.changes ?? []).filter(
    (change) => change.kind === "regression" && isSelected(change, selection),
  );
  if (regressed.length > 0)
    return `the report passed its checks, but has regressions (${listed(regressed)}). Mend them`;
  if (report.status === "fail" && chosen.length === report.results.length) return "the report has failed. Run again";
  return undefined;
}

/** A run on fewer meshes or checks than its suite has would weaken the gate without anyone having decided to. */
function narrowing(report: Report, chosen: readonly Result[], old: readonly Entry[]): string | undefined {
  const entries = indexByName(old);
  for (const result of chosen) {
    const entry = entries.get(keyOf(result));
    if (entry?.suite === undefined || ranWhole(report, result)) continue;
    const omitted = omissions(entry, result).join(", ");
    if (omitted)
      return `${resultName(result)} ran without ${omitted}, which the baseline has. Run ${entry.suite} whole`;
  }
  return undefined;
}

/** The chosen results replace their entries. Entries that the run did not cover stay, so a partial run drops nothing. */
export function accept(report: Report, old: Baseline | undefined, options: AcceptOptions = {}): Acceptance {
  if (report.shard !== undefined)
    throw new InputError("this report is one shard of a run: join the shards with `shockproof merge`, and accept that");
  const entries = old?.results ?? [];
  const chosen = report.results.filter((result) => isSelected(result, options));
  const results = indexByName(report.results);
  const isGone = (entry: Entry): boolean =>
    !results.has(keyOf(entry)) && (options.prune === true || ranWhole(report, entry));
  const kept = entries.filter((entry) => !(isSelected(entry, options) && (results.has(keyOf(entry)) || isGone(entry))));
  const removed = entries.filter((entry) => isSelected(entry, options) && isGone(entry)).length;
  if (chosen.length === 0 && (removed === 0 || kept.length === 0))
    throw new InputError(`there is nothing to accept: the report has ${listed(report.results) || "no results"}`);

  const reason = objection(report, chosen, options) ?? narrowing(report, chosen, entries);
  if (reason !== undefined && !options.force) throw new InputError(`${reason}, or accept it as it is with --force.`);
  const baseline: Baseline = {
    format: BASELINE_FORMAT,
    commit: report.commit,
    results: [...kept, ...chosen.map(entryOf)].sort(byName),
  };
  return { baseline, accepted: chosen.length, removed, kept: kept.length };
}
