/** A frame at t = 0 against the problem's data, which a solver may have averaged, sampled or smoothed. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import { hasPointMass, type Interval, type Problem } from "../../../reference/problem.js";
import { scaleOf } from "../../checks/errors.js";
import { brief } from "../../checks/words.js";
import { discretise, withPrimitives } from "../../trace/frame.js";
import type { LineMesh, Row } from "../../trace/mesh.js";
import { STATED_DIGITS } from "../../trace/round-off.js";
import type { Observation } from "../../trace/trace.js";
import { figure } from "../variables/variables.js";
import type { LineRecording, Observed } from "./recording.js";
import { witnessIn } from "./recording.js";

/** Codes that smooth a jump do so by a tanh about a cell wide, whose tails fall below six digits in this many cells. */
export const SMOOTHED_CELLS = 8;

/** The variables that the data fix. A solver may spread the energy of a blast over as many cells as it likes. */
export const fixedByData = (problem: Problem): readonly string[] =>
  problem.model.variables.slice(0, hasPointMass(problem) ? -1 : undefined);

/** By cell, the least and the largest value that any discretisation of the data could put there. */
function envelopeOf(mesh: LineMesh, breaks: readonly number[], readings: readonly Row[]): (cell: number) => Interval {
  const broken = breaks.map((x) => firstAbove(mesh.faces, x) - 1);
  return (cell) => {
    const reach = broken.some((at) => Math.abs(at - cell) <= SMOOTHED_CELLS) ? SMOOTHED_CELLS + 1 : 1;
    let [least, most, step] = [Infinity, -Infinity, 0];
    for (const row of readings)
      for (let i = Math.max(0, cell - reach); i <= Math.min(row.length - 1, cell + reach); i++) {
        least = Math.min(least, row[i]);
        most = Math.max(most, row[i]);
        if (reach === 1) step = Math.max(step, Math.abs(row[i] - row[cell]));
      }
    // An extremum, or the value at an end of the domain, lies between the samples.
    return [least - step, most + step];
  };
}

function observeVariable(recording: LineRecording, name: string, readings: readonly Row[]): Observation[] {
  const { problem, snapshots } = recording;
  const [first] = snapshots;
  const { mesh, fields, precision } = first;
  const [row, [data]] = [fields[name], readings];
  const envelope = envelopeOf(mesh, problem.initial.breaks, readings);
  const stated = STATED_DIGITS * scaleOf(problem, first, name);
  let [outside, distance, allowed] = [{ cell: 0, value: 0 }, 0, 0];
  let farthest = 0;
  for (let cell = 0; cell < row.length; cell++) {
    const [least, most] = envelope(cell);
    const blur = stated + precision[name][cell];
    const value = Math.max(least - row[cell], row[cell] - most) - blur;
    if (value > outside.value) outside = { cell, value };
    const off = Math.abs(row[cell] - data[cell]);
    if (off > Math.abs(row[farthest] - data[farthest])) farthest = cell;
    distance += mesh.volumes[cell] * off;
    // No discretisation moves a jump, or a slope, by more than a cell.
    const steps =
      Math.abs(data[cell] - (data[cell - 1] ?? data[cell])) + Math.abs(data[cell] - (data[cell + 1] ?? data[cell]));
    // The readings differ even where each is uniform, as the pressure in an Alfven wave does.
    const gap = Math.abs(readings[readings.length - 1][cell] - data[cell]);
    allowed += mesh.volumes[cell] * (blur + steps + gap);
  }
  if (outside.value === 0 && distance <= allowed) return [];
  const cell = outside.value > 0 ? outside.cell : farthest;
  return [
    {
      check: "convergence",
      quantity: `the frame at t = 0 has ${name} = ${figure(row[cell])} at x = ${brief(mesh.centres[cell])}, where the problem's data have ${figure(data[cell])}, so another problem was solved`,
      value: Math.abs(row[cell] - data[cell]),
      limit: 0,
      witness: { ...witnessIn(recording, first, cell), variable: name },
    },
  ];
}

/** Only contradictions: a frame that fits the data is no evidence of convergence. */
export function observeFirstFrame(recording: LineRecording): Observed {
  const { model, initial } = recording.problem;
  const [{ time, undated, mesh, fields }] = recording.snapshots;
  if (time.value !== 0 || undated) return [];
  const data = (["averages", "points"] as const).map((values) =>
    withPrimitives(model, discretise(model, initial, mesh, values)),
  );
  return fixedByData(recording.problem)
    .filter((name) => Object.hasOwn(fields, name))
    .flatMap((name) =>
      observeVariable(
        recording,
        name,
        data.map((known) => known[name]),
      ),
    );
}
