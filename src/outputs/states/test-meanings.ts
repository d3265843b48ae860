/** Tests what a column may mean against the other columns and, for what they lack, against the problem. */

import type { Problem } from "../../../reference/problem.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { fieldOn } from "../../trace/frame.js";
import { magnitudeOf } from "../../trace/measures.js";
import { centreOf } from "../../trace/mesh.js";
import { type Column, type Reading, range } from "../formats/table.js";
import type { TimedFrame } from "../times/group-runs.js";
import { completed } from "./completion.js";
import type { Meaning } from "./meanings.js";
import { slotsOf } from "./snapshot.js";

/** One cell of a column, beside the state that is expected there. */
export interface Sample {
  readonly column: Column;
  readonly cell: number;
  /** By name: what the other columns give, and the rest from the problem. */
  readonly state: Readonly<Record<string, number>>;
  /** How far the other columns are from the problem's values, relative to their size. 0 if they give the whole state. */
  readonly departure: number;
  /** How far their rounding may have moved them, likewise. */
  readonly rounding: number;
}

const MOST_SAMPLES = 256;

/** Without an exact solution, the data still stand in these cells at each end, unless the other columns deny it. */
const END_CELLS = 3;

/** A state this near to the data, relative to their size, has not been reached by a wave. */
const UNDISTURBED = 1e-4;

export function samplesOf(frame: TimedFrame, column: Column, problem: Problem): Sample[] {
  const { model, ranges } = problem;
  const slots = slotsOf(frame, model);
  const isConserved = model.variables.map((name, k) => slots[k] !== undefined && slots[k] !== frame.data[name]);
  const isWhole = slots.every(Boolean);
  const field =
    frame.time.value === 0
      ? problem.initial
      : frame.undated || isWhole
        ? undefined
        : exactSolutionOf(problem)?.at(frame.time.value);
  const count = column.values.length;
  // An odd stride does not keep to one column of a mesh whose rows have a power of two of cells.
  const stride = Math.ceil(count / MOST_SAMPLES) | (frame.mesh.kind === "line" ? 0 : 1);
  const ends = range(Math.min(END_CELLS, count)).flatMap((i) => [i, count - 1 - i]);
  const cells =
    field || isWhole
      ? range(Math.ceil(count / stride), 0, stride)
      : problem.boundary.left.kind === "periodic"
        ? []
        : ends;
  const names = [...model.variables, ...model.conserved];
  const speed = model.maxSpeed(model.toConserved(ranges.map(([, most]) => most)));
  const known = fieldOn(model, field ?? problem.initial, frame.mesh);
  const samples = cells.map((cell) => {
    const expected = known.value(centreOf(frame.mesh, cell));
    const given = slots.map((slot, k) => slot?.values[cell] ?? expected[k]);
    const state = completed(model, isConserved, given, expected);
    const sizeOf = (k: number): number =>
      /^[uvw]$/.test(names[k]) ? speed : Math.abs(expected[k]) || magnitudeOf(ranges[k]) || 1;
    const worst = (of: (k: number) => number): number => Math.max(...slots.map((_, k) => of(k) / sizeOf(k)));
    return {
      column,
      cell,
      state: Object.fromEntries(names.map((name, j) => [name, state[j]])),
      departure: isWhole ? 0 : worst((k) => Math.abs(state[k] - expected[k])),
      rounding: worst((k) => (isConserved[k] ? 0 : (slots[k]?.precision[cell] ?? 0))),
    };
  });
  return field ? samples : samples.filter(({ departure, rounding }) => departure <= UNDISTURBED + rounding);
}

const expectedAt = ({ needs, of }: Meaning, { state }: Sample): number => of(...needs.map((name) => state[name]));

/** A cell speaks for one meaning against another if its value is this many times nearer to it. */
const CLEARLY = 3;

/**
 * Cells vote, each with the weight of the difference between the two meanings there. Sums of errors would not do: on
 * a coarse mesh the cells at the jumps are further from the exact solution than the kinetic energy is from nothing.
 */
function beats(a: Meaning, b: Meaning, samples: readonly Sample[]): boolean {
  let [pro, contra, all] = [0, 0, 0];
  for (const sample of samples) {
    const { column, cell } = sample;
    const miss = (meaning: Meaning): number =>
      Math.abs(
        (meaning.id === "mach" ? Math.abs(column.values[cell]) : column.values[cell]) - expectedAt(meaning, sample),
      );
    const weight = Math.abs(expectedAt(a, sample) - expectedAt(b, sample));
    // A difference that the disturbance or the rounding of the other columns could make is no evidence.
    const noise = column.precision[cell] + (sample.rounding + Number.EPSILON) * Math.abs(column.values[cell]);
    if (!(weight > CLEARLY * noise && Number.isFinite(weight))) continue;
    all += weight;
    // To be nearer is not enough: a wrong solution must fail, and not pass for some other quantity.
    const fits = (one: Meaning, other: Meaning): boolean =>
      CLEARLY * miss(one) < Math.min(miss(other), Math.abs(expectedAt(one, sample)));
    if (fits(a, b)) pro += weight;
    if (fits(b, a)) contra += weight;
  }
  return pro > CLEARLY * contra && pro > all / CLEARLY;
}

/** The meanings that no other clearly beats. */
export const unbeaten = (meanings: readonly Meaning[], samples: readonly Sample[]): Meaning[] =>
  meanings.filter((meaning) => !meanings.some((other) => other !== meaning && beats(other, meaning, samples)));

/**
 * The gas constant, by which a temperature becomes p / rho. It comes from the cells where the other columns give the
 * whole state, or else from those that lie still at the problem's values. Nothing if there are none, or they disagree.
 */
export function gasConstant(temperature: Meaning, samples: readonly Sample[], isWhole: boolean): Reading | undefined {
  const estimates = samples.flatMap((sample) => {
    const { values, precision } = sample.column;
    const own = values[sample.cell];
    const steps = [-1, 1].map((side) => Math.abs((values[sample.cell + side] ?? own) / own - 1));
    const unrest = isWhole ? 0 : Math.max(sample.departure, ...steps);
    const value = expectedAt(temperature, sample) / own;
    // What creeps into a still region falls off by a factor a cell, so it is a few times its last step at most.
    const doubt = 4 * unrest + 2 * sample.rounding + precision[sample.cell] / Math.abs(own);
    return value > 0 && value < Infinity && unrest <= UNDISTURBED + sample.rounding
      ? { value, precision: doubt * value }
      : [];
  });
  if (isWhole) return estimates.toSorted((a, b) => a.value - b.value).at(Math.floor(estimates.length / 2));
  const best = estimates.toSorted((a, b) => a.precision - b.precision).at(0);
  // A plateau between waves may be still and yet a few per cent off, where the start left an error in the entropy.
  const isNear = ({ value }: Reading): boolean => best !== undefined && Math.abs(value / best.value - 1) <= 0.05;
  return estimates.every(isNear) ? best : undefined;
}
