/** A metric of each result along the stored reports, and the commits at which it changed. */

import { byName, isSelected, keyOf, type Named, namesOf, type Selection } from "../result/names.js";
import type { Result } from "../result/result.js";
import type { StoredReport } from "./history.js";
import { type MetricOptions, metricOf, type Reading } from "./metrics.js";

interface Point {
  readonly commit: string;
  readonly date: string;
  readonly subject: string;
  readonly value: number | string;
}

export interface Step {
  /** The first commit that is known to have the new value, and the last that is known not to. */
  readonly commit: string;
  readonly after: string;
  readonly subject: string;
  /** How many commits between the two have no value. Any of them may be the cause. */
  readonly unreported: number;
  readonly from: number | string;
  readonly to: number | string;
}

export interface Trend extends Named {
  readonly metric: string;
  readonly points: readonly Point[];
  readonly changes: readonly Step[];
}

type Sighting = readonly [StoredReport, Result];

function trendOf(sightings: readonly Sighting[], name: string, options: MetricOptions): Trend {
  // A crash at the last commit leaves no meshes or variables to go by.
  const [, latest] = sightings.findLast(([, { runs }]) => runs.some(({ failure }) => !failure)) ?? sightings[0];
  const metric = metricOf(name, latest, options);
  const points: Point[] = [];
  const changes: Step[] = [];
  // Values are held against that of the last change, so a creep in small steps is named once it has added up.
  let level: Reading | undefined;
  let previous: StoredReport | undefined;
  for (const [stored, result] of sightings) {
    const reading = metric.read(result);
    if (reading === undefined) continue;
    const { hash: commit, date, subject, depth } = stored;
    points.push({ commit, date, subject, value: reading.value });
    if (previous && level?.differsFrom(reading.value)) {
      const unreported = depth - previous.depth - 1;
      changes.push({ commit, after: previous.hash, subject, unreported, from: level.value, to: reading.value });
      level = reading;
    }
    level ??= reading;
    previous = stored;
  }
  return { ...namesOf(latest), metric: metric.label, points, changes };
}

/** One trend for each chosen result that has the metric. */
export function trends(reports: readonly StoredReport[], metric: string, options: MetricOptions & Selection): Trend[] {
  const sightings = new Map<string, Sighting[]>();
  for (const stored of reports)
    for (const result of stored.report.results.filter((result) => isSelected(result, options)))
      sightings.set(keyOf(result), [...(sightings.get(keyOf(result)) ?? []), [stored, result]]);
  return [...sightings.values()]
    .map((seen) => trendOf(seen, metric, options))
    .filter(({ points }) => points.length > 0)
    .sort(byName);
}
