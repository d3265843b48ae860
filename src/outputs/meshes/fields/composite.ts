/** The mesh of a frame that is made of patches: what no finer one covers, in as few blocks as will do. */
import { InputError } from "../../../../reference/errors.js";
import type { Rule } from "../../../../reference/math/quadrature.js";
import { firstAbove } from "../../../../reference/math/sign-changes.js";
import { oncePer } from "../../../../reference/once-per.js";
import { type Box, widthsOf } from "../../../../reference/plane/box.js";
import { volumeOf } from "../../../../reference/plane/solid.js";
import { hullOf, indexOfBoxes } from "../../../trace/locate.js";
import { rangeOf } from "../../../trace/measures.js";
import { blockMesh, blocksOf, boxOf, cellsIn, type LineMesh, productMesh } from "../../../trace/mesh.js";
import { indicesOf, type Patches, productOf, rowsIn, stridesOf } from "../../formats/geometry.js";
import { endToEnd } from "../../formats/table.js";
import { figure } from "../../variables/variables.js";
import { type Piece, partOf, piecesOf } from "./pieces.js";
import type { Direction, Placed, Resolution } from "./placing.js";

const countsOf = (axes: readonly LineMesh[]): number[] => axes.map(({ volumes }) => volumes.length);

const sliced = (piece: Piece, axis: number, from: number, to: number): Piece => ({
  ...piece,
  axes: piece.axes.with(axis, partOf(piece.axes[axis], from, to)),
  start: piece.start + from * piece.strides[axis],
});

/** What is left of a piece without the cells whose centres are in a box: the piece itself, if none is. */
function without(piece: Piece, box: Box): Piece[] {
  const cuts = piece.axes.map(({ centres }, axis) => box[axis].map((end) => firstAbove(centres, end)));
  if (cuts.some(([from, to]) => from === to)) return [piece];
  let rest = piece;
  return cuts.flatMap(([from, to], axis) => {
    const sides = [sliced(rest, axis, 0, from), sliced(rest, axis, to, rest.axes[axis].volumes.length)];
    rest = sliced(rest, axis, from, to);
    return sides.filter(({ axes }) => cellsIn(axes) > 0);
  });
}

function uncovered(path: string, pieces: readonly Piece[], mayRepeat: boolean): Piece[] {
  const boxes = pieces.map(boxOf);
  const near = indexOfBoxes(boxes.length, (k) => boxes[k], hullOf(boxes));
  // Nodes on the edge of a piece belong to its neighbour too, so cells are told apart by their middles.
  const middles = oncePer(
    (line: LineMesh): LineMesh => ({ ...line, centres: line.volumes.map((width, i) => line.faces[i] + width / 2) }),
  );
  return pieces.flatMap((piece, k) => {
    const others = [...new Set(near(boxes[k]))].filter(
      (other) => pieces[other].level - piece.level + (other > k ? 0.5 : 0) > 0,
    );
    const inner = { ...piece, axes: piece.axes.map(middles) };
    const covering = others.filter((other) => without(inner, boxes[other])[0] !== inner);
    if (!mayRepeat && covering.some((other) => pieces[other].level === piece.level))
      throw new InputError(
        `${path}: two blocks of one level overlap near (${boxes[k].map(([from]) => figure(from)).join(", ")}); write the frame again, without ghost cells`,
      );
    return covering.reduce((left, other) => left.flatMap((part) => without(part, boxes[other])), [piece]);
  });
}

/** Lines that follow one another, as one. */
const joined = (lines: readonly LineMesh[]): LineMesh => ({
  kind: "line",
  faces: endToEnd(lines.map(({ faces }, k) => (k === 0 ? faces : faces.subarray(1)))),
  centres: endToEnd(lines.map(({ centres }) => centres)),
  volumes: endToEnd(lines.map(({ volumes }) => volumes)),
});

/** The one block that pieces make, if they are all the products of some lines along each axis. */
function merged(pieces: readonly Piece[]): Pick<Placed, "mesh" | "rows"> | undefined {
  const keyOf = ({ faces, volumes }: LineMesh): string => `${faces[0]} ${faces[volumes.length]} ${volumes.length}`;
  const lines = pieces[0].axes.map((_, axis) =>
    [...new Map(pieces.map(({ axes }) => [keyOf(axes[axis]), axes[axis]])).values()].sort(
      (a, b) => a.faces[0] - b.faces[0],
    ),
  );
  const meet = (own: readonly LineMesh[]): boolean =>
    own.every(
      ({ faces, volumes }, k) => !(faces[volumes.length] - volumes[volumes.length - 1] / 2 > own[k + 1]?.faces[0]),
    );
  if (productOf(lines.map(({ length }) => length)) !== pieces.length || !lines.every(meet)) return undefined;
  const axes = lines.map(joined);
  const strides = stridesOf(countsOf(axes));
  const rows = new Uint32Array(cellsIn(axes));
  for (const piece of pieces) {
    const first = piece.axes.reduce(
      (sum, { faces, volumes }, axis) =>
        sum + strides[axis] * (firstAbove(axes[axis].faces, faces[0] + volumes[0] / 2) - 1),
      0,
    );
    const own = indicesOf(countsOf(piece.axes), piece.strides, piece.start);
    for (const [k, cell] of indicesOf(countsOf(piece.axes), strides, first).entries()) rows[cell] = own[k];
  }
  return { mesh: productMesh(axes), rows };
}

