/** Curves and points on two axes: what nearly every chart is. */
import type { TopLevelSpec } from "vega-lite";
import type { Interval } from "../../../reference/problem.js";
import type { Curve } from "../../result/plots.js";
import { clip, printable } from "../../result/text.js";
import { finiteRange } from "../../result/thin.js";
import { ALARM } from "./chart.js";

export interface Series {
  /** Series with the same label share an entry in the legend, and the style of the first. */
  readonly label: string;
  readonly curve: Curve;
  readonly colour: string;
  readonly dash?: readonly number[];
  /** The shape that is set on each point. */
  readonly marker?: string;
  readonly markerSize?: number;
  /** Of the line; 0 for points alone. */
  readonly width?: number;
}

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  readonly domain?: Interval;
  readonly ticks?: readonly number[];
  /** What to write at the ticks 0, 1, 2 and so on, in place of those numbers. */
  readonly names?: readonly string[];
}

export interface Lines {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Upright lines that point something out. */
  readonly marks?: readonly { readonly x: number; readonly label: string }[];
  /** By default there is a legend only for several labels. */
  readonly legend?: true;
  readonly size?: { readonly width: number; readonly height: number };
}

const SIZE = { width: 290, height: 190 };

/** A range narrower than this, relative to its values, is round-off, and is drawn as a flat line. */
const FLAT = 1e-9;

/** With a margin, so that a plateau is not hidden by the frame. */
function padded([least, largest]: Interval, log: boolean, margin: number): Interval {
  if (!(least <= largest)) return log ? [0.1, 1] : [0, 1];
  if (log) {
    const factor = largest > 1.1 * least ? (largest / least) ** margin : 2;
    return [least / factor, largest * factor];
  }
  const size = Math.max(Math.abs(least), Math.abs(largest));
  const pad = largest - least > FLAT * size ? margin * (largest - least) : 0.1 * size || 1;
  return [least - pad, largest + pad];
}

/** The ticks within a decade. An axis takes the first of these lists that gives it three. */
const LOG_STEPS = [[1], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9]];

function logTicks([least, largest]: Interval): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(largest))];
  const stride = Math.ceil((last - first) / 8);
  const powers = Array.from({ length: last - first + 1 }, (_, k) => first + k).filter((power) => power % stride === 0);
  const choices = LOG_STEPS.map((digits) =>
    powers
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((t) => least <= t && t <= largest),
  );
  return choices.find((ticks) => ticks.length >= 3) ?? choices[choices.length - 1];
}

function channel(field: "x" | "y", axis: Axis, values: readonly number[]): object {
  const { title, log = false, names } = axis;
  const domain = axis.domain ?? padded(finiteRange(values), log, field === "y" || log ? 0.06 : 0.02);
  const ticks = axis.ticks ?? (log ? logTicks(domain) : undefined);
  const size = Math.max(...domain.map(Math.abs));
  const exponents = log ? domain[0] < 0.01 || size > 1e5 : size < 1e-3 || size > 1e5;
  return {
    field,
    type: "quantitative",
    title: printable(title),
    scale: { type: log ? "log" : "linear", domain: domain.map(Number), nice: false, ...(log ? {} : { zero: false }) },
    axis: {
      ...(ticks ? { values: ticks.map(Number) } : { tickCount: 5 }),
      format: exponents ? ".10~e" : ".10~f",
      labelOverlap: "greedy",
      ...(names && { labelExpr: `${JSON.stringify(names)}[datum.value]`, labelAngle: -45, labelOverlap: false }),
      ...(!names && exponents && { labelExpr: "datum.value === 0 ? '0' : datum.label" }),
    },
  };
}

export function lineChart({ x, y, series: all, marks = [], size = SIZE, legend: always }: Lines): TopLevelSpec {
  const drawable = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);
  const points = all.flatMap(({ label, curve, marker, markerSize = 45, width = 1.6 }, id) =>
    curve.x
      .map((at, i) => ({ x: at, y: curve.y[i], i, id, label: printable(label), width, size: marker ? markerSize : 0 }))
      .filter((point) => drawable(point.x, x) && drawable(point.y, y)),
  );
  const labels = [...new Set(points.map(({ label }) => label))];
  const styles = labels.map((label) => all.find((series) => printable(series.label) === label) as Series);
  const longest = Math.max(1, ...labels.map((label) => label.length));
  const columns = Math.max(1, Math.floor(size.width / (6 * longest + 25)));
  const legend = (always || labels.length > 1) && {
    orient: "bottom",
    offset: 6,
    columns,
    symbolStrokeWidth: 1.6,
    symbolSize: styles.some(({ marker }) => marker) ? 70 : 400,
    clipHeight: 12,
  };
  const byLabel = (range: readonly unknown[]): object => ({
    field: "label",
    type: "nominal",
    title: null,
    scale: { domain: labels, range },
    legend: legend || null,
  });
  const encoding = {
    x: channel("x", x, [...points.map((point) => point.x), ...marks.map((mark) => mark.x)]),
    y: channel(
      "y",
      y,
      points.map((point) => point.y),
    ),
    color: byLabel(styles.map(({ colour }) => colour)),
  };
  const strokeDash = byLabel(styles.map(({ dash }) => dash ?? [1, 0]));
  const shape = byLabel(styles.map(({ marker }) => marker ?? "stroke"));
  const at = { x: { field: "x", type: "quantitative" } };
  const notes = marks.map(({ x, label }, k) => ({ x, label: clip(printable(label), 40), top: -6 - 12 * (k % 3) }));
  const layer = [
    {
      data: { values: points.filter(({ width }) => width > 0) },
      mark: { type: "line", strokeJoin: "round" },
      encoding: {
        ...encoding,
        strokeDash,
        strokeWidth: { field: "width", type: "quantitative", scale: null },
        detail: { field: "id" },
        order: { field: "i" },
      },
    },
    {
      data: { values: points.filter(({ size }) => size > 0) },
      mark: { type: "point", opacity: 1, strokeWidth: 1.4 },
      encoding: { ...encoding, shape, size: { field: "size", type: "quantitative", scale: null } },
    },
    { data: { values: notes }, mark: { type: "rule", color: ALARM, strokeDash: [4, 3] }, encoding: at },
    {
      data: { values: notes },
      mark: { type: "text", color: ALARM, fontSize: 11, y: { expr: "datum.top" } },
      encoding: { ...at, text: { field: "label" } },
    },
  ];
  // Charts side by side line up, whether or not they have labels above the frame.
  const padding = { top: marks.length > 0 ? 2 : 14, right: 5, bottom: 5, left: 5 };
  return { ...size, padding, layer: layer.filter(({ data }) => data.values.length > 0) } as TopLevelSpec;
}

export const hasPoints = (spec: TopLevelSpec): boolean => !("layer" in spec) || spec.layer.length > 0;
