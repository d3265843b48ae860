/** From a frame of columns to one of every variable that is known, each with its precision. */

import { InputError } from "../../../reference/errors.js";
import type { Model } from "../../../reference/model.js";
import type { ValueKind } from "../../trace/frame.js";
import type { Mesh, Row } from "../../trace/mesh.js";
import type { Column, Reading } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { TimedFrame } from "../times/group-runs.js";
import { completedColumns, type Unphysical } from "./completion.js";

/** What this stage hands on: a frame with the uncertainty of each of its numbers. */
export interface Snapshot extends Pick<TimedFrame, "resolution" | "looseness" | "cells" | "across"> {
  readonly path: string;
  readonly time: Reading;
  readonly undated?: boolean;
  readonly mesh: Mesh;
  readonly slack?: readonly Row[];
  readonly values: ValueKind;
  readonly fields: Readonly<Record<string, Row>>;
  readonly precision: Readonly<Record<string, Row>>;
  readonly single: boolean;
  readonly unphysical?: Unphysical;
  /** Where this line is the mean across a mesh of more dimensions: all its cells. `unphysical` and `across` are of those. */
  readonly whole?: Snapshot;
  /** For each of them its cell of the line, if the mesh is alike all across. */
  readonly lineCells?: Uint32Array;
}

/** The column for each of the model's variables: the primitive one if the files hold it, else the conserved one. */
export const slotsOf = ({ data }: TimedFrame, model: Model): (Column | undefined)[] =>
  model.variables.map((primitive, k) => data[primitive] ?? data[model.conserved[k]]);

/** A flow across a tube has an energy that the tube's own variables do not show. */
function withEnergyAcross({ across = [], data }: TimedFrame, density: Row | undefined, blur: Row): Row {
  if (across.length === 0 || data.energy || !density) return blur;
  const energies = across.map(({ vector, values }) => (cell: number): number => {
    if (vector === "field") return (values[cell] - values[0]) ** 2;
    return values[cell] ** 2 * (vector === "velocity" ? density[cell] : 1 / density[cell]) || 0;
  });
  return blur.map((own, cell) => energies.reduce((sum, energy) => sum + energy(cell), own));
}

export function snapshotOf(frame: TimedFrame, audit: Audit): Snapshot {
  const { model } = audit.problem;
  const { path, time, undated, mesh, slack, resolution, looseness, cells, across } = frame;
  const slots = slotsOf(frame, model);
  const { all, unphysical } = completedColumns(frame, slots, audit.problem);
  const names = [...model.variables, ...model.conserved].filter((name) => Object.hasOwn(all, name));
  const [fields, precision] = (["values", "precision"] as const).map((key) =>
    Object.fromEntries(names.map((name) => [name, all[name][key]])),
  );
  if (!model.variables.some((name) => Object.hasOwn(fields, name)))
    throw new InputError(
      `${path}: none of ${model.variables.join(", ")} follows from what it holds; give the files of the other variables too`,
    );
  if (precision.energy) precision.energy = withEnergyAcross(frame, fields.rho, precision.energy);
  if (mesh.kind === "points" && audit.values === "averages")
    throw new InputError(
      `${path} has its values on the vertices of its cells, so they are no averages; leave out --values`,
    );
  const values = audit.values ?? (frame.nodal ? "points" : "averages");
  const single = slots.some((column) => column?.single);
  return {
    path,
    time,
    undated,
    mesh,
    slack,
    values,
    fields,
    precision,
    single,
    unphysical,
    resolution,
    looseness,
    cells,
    across,
  };
}
