import type { State } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import { type Frame, stateIn } from "../../trace/frame.js";
import type { LineMesh, Row } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";

/** Variation below this fraction of a variable's size is round-off, and no measure of its range. */
const FLAT = 1e-9;

/** The primitive variables that a frame on a line holds, with the scales that make them comparable. */
export interface Profile {
  readonly mesh: LineMesh;
  readonly cells: number;
  readonly periodic: boolean;
  /** Where each row stands among the model's variables. */
  readonly indices: readonly number[];
  /** Whether every variable is there, so that a state of the profile is a state of the model. */
  readonly complete: boolean;
  readonly rows: readonly Row[];
  /** The range of each variable; for one that is constant, the largest range of any. */
  readonly scales: readonly number[];
  /** What round-off in so many steps, and printing, can do to a value, relative to its scale. */
  readonly noise: number;
}

/**
 * The profile of a frame, unless it is not on a line or has no primitive variable. Scales are those of the exact frame
 * where there is one, so that an overshoot does not widen a tolerance.
 */
export function profileOf(problem: Problem, frame: Frame, exact = frame, steps = 0): Profile | undefined {
  const { variables } = problem.model;
  const indices = variables.flatMap((name, k) => (Object.hasOwn(frame.fields, name) ? [k] : []));
  if (frame.mesh.kind !== "line" || indices.length === 0) return undefined;
  const names = indices.map((k) => variables[k]);
  const cells = frame.mesh.volumes.length;
  const extremes = names.map((name, k) =>
    extremesOf(exact.fields[name] ?? frame.fields[name], problem.ranges[indices[k]]),
  );
  const sizes = extremes.map(([low, high]) => Math.max(-low, high));
  const ranges = extremes.map(([low, high], k) => (high - low > FLAT * sizes[k] ? high - low : 0));
  const scales = ranges.map((range) => range || Math.max(...ranges) || Math.max(...sizes) || 1);
  const errors = names.map((name, k) => ROUND_OFF * (steps + cells) * sizes[k] + (frame.precision?.[name] ?? 0));
  return {
    mesh: frame.mesh,
    cells,
    periodic: problem.boundary.left.kind === "periodic",
    indices,
    complete: indices.length === variables.length,
    rows: names.map((name) => frame.fields[name]),
    scales,
    noise: Math.max(...errors.map((error, k) => error / scales[k])),
  };
}

function extremesOf(row: Row, [low, high]: readonly [number, number]): [number, number] {
  return [row.reduce((a, b) => Math.min(a, b), low), row.reduce((a, b) => Math.max(a, b), high)];
}

/** The state in a cell, whose index may have run round a periodic domain. */
export const stateOf = ({ rows, cells }: Profile, cell: number): State => stateIn(rows, (cell + cells) % cells);

/** The part of a model's primitive state that the profile holds. */
export const held = ({ indices }: Profile, state: State): State => indices.map((k) => state[k]);

/** b - a, in units of the scales. */
export const difference = ({ scales }: Profile, a: State, b: State): State => scales.map((s, k) => (b[k] - a[k]) / s);

/** The largest difference in any variable, in units of the scales. */
export const distance = (profile: Profile, a: State, b: State): number =>
  Math.max(...difference(profile, a, b).map(Math.abs));

/** How many cell centres lie left of x. */
export function cellsBefore({ mesh, cells }: Profile, x: number): number {
  const first = mesh.centres.findIndex((centre) => centre >= x);
  return first < 0 ? cells : first;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const showState = (state: State): string => {
  const numbers = state.map((value) => Number(value.toPrecision(6))).join(", ");
  return state.length === 1 ? numbers : `(${numbers})`;
};
