/** What is said about the reading of files: what was assumed, what was used, and what was not. */

import { basename, dirname } from "node:path";
import type { Omission, Sources } from "../result/coverage.js";

export interface Notes {
  /** Records what was assumed. */
  warn(message: string): void;
  used(column: string, meaning: string): void;
  unused(subject: string, reason: string): void;
}

/** What came of reading, as results hold it. */
export interface Account {
  readonly warnings: readonly string[];
  readonly sources: Sources;
}

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** Several accounts as one, in which nothing is said twice. */
export const joined = (accounts: readonly Account[]): Account => ({
  warnings: distinct(accounts.flatMap(({ warnings }) => warnings)),
  sources: {
    columns: distinct(accounts.flatMap(({ sources }) => sources.columns)),
    unused: distinct(accounts.flatMap(({ sources }) => sources.unused)),
  },
});

export function notebook(): { notes: Notes; account(): Account } {
  const warnings: string[] = [];
  const columns: Sources["columns"][number][] = [];
  const unused: Omission[] = [];
  return {
    notes: {
      warn: (message) => warnings.push(message),
      used: (column, meaning) => columns.push({ column, meaning }),
      unused: (subject, reason) => unused.push({ subject, reason }),
    },
    account: () => joined([{ warnings, sources: { columns, unused } }]),
  };
}

export function copyInto(notes: Notes, { warnings, sources }: Account): void {
  for (const warning of warnings) notes.warn(warning);
  for (const { column, meaning } of sources.columns) notes.used(column, meaning);
  for (const { subject, reason } of sources.unused) notes.unused(subject, reason);
}

/** The same account with a folder called otherwise, so that a report reads alike wherever it was made. */
export function relocated({ warnings, sources }: Account, folder: string, as: string): Account {
  const moved = (text: string): string => text.replaceAll(folder, () => as);
  return {
    warnings: warnings.map(moved),
    sources: {
      columns: sources.columns,
      unused: sources.unused.map(({ subject, reason }) => ({ subject: moved(subject), reason: moved(reason) })),
    },
  };
}

/** A path or a message without its numbers: the same for all files of a series. */
export const seriesOf = (text: string): string => text.replace(/[-+]?\d[\d.]*(?:e[-+]?\d+)?/gi, "#");

/** More files than this with one reason are one entry, whatever they are called. */
const MOST_LISTED = 3;

/** Files that were passed over, with one entry for a thousand gauges. */
export function grouped(files: readonly Omission[]): Omission[] {
  const groups = (all: readonly Omission[], keyOf: (file: Omission) => string): Omission[][] => {
    const found = new Map<string, Omission[]>();
    for (const file of all) found.get(keyOf(file))?.push(file) ?? found.set(keyOf(file), [file]);
    return [...found.values()];
  };
  return groups(files, ({ reason }) => seriesOf(reason))
    .flatMap((alike) => {
      const series = groups(alike, ({ subject }) => `${seriesOf(dirname(subject))}/${seriesOf(basename(subject))}`);
      return series.length > MOST_LISTED ? [alike] : series;
    })
    .map(([{ subject, reason }, ...more]) => ({
      subject: more.length > 0 ? `${subject} and ${more.length} more like it` : subject,
      reason,
    }));
}
