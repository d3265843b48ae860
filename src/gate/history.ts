/** The stored reports, along the history of the repository. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../reference/errors.js";
import type { Report } from "../result/result.js";
import { type Commit, currentCommit, DIRTY, lineage } from "./git.js";
import { readReport } from "./read.js";

const DEFAULT_LIMIT = 50;

export interface StoredReport extends Commit {
  /** The number of commits on the line before this one. */
  readonly depth: number;
  /** Without its plots, which are most of its size. */
  readonly report: Report;
}

export interface HistoryOptions {
  /** Where the history ends; by default HEAD, followed by any uncommitted changes. */
  readonly revision?: string;
  /** How many of the latest reports to read. */
  readonly limit?: number;
  /** Reads the report in a folder; by default the whole of it. */
  readonly read?: (folder: string) => Report;
  /** Hears of each report that cannot be read. It is left out. */
  readonly onUnreadable?: (message: string) => void;
}

/** Oldest first. Empty outside a repository. */
export function storedReports(outDir: string, cwd: string, options: HistoryOptions = {}): StoredReport[] {
  const { revision, limit = DEFAULT_LIMIT, onUnreadable, read = readReport } = options;
  const commits = lineage(cwd, revision);
  const head = commits.at(-1);
  // The dirty report of an earlier commit describes a tree that no longer exists.
  if (head !== undefined && revision === undefined && currentCommit(cwd).endsWith(DIRTY))
    commits.push({ hash: head.hash + DIRTY, date: head.date, subject: "uncommitted changes" });

  const stored: StoredReport[] = [];
  for (let depth = commits.length - 1; depth >= 0 && stored.length < limit; depth--) {
    const folder = join(outDir, commits[depth].hash);
    if (!existsSync(join(folder, "report.json"))) continue;
    try {
      const report = read(folder);
      const results = report.results.map(({ plots: _plots, ...result }) => result);
      stored.unshift({ ...commits[depth], depth, report: { ...report, results } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onUnreadable?.(error.message);
    }
  }
  return stored;
}
