/** What a verdict means, given what was expected: the one vocabulary of all renderers. */

import type { Change } from "../result/changes.js";
import { type CheckResult, isAsExpected, type Report, type Result, resultName } from "../result/result.js";
import { plural } from "../result/text.js";
import { gapTexts, warningTexts } from "./coverage.js";

/** Worst first. Each has a sign of its own, so that none is told by colour alone. */
export const OUTCOMES = {
  broken: { sign: "✗", label: "claimed, and fails" },
  unproven: { sign: "?!", label: "required, but not decided" },
  "unexpected-pass": { sign: "✓!", label: "expected to fail, but holds" },
  "expected-failure": { sign: "[✗]", label: "fails, as expected" },
  inconclusive: { sign: "(?)", label: "not claimed, inconclusive" },
  "unclaimed-fail": { sign: "(✗)", label: "not claimed, fails" },
  "unclaimed-pass": { sign: "(✓)", label: "not claimed, holds" },
  holds: { sign: "✓", label: "claimed, and holds" },
  "not-applicable": { sign: "–", label: "not applicable" },
} as const;

export type Outcome = keyof typeof OUTCOMES;

export function outcomeOf({ verdict, expected }: CheckResult): Outcome {
  if (expected === "none") {
    if (verdict === "pass") return "unclaimed-pass";
    return verdict === "fail" ? "unclaimed-fail" : verdict;
  }
  if (verdict === "pass") return expected === "pass" ? "holds" : "unexpected-pass";
  if (verdict === "fail") return expected === "pass" ? "broken" : "expected-failure";
  return "unproven";
}

export const WORST_FIRST = Object.keys(OUTCOMES) as Outcome[];

/** Of one check, or of all. */
export const outcomesOf = (results: readonly Result[], id?: string): Outcome[] =>
  results.flatMap(({ checks }) => checks.filter(({ check }) => id === undefined || check === id).map(outcomeOf));

export const distinctOutcomes = (outcomes: readonly Outcome[]): Outcome[] =>
  WORST_FIRST.filter((one) => outcomes.includes(one));

const KINDS: readonly Change["kind"][] = ["regression", "gap", "improvement", "new"];

/** The changes against the baseline, regressions first. */
export const changesOf = (report: Report): Change[] =>
  KINDS.flatMap((kind) => report.baseline?.changes.filter((change) => change.kind === kind) ?? []);

export const regressionsOf = (report: Report): Change[] =>
  changesOf(report).filter(({ kind }) => kind === "regression");

/** Those of the results, and what could not be compared with the baseline. */
export const allGapTexts = (report: Report): string[] => [
  ...gapTexts(report),
  ...changesOf(report).flatMap((change) =>
    change.kind === "gap" ? `${resultName(change)}: ${change.description}` : [],
  ),
];

/** "2 of 14 results failed; 61 claims hold, 3 expected failures, 1 regression" */
export function tally(report: Report): string {
  const { results, shard } = report;
  const checks = results.flatMap((result) => result.checks).filter(isAsExpected);
  const failed = results.filter(({ status }) => status === "fail").length;
  const [held, known] = ["pass", "fail"].map((kind) => checks.filter(({ expected }) => expected === kind).length);
  const regressions = regressionsOf(report).length;
  const gaps = allGapTexts(report).length;
  const warnings = warningTexts(report).length;
  const total = plural(results.length, "result");
  const counts = [
    `${plural(held, "claim")} ${held === 1 ? "holds" : "hold"}`,
    known > 0 && plural(known, "expected failure"),
    regressions > 0 && plural(regressions, "regression"),
    gaps > 0 && `${plural(gaps, "gap")} not measured`,
    warnings > 0 && plural(warnings, "warning"),
    shard && `shard ${shard.index}/${shard.count} only`,
  ];
  return `${failed > 0 ? `${failed} of ${total} failed` : `${total} passed`}; ${counts.filter(Boolean).join(", ")}`;
}

/** "12 results compared: 1 regression, 2 new" */
export function changeTally(report: Report): string {
  const counts = KINDS.flatMap((kind) => {
    const count = changesOf(report).filter((change) => change.kind === kind).length;
    return count === 0
      ? []
      : [kind === "new" ? `${count} new` : kind === "gap" ? `${count} only in part` : plural(count, kind)];
  });
  return `${plural(report.baseline?.compared ?? 0, "result")} compared: ${counts.join(", ") || "no change"}`;
}
