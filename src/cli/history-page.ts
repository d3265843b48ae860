/** Keeps OUT/index.html up to date with the reports that are stored beside it. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_TOLERANCE } from "../gate/compare.js";
import { UNVERSIONED } from "../gate/git.js";
import { type StoredReport, storedReports } from "../gate/history.js";
import { readReport } from "../gate/read.js";
import { type Trend, trends } from "../gate/trends.js";
import { writeAtomically } from "../input/write.js";
import { SIGNATURE } from "../report/page/document.js";
import { timelinePage } from "../report/page/timeline-page.js";
import { DIGEST, digestOf, type Timeline, type Track } from "../report/timeline.js";
import { indexByName, keyOf } from "../result/names.js";
import { type Report, resultName } from "../result/result.js";

/** The cost of a run does not grow with the reports before these. */
const LATEST = 25;

const readWhole = (folder: string): Report => digestOf(readReport(folder));

/** A folder that was restored from elsewhere may hold the report alone. */
const readDigest = (folder: string): Report =>
  existsSync(join(folder, DIGEST)) ? JSON.parse(readFileSync(join(folder, DIGEST), "utf8")) : readWhole(folder);

function timelineOf(stored: readonly StoredReport[]): Timeline {
  const places = new Map(stored.map(({ hash }, index) => [hash, index]));
  const trackOf = (trend: Trend | undefined): Track | undefined => {
    if (!trend) return undefined;
    const values: (number | string | null)[] = stored.map(() => null);
    for (const { commit, value } of trend.points)
      values[places.get(commit) as number] = typeof value === "number" ? Number(value.toPrecision(4)) : value;
    const changes = trend.changes.map(({ commit, unreported, from, to }) => ({
      at: places.get(commit) as number,
      unreported,
      from,
      to,
    }));
    return { metric: trend.metric, values, changes };
  };
  const [statuses, errors, orders] = ["status", "l1", "order"].map((metric) =>
    indexByName(trends(stored, metric, { tolerance: DEFAULT_TOLERANCE })),
  );
  return {
    commits: stored.map(({ hash, date, subject, report }) => ({ hash, date, subject, status: report.status })),
    studies: [...statuses.values()].map((trend) => ({
      name: resultName(trend),
      status: trackOf(trend),
      error: trackOf(errors.get(keyOf(trend))),
      order: trackOf(orders.get(keyOf(trend))),
    })),
  };
}

/** Does nothing outside git, nor where the folder has an index.html of the user's own. */
export function writeHistoryPage(outDir: string, cwd: string): void {
  const path = join(outDir, "index.html");
  if (existsSync(path) && !(statSync(path).isFile() && readFileSync(path).includes(SIGNATURE))) return;
  // Asking git takes longer the more memory this process holds.
  if (!existsSync(outDir) || readdirSync(outDir).every((name) => name === UNVERSIONED)) return;
  const pageBy = (read: (folder: string) => Report): string | undefined => {
    const stored = storedReports(outDir, cwd, { limit: LATEST, read });
    return stored.length > 0 ? timelinePage(timelineOf(stored)) : undefined;
  };
  let page: string | undefined;
  try {
    page = pageBy(readDigest);
  } catch {
    // Digests are not validated, which would double the cost of this page. If one is damaged, the reports decide.
    page = pageBy(readWhole);
  }
  if (page !== undefined) writeAtomically(path, page);
}
