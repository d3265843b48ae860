import { firstAbove } from "../../../reference/math/sign-changes.js";
import { alongAxes, type Model } from "../../../reference/model.js";
import { oncePer } from "../../../reference/once-per.js";
import type { Problem } from "../../../reference/problem.js";
import { hasPointMass } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { fieldOn, makeRows, setState } from "../../trace/frame.js";
import { MANY_CELLS } from "../../trace/long-line.js";
import { rangeOf } from "../../trace/measures.js";
import type { LineMesh, Mesh } from "../../trace/mesh.js";
import { centreOf, type Row, widthsOf } from "../../trace/mesh.js";
import { accumulatedRoundOff } from "../../trace/round-off.js";
import { largestOf } from "../../trace/states.js";
import type { Observation, Unobserved, Witness } from "../../trace/trace.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import { range } from "../formats/table.js";
import type { Snapshot } from "../states/snapshot.js";

export type LineSnapshot = Snapshot & { readonly mesh: LineMesh };

/** One run, as far as its files show it. */
export interface Recording<Shot extends Snapshot = Snapshot> {
  readonly problem: Problem;
  readonly cells: number;
  readonly snapshots: readonly Shot[];
  /** The fastest wave in the data and the frames. */
  readonly speed: number;
  /** What the solver's arithmetic may have done to a value, and to a total, relative to their sizes. */
  readonly roundOff: { readonly value: number; readonly total: number };
}

export type LineRecording = Recording<LineSnapshot>;

export const isOnLine = (recording: Recording): recording is LineRecording =>
  recording.snapshots[0].mesh.kind === "line";

/** What the frames show of a property, or why they show nothing and what would help. */
export type Observed = readonly (Observation | Unobserved)[] | string;

/** Files do not say how many steps were taken, so they are counted at a Courant number that few go below. */
const LOW_CFL = 0.1;

const DATA_SAMPLES = 20_000;

export const conservedRows = ({ conserved }: Model, { fields }: Snapshot): Row[] | undefined =>
  conserved.every((name) => Object.hasOwn(fields, name)) ? conserved.map((name) => fields[name]) : undefined;

function fastestIn(model: Model, rows: readonly Row[] = []): number {
  const fastestAlong = ({ maxSpeed }: Model): number =>
    largestOf(rows, (q) => {
      const speed = maxSpeed(q);
      return speed < Infinity ? speed : 0;
    });
  return Math.max(...alongAxes(model).map(fastestAlong));
}

/** All cells of a line that is not very long, and else at most so many, spread evenly by an irrational step. */
export function sampledCells({ kind, volumes: { length } }: Mesh, most: number): number[] {
  return length <= most || (kind === "line" && length <= MANY_CELLS)
    ? range(length)
    : range(most).map((n) => Math.floor(length * ((n * Math.SQRT2) % 1)));
}

/** The cells of a very long line in which a field breaks, and their neighbours. A sample of its cells would miss them. */
export function cellsAtBreaks(mesh: Mesh, { breaks }: Field): number[] {
  if (mesh.kind !== "line" || mesh.volumes.length <= MANY_CELLS) return [];
  const near = breaks.flatMap((x) => range(3, firstAbove(mesh.faces, x) - 2));
  return [...new Set(near)].filter((cell) => cell >= 0 && cell < mesh.volumes.length);
}

/** The conserved initial data at the centres of some cells, in their order. */
export const sampledData = oncePer(({ model, initial }: Problem) =>
  oncePer((mesh: Mesh): Row[] => {
    const data = fieldOn(model, initial, mesh);
    const cells = Uint32Array.from([...sampledCells(mesh, DATA_SAMPLES), ...cellsAtBreaks(mesh, data)]).sort();
    const rows = makeRows(model.conserved.length, cells.length);
    for (let i = 0; i < cells.length; i++) setState(rows, i, model.toConserved(data.value(centreOf(mesh, cells[i]))));
    return rows;
  }),
);

export function recordingOf(problem: Problem, snapshots: readonly Snapshot[]): Recording {
  const { model, ranges } = problem;
  const last = snapshots[snapshots.length - 1];
  const start = sampledData(problem)(last.mesh);
  const seen = Math.max(
    ...[start, ...snapshots.map((snapshot) => conservedRows(model, snapshot))].map((rows) => fastestIn(model, rows)),
  );
  const fastest = Math.max(seen, ...alongAxes(model).map(({ law }) => law?.maxSpeedBetween(...ranges[0]) ?? 0));
  // The sound in the core of a blast grows without bound as the mesh is refined, but never gets past the shock.
  const speed = hasPointMass(problem) ? model.maxSpeed(model.toConserved(ranges.map(([, most]) => most))) : fastest;
  const { lengths = [], finest = [] } = last.resolution ?? {};
  const widths = lengths.map((length, axis) => length / finest[axis]);
  const width = last.mesh.kind === "line" ? Math.min(rangeOf(widthsOf(last.mesh))[0], ...widths) : Math.min(...widths);
  const steps = 1 + (fastest * problem.time) / (LOW_CFL * width);
  const unit = snapshots.some(({ single }) => single) ? SINGLE_ROUND_OFF : Number.EPSILON;
  // Errors in a value add like a random walk, but weights such as 1/3 + 2/3 bias a total alike in every step.
  const value = accumulatedRoundOff(steps) + unit * Math.sqrt(steps);
  return {
    problem,
    cells: last.cells ?? last.mesh.volumes.length,
    snapshots,
    speed,
    roundOff: { value, total: value + unit * steps },
  };
}

export const witnessIn = ({ cells }: Recording, { time, undated, mesh }: Snapshot, cell?: number): Witness => ({
  cells,
  ...(!undated && { time: time.value }),
  ...(cell !== undefined && { cell, position: centreOf(mesh, cell) }),
});
