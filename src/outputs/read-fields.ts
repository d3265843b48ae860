/** Tables of more dimensions, or of several patches, as frames on their meshes. */

import { InputError } from "../../reference/errors.js";
import { unitVectors } from "../../reference/model.js";
import { COORDINATES, extentsOf, sidesAlong } from "../../reference/problem.js";
import type { Point } from "../../reference/solution.js";
import { total } from "../trace/measures.js";
import type { Geometry } from "./formats/geometry.js";
import { joinPieces } from "./formats/join-pieces.js";
import { type Column, pick, range, type Table } from "./formats/table.js";
import type { Audit } from "./layout.js";
import { withBoxes } from "./meshes/fields/boxes-of-cells.js";
import { placePatches } from "./meshes/fields/composite.js";
import { latticeOfRows, placesOf, varies } from "./meshes/fields/lattice-of-rows.js";
import { axisOfTube, directionIn, frameAlong, thickAxes } from "./meshes/fields/orientation.js";
import type { Direction, Placed } from "./meshes/fields/placing.js";
import { placeCells } from "./meshes/fields/unstructured.js";
import type { MeshedFrame } from "./meshes/mesh-from-positions.js";
import { isIndex, withNames } from "./variables/name-columns.js";
import { checkNormalField } from "./variables/normal-field.js";
import { recognise } from "./variables/recognise-columns.js";
import { candidates, namingOf } from "./variables/spellings.js";
import { conservedIn, turnVectors } from "./variables/turn-vectors.js";
import { figure, groupBy, readingAt } from "./variables/variables.js";

export type FieldTable = Table & { readonly geometry: Geometry };

export const isField = (table: Table): table is FieldTable => table.geometry !== undefined;

/** One patch that is a line along x, as the table that any format of one dimension gives. */
function asLine(table: FieldTable): Table {
  const { geometry, columns } = table;
  if (
    geometry.kind === "cells" ||
    geometry.patches.length > 1 ||
    geometry.rule ||
    thickAxes(geometry).some((axis) => axis > 0)
  )
    return table;
  const [{ faces, points }] = geometry.patches[0].axes;
  return {
    ...table,
    geometry: undefined,
    faces: faces && [faces],
    columns: points ? [{ ...points, name: "x" }, ...columns] : columns,
  };
}

const underGivenNames = (table: Table, names: Audit["columns"]): Table =>
  names?.length === table.columns.length
    ? {
        ...table,
        columns: table.columns.map((column, k) => ({
          ...column,
          name: names[k],
          label: column.name || `column ${k + 1}`,
        })),
      }
    : table;

/** A table whose columns of positions span more than a line, as a field for each of its times. */
function fieldsInRows(given: Table, audit: Audit): Table[] | undefined {
  const { model, domainY } = audit.problem;
  const table = underGivenNames(given, audit.columns);
  const naming = { ...namingOf(table.columns, model), direction: 0 };
  const find = (columns: readonly Column[], name: string): Column | undefined =>
    candidates(columns, name, naming).at(0);
  const varying = COORDINATES.flatMap((name) => find(table.columns, name) ?? []).filter(varies);
  const rows = table.columns[0].values.length;
  if (varying.length < 2 || (!domainY && varying.some((column) => placesOf(column).points.values.length > rows / 2)))
    return undefined;
  const time = find(table.columns, "time");
  const clock = time?.name === "T" ? undefined : time;
  const frames = clock ? groupBy(range(rows), (row) => clock.values[row]) : [];
  const tables = !clock
    ? [table]
    : frames.map((own) => ({
        ...table,
        time: readingAt(clock, own[0]),
        columns: table.columns.filter((column) => column !== clock).map((column) => pick(column, own)),
      }));
  return tables.map((one) => {
    const coordinates = COORDINATES.map((name) => find(one.columns, name));
    const { columns, ...rest } = latticeOfRows(one, coordinates);
    return { ...rest, columns: columns.filter(({ name }) => !name || !isIndex(name)) };
  });
}

