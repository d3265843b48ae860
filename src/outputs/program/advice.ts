/** The readers advise in the flags of `audit`. In a suite the same things are keys. */
import type { Omission } from "../../result/coverage.js";
import type { Result } from "../../result/result.js";

const list = (items: string): string => `[${items.split(",").join(", ")}]`;

const KEYS: readonly (readonly [RegExp, (value: string) => string])[] = [
  [/--columns (\w+(?:,\w+)+)/g, (names) => `"columns: ${list(names)}"`],
  [/--values (points|averages)/g, (kind) => `"values: ${kind}"`],
  [/--axis ([xyz])\b/g, (axis) => `"axis: ${axis}"`],
  [/--time (\d(?:[\d.e+-]*\d)?)/g, (time) => `"time: ${time}" in the problem`],
  [/--time\b/g, () => `the problem's "time"`],
  [/--nodes\b/g, () => '"nodes: true"'],
  [/--claim\b/g, () => '"claims"'],
  [/`?--(columns|values|times|axis|reference|datasets|layout|binary)\b`?/g, (key) => `"${key}"`],
  [/Audit one run at a time/g, () => 'Take the last with "frames: last"'],
];

export const inKeys = (advice: string): string =>
  KEYS.reduce((text, [flag, key]) => text.replace(flag, (_, value: string) => key(value)), advice);

const reworded = (omission: Omission): Omission => ({ ...omission, reason: inKeys(omission.reason) });

/** The reason of a run that failed is left alone: it quotes the solver, which has flags of its own. */
export function withAdviceInKeys(result: Result): Result {
  const { warnings, gaps, sources, checks } = result;
  return {
    ...result,
    checks: checks.map((check) => (check.hints ? { ...check, hints: check.hints.map(inKeys) } : check)),
    ...(warnings && { warnings: warnings.map(inKeys) }),
    ...(gaps && { gaps: gaps.map(reworded) }),
    ...(sources && { sources: { ...sources, unused: sources.unused.map(reworded) } }),
  };
}
