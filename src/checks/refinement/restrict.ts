/** A fine solution on a coarser mesh, accurately enough that their difference shows the coarser one's error. */
import { firstAbove } from "../../../reference/math/sign-changes.js";
import type { Frame, ValueKind } from "../../trace/frame.js";
import { centreOf, type LineMesh, type Mesh, meshSize, type Row } from "../../trace/mesh.js";

/** Interpolation through so many points is of higher order than any scheme here. */
const POINTS = 8;

function interpolate(nodes: Float64Array, values: Float64Array, x: number): number {
  const count = Math.min(POINTS, nodes.length);
  const first = Math.max(0, Math.min(nodes.length - count, firstAbove(nodes, x) - (count >> 1)));
  // A sliding mesh may end up to a cell beyond the other, where a polynomial of this degree would run wild.
  const at = Math.max(nodes[0], Math.min(nodes[nodes.length - 1], x));
  let sum = 0;
  for (let i = first; i < first + count; i++) {
    let weight = 1;
    for (let j = first; j < first + count; j++) if (j !== i) weight *= (at - nodes[j]) / (nodes[i] - nodes[j]);
    sum += weight * values[i];
  }
  return sum;
}

/** Averages come from the primitive function, which is exact wherever the two meshes share a face. */
function restrictLine(row: Row, from: LineMesh, to: LineMesh, values: ValueKind): Row {
  if (values === "points") return to.centres.map((x) => interpolate(from.centres, row, x));
  const primitive = new Float64Array(row.length + 1);
  for (let i = 0; i < row.length; i++) primitive[i + 1] = primitive[i] + row[i] * from.volumes[i];
  const [start, end] = [from.faces[0], from.faces[row.length]];
  const beyond = (x: number): number => Math.min(0, x - start) * row[0] + Math.max(0, x - end) * row[row.length - 1];
  const atFaces = to.faces.map((x) => interpolate(from.faces, primitive, x) + beyond(x));
  return to.volumes.map((width, i) => (atFaces[i + 1] - atFaces[i]) / width);
}

/** The value of the nearest fine cell, which is first order: enough for solutions with jumps. */
function restrictScattered(row: Row, from: Mesh, to: Mesh): Row {
  const size = 2 * meshSize(from);
  const bins = new Map<string, number[]>();
  const centres = Array.from(row, (_, cell) => centreOf(from, cell));
  const binOf = ([x, y]: readonly number[], i = 0, j = 0): string =>
    `${Math.floor(x / size) + i},${Math.floor(y / size) + j}`;
  for (const [cell, centre] of centres.entries()) bins.set(binOf(centre), [...(bins.get(binOf(centre)) ?? []), cell]);
  return to.volumes.map((_, cell) => {
    const centre = centreOf(to, cell);
    const near = [-1, 0, 1].flatMap((i) => [-1, 0, 1].flatMap((j) => bins.get(binOf(centre, i, j)) ?? []));
    const distance = (other: number): number =>
      Math.hypot(centres[other][0] - centre[0], centres[other][1] - centre[1]);
    return row[(near.length > 0 ? near : [...centres.keys()]).reduce((a, b) => (distance(b) < distance(a) ? b : a))];
  });
}

export function restrict({ mesh: from, values, fields }: Frame, name: string, to: Mesh): Row {
  const row = fields[name];
  if (from.kind === "line" && to.kind === "line") return restrictLine(row, from, to, values);
  if (from.kind !== "grid" || to.kind !== "grid") return restrictScattered(row, from, to);
  const [nx, mx] = [from.x.volumes.length, to.x.volumes.length];
  const lines = Array.from(from.y.volumes, (_, j) =>
    restrictLine(row.subarray(j * nx, (j + 1) * nx), from.x, to.x, values),
  );
  const columns = Array.from(to.x.volumes, (_, i) =>
    restrictLine(
      Float64Array.from(lines, (line) => line[i]),
      from.y,
      to.y,
      values,
    ),
  );
  return to.volumes.map((_, cell) => columns[cell % mx][Math.floor(cell / mx)]);
}
