/**
 * Intervals and triangles as images of one reference simplex, whose corners are 0 and the unit vectors. Side s of an
 * interval is its corner s; that of a triangle runs from corner s to the next.
 */
import { inverse, transpose } from "../../../../../reference/math/linear-algebra.js";
import type { Matrix } from "../../../../../reference/parameters.js";
import type { Normal } from "../../../../../reference/plane/polygon.js";
import { isPeriodic, type Problem } from "../../../../../reference/problem.js";
import type { Point } from "../../../../../reference/solution.js";
import { type LineMesh, type TriangleMesh, uniformMesh } from "../../../../trace/mesh.js";
import { triangulate } from "./triangulate.js";

interface CellSide {
  readonly cell: number;
  readonly side: number;
}

export interface Face {
  readonly inner: CellSide;
  /** Absent on the boundary. */
  readonly outer?: CellSide;
  /** From the inner cell to the outer. In one dimension its second component is 0. */
  readonly normal: Normal;
  readonly measure: number;
}

export interface Simplices {
  readonly dimension: number;
  readonly mesh: LineMesh | TriangleMesh;
  readonly faces: readonly Face[];
  /** By cell, the derivative of the reference coordinate r along the axis k, at [r][k]. */
  readonly metrics: readonly Matrix[];
  /** The paper's dx: the largest diameter. */
  readonly dx: number;
  /** By cell, the length that limits the time step: area over diameter, or the width of an interval. */
  readonly depths: Float64Array;
  pointIn(cell: number, reference: Point): Point;
}

function intervals(mesh: LineMesh, periodic: boolean): Simplices {
  const last = mesh.volumes.length - 1;
  const faces = Array.from(mesh.volumes, (_, cell): Face => {
    const outer = cell < last || periodic ? { cell: cell < last ? cell + 1 : 0, side: 0 } : undefined;
    return { inner: { cell, side: 1 }, outer, normal: [1, 0], measure: 1 };
  });
  if (!periodic) faces.push({ inner: { cell: 0, side: 0 }, normal: [-1, 0], measure: 1 });
  const dx = mesh.volumes[0];
  return {
    dimension: 1,
    mesh,
    faces,
    metrics: Array(last + 1).fill([[1 / dx]]),
    dx,
    depths: mesh.volumes,
    pointIn: (cell, [xi]) => [mesh.faces[cell] + xi * dx],
  };
}

function triangles(mesh: TriangleMesh, wrap: (midpoint: Point) => Point): Simplices {
  const corner = (cell: number, k: number): Point => {
    const vertex = mesh.corners[3 * cell + (k % 3)];
    return [mesh.vertices[2 * vertex], mesh.vertices[2 * vertex + 1]];
  };
  const edge = (cell: number, from: number, to: number): Point =>
    corner(cell, to).map((x, axis) => x - corner(cell, from)[axis]);
  const faces = new Map<string, Face>();
  const diameters = mesh.volumes.map(() => 0);
  for (let cell = 0; cell < diameters.length; cell++)
    for (let side = 0; side < 3; side++) {
      const [x, y] = edge(cell, side, side + 1);
      const measure = Math.hypot(x, y);
      diameters[cell] = Math.max(diameters[cell], measure);
      const key = wrap(corner(cell, side).map((from, axis) => (from + corner(cell, side + 1)[axis]) / 2)).join();
      const first = faces.get(key);
      const here = { cell, side };
      faces.set(key, {
        inner: first?.inner ?? here,
        outer: first && here,
        normal: first?.normal ?? [y / measure, -x / measure],
        measure,
      });
    }
  const frames = Array.from(diameters, (_, cell) => [corner(cell, 0), edge(cell, 0, 1), edge(cell, 0, 2)]);
  return {
    dimension: 2,
    mesh,
    faces: [...faces.values()],
    metrics: frames.map((frame) => inverse(transpose(frame.slice(1)))),
    dx: diameters.reduce((a, b) => Math.max(a, b)),
    depths: mesh.volumes.map((area, cell) => area / diameters[cell]),
    pointIn(cell, [xi, eta]) {
      const [origin, first, second] = frames[cell];
      return [origin[0] + xi * first[0] + eta * second[0], origin[1] + xi * first[1] + eta * second[1]];
    },
  };
}

export function simplicesOf(problem: Problem, cells: number, seed: number): Simplices {
  const { domain, domainY } = problem;
  if (!domainY) return intervals(uniformMesh(domain, cells), isPeriodic(problem));
  const box = [domain, domainY];
  return triangles(triangulate(domain, domainY, cells, seed), (midpoint) =>
    midpoint.map((x, axis) => (isPeriodic(problem, axis) && x === box[axis][1] ? box[axis][0] : x)),
  );
}
