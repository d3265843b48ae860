/** From the variables that a file holds to all that follow from them, each with its precision. */

import { InputError } from "../../../reference/errors.js";
import type { Model, State } from "../../../reference/model.js";
import { cornersOfBox } from "../../../reference/plane/box.js";
import { extentsOf } from "../../../reference/problem.js";
import { repeats, type ValueKind } from "../../trace/frame.js";
import type { Mesh, Row } from "../../trace/mesh.js";
import { type Column, type Reading, range } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { TimedFrame } from "../times/group-runs.js";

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
  /** The first state that is unphysical however it was rounded. */
  readonly unphysical?: { readonly cell: number; readonly reason: string };
  /** Where this line is the mean across a mesh of more dimensions: all its cells. `unphysical` and `across` are of those. */
  readonly whole?: Snapshot;
  /** For each of them its cell of the line, if the mesh is alike all across. */
  readonly lineCells?: Uint32Array;
}

/**
 * The primitive state followed by the conserved one, from values each of which is one or the other. A conserved variable
 * depends only on the primitive ones up to its own, or on those that are conserved too, so each pass settles one more.
 * That is not so in a relativistic gas, whose frames are never mixed.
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

/** `completed`, as the two states, and quickly where the values are all primitive or all conserved. */
function completer(
  model: Model,
  isConserved: readonly boolean[],
  guess: State,
  isWhole: boolean,
): (given: State) => State[] {
  const size = isConserved.length;
  if (!isConserved.includes(true)) return (w) => [w, model.toConserved(w)];
  if (isWhole && model.conserved.every((name, k) => isConserved[k] || name === model.variables[k]))
    return (q) => [model.toPrimitive(q), q];
  return (given) => {
    const state = completed(model, isConserved, given, guess);
    return [state.slice(0, size), state.slice(size)];
  };
}

/** Whether no way of rounding the values of a cell makes its state physical. */
function isBeyondRounding(
  model: Model,
  complete: (given: State) => State[],
  given: State,
  rounding: readonly number[],
): boolean {
  const loose = range(given.length).filter((k) => rounding[k] > 0);
  return range(3 ** loose.length).every((corner) => {
    const nudged = given.map((value, k) =>
      rounding[k] > 0 ? value + ((Math.floor(corner / 3 ** loose.indexOf(k)) % 3) - 1) * rounding[k] : value,
    );
    return model.violation(complete(nudged)[1]) !== undefined;
  });
}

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
  const { model, initial } = audit.problem;
  const { path, time, undated, mesh, slack, data, resolution, looseness, cells, across } = frame;
  const slots = slotsOf(frame, model);
  const [size, count, isWhole] = [slots.length, mesh.volumes.length, slots.every(Boolean)];
  const isConserved = model.variables.map((name, k) => slots[k] !== undefined && slots[k] !== data[name]);
  const ends = cornersOfBox(extentsOf(audit.problem)).map((corner) => initial.value(corner));
  const guess = ends.find((w) => !model.isVacuum?.(model.toConserved(w))) ?? ends[0].map(() => 1);
  const complete = completer(model, isConserved, guess, isWhole);
  // What the files hold keeps its memory, and only the rest is computed.
  const held = Object.fromEntries(
    slots.flatMap((column, k) => (column ? [[(isConserved[k] ? model.conserved : model.variables)[k], column]] : [])),
  );
  const derived = [model.variables, model.conserved]
    .flatMap((names, kind) => names.map((name, k) => ({ name, kind, k })))
    .filter(({ name }, j, all) => !Object.hasOwn(held, name) && all.findLastIndex((other) => other.name === name) === j)
    .map((variable) => ({
      ...variable,
      known: true,
      values: new Float64Array(count),
      precision: new Float64Array(count),
    }));
  const [inputs, outputs] = [Object.values(held), derived].map((all) =>
    all.flatMap(({ values, precision }) => [values, precision]),
  );
  const [given, nudged] = [guess.map(() => Number.NaN), guess.map(() => Number.NaN)];
  let unphysical: Snapshot["unphysical"];
  for (let cell = 0; cell < count; cell++) {
    if (repeats(inputs, cell)) {
      for (let j = 0; j < outputs.length; j++) outputs[j][cell] = outputs[j][cell - 1];
      continue;
    }
    for (let k = 0; k < size; k++) given[k] = slots[k]?.values[cell] ?? guess[k];
    const state = complete(given);
    for (const { values, kind, k } of derived) values[cell] = state[kind][k];
    for (let slot = 0; slot < size; slot++) {
      // A variable is known if it does not respond to those that are missing.
      const step = slots[slot]?.precision[cell] ?? 1 + Math.abs(guess[slot]) / 2;
      if (step === 0) continue;
      for (let k = 0; k < size; k++) nudged[k] = k === slot ? given[k] + step : given[k];
      const other = complete(nudged);
      for (const variable of derived) {
        const before = variable.values[cell];
        const after = other[variable.kind][variable.k];
        if (!slots[slot]) variable.known &&= after === before;
        else if (Number.isFinite(after)) variable.precision[cell] += Math.abs(after - before);
      }
    }
    // A guess for a missing variable must not get the blame: beside a zero it may be vacuum that is wanted.
    const isDecided =
      isWhole ||
      given[0] < 0 ||
      !(isConserved.includes(true) || given[0] === 0 || (!slots[0] && given[size - 1] === 0));
    const reason = unphysical || !isDecided ? undefined : model.violation(state[1]);
    if (reason === undefined) continue;
    const rounding = slots.map((column) => column?.precision[cell] ?? 0);
    if (isBeyondRounding(model, complete, given, rounding)) unphysical = { cell, reason };
  }
  const all: Record<string, Column> = {
    ...held,
    ...Object.fromEntries(derived.flatMap((own) => (own.known ? [[own.name, own]] : []))),
  };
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
