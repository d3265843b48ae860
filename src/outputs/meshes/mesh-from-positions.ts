/** The mesh on which the rows of a file lie, given the problem's domain. */

import { InputError } from "../../../reference/errors.js";
import type { Interval } from "../../../reference/problem.js";
import type { Mesh } from "../../trace/mesh.js";
import { type LineMesh, lineMesh, type Row, shiftedMesh, uniformMesh } from "../../trace/mesh.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import { type Column, range } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { agree, figure, lengthOf, pickRows, readingAt, rowPlace, type Variables, xOf } from "../variables/variables.js";
import { facesAround } from "./faces-from-centres.js";

/** What this stage hands on: one row per cell of a mesh. */
export interface MeshedFrame extends Variables {
  readonly mesh: Mesh;
  /** On an uneven mesh, by direction, how far each face may be from where it is taken to be. */
  readonly slack?: readonly Row[];
}

const MOST_GHOSTS = 8;

/** A position this close to its place, as a fraction of a cell, was computed with another rounding and no more. */
const SAME_PLACE = 2e-3;

/** Points that are not centres. Each stands for what is nearer to it than to another, so the ends weigh half. */
function nodeMesh(nodes: Row): LineMesh {
  const last = nodes.length - 1;
  const faces = Float64Array.from(range(last + 2), (i) => (nodes[Math.max(i - 1, 0)] + nodes[Math.min(i, last)]) / 2);
  return { ...lineMesh(faces), centres: nodes };
}

const evenNodes = (domain: Interval, count: number): LineMesh => nodeMesh(uniformMesh(domain, count - 1).faces);

function toleranceOf(x: Column, [from, to]: Interval): (row: number) => number {
  const count = x.values.length;
  // A position may be a running sum of widths.
  const drift = count * (x.single ? SINGLE_ROUND_OFF : Number.EPSILON) * Math.max(Math.abs(from), Math.abs(to));
  const width = (to - from) / count;
  return (row) => x.precision[row] + Math.min(drift, width / 8) + SAME_PLACE * width;
}

/** The even mesh that the positions fit best, if they fit any: centres or nodes, with or without ghosts. */
function placeEvenly(piece: Variables, x: Column, { problem }: Audit): MeshedFrame | undefined {
  const { domain } = problem;
  const tolerance = toleranceOf(x, domain);
  let best: { misfit: number; mesh: LineMesh; ghosts: number; nodal: boolean } | undefined;
  for (let ghosts = 0; ghosts <= MOST_GHOSTS && 4 * ghosts + 2 <= x.values.length; ghosts++) {
    if (ghosts > 0 && x.values[ghosts - 1] >= domain[0]) break;
    const count = x.values.length - 2 * ghosts;
    const cells = uniformMesh(domain, count);
    // On a circle the two ends are one node, which a file may give once.
    const once =
      problem.boundary.left.kind === "periodic"
        ? [-0.5, 0.5].map((side) => shiftedMesh(cells, side * cells.volumes[0]))
        : [];
    for (const mesh of piece.axes[0]?.lower ? [cells] : [cells, evenNodes(domain, count), ...once]) {
      const misfit = mesh.centres.reduce(
        (worst, at, i) => Math.max(worst, Math.abs(x.values[i + ghosts] - at) / tolerance(i + ghosts)),
        0,
      );
      if (misfit <= (best?.misfit ?? 1)) best = { misfit, mesh, ghosts, nodal: mesh !== cells };
    }
  }
  if (!best) return undefined;
  const inner = best.ghosts === 0 ? piece : pickRows(piece, range(best.mesh.volumes.length, best.ghosts));
  return { ...inner, mesh: best.mesh, nodal: piece.nodal || best.nodal };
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

/** One spacing that is a multiple of the equal ones around it is no stretching: rows are lost. */
function requireNoHole(piece: Variables, x: Row): void {
  const step = (i: number): number => x[i] - x[i - 1];
  const hole = range(x.length - 1, 1).find((i) => {
    const around = [i - 2, i - 1, i + 1, i + 2].map(step).filter(Number.isFinite);
    return around.length > 1 && Math.max(...around) < 1.02 * Math.min(...around) && step(i) > 1.9 * around[0];
  });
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
  const even = placeEvenly(piece, x, audit);
  if (even) return even;
  return new Set(x.values).size < count
    ? place(withoutRepeats(piece, x.values), audit)
    : placeUnevenly(piece, x, audit);
}
