/** From the variables that a file holds to all that follow from them, each with its precision. */

import { InputError } from "../../../reference/errors.js";
import type { Model, State } from "../../../reference/model.js";
import { makeRows, type ValueKind } from "../../trace/frame.js";
import type { Mesh, Row } from "../../trace/mesh.js";
import { type Column, type Reading, range } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { TimedFrame } from "../times/group-runs.js";

/** What this stage hands on: a frame with the uncertainty of each of its numbers. */
export interface Snapshot {
  readonly path: string;
  readonly time: Reading;
  readonly undated?: boolean;
  readonly mesh: Mesh;
  readonly slack?: readonly Row[];
  readonly values: ValueKind;
  readonly fields: Readonly<Record<string, Row>>;
  readonly precision: Readonly<Record<string, Row>>;
  readonly single: boolean;
  /** The first state that is unphysical however it was rounded. */
  readonly unphysical?: { readonly cell: number; readonly reason: string };
}

/**
 * The primitive state followed by the conserved one, from values each of which is one or the other. In all models a
 * conserved variable depends only on the primitive ones up to its own, so each pass settles one more.
 */
export function completed(model: Model, isConserved: readonly boolean[], given: State, guess: State): number[] {
  const mix = (state: State, conserved: boolean): number[] =>
    state.map((value, k) => (isConserved[k] === conserved ? given[k] : value));
  let w = mix(guess, false);
  let q = mix(model.toConserved(w), true);
  for (let pass = 0; pass < isConserved.length && isConserved.includes(true); pass++) {
    w = mix(model.toPrimitive(q), false);
    q = mix(model.toConserved(w), true);
  }
  return [...w, ...q];
}

/** The column for each of the model's variables: the primitive one if the files hold it, else the conserved one. */
export const slotsOf = ({ data }: TimedFrame, model: Model): (Column | undefined)[] =>
  model.variables.map((primitive, k) => data[primitive] ?? data[model.conserved[k]]);

export function snapshotOf(frame: TimedFrame, audit: Audit): Snapshot {
  const { model, initial, domain } = audit.problem;
  const { path, time, undated, mesh, slack, data } = frame;
  const slots = slotsOf(frame, model);
  const size = slots.length;
  const isConserved = model.variables.map((name, k) => slots[k] !== undefined && slots[k] !== data[name]);
  const ends = domain.map((x) => initial.value([x]));
  const guess = ends.find((w) => !model.isVacuum?.(model.toConserved(w))) ?? ends[0].map(() => 1);
  const names = [...model.variables, ...model.conserved];
  const cells = mesh.volumes.length;
  const [rows, blur] = [makeRows(2 * size, cells), makeRows(2 * size, cells)];
  const known = names.map(() => true);
  let unphysical: Snapshot["unphysical"];
  for (let cell = 0; cell < cells; cell++) {
    const given = slots.map((column, k) => column?.values[cell] ?? guess[k]);
    const nudged = (by: (k: number) => number): number[] =>
      completed(
        model,
        isConserved,
        given.map((value, k) => value + by(k)),
        guess,
      );
    const rounding = (k: number): number => slots[k]?.precision[cell] ?? 0;
    const state = nudged(() => 0);
    for (const [j, value] of state.entries()) rows[j][cell] = value;
    for (const k of range(size)) {
      // A variable is known if it does not respond to those that are missing.
      const step = slots[k] ? rounding(k) : 1 + Math.abs(guess[k]) / 2;
      if (step === 0) continue;
      for (const [j, value] of nudged((i) => (i === k ? step : 0)).entries()) {
        if (!slots[k]) known[j] &&= value === state[j];
        else if (Number.isFinite(value)) blur[j][cell] += Math.abs(value - state[j]);
      }
    }
    // A guess for a missing variable must not get the blame: beside a zero it may be vacuum that is wanted.
    const isDecided =
      slots.every(Boolean) ||
      given[0] < 0 ||
      !(isConserved.includes(true) || given[0] === 0 || (!slots[0] && given[size - 1] === 0));
    const reason = unphysical || !isDecided ? undefined : model.violation(state.slice(size));
    if (reason === undefined) continue;
    const corners = range(3 ** size).map((corner) =>
      nudged((k) => ((Math.floor(corner / 3 ** k) % 3) - 1) * rounding(k)),
    );
    if (corners.every((other) => model.violation(other.slice(size)) !== undefined)) unphysical = { cell, reason };
  }
  const byName = (all: readonly Row[]): Record<string, Row> =>
    Object.fromEntries(names.flatMap((name, j) => (known[j] ? [[name, all[j]]] : [])));
  const fields = byName(rows);
  if (!model.variables.some((name) => Object.hasOwn(fields, name)))
    throw new InputError(
      `${path}: none of ${model.variables.join(", ")} follows from what it holds; give the files of the other variables too`,
    );
  const values = audit.values ?? (frame.nodal ? "points" : "averages");
  return {
    path,
    time,
    undated,
    mesh,
    slack,
    values,
    fields,
    precision: byName(blur),
    single: slots.some((column) => column?.single),
    unphysical,
  };
}
