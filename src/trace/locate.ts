/** Which cell a point lies in. */
import { firstAbove } from "../../reference/math/sign-changes.js";
import type { Box } from "../../reference/plane/box.js";
import { cornersOf, type Polygon } from "../../reference/plane/polygon.js";
import type { Interval } from "../../reference/problem.js";
import type { Point } from "../../reference/solution.js";
import { rangeOf } from "./measures.js";
import { type Block, blocksOf, boxOf, centreOf, type Mesh, type PointMesh, regionOf } from "./mesh.js";

/** A point on an edge may be just outside both neighbours by round-off, so edges are widened by this much of their length. */
const ON_EDGE = 1e-9;

/** The least box around a mesh. */
export function boundsOf(mesh: Mesh): Box {
  if (mesh.kind === "points") return mesh.positions.map(rangeOf);
  if (mesh.kind === "triangles" || mesh.kind === "polygons")
    return [0, 1].map((axis) => rangeOf(mesh.vertices.filter((_, k) => k % 2 === axis)));
  return hullOf(blocksOf(mesh).map(boxOf));
}

export const hullOf = (boxes: readonly Box[]): Box =>
  boxes[0].map((_, axis) => rangeOf(boxes.flatMap((box) => box[axis])));

/** Sorts so many boxes into bins, and returns a way to list those that may meet another box, some of them twice. */
export function indexOfBoxes(count: number, boxAt: (item: number) => Box, bounds: Box): (box: Box) => number[] {
  const side = Math.ceil(count ** (1 / bounds.length));
  const binsOf = (box: Box): number[] =>
    bounds.reduce(
      (bins, [from, to], axis) => {
        const [first, last] = box[axis].map((x) =>
          Math.max(0, Math.min(side - 1, Math.floor((side * (x - from)) / (to - from)) || 0)),
        );
        const next: number[] = [];
        for (const bin of bins) for (let i = first; i <= last; i++) next.push(bin * side + i);
        return next;
      },
      [0],
    );
  // Each bin is a chain of links, which costs two numbers an entry where lists would cost an object a bin.
  const heads = new Int32Array(side ** bounds.length).fill(-1);
  const [items, links]: number[][] = [[], []];
  for (let item = 0; item < count; item++)
    for (const bin of binsOf(boxAt(item))) {
      links.push(heads[bin]);
      heads[bin] = items.push(item) - 1;
    }
  return (box) => {
    const found: number[] = [];
    for (const bin of binsOf(box)) for (let link = heads[bin]; link >= 0; link = links[link]) found.push(items[link]);
    return found;
  };
}

const around = (point: Point, reach = 0): Box => point.map((x): Interval => [x - reach, x + reach]);

function cellInBlock({ axes, first }: Block, point: Point): number {
  let [cell, stride] = [first, 1];
  for (let axis = 0; axis < axes.length; axis++) {
    const { faces, volumes } = axes[axis];
    const margin = ON_EDGE * volumes[0];
    if (!(point[axis] >= faces[0] - margin && point[axis] <= faces[volumes.length] + margin)) return -1;
    cell += stride * Math.max(0, Math.min(volumes.length, firstAbove(faces, point[axis])) - 1);
    stride *= volumes.length;
  }
  return cell;
}

const holds = (corners: Polygon, [x, y]: Point): boolean =>
  corners.every(([x0, y0], k) => {
    const [x1, y1] = corners[(k + 1) % corners.length];
    return (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) >= -ON_EDGE * ((x1 - x0) ** 2 + (y1 - y0) ** 2);
  });

/** A point stands for what is nearest to it, up to a few times the size of its weight. */
function nearestPoint(mesh: PointMesh): (point: Point) => number {
  const near = indexOfBoxes(mesh.volumes.length, (cell) => around(centreOf(mesh, cell)), boundsOf(mesh));
  const [least, most] = rangeOf(mesh.volumes.map((weight) => Math.abs(weight) ** (1 / mesh.positions.length)));
  return (point) => {
    const distance = (cell: number): number => Math.hypot(...point.map((x, axis) => x - mesh.positions[axis][cell]));
    for (let reach = Math.max(least, most / 64); reach < 4 * most; reach *= 2) {
      const found = near(around(point, reach)).filter((cell) => distance(cell) <= reach);
      if (found.length > 0) return found.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    }
    return -1;
  };
}

/** Returns -1 for a point outside the mesh. */
export function locatorOf(mesh: Mesh): (point: Point) => number {
  if (mesh.kind === "points") return nearestPoint(mesh);
  if (mesh.kind === "triangles" || mesh.kind === "polygons") {
    const polygon = (cell: number): Polygon => cornersOf(regionOf(mesh, cell));
    const near = indexOfBoxes(
      mesh.volumes.length,
      (cell) => hullOf(polygon(cell).map((p) => around(p))),
      boundsOf(mesh),
    );
    return (point) => near(around(point)).find((cell) => holds(polygon(cell), point)) ?? -1;
  }
  const blocks = blocksOf(mesh);
  if (blocks.length === 1) return (point) => cellInBlock(blocks[0], point);
  const near = indexOfBoxes(blocks.length, (k) => boxOf(blocks[k]), boundsOf(mesh));
  return (point) => near(around(point)).reduce((cell, k) => (cell < 0 ? cellInBlock(blocks[k], point) : cell), -1);
}
