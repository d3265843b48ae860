/** The variables that follow from those of a file, and how far its printing leaves them in doubt. */

import type { Model, State } from "../../../reference/model.js";
import { cornersOfBox } from "../../../reference/plane/box.js";
import { extentsOf, type Problem } from "../../../reference/problem.js";
import { forEachState, setRun } from "../../trace/states.js";
import { type Column, range } from "../formats/table.js";
import type { TimedFrame } from "../times/group-runs.js";

/** The first state that is unphysical however it was rounded. */
export interface Unphysical {
  readonly cell: number;
  readonly reason: string;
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

/** How the other variables follow from those of a frame. */
interface Completion {
  /** What `of` gives. Of two that are alike, the later counts. */
  readonly names: readonly string[];
  of(given: State): State;
  /** The conserved state, from what was given and what follows. */
  conserved(given: State, found: State): State;
}

/** `completed`, and less than that where the values are all primitive or all conserved. */
function completionOf(model: Model, isConserved: readonly boolean[], guess: State, isWhole: boolean): Completion {
  const { variables, conserved } = model;
  if (!isConserved.includes(true)) return { names: conserved, of: (w) => model.toConserved(w), conserved: (_, q) => q };
  if (isWhole && conserved.every((name, k) => isConserved[k] || name === variables[k]))
    return { names: variables, of: (q) => model.toPrimitive(q), conserved: (q) => q };
  return {
    names: [...variables, ...conserved],
    of: (given) => completed(model, isConserved, given, guess),
    conserved: (_, both) => both.slice(variables.length),
  };
}

/** Whether no way of rounding the values of a cell makes its state physical. */
function isBeyondRounding(model: Model, completion: Completion, given: State, rounding: readonly number[]): boolean {
  const loose = range(given.length).filter((k) => rounding[k] > 0);
  return range(3 ** loose.length).every((corner) => {
    const nudged = given.map((value, k) =>
      rounding[k] > 0 ? value + ((Math.floor(corner / 3 ** loose.indexOf(k)) % 3) - 1) * rounding[k] : value,
    );
    return model.violation(completion.conserved(nudged, completion.of(nudged))) !== undefined;
  });
}

/** The columns that a frame holds, which keep their memory, and those that follow from them. */
export function completedColumns(
  { data, mesh }: TimedFrame,
  slots: readonly (Column | undefined)[],
  problem: Problem,
): { all: Record<string, Column>; unphysical?: Unphysical } {
  const { model, initial } = problem;
  const [size, count, isWhole] = [slots.length, mesh.volumes.length, slots.every(Boolean)];
  const isConserved = model.variables.map((name, k) => slots[k] !== undefined && slots[k] !== data[name]);
  const ends = cornersOfBox(extentsOf(problem)).map((corner) => initial.value(corner));
  const guess = ends.find((w) => !model.isVacuum?.(model.toConserved(w))) ?? ends[0].map(() => 1);
  const completion = completionOf(model, isConserved, guess, isWhole);
  const held = Object.fromEntries(
    slots.flatMap((column, k) => (column ? [[(isConserved[k] ? model.conserved : model.variables)[k], column]] : [])),
  );
  const derived = completion.names.flatMap((name, place, names) =>
    Object.hasOwn(held, name) || names.lastIndexOf(name) !== place
      ? []
      : { name, place, known: true, values: new Float64Array(count), precision: new Float64Array(count) },
  );
  const present = range(size).filter((k) => slots[k]);
  const inputs = slots.flatMap((column) => (column ? [column.values, column.precision] : []));
  // A variable is known if it does not respond to those that are missing.
  const steps = guess.map((value) => 1 + Math.abs(value) / 2);
  const [given, nudged] = [[...guess], [...guess]];
  const blurs = new Float64Array(derived.length);

  const blur = (found: State, slot: number): void => {
    nudged[slot] = given[slot] + steps[slot];
    const other = completion.of(nudged);
    for (let j = 0; j < derived.length; j++) {
      const before = found[derived[j].place];
      const after = other[derived[j].place];
      if (slots[slot] === undefined) derived[j].known &&= after === before;
      else if (Number.isFinite(after)) blurs[j] += Math.abs(after - before);
    }
    nudged[slot] = given[slot];
  };
  const faultOf = (found: State): string | undefined => {
    // A guess for a missing variable must not get the blame: beside a zero it may be vacuum that is wanted.
    const isDecided =
      isWhole ||
      given[0] < 0 ||
      !(isConserved.includes(true) || given[0] === 0 || (!slots[0] && given[size - 1] === 0));
    const reason = isDecided ? model.violation(completion.conserved(given, found)) : undefined;
    if (reason === undefined) return undefined;
    const rounding = steps.map((step, k) => (slots[k] ? step : 0));
    return isBeyondRounding(model, completion, given, rounding) ? reason : undefined;
  };

  let unphysical: Unphysical | undefined;
  forEachState(inputs, (readings, from, to) => {
    for (let i = 0; i < present.length; i++) {
      const k = present[i];
      given[k] = nudged[k] = readings[2 * i];
      steps[k] = readings[2 * i + 1];
    }
    const found = completion.of(given);
    for (let slot = 0; slot < size; slot++) if (steps[slot] !== 0) blur(found, slot);
    for (let j = 0; j < derived.length; j++) {
      const { values, precision, place } = derived[j];
      setRun(values, found[place], from, to);
      // Memory that is never written takes no room, and the precision of a binary file is all zeros.
      if (blurs[j] !== 0) setRun(precision, blurs[j], from, to);
      blurs[j] = 0;
    }
    const reason = unphysical ? undefined : faultOf(found);
    if (reason !== undefined) unphysical = { cell: from, reason };
  });
  const known = Object.fromEntries(derived.flatMap((own) => (own.known ? [[own.name, own]] : [])));
  return { all: { ...held, ...known }, unphysical };
}
