import type { Evidence } from "../../checks/check.js";
import type { Raster } from "../../result/plots.js";
import { finiteRange, rounding } from "../../result/thin.js";
import type { Frame } from "../../trace/frame.js";
import { locatorOf } from "../../trace/locate.js";

/** Pixels a side. */
const SIDE = 48;

/** A colour scale has about a hundred steps that the eye tells apart. */
const DIGITS = 2;

/** The first variable of a frame in two dimensions, beside the exact one on the same cells. */
export function rasterOf({ problem, runs }: Evidence, cells: number, frame: Frame): Raster | undefined {
  const { mesh, fields, time } = frame;
  const variable = problem.model.variables.find((name) => Object.hasOwn(fields, name));
  if (mesh.kind === "line" || variable === undefined || !problem.domainY) return undefined;
  const [x, y] = [problem.domain, problem.domainY];
  const [xs, ys] = [x, y].map(([from, to]) =>
    Array.from({ length: SIDE }, (_, i) => from + ((to - from) * (i + 0.5)) / SIDE),
  );
  const cellAt = locatorOf(mesh);
  const under = ys.flatMap((row) => xs.map((column) => cellAt([column, row])));
  const pixels = (row: Float64Array): (number | null)[] => {
    const round = rounding(finiteRange(row), DIGITS);
    return Array.from(under, (cell) => (Number.isFinite(row[cell]) ? round(row[cell]) : null));
  };
  const exact = runs.find(({ last }) => last === frame)?.exact?.fields[variable];
  return { cells, time, variable, x, y, computed: pixels(fields[variable]), exact: exact && pixels(exact) };
}
