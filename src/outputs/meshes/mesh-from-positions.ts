/** The mesh on which the rows of a file lie, given the problem's domain. */

import { InputError } from "../../../reference/errors.js";
import type { Interval } from "../../../reference/problem.js";
import { rangeOf } from "../../trace/measures.js";
import { lineMesh, type Mesh, type Row, rowOf, uniformMesh } from "../../trace/mesh.js";
import { type Column, pick, range, stretchOf } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { Across } from "../variables/turn-vectors.js";
import { agree, figure, lengthOf, pickRows, readingAt, rowPlace, type Variables, xOf } from "../variables/variables.js";
import { evenMeshOf, evenNodes, MOST_GHOSTS, nodeMesh, type Placing, toleranceOf } from "./even-mesh.js";
import { facesAround } from "./faces-from-centres.js";
import type { Resolution } from "./fields/placing.js";

/** What this stage hands on: one row per cell of a mesh. */
export interface MeshedFrame extends Variables {
  readonly mesh: Mesh;
  /** On an uneven mesh, by direction, how far each face may be from where it is taken to be. */
  readonly slack?: readonly Row[];
  /** For a mesh of more dimensions or of several levels; see `Placed`. */
  readonly resolution?: Resolution;
  readonly looseness?: number;
  /** The number that stands for its resolution in a study, where that is not the number of its cells. */
  readonly cells?: number;
  readonly across?: readonly Across[];
}

/** Fewer rows may be an uneven mesh of which all but one happen to be even. */
const FEWEST_WITH_STRAY = 8;

/** Edges are nodes with one end missing. So they are read only where nothing says that the values are at points. */
function placingsOf(piece: Variables, { problem, values, nodes }: Audit): Placing[] {
  if (piece.axes[0]?.lower) return ["centres"];
  const mayBeEdges = problem.boundary.left.kind === "periodic" || !(piece.nodal || nodes || values === "points");
  return mayBeEdges ? ["centres", "nodes", "left edges", "right edges"] : ["centres", "nodes"];
}

function placeEvenly(piece: Variables, x: Column, audit: Audit, placings: readonly Placing[]): MeshedFrame | undefined {
  const even = evenMeshOf(x, audit.problem, placings);
  if (!even) return undefined;
  const { mesh, ghosts, placing } = even;
  if (placing.endsWith("edges"))
    audit.warn(
      `the positions reach one end of the domain and stop a cell short of the other, so they are taken to be the cells' ${placing}; if they are nodes, a row is missing`,
    );
  const inner = ghosts === 0 ? piece : pickRows(piece, range(mesh.volumes.length, ghosts));
  return { ...inner, mesh, nodal: piece.nodal || placing === "nodes" };
}

/** A loop that runs once too often leaves a first or a last row which is no part of an otherwise whole mesh. */
function withoutStrayRow(piece: Variables, x: Column, audit: Audit): MeshedFrame | undefined {
  const { lineOf, values } = x;
  if (!lineOf || piece.axes[0].lower || values.length <= FEWEST_WITH_STRAY) return undefined;
  const lines = rowOf(values.length, lineOf);
  for (const line of rangeOf(lines).toReversed()) {
    const stray = lines.indexOf(line);
    if (stray !== lines.lastIndexOf(line) || [-1, 1].some((side) => values[stray + side] === values[stray])) continue;
    // Without a row at one end, the rest is no copy.
    const isEnd = stray === 0 || stray === values.length - 1;
    const rows = (): number[] => range(values.length).toSpliced(stray, 1);
    const rest = isEnd ? stretchOf(x, stray === 0 ? 1 : 0, stray || values.length) : pick(x, rows());
    if (!evenMeshOf(rest, audit.problem, ["centres", "nodes"])) continue;
    const reason = `x = ${figure(values[stray])} is no cell of the even mesh that the other rows fill`;
    audit.warn(`${rowPlace(piece, stray)} is left out: ${reason}`);
    audit.unused(rowPlace(piece, stray), reason);
    return place(pickRows(piece, rows()), audit);
  }
  return undefined;
}

function contradiction(piece: Variables, x: Row, [from, to]: Interval): InputError {
  const last = x.length - 1;
  const [first, end] = [piece.axes[0]?.lower?.values[0] ?? x[0], piece.axes[0]?.upper?.values[last] ?? x[last]];
  const short = Math.abs(first - from) <= x[1] - x[0] && end < to;
  return new InputError(
    `${short ? rowPlace(piece, last) : piece.path}: x runs from ${figure(first)} to ${figure(end)}, but the domain of the problem is ` +
      `[${figure(from)}, ${figure(to)}]. ${short ? "Either the frame is truncated, or the" : "The"} problem is not the one that was solved.`,
  );
}

