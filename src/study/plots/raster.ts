import type { Point } from "../../../reference/solution.js";
import type { Evidence } from "../../checks/check.js";
import type { Raster } from "../../result/plots.js";
import { finiteRange, rounding } from "../../result/thin.js";
import type { Frame } from "../../trace/frame.js";
import { type GridMesh, regionOf, type TriangleMesh } from "../../trace/mesh.js";

/** Pixels a side. */
const SIDE = 48;

/** A colour scale has about a hundred steps that the eye tells apart. */
const DIGITS = 2;

/** For each pixel of the raster with these centres, the cell that it lies in, or -1. */
function cellsUnder(mesh: GridMesh | TriangleMesh, xs: readonly number[], ys: readonly number[]): Int32Array {
  const cells = new Int32Array(xs.length * ys.length).fill(-1);
  const within = (centres: readonly number[], values: readonly number[]): number[] => {
    const [from, to] = finiteRange(values);
    const step = centres[1] - centres[0];
    const first = Math.max(0, Math.floor((from - centres[0]) / step));
    const last = Math.min(centres.length - 1, Math.ceil((to - centres[0]) / step));
    return Array.from({ length: last - first + 1 }, (_, k) => first + k);
  };
  for (let cell = 0; cell < mesh.volumes.length; cell++) {
    const region = regionOf(mesh, cell);
    if (region.kind !== "polygon") continue;
    const [columns, rows] = [xs, ys].map((centres, axis) =>
      within(
        centres,
        region.corners.map((corner) => corner[axis]),
      ),
    );
    for (const j of rows)
      for (const i of columns) if (holds(region.corners, xs[i], ys[j])) cells[i + j * xs.length] = cell;
  }
  return cells;
}

/** A pixel on an edge may be just outside both neighbours by round-off, so edges are widened by this much of their length. */
const ON_EDGE = 1e-9;

const holds = (corners: readonly Point[], x: number, y: number): boolean =>
  corners.every(([x0, y0], k) => {
    const [x1, y1] = corners[(k + 1) % corners.length];
    return (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) >= -ON_EDGE * ((x1 - x0) ** 2 + (y1 - y0) ** 2);
  });

/** The first variable of a frame in two dimensions, beside the exact one on the same cells. */
export function rasterOf({ problem, runs }: Evidence, cells: number, frame: Frame): Raster | undefined {
  const { mesh, fields, time } = frame;
  const variable = problem.model.variables.find((name) => Object.hasOwn(fields, name));
  if (mesh.kind === "line" || variable === undefined || !problem.domainY) return undefined;
  const [x, y] = [problem.domain, problem.domainY];
  const [xs, ys] = [x, y].map(([from, to]) =>
    Array.from({ length: SIDE }, (_, i) => from + ((to - from) * (i + 0.5)) / SIDE),
  );
  const under = cellsUnder(mesh, xs, ys);
  const pixels = (row: Float64Array): (number | null)[] => {
    const round = rounding(finiteRange(row), DIGITS);
    return Array.from(under, (cell) => (Number.isFinite(row[cell]) ? round(row[cell]) : null));
  };
  const exact = runs.find(({ last }) => last === frame)?.exact?.fields[variable];
  return { cells, time, variable, x, y, computed: pixels(fields[variable]), exact: exact && pixels(exact) };
}
