/** What files hold and how they would be read, in lines for a person. */

import { InputError } from "../../reference/errors.js";
import { COORDINATES, extentsOf, type Problem } from "../../reference/problem.js";
import { rangeOf } from "../trace/measures.js";
import type { Found } from "./find-files.js";
import { formatOf, openFile, readTables } from "./formats/catalogue.js";
import type { Cells, Patches, Span } from "./formats/geometry.js";
import type { Column, Table } from "./formats/table.js";
import type { Layout } from "./layout.js";
import { thickAxes } from "./meshes/fields/orientation.js";
import { notebook } from "./notes.js";
import { readFrames } from "./read-files.js";
import { settleColumns } from "./states/settle-columns.js";
import { describe } from "./times/rank-runs.js";
import { figure } from "./variables/variables.js";

const interval = (values: ArrayLike<number>): string => `[${rangeOf(values).map(figure).join(", ")}]`;

const endsOf = ({ faces, points }: Span): number[] =>
  Array.from((faces ?? points)?.values ?? []).filter((_, i, all) => i === 0 || i === all.length - 1);

function patchesText(geometry: Patches): string {
  const { patches, rule } = geometry;
  const axes = thickAxes(geometry);
  const extents = axes.map((axis) => {
    const ends = patches.flatMap((patch) => endsOf(patch.axes[axis]));
    return `${COORDINATES[axis]} ${ends.length > 0 ? `in ${interval(ends)}` : "spread over the domain"}`;
  });
  const levels = new Set(patches.map(({ level }) => level)).size;
  const size = axes.map((axis) => patches[0].axes[axis].count).join(" x ") || "1";
  const parts = rule
    ? `${patches.length} elements of ${size} nodes`
    : patches.length === 1
      ? size
      : `${patches.length} blocks`;
  return [`${parts}${levels > 1 ? ` on ${levels} levels` : ""}`, ...extents].join(", ");
}

function cellsText(cells: Cells): string {
  const extents = thickAxes(cells).map((axis) => `${COORDINATES[axis]} in ${interval(cells.vertices[axis].values)}`);
  return [`${cells.types.length} unstructured cells`, ...extents].join(", ");
}

function columnText({ name, values, precision, single }: Column, k: number): string {
  const blur = rangeOf(precision)[1];
  const faults = values.reduce((count, value) => count + Number(!Number.isFinite(value)), 0);
  const kept = single ? "32 bits" : blur > 0 ? `to within ${blur.toExponential(0)}` : "64 bits";
  return `    ${(name || `column ${k + 1}`).padEnd(20)} ${faults < values.length ? interval(values) : ""}, ${kept}${faults > 0 ? `, ${faults} not finite` : ""}`;
}

function tableLines({ geometry, columns, time, nodal, faces, conserved, unread = [] }: Table): string[] {
  const mesh = geometry && (geometry.kind === "patches" ? patchesText(geometry) : cellsText(geometry));
  const facts = [
    time ? `t = ${figure(time.value)}` : "no time",
    `${columns[0].values.length} ${nodal ? "points" : geometry || faces ? "cells" : "rows"}`,
    mesh ?? (faces?.[0] && `x in ${interval(faces[0].values)}`),
    geometry?.system && `${geometry.system} coordinates`,
    conserved && "the conserved variables in their order",
  ];
  return [
    `  ${facts.filter(Boolean).join("; ")}`,
    ...columns.map(columnText),
    ...unread.map(({ name, reason }) => `    ${name.padEnd(20)} not read: ${reason}`),
  ];
}

export function describeFile(
  { path, beside }: Found,
  layout: Layout,
  problem?: Problem,
): { lines: string[]; isRead: boolean } {
  if (beside) return { lines: [`${path}: not opened, since its name is not that of a solution`], isRead: false };
  try {
    const tables = readTables(path, { ...layout, dimensions: problem && extentsOf(problem).length });
    const shown = tables.length > 2 ? [tables[0], tables[tables.length - 1]] : tables;
    const count =
      tables.length > 1
        ? `, ${tables.length} frames${tables.length > 2 ? ", of which the first and the last" : ""}`
        : "";
    return {
      lines: [`${path}: ${formatOf(openFile(path)) ?? "bare array"}${count}`, ...shown.flatMap(tableLines)],
      isRead: true,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { lines: [`not read: ${error.message}`], isRead: false };
  }
}

/** The frames as an audit would have them, at whatever times they are. */
export function describeReading(files: readonly Found[], problem: Problem, layout: Layout): string[] {
  const { notes, account } = notebook();
  const audit = { ...layout, problem, ...notes };
  const frames = readFrames(files, audit);
  settleColumns(
    frames.map((frame) => ({ ...frame, time: frame.time ?? { value: problem.time, precision: 0 } })),
    audit,
  );
  const { warnings, sources } = account();
  return [
    `For the model ${problem.model.id}:`,
    ...frames.map(({ path, mesh, resolution, nodal }) => {
      const kind = layout.values ?? (nodal ? "points" : "averages");
      return `  ${path}: ${mesh.volumes.length} ${kind === "points" ? "point values" : "cell averages"}${resolution ? `, on a mesh of ${describe(resolution)}` : ""}`;
    }),
    ...sources.columns.map(({ column, meaning }) => `  ${column} is read as ${meaning}`),
    ...sources.unused.map(({ subject, reason }) => `  ${subject} is not used: ${reason}`),
    ...warnings.map((warning) => `  warning: ${warning}`),
  ];
}