/** Positions that ascend throughout spare the set. */
const hasRepeats = (x: Row): boolean => x.some((value, i) => i > 0 && value <= x[i - 1]) && new Set(x).size < x.length;

/** Zones that share a node give it twice. */
function withoutRepeats(piece: Variables, x: Row): Variables {
  const rows = range(x.length).filter((i) => x[i] !== x[i - 1]);
  const columns = Object.values(piece.data);
  const clash = range(x.length).find(
    (i) => x[i] === x[i - 1] && columns.some((c) => !agree(readingAt(c, i), readingAt(c, i - 1))),
  );
  if (clash !== undefined)
    throw new InputError(
      `${rowPlace(piece, clash)}: x = ${figure(x[clash])} is given twice with different values; write one value a position`,
    );
  return pickRows(piece, rows);
}

/** A spacing of so many times its neighbours' has room for a row. */
const HOLE = 1.9;

/** One spacing that is a multiple of the equal ones around it is no stretching: rows are lost. */
function requireNoHole(piece: Variables, x: Row): void {
  const step = (i: number): number => x[i] - x[i - 1];
  const isHole = (i: number): boolean => {
    if (i > 2 && !(step(i) > HOLE * step(i - 2))) return false;
    const around = [i - 2, i - 1, i + 1, i + 2].map(step).filter(Number.isFinite);
    return around.length > 1 && Math.max(...around) < 1.02 * Math.min(...around) && step(i) > HOLE * around[0];
  };
  const hole = range(x.length - 1, 1).find(isHole);
  if (hole !== undefined)
    throw new InputError(
      `${rowPlace(piece, hole)}: rows are missing between x = ${figure(x[hole - 1])} and ${figure(x[hole])}; write the frame again`,
    );
}

function placeUnevenly(whole: Variables, all: Column, { problem: { domain } }: Audit): MeshedFrame {
  const [from, to] = domain;
  const tolerance = toleranceOf(all, domain);
  const inside = range(all.values.length).filter(
    (i) => from - tolerance(i) <= all.values[i] && all.values[i] <= to + tolerance(i),
  );
  const ghosts = inside[0];
  if (inside.length < 2 || ghosts > MOST_GHOSTS || inside.length + 2 * ghosts !== all.values.length)
    throw contradiction(whole, all.values, domain);
  const piece = pickRows(whole, inside);
  const [{ centres: x, lower, upper }] = piece.axes;
  const last = x.values.length - 1;
  requireNoHole(piece, x.values);
  const spans = (first: number, end: number): boolean =>
    Math.abs(first - from) <= tolerance(ghosts) && Math.abs(end - to) <= tolerance(ghosts + last);
  if (lower && upper && spans(lower.values[0], upper.values[last])) {
    const faces = Float64Array.from([from, ...lower.values.subarray(1), to]);
    return { ...piece, mesh: lineMesh(faces), slack: [Float64Array.from([...lower.precision, 0])] };
  }
  if (!lower && spans(x.values[0], x.values[last])) {
    const nodes = x.values.with(0, from).with(last, to);
    return { ...piece, mesh: nodeMesh(nodes), nodal: true, slack: [Float64Array.from([...x.precision, 0])] };
  }
  const around = lower ? undefined : facesAround(x, domain);
  if (!around) throw contradiction(whole, all.values, domain);
  return { ...piece, mesh: { ...lineMesh(around.faces), centres: x.values }, slack: [around.slack] };
}

/** Drops ghost cells, and refuses positions that do not span the domain. */
export function place(piece: Variables, audit: Audit): MeshedFrame {
  const { domain } = audit.problem;
  const x = xOf(piece);
  const count = lengthOf(piece);
  if (count < 2) throw new InputError(`${rowPlace(piece, 0)}: a frame needs more than one row; is the file truncated?`);
  if (!x)
    return { ...piece, nodal: audit.nodes, mesh: audit.nodes ? evenNodes(domain, count) : uniformMesh(domain, count) };
  const even = placeEvenly(piece, x, audit, placingsOf(piece, audit)) ?? withoutStrayRow(piece, x, audit);
  if (even) return even;
  return hasRepeats(x.values) ? place(withoutRepeats(piece, x.values), audit) : placeUnevenly(piece, x, audit);
}
