/** A field on a line of very many cells: constant stretches are filled in, and averages follow from the centres. */
import { firstAbove } from "../../reference/math/sign-changes.js";
import type { Model, State } from "../../reference/model.js";
import type { Field } from "../../reference/solution.js";
import type { ValueKind } from "./frame.js";
import type { LineMesh, Mesh, Row } from "./mesh.js";

/** Below so many cells, quadrature in each takes a fraction of a second. */
export const MANY_CELLS = 20_000;

/** The cells from one up to another. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly flat: boolean;
}

/** All cells, as stretches that lie within a constant piece of the field and those between them. */
function stretchesOf(field: Field, { faces, centres }: LineMesh): Stretch[] {
  const stretches: Stretch[] = [];
  let done = 0;
  for (const [a, b] of field.flats ?? []) {
    const [from, to] = [Math.max(firstAbove(faces, a), done), Math.min(firstAbove(faces, b) - 2, centres.length)];
    if (to <= from) continue;
    stretches.push({ from: done, to: from, flat: false }, { from, to, flat: true });
    done = to;
  }
  return [...stretches, { from: done, to: centres.length, flat: false }].filter(({ from, to }) => from < to);
}

/** The mesh with one cell for each stretch on which a field is constant. Its totals are the same, to round-off. */
export function mergedOver<M extends Mesh>(field: Field, mesh: M): M | LineMesh {
  if (!field.flats?.length || mesh.kind !== "line" || mesh.volumes.length < MANY_CELLS || "areas" in mesh) return mesh;
  const { faces, centres, volumes } = mesh;
  const cells = stretchesOf(field, mesh).flatMap(({ from, to, flat }) =>
    flat
      ? [[from, to]]
      : to - from < MANY_CELLS
        ? Array.from({ length: to - from }, (_, i) => [from + i, from + i + 1])
        : [[]],
  );
  // A long stretch that is not constant is faster on its own even mesh.
  if (cells.some(({ length }) => length === 0)) return mesh;
  return {
    kind: "line",
    faces: Float64Array.from([faces[0], ...cells.map(([, to]) => faces[to])]),
    centres: Float64Array.from(cells, ([from, to]) => (to - from > 1 ? (faces[from] + faces[to]) / 2 : centres[from])),
    volumes: Float64Array.from(cells, ([from, to]) => (to - from > 1 ? faces[to] - faces[from] : volumes[from])),
  };
}

/** Equal cells with their centres in the middle, but for the round-off of the positions. */
function isEven({ faces, centres, volumes }: LineMesh, { from, to }: Stretch): boolean {
  const roundOff = 4 * Number.EPSILON * Math.max(Math.abs(faces[0]), Math.abs(faces[volumes.length]));
  for (let i = from; i < to; i++)
    if (Math.abs(volumes[i] - volumes[from]) + Math.abs(centres[i] - faces[i] - volumes[from] / 2) > roundOff)
      return false;
  return true;
}

function largestSizeIn(row: Row): number {
  let size = 0;
  for (let i = 0; i < row.length; i++) size = Math.max(size, Math.abs(row[i]));
  return size;
}

/**
 * Turns values at the centres into averages, by average = (1 + d^2/24 - 17 d^4/5760 + ...) value with the central
 * difference d. Where the term in d^4 is above round-off, or the stencil is not whole, the cell is marked in `rough`.
 */
function toAverages(row: Row, { from, to }: Stretch, rough: Uint8Array): void {
  const limit = (5760 / 17) * Number.EPSILON * largestSizeIn(row.subarray(from, to));
  rough.fill(1, Math.max(from, to - 2), to);
  let before = Number.NaN;
  let last = Number.NaN;
  for (let i = from; i < to - 2; i++) {
    const value = row[i];
    const second = last - value + (row[i + 1] - value);
    const fourth = before - value + (row[i + 2] - value) - 4 * second;
    row[i] = value + second / 24;
    if (!(Math.abs(fourth) <= limit)) rough[i] = 1;
    before = last;
    last = value;
  }
}

function setStretch(rows: readonly Row[], { from, to, flat }: Stretch, stateIn: (cell: number) => State): void {
  if (flat) for (const [k, value] of stateIn(from).entries()) rows[k].fill(value, from, to);
  else
    for (let cell = from; cell < to; cell++) {
      const state = stateIn(cell);
      for (let k = 0; k < rows.length; k++) rows[k][cell] = state[k];
    }
}

/** Replaces the conserved variables of a field at the centres by its averages. */
export function averageInPlace(rows: readonly Row[], field: Field, mesh: LineMesh): void {
  const { faces } = mesh;
  const averageIn = (cell: number): State =>
    field.average({ kind: "interval", from: faces[cell], to: faces[cell + 1] });
  const rough = new Uint8Array(mesh.volumes.length);
  for (const stretch of stretchesOf(field, mesh)) {
    const { from, to, flat } = stretch;
    if (flat || !isEven(mesh, stretch)) {
      setStretch(rows, stretch, averageIn);
      continue;
    }
    for (const row of rows) toAverages(row, stretch, rough);
    // A narrow piece or a slight kink may not show in the differences.
    for (const cell of field.breaks.map((x) => firstAbove(faces, x) - 1))
      rough.fill(1, Math.max(cell - 2, from), Math.max(Math.min(cell + 3, to), from));
  }
  for (let cell = rough.indexOf(1); cell >= 0; cell = rough.indexOf(1, cell + 1))
    setStretch(rows, { from: cell, to: cell + 1, flat: false }, averageIn);
}

/** The conserved variables of a field in each cell. */
export function onLongLine(model: Model, field: Field, mesh: LineMesh, values: ValueKind): Row[] {
  const { centres } = mesh;
  const rows = model.conserved.map(() => new Float64Array(centres.length));
  const valueIn = (cell: number): State => model.toConserved(field.value([centres[cell]]));
  for (const stretch of stretchesOf(field, mesh))
    if (values === "points" || !stretch.flat) setStretch(rows, stretch, valueIn);
  if (values === "averages") averageInPlace(rows, field, mesh);
  return rows;
}
