/** The gate: a report against a baseline. */

import type { Change, Comparison, Difference } from "../result/changes.js";
import { byName, indexByName, keyOf, type Named, namesOf } from "../result/names.js";
import type { Report, Result } from "../result/result.js";
import { type Baseline, type Entry, entryOf, RELAXES } from "./baseline.js";
import { compareChecks, recordedChecks } from "./compare-checks.js";
import { compareErrors } from "./compare-errors.js";
import { compareOtherMeshes } from "./compare-other-meshes.js";
import { compareOvershoot, compareSketches, hasMoreOvershoot } from "./compare-solutions.js";

export const DEFAULT_TOLERANCE = 0.02;

export interface GateOptions {
  /** By how much an error may grow, as a fraction of it. */
  readonly tolerance?: number;
}

const regression = (description: string): Difference => ({ kind: "regression", description });

const gap = (description: string): Difference => ({ kind: "gap", description });

/** Whether everything that the suite of a result asks for is in the report. */
export const ranWhole = (report: Report, { suite }: Pick<Result, "suite">): boolean =>
  report.shard === undefined && suite !== undefined && (report.suites ?? []).includes(suite);

/** The meshes, checks and figures of an entry that a result did not attempt, in words. */
export function omissions(entry: Entry, result: Result): string[] {
  const meshes = entry.cells.filter((cells) => !result.runs.some((run) => run.cells === cells));
  const checks = recordedChecks(entry).filter(({ check }) => !result.checks.some((now) => now.check === check));
  const met = entryOf(result).figures ?? [];
  return [
    ...meshes.map((cells) => `the mesh of ${cells} cells`),
    ...checks.map(({ check }) => `the check ${check}`),
    ...(entry.figures ?? []).filter((figure) => !met.includes(figure)).map((figure) => `agreement with ${figure}`),
  ];
}

function compareOrder({ order: before }: Entry, { order: after }: Entry): Difference[] {
  if (before?.expected === undefined || after?.expected === undefined || after.expected >= before.expected) return [];
  return [regression(`The order that is asked for was lowered from ${before.expected} to ${after.expected}.`)];
}

function compareConcessions({ claimed = {}, concessions = {} }: Entry, now: Entry): Difference[] {
  return Object.entries(now.concessions ?? {})
    .filter(([name, claim]) => RELAXES[name] in claimed && (!(name in concessions) || claim > concessions[name]))
    .map(([name, claim]) => regression(`The check ${RELAXES[name]} was relaxed by the claim ${name}: ${claim}.`));
}

function compareResult(entry: Entry, result: Result, whole: boolean, tolerance: number): Difference[] {
  const now = entryOf(result);
  if (result.error !== undefined && result.runs.length === 0)
    return [regression(`The study does not run: ${result.error}`)];
  if (entry.definition !== undefined && entry.definition !== now.definition)
    return [regression("The problem is no longer the one of this name in the baseline, so nothing can be compared.")];
  const broken = result.runs.find(({ cells, failure }) => failure !== undefined && entry.cells.includes(cells));
  // Where a partial run has meshes of its own, their comparison says what it covers.
  const replaced = !whole && now.cells.some((cells) => !entry.cells.includes(cells));
  const omitted = omissions(replaced ? { ...entry, cells: [] } : entry, result).join(", ");
  const errors = compareErrors(entry, result, tolerance);
  const sameMeshes = entry.cells.join() === now.cells.join();
  const differences = [
    ...(broken ? [regression(`The run on ${broken.cells} cells no longer reaches its end: ${broken.failure}`)] : []),
    ...(omitted
      ? [whole ? regression(`Vanished: ${omitted}.`) : gap(`Not in this run, so not compared: ${omitted}.`)]
      : []),
    ...compareOrder(entry, now),
    ...compareConcessions(entry, now),
    ...compareChecks(entry, result, {
      meshes: whole || sameMeshes,
      errors: sameMeshes && errors.every(({ kind }) => kind === "gap"),
    }),
    ...errors,
    ...compareOtherMeshes(entry, result, tolerance),
    ...compareSketches(entry, result),
    ...compareOvershoot(entry, now, tolerance),
  ];
  // What is better in one way and worse in another is no improvement.
  const rest = differences.filter(({ kind }) => kind !== "improvement");
  if (rest.some(({ kind }) => kind === "regression")) return rest;
  if (!errors.some(({ kind }) => kind === "improvement") || !hasMoreOvershoot(entry, now, tolerance))
    return differences;
  return [...rest, gap("Some errors fell, but the overshoot grew. It is not claimed, so that was not judged.")];
}

export function compare(
  report: Report,
  baseline: Baseline,
  { tolerance = DEFAULT_TOLERANCE }: GateOptions = {},
): Comparison {
  const [entries, results] = [indexByName(baseline.results), indexByName(report.results)];
  const about = (subject: Named, differences: readonly Difference[]): Change[] =>
    differences.map((difference) => ({ ...namesOf(subject), ...difference }));

  const changes = report.results.flatMap((result) => {
    const entry = entries.get(keyOf(result));
    if (entry === undefined) return about(result, [{ kind: "new", description: "Not in the baseline." }]);
    return about(result, compareResult(entry, result, ranWhole(report, result), tolerance));
  });

  const absent = baseline.results.filter((entry) => !results.has(keyOf(entry)));
  const vanished = absent.filter((entry) => ranWhole(report, entry));
  for (const entry of vanished)
    changes.push(...about(entry, [regression(`The result has vanished from the suite ${entry.suite}.`)]));

  const compared = baseline.results.length - absent.length;
  // The wrong file, or a scheme under a new name: a gate that holds a run to nothing must not let it through.
  if (compared === 0 && vanished.length === 0 && report.shard === undefined && absent.length > 0) {
    const reason = "Neither this nor any other result of the baseline is in the run, so nothing was compared.";
    changes.push(...about(absent[0], [regression(reason)]));
  }
  return { commit: baseline.commit, compared, notRun: absent.length - vanished.length, changes: changes.sort(byName) };
}

export const hasRegression = ({ changes }: Comparison): boolean => changes.some(({ kind }) => kind === "regression");

/** The report with its comparison, and failed by any regression. */
export function applyBaseline(report: Report, baseline: Baseline, options: GateOptions = {}): Report {
  const comparison = compare(report, baseline, options);
  return { ...report, status: hasRegression(comparison) ? "fail" : report.status, baseline: comparison };
}