function inBlocks(pieces: readonly Piece[]): Pick<Placed, "mesh" | "rows"> {
  const mesh = blockMesh(pieces.map(({ axes }) => axes));
  const rows = new Uint32Array(mesh.volumes.length);
  for (const [k, { axes, strides, start }] of pieces.entries())
    rows.set(indicesOf(countsOf(axes), strides, start), mesh.blocks[k].first);
  return { mesh, rows };
}

/** The nodes of an element, each with its weight for a width. */
function atNodes({ faces: [from, to] }: LineMesh, { nodes, weights }: Rule): LineMesh {
  const volumes = Float64Array.from(weights, (weight) => (weight * (to - from)) / 2);
  const faces = new Float64Array(nodes.length + 1).fill(from).with(-1, to);
  for (let i = 1; i < nodes.length; i++) faces[i] = faces[i - 1] + volumes[i - 1];
  return {
    kind: "line",
    faces,
    volumes,
    centres: Float64Array.from(nodes, (node) => (from * (1 - node) + to * (1 + node)) / 2),
  };
}

/** Levels differ by a whole ratio. Widths that are nearer are those of one stretched mesh. */
const LEAST_RATIO = 1.5;

function resolutionOf(
  pieces: readonly Piece[],
  lengths: readonly number[],
  stated: readonly number[] | undefined,
  whole?: readonly LineMesh[],
): Resolution {
  const levels = rangeOf(pieces.map(({ level }) => level));
  if (whole && levels[0] === levels[1]) return { lengths, root: stated ?? countsOf(whole), finest: countsOf(whole) };
  const counts = lengths.map((length, axis) =>
    rangeOf(
      pieces.map((piece) => Math.round((length * piece.axes[axis].volumes.length) / widthsOf(boxOf(piece))[axis])),
    ),
  );
  const root = stated ?? counts.map(([least]) => least);
  return {
    lengths,
    root,
    finest: counts.map(([, most], axis) => (most > LEAST_RATIO * root[axis] ? most : root[axis])),
  };
}

export function placePatches(
  path: string,
  geometry: Patches,
  isNodal: boolean,
  directions: readonly Direction[],
): Placed {
  const { rule, shared = false } = geometry;
  const { pieces: all, nodal, looseness } = piecesOf(path, geometry, isNodal, directions);
  const leaves = uncovered(path, all, shared);
  const hull = hullOf(all.map(boxOf));
  const share = leaves.reduce((sum, piece) => sum + volumeOf(boxOf(piece)), 0) / volumeOf(hull);
  const smallest = leaves.reduce(
    (least, { axes }) => Math.min(least, productOf(axes.map(({ volumes }) => volumes[0]))),
    Infinity,
  );
  // Until the direction of a tube is known, its ghost cells are not, and they make the edge ragged.
  const isBounded = !shared || directions.some(({ line }) => line);
  if (isBounded && !(Math.abs(share - 1) <= smallest / volumeOf(hull) / 2 + looseness))
    throw new InputError(
      `${path}: its blocks cover ${figure(100 * share)}% of the domain, so the frame is truncated or damaged; give all of its files`,
    );
  const withNodes = oncePer((line: LineMesh) => (rule ? atNodes(line, rule) : line));
  const pieces = rule ? leaves.map((piece) => ({ ...piece, axes: piece.axes.map(withNodes) })) : leaves;
  const one = rule && directions.length > 1 ? undefined : merged(pieces);
  const stated = geometry.root && directions.map(({ axis }) => geometry.root?.[axis] ?? 1);
  const resolution = resolutionOf(all, widthsOf(hull), stated, one && !rule ? blocksOf(one.mesh)[0].axes : undefined);
  const { mesh, rows } = one ?? inBlocks(pieces);
  const inOrder =
    rows?.length === geometry.patches.reduce((sum, patch) => sum + rowsIn(patch), 0) &&
    rows.every((row, cell) => row === cell);
  return { mesh, rows: inOrder ? undefined : rows, nodal, resolution, looseness };
}