/** The tables of a file, each with a geometry unless it is one for the stages of one dimension. */
export function sortedOut(tables: readonly Table[], audit: Audit): Table[] {
  const { domainY } = audit.problem;
  return tables.flatMap((table) => {
    const [own, ...more] = isField(table) ? [withBoxes(table)] : (fieldsInRows(table, audit) ?? [table]);
    if (isField(table) && isField(own))
      return domainY || asLine(own) === own ? underGivenNames(own, audit.columns) : asLine(own);
    if (domainY && !isField(own)) {
      const { columns } = withNames(own, audit);
      throw new InputError(
        `${table.path} has the columns ${columns.map(({ name }) => name).join(", ")}, and the problem needs positions along ` +
          `${COORDINATES.slice(0, extentsOf(audit.problem).length).join(", ")}; name them with --columns, or give --layout for an array`,
      );
    }
    return [own, ...more];
  });
}

/** The blocks of a frame are files of their own, or zones of one file. */
function wholeFrames(tables: readonly FieldTable[]): FieldTable[] {
  const keyOf = ({ block, path, time, geometry }: FieldTable, k: number): string => {
    const isPlaced = geometry.kind === "patches" && geometry.patches[0].axes.some(({ points }) => points);
    return block?.of ?? (isPlaced && time ? `${path} ${time.value}` : String(k));
  };
  const keys = new Map(tables.map((table, k) => [table, keyOf(table, k)]));
  return groupBy(tables, (table) => keys.get(table) ?? "").map((pieces) => {
    const [{ block, path }] = pieces;
    const present = new Set(pieces.map((piece) => piece.block?.index));
    const missing = range(pieces.length).find((index) => !present.has(index));
    if (block && missing !== undefined)
      throw new InputError(
        `${block.of}: block ${missing} is missing, so the frame is truncated; give all of its files`,
      );
    return joinPieces(block && pieces.length > 1 ? block.of : path, pieces) as FieldTable;
  });
}

function placed({ path, geometry, nodal = false }: FieldTable, directions: readonly Direction[], audit: Audit): Placed {
  if (geometry.system && directions.length > 1)
    throw new InputError(
      `${path} has ${geometry.system} coordinates, and in more than one dimension only Cartesian ones are read`,
    );
  if (geometry.kind === "patches") return placePatches(path, geometry, nodal, directions);
  const { share, ...found } = placeCells(path, geometry, nodal, directions);
  if (Math.abs(share - 1) > found.looseness + 1e-6)
    audit.warn(
      `the cells of ${path} fill ${figure(100 * share)}% of the rectangle around them, and the errors are those on the cells`,
    );
  return found;
}

function directionOfTube(tables: readonly FieldTable[], audit: Audit): Point {
  if (audit.axis !== undefined) return directionIn(audit.axis);
  // The coarsest run has the clearest frame at its end, since data at rest may show no direction.
  const sizeOf = ({ columns }: Table): number => columns[0].values.length;
  const [table] = tables.toSorted((a, b) => (b.time?.value ?? 0) - (a.time?.value ?? 0) || sizeOf(a) - sizeOf(b));
  const thick = thickAxes(table.geometry);
  const free = thick.map((axis) => ({ axis }));
  const loose = { ...table, geometry: { ...table.geometry, shared: true } };
  const k = thick.length > 1 ? axisOfTube(placed(loose, free, audit), table.columns, audit.problem.domain) : 0;
  return unitVectors(3)[thick[k] ?? 0];
}

