/** All cells of a planar or radial solution against its one coordinate, where a lack of symmetry shows as a spread. */
import { maxNorm } from "../../../reference/math/linear-algebra.js";
import { isIsotropic } from "../../../reference/models/isotropic.js";
import { centreOfBox, latticeOf } from "../../../reference/plane/box.js";
import { distanceAlong } from "../../../reference/plane/polygon.js";
import { COORDINATES, extentsOf, type Problem } from "../../../reference/problem.js";
import type { ExactSolution, Point } from "../../../reference/solution.js";
import type { Evidence } from "../../checks/check.js";
import type { Curve, Scatter } from "../../result/plots.js";
import { finiteRange, rounding, thin } from "../../result/thin.js";
import type { Frame } from "../../trace/frame.js";
import { centreOf, type Mesh, type Row } from "../../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF } from "../../trace/round-off.js";
import { cellsOf } from "./raster.js";

type Coordinate = NonNullable<ExactSolution["coordinate"]>;

/** Cells that fall on one spot of a grid with so many a side are drawn once. It is coarsened to keep within the points. */
const SPOTS = 256;
const MOST_POINTS = 700;
const EXACT_POINTS = { sampled: 2000, kept: 100 };

/** The radius, for a fluid at rest whose data depend only on the distance from the middle or a corner of the domain. */
function radiusOf(problem: Problem): Coordinate | undefined {
  const { model, ranges, initial, source } = problem;
  const box = extentsOf(problem);
  if (
    source ||
    !isIsotropic(model) ||
    ranges
      .slice(1, 1 + box.length)
      .flat()
      .some(Boolean)
  )
    return undefined;
  if (ranges.every(([least, most]) => least === most)) return undefined;
  const points = latticeOf(box, 17).map((point) => point.map((x, axis) => x + (box[axis][1] - x) / 101));
  return [centreOfBox(box), box.map(([from]) => from)]
    .map((centre) => ({ centre, of: (point: Point) => Math.hypot(...point.map((x, axis) => x - centre[axis])) }))
    .filter(({ centre, of }) =>
      points.every((point) => {
        const [here, onAxis] = [point, centre.with(0, centre[0] + of(point))].map(initial.value);
        return maxNorm(here.map((w, k) => w - onAxis[k])) <= AMPLIFIED_ROUND_OFF * maxNorm(here);
      }),
    )
    .map(({ of }) => ({ name: "radius", of }))[0];
}

function coordinateOf({ problem, reference }: Evidence, mesh: Exclude<Mesh, { kind: "line" }>): Coordinate | undefined {
  if (!mesh.along) return (reference.kind === "exact" ? reference.solution.coordinate : undefined) ?? radiusOf(problem);
  const { name, of } = distanceAlong(mesh.along);
  return { name: mesh.names?.[COORDINATES.indexOf(name)] ?? name, of };
}

function spots(x: Row, y: Row, side = SPOTS): Curve {
  const [[x0, x1], [y0, y1]] = [finiteRange(x), finiteRange(y)];
  const taken = new Map<number, number>();
  for (let cell = 0; cell < x.length; cell++) {
    const [i, j] = [
      Math.round((side * (x[cell] - x0)) / (x1 - x0)),
      Math.round((side * (y[cell] - y0)) / (y1 - y0)) || 0,
    ];
    if (Number.isFinite(y[cell])) taken.set(i * (side + 1) + j, cell);
  }
  const cells = [...taken.values()].sort((a, b) => x[a] - x[b]);
  const [xs, ys] = [x, y].map((row) => Float64Array.from(cells, (cell) => row[cell]));
  if (cells.length > MOST_POINTS) return spots(xs, ys, Math.floor(0.8 * side));
  return { x: Array.from(xs, rounding([x0, x1], 3)), y: Array.from(ys, rounding([y0, y1], 3)) };
}

export function scatterOf(evidence: Evidence, cells: number, frame: Frame): Scatter | undefined {
  const { computed, exact } = cellsOf(evidence, frame);
  const { mesh, fields, time } = computed;
  const variable = evidence.problem.model.variables.find((name) => Object.hasOwn(fields, name));
  const coordinate = mesh.kind === "line" ? undefined : coordinateOf(evidence, mesh);
  if (!coordinate || variable === undefined) return undefined;
  const places = mesh.volumes.map((_, cell) => coordinate.of(centreOf(mesh, cell)));
  const count = Math.min(places.length, EXACT_POINTS.sampled);
  const some = Array.from({ length: count }, (_, n) =>
    count < places.length ? Math.floor(places.length * ((n * Math.SQRT2) % 1)) : n,
  );
  some.sort((a, b) => places[a] - places[b]);
  const known =
    exact &&
    thin(
      some.map((cell) => places[cell]),
      some.map((cell) => exact.fields[variable][cell]),
      EXACT_POINTS.kept,
    );
  return {
    cells,
    time,
    variable,
    coordinate: coordinate.name,
    computed: spots(places, fields[variable]),
    exact: known,
  };
}
