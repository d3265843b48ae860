import type { Model, State } from "../../reference/model.js";
import { extruded } from "../../reference/plane/fields.js";
import type { Field } from "../../reference/solution.js";
import { averagesFromCentres, isEven } from "./averages.js";
import { MANY_CELLS, onLongLine } from "./long-line.js";
import { type Block, blocksOf, cellsIn, centreOf, type Mesh, type Row, regionOf } from "./mesh.js";
import { forEachState, setRun } from "./states.js";

/** What the numbers of a frame stand for. */
export type ValueKind = "averages" | "points";

/** A numerical solution at one time. */
export interface Frame {
  readonly time: number;
  readonly mesh: Mesh;
  readonly values: ValueKind;
  /** Every primitive and conserved variable that is known, by name. A file may hold only some. */
  readonly fields: Readonly<Record<string, Row>>;
  /** By name, how far printing may have moved any one value. Absent where values are held in full. */
  readonly precision?: Readonly<Record<string, number>>;
  /** Where this line is the mean across a mesh of more dimensions: all its cells, of which the errors are taken. */
  readonly whole?: Frame;
}

export const makeRows = (count: number, length: number): Row[] =>
  Array.from({ length: count }, () => new Float64Array(length));

/** The state in one cell, from one row a component. */
export function stateIn(rows: readonly Row[], cell: number): number[] {
  // Literals are several times faster than a loop, and these sizes cover the common models.
  if (rows.length === 3) return [rows[0][cell], rows[1][cell], rows[2][cell]];
  if (rows.length === 4) return [rows[0][cell], rows[1][cell], rows[2][cell], rows[3][cell]];
  if (rows.length === 2) return [rows[0][cell], rows[1][cell]];
  return rows.length === 1 ? [rows[0][cell]] : rows.map((row) => row[cell]);
}

/** Whether every row has in a cell what it has in the one before. */
export function repeats(rows: readonly Row[], cell: number): boolean {
  for (let k = 0; k < rows.length; k++) if (cell === 0 || rows[k][cell] !== rows[k][cell - 1]) return false;
  return cell > 0;
}

export function setState(rows: readonly Row[], cell: number, state: State): void {
  for (let k = 0; k < rows.length; k++) rows[k][cell] = state[k];
}

/** A field of one dimension on blocks that lie along an axis, where each line of cells is the same. */
function repeatedAcross(model: Model, field: Field, mesh: Mesh, axis: number, values: ValueKind): Row[] {
  const rows = makeRows(model.conserved.length, mesh.volumes.length);
  for (const { axes, first } of blocksOf(mesh)) {
    const [stride, count] = [cellsIn(axes.slice(0, axis)), cellsIn(axes)];
    for (const [k, line] of discretise(model, field, axes[axis], values).entries())
      for (let i = 0; i < count; i++) rows[k][first + i] = line[Math.floor(i / stride) % line.length];
  }
  return rows;
}

/** The averages that the values at the centres give, and NaN for the rest. Nothing where that would save no time. */
function quickAverages(model: Model, field: Field, mesh: Mesh): Row[] | undefined {
  const blocks = blocksOf(mesh);
  if (!field.plain || mesh.volumes.length < MANY_CELLS || !blocks[0]?.axes.every(isEven)) return undefined;
  const inBlock = ({ axes }: Block): Row[] =>
    averagesFromCentres(axes, model.conserved.length, (point) => model.toConserved(field.value(point)));
  if (blocks.length === 1) return inBlock(blocks[0]);
  const rows = makeRows(model.conserved.length, mesh.volumes.length).map((row) => row.fill(NaN));
  for (const block of blocks.filter(({ axes }) => axes.every(isEven) && cellsIn(axes) >= 4 ** axes.length))
    for (const [k, row] of inBlock(block).entries()) rows[k].set(row, block.first);
  return rows;
}

/** A field as a mesh sees it: one of one dimension is spread across the direction along which the mesh is taken. */
export function fieldOn(model: Model, field: Field, mesh: Mesh): Field {
  const along = mesh.kind === "line" ? undefined : mesh.along;
  return along ? extruded(model, along, (level) => field.value([level]), field.breaks) : field;
}

/** The conserved variables of a field on a mesh. */
export function discretise(model: Model, given: Field, mesh: Mesh, values: ValueKind): Row[] {
  if (mesh.kind === "line" && mesh.volumes.length >= MANY_CELLS) return onLongLine(model, given, mesh, values);
  const axis = mesh.kind === "grid" || mesh.kind === "blocks" ? (mesh.along?.indexOf(1) ?? -1) : -1;
  if (axis >= 0) return repeatedAcross(model, given, mesh, axis, values);
  const field = fieldOn(model, given, mesh);
  const quick = values === "averages" ? quickAverages(model, field, mesh) : undefined;
  const rows = quick ?? makeRows(model.conserved.length, mesh.volumes.length);
  for (let cell = 0; cell < mesh.volumes.length; cell++) {
    if (quick?.every((row) => !Number.isNaN(row[cell]))) continue;
    const state =
      values === "averages"
        ? field.average(regionOf(mesh, cell))
        : model.toConserved(field.value(centreOf(mesh, cell)));
    setState(rows, cell, state);
  }
  return rows;
}

/** The conserved rows themselves, and the primitive ones that follow from them, by name. */
export function withPrimitives(model: Model, conserved: readonly Row[]): Record<string, Row> {
  const own = model.variables.flatMap((name, k) => (model.conserved.includes(name) ? [] : k));
  const primitive = makeRows(own.length, conserved[0].length);
  if (own.length > 0)
    forEachState(conserved, (q, from, to) => {
      const w = model.toPrimitive(q);
      for (let j = 0; j < own.length; j++) setRun(primitive[j], w[own[j]], from, to);
    });
  return Object.fromEntries([
    ...model.variables.map((name, k) => [name, primitive[own.indexOf(k)]]),
    ...model.conserved.map((name, k) => [name, conserved[k]]),
  ]);
}

/** The same with copies, for rows that a simulation goes on to change. */
export const fieldsOf = (model: Model, conserved: readonly Row[]): Record<string, Row> =>
  withPrimitives(
    model,
    conserved.map((row) => row.slice()),
  );

/** The rows of the named variables, if the frame has them all. */
export function rowsOf(frame: Frame, names: readonly string[]): Row[] | undefined {
  return names.every((name) => Object.hasOwn(frame.fields, name)) ? names.map((name) => frame.fields[name]) : undefined;
}