/** The frame of the problem in the file, and its audit along each direction of the mesh. */
function directionsOf(
  { path, geometry }: FieldTable,
  tube: Point | undefined,
  audit: Audit,
): { frame: Point[]; directions: Direction[] } {
  const { problem } = audit;
  const [thick, extents] = [thickAxes(geometry), extentsOf(problem)];
  const lineOf = (k: number): Audit => ({
    ...audit,
    problem: { ...problem, domain: extents[k], boundary: sidesAlong(problem, k) },
  });
  const names = thick.map((axis) => COORDINATES[axis]).join(", ") || "no axis";
  if (tube) {
    if (tube.some((component, axis) => component !== 0 && !thick.includes(axis)))
      throw new InputError(
        `${path} has its cells along ${names}, so the problem cannot lie along ${audit.axis ?? "the axis of the other files"}`,
      );
    return {
      frame: frameAlong(tube),
      directions: thick.map((axis) => ({ axis, line: tube[axis] === 1 ? lineOf(0) : undefined })),
    };
  }
  if (thick.length !== extents.length)
    throw new InputError(
      `${path} has its cells along ${names}, and the problem has ${extents.length} dimensions; pose the problem that was solved`,
    );
  const order = [...thick, ...range(3).filter((axis) => !thick.includes(axis))];
  return {
    frame: order.map((axis) => unitVectors(3)[axis]),
    directions: thick.map((axis, k) => ({ axis, line: lineOf(k) })),
  };
}

function frameOf(table: FieldTable, tube: Point | undefined, audit: Audit): MeshedFrame {
  const { model, domain } = audit.problem;
  const { path, time, unread, geometry } = table;
  const { frame, directions } = directionsOf(table, tube, audit);
  // Names that the user gives have been applied, but for those of values in turn.
  const names = table.columns.length === 1 && audit.columns?.length !== 1 ? audit.columns : undefined;
  const implied =
    table.conserved && !table.columns[0].name ? conservedIn(model, directions.length, table.columns.length) : undefined;
  if (audit.columns && !table.columns[0].name && !names && !implied) withNames(table, audit);
  const { columns: named } = withNames(underGivenNames({ ...table, faces: [] }, implied), { ...audit, columns: names });
  const { mesh, rows, nodal, resolution, looseness } = placed(table, directions, audit);
  const inOrder = named.map((column) => (rows ? { ...pick(column, rows), label: column.label } : column));
  const { columns, across } = turnVectors(inOrder, frame, model);
  const given =
    audit.columns && (audit.columns.length === table.columns.length ? columns.map(({ name = "" }) => name) : undefined);
  const { data, guessed } = recognise({ path, columns, unread, faces: [] }, { ...audit, columns: given });
  const normal = across.find(({ vector }) => vector === "field");
  if (normal) checkNormalField(normal, audit);
  const frameOn = { path, axes: [], data, time, nodal, guessed, resolution, looseness };
  if (!tube || mesh.kind === "line") {
    for (const { label } of across.filter((column) => column !== normal))
      audit.unused(`the column "${label}"`, `it is no variable of ${model.id}`);
    return { ...frameOn, mesh };
  }
  for (const { label } of across.filter((column) => column !== normal))
    audit.used(label, "a flow across the tube, which must vanish");
  const scale =
    (domain[1] - domain[0]) /
    total(
      mesh.volumes.map(() => 1),
      mesh.volumes,
    );
  const along = thickAxes(geometry).map((axis) => tube[axis]);
  return {
    ...frameOn,
    across,
    mesh: {
      ...mesh,
      along,
      names: directions.map(({ axis }) => COORDINATES[axis]),
      volumes: mesh.volumes.map((volume) => scale * volume),
    },
  };
}

/** For each whole frame, its file and a way to make it. Blocks have no one file. */
export function fieldFrames(
  tables: readonly FieldTable[],
  audit: Audit,
): { table: FieldTable; frame(own: Audit): MeshedFrame }[] {
  let tube: Point | undefined;
  const frames = wholeFrames(tables);
  if (audit.problem.domainY && audit.axis !== undefined)
    throw new InputError("--axis: it is for a problem of one dimension, and this one has more");
  return frames.map((table) => ({
    table,
    frame(own) {
      if (!audit.problem.domainY) tube ??= directionOfTube(frames, audit);
      if (tube && tube[0] !== 1)
        own.used(
          tube.includes(1) ? COORDINATES[tube.indexOf(1)] : `the direction (${audit.axis})`,
          "x, since the tube lies along it",
        );
      return frameOf(table, tube, own);
    },
  }));
}
