/** Random cell values for a model, and the problems that they make. */
import fc from "fast-check";
import type { Interval, Problem, ProblemSpec } from "../../reference/problem.js";
import { isVelocity } from "../checks/errors.js";

/** A few cells of width 1, in primitive variables. */
export interface Data {
  /** An index into the problems whose equations are searched. */
  readonly equation: number;
  readonly states: readonly (readonly number[])[];
  /** Otherwise the end states continue outward. */
  readonly periodic: boolean;
  readonly time?: number;
}

const MOST_CELLS = 8;
/** Enough constant cells for the flux through an open end to be known exactly. */
const PADDING = 20;
/** A violation that takes more steps to appear has other data on which it takes fewer. */
const STEPS = 3;

const rounded = (value: number, digits = 12): number => Number(value.toPrecision(digits));

/** The values of the problem's own data, and for a velocity also those that all but open a vacuum. */
function searchedRange(problem: Problem, k: number): Interval {
  const { model, ranges } = problem;
  const [least, most] = ranges[k];
  if (!isVelocity(problem, model.variables[k]))
    return least < most ? [least, most] : [Math.min(0, least), Math.max(0, most) || 1];
  const speed = 2 * model.maxSpeed(model.toConserved(ranges.map((range) => range[1])));
  return [-speed, speed];
}

/** Both ends and coarse values come often, since limiters switch where differences are equal or zero. */
function valueIn([least, most]: Interval): fc.Arbitrary<number> {
  const grid = (count: number): fc.Arbitrary<number> => {
    const unit = 10 ** Math.floor(Math.log10((most - least) / count));
    return fc.integer({ min: Math.ceil(least / unit), max: Math.floor(most / unit) }).map((n) => rounded(n * unit));
  };
  return fc.oneof(
    { arbitrary: fc.constantFrom(least, most).map((end) => rounded(end)), weight: 1 },
    { arbitrary: grid(4), weight: 2 },
    { arbitrary: grid(100), weight: 2 },
  );
}

export function arbitraryData(equations: readonly Problem[]): fc.Arbitrary<Data> {
  const forEach = equations.map((problem, equation) => {
    const state = fc.tuple(...problem.model.variables.map((_, k) => valueIn(searchedRange(problem, k))));
    const states = fc.array(state, { minLength: 2, maxLength: MOST_CELLS, size: "max" });
    // Sorted data are the steep ramps on which a limiter is at its bound.
    return fc.tuple(states, fc.boolean(), fc.constantFrom(0, 0, 1, -1)).map(([given, open, sorted]) => ({
      equation,
      states: sorted ? given.toSorted((a, b) => sorted * (a[0] - b[0])) : given,
      periodic: !open,
    }));
  });
  return fc.oneof(...forEach);
}

export function problemFrom(data: Data, { spec, model }: Problem, cfl: number): { spec: ProblemSpec; cells: number } {
  const { states, periodic } = data;
  const padding = periodic ? 0 : PADDING;
  const values = states.map(([u]) => u);
  const speed = model.law
    ? model.law.maxSpeedBetween(Math.min(...values), Math.max(...values))
    : Math.max(...states.map((state) => model.maxSpeed(model.toConserved(state))));
  return {
    cells: states.length + 2 * padding,
    spec: {
      name: "counterexample",
      model: spec.model,
      ...(spec.admissibility && { admissibility: spec.admissibility }),
      initial: { kind: "piecewise", breaks: states.slice(1).map((_, i) => i + 1), pieces: states },
      boundary: periodic ? "periodic" : "outflow",
      domain: [0 - padding, states.length + padding],
      time: data.time ?? (speed > 0 ? rounded((STEPS * cfl) / speed, 1) : 1),
    },
  };
}

/** Simpler data, to be tried in turn: fewer cells, then rounder numbers, then less time. */
export function* simplifications(data: Data, time: number): Generator<Data> {
  const { states } = data;
  if (states.length > 2) for (const i of states.keys()) yield { ...data, states: states.toSpliced(i, 1) };
  if (!data.periodic) yield { ...data, periodic: true };
  for (const [i, state] of states.entries())
    for (const [k, value] of state.entries()) {
      const size = 10 ** Math.ceil(Math.log10(Math.max(...states.map((other) => Math.abs(other[k])))));
      const rounder = [1, 2, 10, 20, 100].map(
        (parts) => rounded((Math.round((value * parts) / size) * size) / parts) + 0,
      );
      const coarser = rounder.includes(value) ? rounder.slice(0, rounder.indexOf(value)) : rounder;
      for (const candidate of coarser.filter(Number.isFinite))
        yield { ...data, states: states.with(i, state.with(k, candidate)) };
    }
  if (data.time === undefined) for (const steps of [1, 2]) yield { ...data, time: rounded((time * steps) / STEPS, 2) };
}
