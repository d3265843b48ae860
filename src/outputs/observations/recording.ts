import type { Model } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import { discretise, stateIn } from "../../trace/frame.js";
import { rangeOf } from "../../trace/measures.js";
import type { LineMesh } from "../../trace/mesh.js";
import { centreOf, type Row } from "../../trace/mesh.js";
import { accumulatedRoundOff } from "../../trace/round-off.js";
import type { Observation, Unobserved, Witness } from "../../trace/trace.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import { range } from "../formats/table.js";
import type { Snapshot } from "../states/snapshot.js";

/** These observations are made on a line. */
export type LineSnapshot = Snapshot & { readonly mesh: LineMesh };

export const isOnLine = (snapshot: Snapshot): snapshot is LineSnapshot => snapshot.mesh.kind === "line";

/** One run, as far as its files show it. */
export interface Recording {
  readonly problem: Problem;
  readonly cells: number;
  readonly snapshots: readonly LineSnapshot[];
  /** The fastest wave in the data and the frames. */
  readonly speed: number;
  /** What the solver's arithmetic may have done to a value, and to a total, relative to their sizes. */
  readonly roundOff: { readonly value: number; readonly total: number };
}

/** What the frames show of a property, or why they show nothing and what would help. */
export type Observed = readonly (Observation | Unobserved)[] | string;

/** Files do not say how many steps were taken, so they are counted at a Courant number that few go below. */
const LOW_CFL = 0.1;

export const conservedRows = ({ conserved }: Model, { fields }: LineSnapshot): Row[] | undefined =>
  conserved.every((name) => Object.hasOwn(fields, name)) ? conserved.map((name) => fields[name]) : undefined;

function fastestIn(model: Model, rows: readonly Row[] | undefined): number {
  const speeds = rows ? range(rows[0].length).map((cell) => model.maxSpeed(stateIn(rows, cell))) : [];
  return speeds.filter(Number.isFinite).reduce((most, speed) => Math.max(most, speed), 0);
}

export function recordingOf(problem: Problem, snapshots: readonly LineSnapshot[]): Recording {
  const { model, ranges } = problem;
  const last = snapshots[snapshots.length - 1];
  const start = discretise(model, problem.initial, last.mesh, "points");
  const seen = Math.max(
    ...[start, ...snapshots.map((snapshot) => conservedRows(model, snapshot))].map((rows) => fastestIn(model, rows)),
  );
  const speed = model.law ? Math.max(seen, model.law.maxSpeedBetween(...ranges[0])) : seen;
  const steps = 1 + (speed * problem.time) / (LOW_CFL * rangeOf(last.mesh.volumes)[0]);
  const unit = snapshots.some(({ single }) => single) ? SINGLE_ROUND_OFF : Number.EPSILON;
  // Errors in a value add like a random walk, but weights such as 1/3 + 2/3 bias a total alike in every step.
  const value = accumulatedRoundOff(steps) + unit * Math.sqrt(steps);
  return {
    problem,
    cells: last.mesh.volumes.length,
    snapshots,
    speed,
    roundOff: { value, total: value + unit * steps },
  };
}

export const witnessIn = ({ cells }: Recording, { time, undated, mesh }: LineSnapshot, cell?: number): Witness => ({
  cells,
  ...(!undated && { time: time.value }),
  ...(cell !== undefined && { cell, position: centreOf(mesh, cell) }),
});
