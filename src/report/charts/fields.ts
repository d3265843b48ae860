/** The charts of a solution in more dimensions: its images, and its cells against one coordinate. */

import { COORDINATES } from "../../../reference/problem.js";
import type { Raster, Scatter } from "../../result/plots.js";
import { numberText } from "../../result/text.js";
import { type Chart, INK, PALETTE } from "./chart.js";
import { lineChart } from "./lines.js";
import { rasterChart } from "./raster.js";

/** `witnesses` are places in all the dimensions of the mesh. */
export function rasterCharts(field: Raster, witnesses: readonly (readonly number[])[]): Chart[] {
  const { variable, cells, time, computed, exact, error, slice } = field;
  const marks = witnesses
    .filter(({ length }) => length > 1)
    .map((place) => (slice ? place.toSpliced(COORDINATES.indexOf(slice.axis), 1) : place));
  const ring =
    marks.length > 0 ? ` A ring marks the place of a witness${slice ? ", which may lie off the slice" : ""}.` : "";
  const where = slice ? `, in the slice ${slice.axis} = ${numberText(slice.at)}` : "";
  const caption = `${variable} in the run on ${cells} cells at t = ${numberText(time)}${where}.${ring}`;
  const charts = [{ name: `field-${variable}`, caption, spec: rasterChart(field, computed, marks) }];
  if (exact) charts.push({ name: "exact-field", caption: `The exact ${variable}.`, spec: rasterChart(field, exact) });
  if (error)
    charts.push({
      name: "error-field",
      caption: `The computed ${variable} less the exact one.`,
      spec: rasterChart(field, error),
    });
  return charts;
}

export function scatterChart({ variable, cells, time, coordinate, computed, exact }: Scatter): Chart {
  const series = [
    { label: "all cells", curve: computed, colour: PALETTE[0], marker: "circle", markerSize: 6, width: 0 },
    ...(exact ? [{ label: "exact", curve: exact, colour: INK, width: 1 }] : []),
  ];
  return {
    name: `cells-${variable}`,
    caption: `${variable} in every cell of the run on ${cells} cells at t = ${numberText(time)}. Where the solution keeps its symmetry, they lie on one curve.`,
    spec: lineChart({ x: { title: coordinate }, y: { title: variable }, series }),
  };
}
