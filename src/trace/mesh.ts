import { oncePer } from "../../reference/once-per.js";
import type { Box } from "../../reference/plane/box.js";
import { centroidOf, type Polygon } from "../../reference/plane/polygon.js";
import type { Geometry } from "../../reference/problem/geometry.js";
import type { Interval } from "../../reference/problem.js";
import type { Point, Region } from "../../reference/solution.js";

/** One number a cell. */
export type Row = Float64Array;

/** A row of computed values. The `map` of a typed array boxes every number, and takes several times as long. */
export function rowOf(length: number, valueIn: (cell: number) => number): Row {
  const row = new Float64Array(length);
  for (let cell = 0; cell < length; cell++) row[cell] = valueIn(cell);
  return row;
}

/** Intervals of any widths. For point values the centres are the points, and the widths their weights. */
export interface LineMesh extends Pick<InStudy, "size"> {
  readonly kind: "line";
  readonly faces: Float64Array;
  readonly centres: Row;
  readonly volumes: Row;
  /** Of the faces, where the cells are rings or shells. Their volumes are then not their widths. */
  readonly areas?: Float64Array;
}

/** What a mesh of more dimensions may be told by whoever knows the problem and the other meshes of the study. */
interface InStudy {
  /** The h of the study, where the mean size of a cell would mislead. */
  readonly size?: number;
  /** The direction along which a problem of one dimension lies. The volumes are then per unit cross-section. */
  readonly along?: Point;
  /** What the file calls its axes, where a tube lies in a plane of it that is not that of x and y. */
  readonly names?: readonly string[];
}

/** A Cartesian product, in which cell (i, j) has the index i + j nx. */
export interface GridMesh extends InStudy {
  readonly kind: "grid";
  readonly x: LineMesh;
  readonly y: LineMesh;
  readonly volumes: Row;
}

export interface TriangleMesh extends InStudy {
  readonly kind: "triangles";
  /** x and y of each vertex in turn. */
  readonly vertices: Float64Array;
  /** Three vertices a triangle, anticlockwise. */
  readonly corners: Uint32Array;
  readonly volumes: Row;
}

/** A Cartesian product within a mesh, x varying fastest. Its axes may hold the nodes and weights of a quadrature rule. */
export interface Block {
  readonly axes: readonly LineMesh[];
  /** The index in the mesh of its first cell. */
  readonly first: number;
}

/** Blocks that do not overlap, in two or three dimensions. Of a refined mesh, what no finer level covers. */
export interface BlockMesh extends InStudy {
  readonly kind: "blocks";
  readonly blocks: readonly Block[];
  readonly volumes: Row;
}

/** Convex cells of a mapped or an unstructured mesh. */
interface PolygonMesh extends InStudy {
  readonly kind: "polygons";
  /** x and y of each vertex in turn. */
  readonly vertices: Float64Array;
  /** The vertices of cell k, anticlockwise, are those from starts[k] up to starts[k + 1]. */
  readonly corners: Uint32Array;
  readonly starts: Uint32Array;
  readonly volumes: Row;
}

/** The vertices or quadrature nodes of such a mesh, with their weights for volumes. They have values, not averages. */
export interface PointMesh extends InStudy {
  readonly kind: "points";
  /** One row per axis. */
  readonly positions: readonly Row[];
  readonly volumes: Row;
}

export type Mesh = LineMesh | GridMesh | TriangleMesh | BlockMesh | PolygonMesh | PointMesh;

function centresOf(faces: Float64Array): Row {
  const centres = new Float64Array(Math.max(faces.length - 1, 0));
  for (let i = 0; i < centres.length; i++) centres[i] = (faces[i] + faces[i + 1]) / 2;
  return centres;
}

export function lineMesh(faces: Float64Array): LineMesh {
  const centres = centresOf(faces);
  return { kind: "line", faces, centres, volumes: rowOf(centres.length, (i) => faces[i + 1] - faces[i]) };
}

/** Its widths are equal to the bit, which differences of its faces would not be. */
export function uniformMesh([from, to]: Interval, cells: number): LineMesh {
  const faces = rowOf(cells + 1, (i) => from + ((to - from) * i) / cells);
  const centres = centresOf(faces);
  return { kind: "line", faces, centres, volumes: new Float64Array(centres.length).fill((to - from) / cells) };
}

/** The same cells as rings or shells, if there is such a geometry. */
export function inGeometry(mesh: LineMesh, geometry: Geometry | undefined): LineMesh {
  if (!geometry || mesh.areas) return mesh;
  const { faces } = mesh;
  const volumes = mesh.volumes.map((width, i) => width * geometry.meanArea(faces[i], faces[i + 1]));
  return { ...mesh, volumes, areas: faces.map(geometry.area), size: meshSize(mesh) };
}

export const widthOf = ({ faces, volumes, areas }: LineMesh, cell: number): number =>
  areas ? faces[cell + 1] - faces[cell] : volumes[cell];

export const widthsOf = (mesh: LineMesh): Row =>
  mesh.areas ? mesh.volumes.map((_, cell) => widthOf(mesh, cell)) : mesh.volumes;

/** The same mesh, moved to the right. */
export const shiftedMesh = (mesh: LineMesh, shift: number): LineMesh => ({
  ...mesh,
  faces: mesh.faces.map((x) => x + shift),
  centres: mesh.centres.map((x) => x + shift),
});

export function gridMesh(x: LineMesh, y: LineMesh): GridMesh {
  const nx = x.volumes.length;
  const volumes = new Float64Array(nx * y.volumes.length).map((_, k) => x.volumes[k % nx] * y.volumes[(k / nx) | 0]);
  return { kind: "grid", x, y, volumes };
}

