import { centreOfBox } from "../../../reference/plane/box.js";
import { COORDINATES, extentsOf, type Interval } from "../../../reference/problem.js";
import type { Evidence } from "../../checks/check.js";
import type { Raster } from "../../result/plots.js";
import { finiteRange, rounding } from "../../result/thin.js";
import type { Frame } from "../../trace/frame.js";
import { boundsOf, locatorOf } from "../../trace/locate.js";

/** Pixels a side. A suite's page has hundreds of results, and that of an audit has one. */
const SIDE = { simulated: 48, audited: 96 };

/** A colour scale has about a hundred steps that the eye tells apart. */
const DIGITS = 2;

/** A frame with all its cells, and the exact solution on them if it is the last of a run. */
export function cellsOf({ runs }: Evidence, frame: Frame): { computed: Frame; exact?: Frame } {
  const exact = runs.find(({ last }) => last === frame)?.exact;
  return { computed: frame.whole ?? frame, exact: exact?.whole ?? exact };
}

/** The first variable of a frame in two dimensions, beside the exact one and the error. In three, a slice of it. */
export function rasterOf(evidence: Evidence, cells: number, frame: Frame): Raster | undefined {
  const { problem, traces } = evidence;
  const { computed, exact } = cellsOf(evidence, frame);
  const { mesh, fields, time } = computed;
  const variable = problem.model.variables.find((name) => Object.hasOwn(fields, name));
  if (mesh.kind === "line" || variable === undefined) return undefined;
  const box = problem.domainY ? extentsOf(problem) : boundsOf(mesh);
  // The slice goes through the middle, and along a tube.
  const cut = box.length < 3 ? 2 : mesh.along?.[2] === 1 ? 1 : 2;
  const [middle, names] = [centreOfBox(box), mesh.names ?? COORDINATES];
  const [x, y] = box.toSpliced(cut, 1);
  const side = traces.some(({ unobserved }) => unobserved) ? SIDE.audited : SIDE.simulated;
  const centres = ([from, to]: Interval): number[] =>
    Array.from({ length: side }, (_, i) => from + ((to - from) * (i + 0.5)) / side);
  const cellAt = locatorOf(mesh);
  const under = centres(y).flatMap((row) =>
    centres(x).map((column) => cellAt([column, row].toSpliced(cut, 0, ...middle.slice(cut, cut + 1)))),
  );
  const pixels = (valueIn: (cell: number) => number): (number | null)[] => {
    const values = under.map(valueIn);
    const round = rounding(finiteRange(values), DIGITS);
    return values.map((value) => (Number.isFinite(value) ? round(value) : null));
  };
  const [row, known] = [fields[variable], exact?.fields[variable]];
  return {
    cells,
    time,
    variable,
    x,
    y,
    axes: names.toSpliced(cut, 1).slice(0, 2),
    slice: box.length > 2 ? { axis: names[cut], at: middle[cut] } : undefined,
    computed: pixels((cell) => row[cell]),
    exact: known && pixels((cell) => known[cell]),
    error: known && pixels((cell) => row[cell] - known[cell]),
  };
}
