import { shortCommit } from "../../result/text.js";
import type { Timeline, Track } from "../timeline.js";
import { ALARM, type Chart, PALETTE } from "./chart.js";
import { hasPoints, lineChart } from "./lines.js";

const MOST_TICKS = 12;

/** An order is drawn on an axis at least this long, or noise in its last digit would look like an event. */
const ORDER_SPAN = 0.5;

function trackChart(name: "error" | "order", { metric, values, changes }: Track, hashes: readonly string[]): Chart {
  const y = values.map((value) => (typeof value === "number" ? value : NaN));
  const stride = Math.ceil(hashes.length / MOST_TICKS);
  const indices = hashes.map((_, k) => k);
  const ticks = indices.filter((k) => (hashes.length - 1 - k) % stride === 0);
  const finite = y.filter(Number.isFinite);
  const domain = [Math.min(...finite) - ORDER_SPAN / 2, Math.max(...finite) + ORDER_SPAN / 2] as const;
  const changed = { x: changes.map(({ at }) => at), y: changes.map(({ at }) => y[at]) };
  const spec = lineChart({
    x: { title: "commit", ticks, names: hashes, domain: [-0.5, hashes.length - 0.5] },
    y: name === "error" ? { title: metric, log: true } : { title: metric, domain },
    series: [
      { label: metric, curve: { x: indices, y }, colour: PALETTE[0], marker: "circle", markerSize: 20 },
      { label: "changed", curve: changed, colour: ALARM, marker: "diamond", markerSize: 140, width: 0 },
    ],
    marks: changes.slice(-3).map(({ at }) => ({ x: at, label: hashes[at] })),
    size: { width: 440, height: 180 },
  });
  return { name, caption: `${metric}, along the commits.`, spec };
}

export function timelineCharts({ commits, studies }: Timeline, index: number): Chart[] {
  const hashes = commits.map(({ hash }) => shortCommit(hash).replace(/[^\w-]/g, ""));
  return (["error", "order"] as const)
    .flatMap((name) => {
      const track = studies[index][name];
      return track?.values.some((value) => typeof value === "number") ? trackChart(name, track, hashes) : [];
    })
    .filter(({ spec }) => hasPoints(spec));
}
