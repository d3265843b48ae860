import type { TopLevelSpec } from "vega-lite";
import type { Interval } from "../../../reference/problem.js";
import type { Raster } from "../../result/plots.js";
import { printable } from "../../result/text.js";
import { finiteRange } from "../../result/thin.js";
import { ALARM } from "./chart.js";

const LONGER_SIDE = 230;

type Pixels = Raster["computed"];

/** Equal neighbours in a row become one rectangle, which is most of a piecewise constant field. */
function rectangles(pixels: Pixels, [x0, x1]: Interval, [y0, y1]: Interval): object[] {
  const side = Math.round(Math.sqrt(pixels.length));
  const [dx, dy] = [(x1 - x0) / side, (y1 - y0) / side];
  return pixels.flatMap((value, k) => {
    const [i, j] = [k % side, Math.floor(k / side)];
    if (value === null || (i > 0 && pixels[k - 1] === value)) return [];
    let end = i + 1;
    while (end < side && pixels[j * side + end] === value) end++;
    return { x: x0 + i * dx, x2: x0 + end * dx, y: y0 + j * dy, y2: y0 + (j + 1) * dy, value };
  });
}

/** The computed and the exact field share one colour scale, and x and y one unit of length. The error has its own. */
export function rasterChart(raster: Raster, pixels: Pixels, marks: readonly (readonly number[])[] = []): TopLevelSpec {
  const [width, height] = [raster.x, raster.y].map(([from, to]) => to - from);
  const side = (length: number): number => Math.max(40, (LONGER_SIDE * length) / Math.max(width, height));
  const axis = (field: "x" | "y"): object => ({
    field,
    type: "quantitative",
    title: raster.axes?.["xy".indexOf(field)] ?? field,
    scale: { domain: raster[field].map(Number), nice: false, zero: false },
    axis: { grid: false, tickCount: 5 },
  });
  const isError = pixels === raster.error;
  const [least, most] = finiteRange(
    (isError ? pixels : [...raster.computed, ...(raster.exact ?? [])]).map((value) => value ?? NaN),
  );
  const reach = Math.max(-least, most) || 1;
  const scale = isError
    ? { scheme: "redblue", reverse: true, domain: [-reach, reach] }
    : { scheme: "viridis", domain: [least, most] };
  const colour = {
    field: "value",
    type: "quantitative",
    scale: { ...scale, nice: false },
    ...(isError && { legend: { format: reach < 0.01 ? ".1~e" : ".2~g" } }),
  };
  const place = { x: axis("x"), y: axis("y") };
  return {
    width: side(width),
    height: side(height),
    layer: [
      {
        data: { values: rectangles(pixels, raster.x, raster.y) },
        // A slight overlap closes the seams that smoothing leaves between rectangles.
        mark: { type: "rect", x2Offset: 1, y2Offset: -1 },
        encoding: {
          ...place,
          x2: { field: "x2" },
          y2: { field: "y2" },
          fill: { ...colour, title: isError ? "error" : printable(raster.variable) },
        },
      },
      {
        data: { values: marks.map(([x, y]) => ({ x, y })) },
        mark: { type: "point", color: ALARM, size: 160, strokeWidth: 2.5, opacity: 1 },
        encoding: place,
      },
    ],
  } as TopLevelSpec;
}
