import Delaunator from "delaunator";
import type { Interval } from "../../../../../reference/problem.js";
import type { TriangleMesh } from "../../../../trace/mesh.js";

/** How far an inner vertex may stray along each axis, in spacings. It breaks every pattern and leaves no thin triangle. */
const JITTER = 0.1;

/** Numbers between -1 and 1, from the multiplicative generator with the modulus 2^31 - 1. */
function randomNumbers(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48271) % modulus;
    return (2 * state) / modulus - 1;
  };
}

/** Rows that are in turn of n and n + 1 intervals. Opposite sides get the same vertices, so that they can be joined. */
function scatter([x0, x1]: Interval, [y0, y1]: Interval, cells: number, seed: number): Float64Array {
  const aspect = Math.sqrt((x1 - x0) / (y1 - y0));
  const rows = Math.max(1, Math.round(cells / aspect));
  const columns = Math.max(1, Math.round(cells * aspect));
  const random = randomNumbers(seed);
  const vertices: number[] = [];
  for (let j = 0; j <= rows; j++) {
    const intervals = columns + (j < rows ? j % 2 : 0);
    for (let i = 0; i <= intervals; i++) {
      const stray = i > 0 && i < intervals && j > 0 && j < rows ? JITTER : 0;
      vertices.push(x0 + ((x1 - x0) * (i + stray * random())) / intervals);
      vertices.push(y0 + ((y1 - y0) * (j + stray * random())) / rows);
    }
  }
  // The far sides must be straight to the bit, which x0 + (x1 - x0) n / n is not for every n.
  const snap = (value: number, from: number, to: number): number => (to - value < 1e-12 * (to - from) ? to : value);
  return Float64Array.from(vertices, (value, k) => (k % 2 ? snap(value, y0, y1) : snap(value, x0, x1)));
}

/** An unstructured Delaunay mesh of a rectangle with about 2 cells^2 triangles, the same for the same seed. */
export function triangulate(x: Interval, y: Interval, cells: number, seed: number): TriangleMesh {
  const vertices = scatter(x, y, cells, seed);
  const { triangles } = new Delaunator(vertices);
  const along = (axis: number, from: number, to: number): number => vertices[2 * to + axis] - vertices[2 * from + axis];
  const area = ([a, b, c]: readonly number[]): number =>
    (along(0, a, b) * along(1, a, c) - along(1, a, b) * along(0, a, c)) / 2;
  // Delaunator's triangles are clockwise where y points up. Sorted by vertex, neighbours lie close in memory.
  const sorted = Array.from({ length: triangles.length / 3 }, (_, t) =>
    Array.from(triangles.subarray(3 * t, 3 * t + 3)).reverse(),
  ).sort((s, t) => Math.min(...s) - Math.min(...t));
  return {
    kind: "triangles",
    vertices,
    corners: Uint32Array.from(sorted.flat()),
    volumes: Float64Array.from(sorted, area),
  };
}
