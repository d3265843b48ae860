/** A problem of one dimension on a mesh of more: nothing varies across it, and nothing flows across it. */

import { scaleOf } from "../../../checks/errors.js";
import { WorstCase } from "../../../simulation/monitors/monitor.js";
import { absoluteTotal, magnitudeOf, total } from "../../../trace/measures.js";
import { totalVolumeOf } from "../../../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF } from "../../../trace/round-off.js";
import type { Snapshot } from "../../states/snapshot.js";
import type { Across } from "../../variables/turn-vectors.js";
import { type Observed, type Recording, witnessIn } from "../recording.js";

const check = "planarity";

/** A component across the tube as it should be zero, and the size against which it counts. */
function strayOf(
  { speed, problem }: Recording,
  { mesh }: Snapshot,
  { vector, values }: Across,
): { offset: number; size: number } {
  const density = magnitudeOf(problem.ranges[0]);
  if (vector !== "field") return { offset: 0, size: speed * (vector === "momentum" ? density : 1) };
  const offset = total(values, mesh.volumes) / totalVolumeOf(mesh);
  return { offset, size: speed * Math.sqrt(density) };
}

/** Where all lines of cells are alike, a solver does the same sums on each, and only round-off may tell them apart. */
function onEqualLines(recording: Recording): Observed {
  const { problem, snapshots, roundOff } = recording;
  const spread = new WorstCase({ check, quantity: "the relative variation across the tube" });
  const flow = new WorstCase({ check, quantity: "the relative size of what should vanish" });
  for (const line of snapshots) {
    const { whole, lineCells } = line;
    if (!whole || !lineCells) continue;
    const record = (
      worst: WorstCase,
      variable: string,
      size: number,
      blur: Float64Array,
      offAt: (cell: number) => number,
    ): void => {
      const arithmetic = AMPLIFIED_ROUND_OFF + (whole.single ? roundOff.value : 0);
      let cell = 0;
      const witness = (): ReturnType<typeof witnessIn> => ({ ...witnessIn(recording, whole, cell), variable });
      for (; cell < lineCells.length; cell++)
        worst.record(Math.abs(offAt(cell)) / size, arithmetic + (2 * blur[cell]) / size, witness);
    };
    for (const name of problem.model.variables.filter((variable) => Object.hasOwn(whole.fields, variable))) {
      const [row, mean] = [whole.fields[name], line.fields[name]];
      record(
        spread,
        name,
        scaleOf(problem, whole, name) || 1,
        whole.precision[name],
        (cell) => row[cell] - mean[lineCells[cell]],
      );
    }
    for (const column of whole.across ?? []) {
      const { offset, size } = strayOf(recording, whole, column);
      record(flow, column.label, size || 1, column.precision, (cell) => column.values[cell] - offset);
    }
  }
  return [...spread.observations(), ...flow.observations()];
}

/** Elsewhere the truncation error differs across the tube, so what should vanish does so only in the limit. */
function onUnequalLines(recording: Recording, last: Snapshot): Observed {
  const { mesh, across = [], single } = last;
  const volume = totalVolumeOf(mesh);
  const worst = new WorstCase({ check, quantity: "the mean relative size of what should vanish" });
  for (const column of across) {
    const { offset, size } = strayOf(recording, last, column);
    const mean = (row: Float64Array): number => absoluteTotal(row, mesh.volumes) / (volume * (size || 1));
    const limit = mean(column.precision) + (single ? 1 : 16) * recording.roundOff.value;
    worst.record(mean(column.values.map((value) => value - offset)), limit, () => ({
      ...witnessIn(recording, last),
      variable: column.label,
    }));
  }
  const reason = "the cells differ across it, so that part of the error is judged with the rest, by convergence";
  const omitted = { check, subject: "the variation across the tube", reason };
  return across.length === 0
    ? reason
    : [...worst.observations().map((found) => ({ ...found, inLimit: true })), omitted];
}

export function observePlanarity(recording: Recording): Observed {
  const frames = recording.snapshots.map((snapshot) => snapshot.whole ?? snapshot);
  const last = frames[frames.length - 1];
  if (last.mesh.kind === "line" || !last.mesh.along) return [];
  return recording.snapshots.every(({ lineCells }) => lineCells)
    ? onEqualLines(recording)
    : onUnequalLines(recording, last);
}
