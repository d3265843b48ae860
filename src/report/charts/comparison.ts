/** Several schemes on one problem. */
import type { Result, RunResult } from "../../result/result.js";
import { numberText } from "../../result/text.js";
import { variablesOf } from "../tables.js";
import { type Chart, PALETTE } from "./chart.js";
import { type Axis, hasPoints, lineChart, type Series } from "./lines.js";
import { rasterChart } from "./raster.js";
import { exactSeries } from "./study.js";

/** Seven of each against eight colours, so that 56 schemes differ in one or the other. */
const MARKERS = ["circle", "square", "triangle-up", "diamond", "cross", "triangle-down", "triangle-right"];
const DASHES = [
  [1, 0],
  [6, 2],
  [2, 2],
  [6, 2, 2, 2],
  [10, 3],
  [1, 3],
  [4, 4],
];

const SIZE = { width: 440, height: 260 };

/** The part of the domain that a close-up covers. */
const CLOSE_UP = 0.1;

type Style = (result: Result) => Required<Pick<Series, "label" | "colour" | "marker" | "dash">>;

/** The part of a series between two places, cut where it crosses them. */
function cut(series: Series, from: number, to: number): Series {
  const { x, y } = series.curve;
  const crossing = (at: number): number[][] => {
    const i = x.findIndex((value) => value > at);
    return i < 1 ? [] : [[at, y[i - 1] + ((y[i] - y[i - 1]) * (at - x[i - 1])) / (x[i] - x[i - 1])]];
  };
  const inside = x.flatMap((at, i) => (from < at && at <= to ? [[at, y[i]]] : []));
  const points = [...crossing(from), ...inside, ...crossing(to)];
  return { ...series, curve: { x: points.map(([at]) => at), y: points.map(([, value]) => value) } };
}

/** On a fine mesh schemes differ only around the jumps, so the largest jump gets a chart of its own. */
function closeUp(variable: string, series: readonly Series[]): Chart[] {
  if (series[0]?.label !== "exact") return [];
  const { x, y } = series[0].curve;
  const jumps = x.flatMap((at, i) => (at === x[i - 1] ? [{ at, size: Math.abs(y[i] - y[i - 1]) }] : []));
  const [largest] = jumps.sort((a, b) => b.size - a.size);
  if (!largest) return [];
  const reach = (CLOSE_UP * (x[x.length - 1] - x[0])) / 2;
  const near = series.map((one) => cut(one, largest.at - reach, largest.at + reach));
  const spec = lineChart({ x: { title: "x" }, y: { title: variable }, series: near, size: SIZE });
  return [{ name: `jump-${variable}`, caption: `The largest jump of ${variable}, close up.`, spec }];
}

function profileCharts(results: readonly Result[], style: Style): Chart[] {
  const snapshots = results.flatMap(({ plots }) => plots?.solution ?? []);
  // A scheme that stopped early, or on a coarser mesh, would be compared unfairly.
  const [finest] = snapshots.toSorted((a, b) => b.time - a.time || b.cells - a.cells);
  return (finest?.profiles ?? []).flatMap(({ variable, exact }, k) => {
    const computed = results.flatMap((result) => {
      const { cells, profiles = [] } = result.plots?.solution ?? {};
      const curve = profiles.find((profile) => profile.variable === variable)?.computed;
      const complete = cells === finest.cells && !result.runs.find((run) => run.cells === cells)?.failure;
      return curve && complete ? [{ ...style(result), marker: undefined, curve }] : [];
    });
    const series = [...exactSeries(exact), ...computed];
    const whole = {
      name: `profile-${variable}`,
      caption: `${variable} on ${finest.cells} cells at t = ${numberText(finest.time)}.`,
      spec: lineChart({ x: { title: "x" }, y: { title: variable }, series, size: SIZE }),
    };
    return [whole, ...(k === 0 ? closeUp(variable, series) : [])];
  });
}

const fieldCharts = (results: readonly Result[]): Chart[] =>
  results.flatMap(({ scheme, plots: { field } = {} }) =>
    field
      ? {
          name: `field-${scheme}`,
          caption: `${field.variable} by ${scheme}.`,
          spec: rasterChart(field, field.computed),
        }
      : [],
  );

function errorCharts(results: readonly Result[], style: Style): Chart[] {
  const [variable] = results.flatMap(variablesOf);
  const title = `L1 error of ${variable}`;
  const against = (name: string, caption: string, x: Axis, read: (run: RunResult) => number | undefined): Chart => {
    const series = results.map((result) => ({
      ...style(result),
      dash: undefined,
      curve: {
        x: result.runs.map((run) => read(run) ?? NaN),
        y: result.runs.map(({ errors }) => errors?.[variable]?.l1 ?? NaN),
      },
    }));
    return { name, caption, spec: lineChart({ x, y: { title, log: true }, series, size: SIZE }) };
  };
  const ticks = [...new Set(results.flatMap(({ runs }) => runs.map(({ cells }) => cells)))].sort((a, b) => a - b);
  return [
    against("error-by-cells", "Error against cells.", { title: "cells", log: true, ticks }, ({ cells }) => cells),
    against(
      "error-by-time",
      "Error against CPU time, a point a mesh: lower left is better. Times of a few milliseconds are mostly noise.",
      { title: "CPU seconds", log: true },
      ({ seconds }) => seconds,
    ),
  ];
}

/** A scheme keeps its colour, dashes and marker from chart to chart, by its place among `schemes`. */
export function comparisonCharts(results: readonly Result[], schemes: readonly string[]): Chart[] {
  const style: Style = ({ scheme }) => {
    const k = schemes.indexOf(scheme);
    const [marker, dash] = [MARKERS[k % MARKERS.length], DASHES[k % DASHES.length]];
    return { label: scheme, colour: PALETTE[k % PALETTE.length], marker, dash };
  };
  return [...profileCharts(results, style), ...fieldCharts(results), ...errorCharts(results, style)].filter(
    ({ spec }) => hasPoints(spec),
  );
}