export const cellsIn = (axes: readonly LineMesh[]): number =>
  axes.reduce((count, { volumes }) => count * volumes.length, 1);

export const boxOf = ({ axes }: Pick<Block, "axes">): Box =>
  axes.map(({ faces }) => [faces[0], faces[faces.length - 1]]);

/** The blocks that have these axes, one after the other. */
export function blockMesh(products: readonly (readonly LineMesh[])[]): BlockMesh {
  const volumes = new Float64Array(products.reduce((count, axes) => count + cellsIn(axes), 0));
  let cell = 0;
  const blocks = products.map((axes): Block => {
    const first = cell;
    for (const dz of axes[2]?.volumes ?? [1])
      for (const dy of axes[1]?.volumes ?? [1]) for (const dx of axes[0].volumes) volumes[cell++] = dx * dy * dz;
    return { axes, first };
  });
  return { kind: "blocks", blocks, volumes };
}

/** The plainest mesh that is the product of one, two or three lines. */
export function productMesh(axes: readonly LineMesh[]): LineMesh | GridMesh | BlockMesh {
  if (axes.length === 1) return axes[0];
  return axes.length === 2 ? gridMesh(axes[0], axes[1]) : blockMesh([axes]);
}

/** None if the cells are not boxes. */
export function blocksOf(mesh: Mesh): readonly Block[] {
  if (mesh.kind === "line") return [{ axes: [mesh], first: 0 }];
  if (mesh.kind === "grid") return [{ axes: [mesh.x, mesh.y], first: 0 }];
  return mesh.kind === "blocks" ? mesh.blocks : [];
}

export const dimensionsOfMesh = (mesh: Mesh): number =>
  mesh.kind === "points" ? mesh.positions.length : (blocksOf(mesh)[0]?.axes.length ?? 2);

/** Something of a cell along each axis, from the line of its block and its index on that. */
function alongEachAxis<T>(blocks: readonly Block[], cell: number, of: (line: LineMesh, i: number) => T): T[] {
  let [low, high] = [0, blocks.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (blocks[middle].first <= cell) low = middle;
    else high = middle;
  }
  let rest = cell - blocks[low].first;
  return blocks[low].axes.map((line) => {
    const i = rest % line.volumes.length;
    rest = (rest - i) / line.volumes.length;
    return of(line, i);
  });
}

function polygonOf(mesh: TriangleMesh | PolygonMesh, cell: number): Polygon {
  const [from, to] = mesh.kind === "triangles" ? [3 * cell, 3 * cell + 3] : [mesh.starts[cell], mesh.starts[cell + 1]];
  return Array.from(mesh.corners.subarray(from, to), (v) => [mesh.vertices[2 * v], mesh.vertices[2 * v + 1]]);
}

export function regionOf(mesh: Mesh, cell: number): Region {
  if (mesh.kind === "line") return { kind: "interval", from: mesh.faces[cell], to: mesh.faces[cell + 1] };
  if (mesh.kind === "points") throw new Error("points have values, and no averages");
  if (mesh.kind === "triangles" || mesh.kind === "polygons") return { kind: "polygon", corners: polygonOf(mesh, cell) };
  const sides = alongEachAxis(blocksOf(mesh), cell, ({ faces }, i): Interval => [faces[i], faces[i + 1]]);
  if (sides.length > 2) return { kind: "box", sides };
  const [[x0, x1], [y0, y1]] = sides;
  return {
    kind: "polygon",
    corners: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
  };
}

export function centreOf(mesh: Mesh, cell: number): Point {
  if (mesh.kind === "line") return [mesh.centres[cell]];
  if (mesh.kind === "grid") {
    const nx = mesh.x.volumes.length;
    return [mesh.x.centres[cell % nx], mesh.y.centres[Math.floor(cell / nx)]];
  }
  if (mesh.kind === "blocks") return alongEachAxis(mesh.blocks, cell, ({ centres }, i) => centres[i]);
  if (mesh.kind === "points") return mesh.positions.map((row) => row[cell]);
  if (mesh.kind === "polygons") return centroidOf(polygonOf(mesh, cell));
  const [a, b, c] = mesh.corners.subarray(3 * cell);
  return [0, 1].map((k) => (mesh.vertices[2 * a + k] + mesh.vertices[2 * b + k] + mesh.vertices[2 * c + k]) / 3);
}

/** A point well inside a cell. Its centre may be a node on the edge that it shares with another. */
export function siteOf(mesh: Mesh, cell: number): Point {
  const blocks = blocksOf(mesh);
  if (blocks.length === 0) return centreOf(mesh, cell);
  return alongEachAxis(blocks, cell, ({ faces }, i) => (faces[i] + faces[i + 1]) / 2);
}

/** Sizes are asked for within loops over the cells, so each sum is taken once. */
const sumOfVolumes = oncePer((volumes: Row) => {
  let sum = 0;
  for (let i = 0; i < volumes.length; i++) sum += volumes[i];
  return sum;
});

export const totalVolumeOf = ({ volumes }: Mesh): number => sumOfVolumes(volumes);

/** The h of a convergence study: the mean size of a cell, unless the mesh has been given another. */
export function meshSize(mesh: Mesh): number {
  if (mesh.size !== undefined) return mesh.size;
  const mean = totalVolumeOf(mesh) / mesh.volumes.length;
  return [mean, Math.sqrt(mean), Math.cbrt(mean)][dimensionsOfMesh(mesh) - 1];
}
