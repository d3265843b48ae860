/** What a report's results cover, in the words of every renderer. */

import type { Omission } from "../result/coverage.js";
import type { Report, Result } from "../result/result.js";
import { resultName } from "../result/result.js";
import { plural } from "../result/text.js";

export const omissionText = ({ subject, reason }: Omission): string => `${subject}: ${reason}`;

/** How a result's files were read, as labels and texts. */
export function sourceNotes({ sources }: Result): [label: string, text: string][] {
  if (!sources) return [];
  const read = sources.columns.map(({ column, meaning }) => (column === meaning ? column : `${column} as ${meaning}`));
  return [
    ["read", read.join(", ")],
    ...sources.unused.map((omission): [string, string] => ["not used", omissionText(omission)]),
  ];
}

/** The meshes that the harness added, and why. */
export const addedNotes = ({ runs }: Result): [label: string, text: string][] =>
  runs.flatMap(({ cells, added }): [string, string][] => (added ? [["added", `${cells} cells, since ${added}`]] : []));

/** Each text that some results share, once, after the name of the first of them. */
function sharedTexts(results: readonly Result[], textsOf: (result: Result) => readonly string[]): string[] {
  const holders = new Map<string, Result[]>();
  for (const result of results)
    for (const text of new Set(textsOf(result))) holders.set(text, [...(holders.get(text) ?? []), result]);
  return [...holders].map(
    ([text, [first, ...others]]) =>
      `${resultName(first)}${others.length > 0 ? ` and ${plural(others.length, "other")}` : ""}: ${text}`,
  );
}

export const gapTexts = ({ results }: Report): string[] =>
  sharedTexts(results, ({ gaps = [] }) => gaps.map(omissionText));

/** Those of a check that fails come first, so that a list that is cut short still has them. */
export function warningTexts({ results }: Report): string[] {
  const isGrave = ({ checks }: Result): number =>
    Number(checks.some(({ gross, expected }) => gross && expected === "none"));
  return sharedTexts(
    results.toSorted((a, b) => isGrave(b) - isGrave(a)),
    ({ warnings = [] }) => warnings,
  );
}

export const sourceTexts = ({ results }: Report): string[] =>
  sharedTexts(results, (result) => sourceNotes(result).map(([label, text]) => `${label}: ${text}`));

export const diagnosisTexts = ({ diagnoses = [] }: Report): string[] =>
  diagnoses.map(({ scheme, text }) => `${scheme}: ${text}`);
