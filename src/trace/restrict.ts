/** A fine solution on a coarser mesh, accurately enough that their difference shows the coarser one's error. */
import { firstAbove } from "../../reference/math/sign-changes.js";
import type { Frame, ValueKind } from "./frame.js";
import { boundsOf, indexOfBoxes, locatorOf } from "./locate.js";
import { type Block, blocksOf, boxOf, cellsIn, centreOf, type LineMesh, type Mesh, type Row } from "./mesh.js";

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

/** The value of the fine cell around each centre, which is first order: enough for solutions with jumps. */
function restrictScattered(row: Row, from: Mesh, to: Mesh): Row {
  const cellAt = locatorOf(from);
  return to.volumes.map((_, cell) => {
    const centre = centreOf(to, cell);
    const found = cellAt(centre);
    if (found >= 0) return row[found];
    // Two meshes draw a curved side differently.
    const distances = row.map((_, other) => Math.hypot(...centreOf(from, other).map((x, axis) => x - centre[axis])));
    return row[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
  });
}

/** Some cells of a line, and the share of each that another line gives it. */
interface Overlap {
  readonly start: number;
  readonly line: LineMesh;
  readonly shares: Row;
}

/** A face this near another, as a share of the cell, is the same. */
const SAME_FACE = 1e-9;

/** The cells of `to` within `from`, cut to it. For point values, those whose centres are there. */
function overlapOf(from: LineMesh, to: LineMesh, values: ValueKind): Overlap | undefined {
  const [[low, high]] = boxOf({ axes: [from] });
  const cut = to.faces.map((x) => Math.max(low, Math.min(high, x)));
  const all = to.volumes.map((width, i) => {
    if (values === "averages") return (cut[i + 1] - cut[i]) / width;
    return Number(low - SAME_FACE * width <= to.centres[i] && to.centres[i] <= high + SAME_FACE * width);
  });
  const [start, end] = [
    all.findIndex((share) => share > SAME_FACE),
    all.findLastIndex((share) => share > SAME_FACE) + 1,
  ];
  if (start < 0) return undefined;
  const shares = all.subarray(start, end);
  const volumes = shares.map((share, i) => (share > 1 - SAME_FACE ? 1 : share) * to.volumes[start + i]);
  const line = { ...to, faces: cut.subarray(start, end + 1), centres: to.centres.subarray(start, end), volumes };
  return { start, line, shares };
}

/** The values of a block on other lines, axis by axis. */
function restrictBlock(row: Row, from: readonly LineMesh[], to: readonly LineMesh[], values: ValueKind): Row {
  return from.reduce((before, line, axis) => {
    const [stride, n, m] = [cellsIn(to.slice(0, axis)), line.volumes.length, to[axis].volumes.length];
    const after = new Float64Array((before.length / n) * m);
    for (let lane = 0; lane < before.length / n; lane++) {
      const [inner, outer] = [lane % stride, Math.floor(lane / stride)];
      const own = line.volumes.map((_, i) => before[inner + stride * (i + n * outer)]);
      for (const [i, value] of restrictLine(own, line, to[axis], values).entries())
        after[inner + stride * (i + m * outer)] = value;
    }
    return after;
  }, row);
}

/** Each coarse cell takes the mean of what the fine blocks that meet it give. */
function restrictBlocks(row: Row, from: Mesh, to: Mesh, values: ValueKind): Row {
  const sources = blocksOf(from);
  const near = indexOfBoxes(sources.length, (k) => boxOf(sources[k]), boundsOf(from));
  const [sums, weights] = [to.volumes.map(() => 0), to.volumes.map(() => 0)];
  const add = (source: Block, { axes, first }: Block): void => {
    const parts = axes.flatMap((line, axis) => overlapOf(source.axes[axis], line, values) ?? []);
    if (parts.length < axes.length) return;
    const own = row.subarray(source.first, source.first + cellsIn(source.axes));
    const lines = parts.map(({ line }) => line);
    for (const [k, value] of restrictBlock(own, source.axes, lines, values).entries()) {
      let [rest, cell, stride, weight] = [k, first, 1, 1];
      for (const [axis, { start, shares }] of parts.entries()) {
        cell += stride * (start + (rest % shares.length));
        weight *= shares[rest % shares.length];
        stride *= axes[axis].volumes.length;
        rest = Math.floor(rest / shares.length);
      }
      sums[cell] += weight * value;
      weights[cell] += weight;
    }
  };
  for (const target of blocksOf(to)) for (const k of new Set(near(boxOf(target)))) add(sources[k], target);
  return sums.map((sum, cell) => sum / weights[cell]);
}

export function restrict({ mesh: from, values, fields }: Frame, name: string, to: Mesh): Row {
  const row = fields[name];
  if (from.kind === "line" && to.kind === "line") return restrictLine(row, from, to, values);
  if (from.kind === "grid" && to.kind === "grid") return restrictBlock(row, [from.x, from.y], [to.x, to.y], values);
  const isBoxes = blocksOf(from).length > 0 && blocksOf(to).length > 0;
  return isBoxes ? restrictBlocks(row, from, to, values) : restrictScattered(row, from, to);
}
