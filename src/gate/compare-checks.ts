import type { Difference } from "../result/changes.js";
import type { CheckResult, Expectation, Result, Verdict } from "../result/result.js";
import { type Entry, GROUPS } from "./baseline.js";

/** A check that says nothing either way lies between one that holds and one that does not. */
const RANK: Readonly<Record<Verdict, number>> = { fail: 0, inconclusive: 1, "not-applicable": 1, pass: 2 };

/** The checks whose limit is a bound on round-off. */
const LIMITED_BY_ROUND_OFF = ["conservation", "tvd", "bounds", "entropy"];

/**
 * Such a bound holds for a scheme that has the property. One that does not claim it may break it by about as much as
 * round-off does, and then falls on either side as the last bits change. A real loss is many orders of magnitude larger.
 */
const ROUND_OFF_MARGIN = 10;

const sitsOnRoundOff = ({ check, value, limit }: CheckResult): boolean =>
  LIMITED_BY_ROUND_OFF.includes(check) &&
  value !== undefined &&
  limit !== undefined &&
  limit < value &&
  value <= ROUND_OFF_MARGIN * limit;

type Recorded = Pick<CheckResult, "check" | "verdict" | "expected">;

export const recordedChecks = (entry: Entry): Recorded[] =>
  (["pass", "fail", "none"] as const).flatMap((expected) =>
    Object.entries(entry[GROUPS[expected]] ?? {}).map(([check, verdict]) => ({ check, verdict, expected })),
  );

function compareExpectation(check: string, before: Expectation, after: Expectation): Difference[] {
  if (before === after) return [];
  if (after === "pass") return [{ kind: "improvement", description: `The check ${check} is now claimed.` }];
  if (before !== "pass") return [];
  const now = after === "fail" ? "is now expected to fail" : "no longer is";
  return [{ kind: "regression", description: `The check ${check} was claimed, and ${now}.` }];
}

function compareVerdict(before: Recorded, after: CheckResult, comparable: boolean): Difference[] {
  const rise = RANK[after.verdict] - RANK[before.verdict];
  const claimed = before.expected === "pass" || after.expected === "pass";
  if (rise === 0 || (!claimed && (!comparable || sitsOnRoundOff(after)))) return [];
  // A failure that is no longer seen has not been shown to be mended.
  if (rise > 0 && after.verdict !== "pass") return [];
  const change = `The check ${after.check} went from ${before.verdict} to ${after.verdict}`;
  return [
    rise > 0
      ? { kind: "improvement", description: `${change}.` }
      : { kind: "regression", description: `${change}: ${after.reason}` },
  ];
}

/** Verdicts that follow from the errors. If those have not moved and the verdict has, so has the harness, not the scheme. */
const OF_ERRORS = ["convergence", "order"];

/** An unclaimed verdict may depend on the meshes, so it is held to the baseline only on the same ones. */
export function compareChecks(entry: Entry, result: Result, same: { meshes: boolean; errors: boolean }): Difference[] {
  const recorded = recordedChecks(entry);
  return result.checks.flatMap((after): Difference[] => {
    const before = recorded.find(({ check }) => check === after.check);
    if (before === undefined) return compareExpectation(after.check, "none", after.expected);
    return [
      ...compareExpectation(after.check, before.expected, after.expected),
      ...compareVerdict(before, after, same.meshes && !(same.errors && OF_ERRORS.includes(after.check))),
    ];
  });
}
