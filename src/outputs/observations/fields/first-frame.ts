/** A frame of more dimensions at t = 0 against the problem's data, which a solver may have averaged, sampled or smoothed. */

import { latticeOf } from "../../../../reference/plane/box.js";
import type { Interval } from "../../../../reference/problem.js";
import { scaleOf } from "../../../checks/errors.js";
import { brief } from "../../../checks/words.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { fieldOn } from "../../../trace/frame.js";
import { rangeOf } from "../../../trace/measures.js";
import { centreOf, regionOf } from "../../../trace/mesh.js";
import { STATED_DIGITS } from "../../../trace/round-off.js";
import { figure } from "../../variables/variables.js";
import { fixedByData, SMOOTHED_CELLS } from "../first-frame.js";
import { type Observed, type Recording, sampledCells, witnessIn } from "../recording.js";

/** Data that are wrong in fewer than one of so many cells show in the errors instead. */
const MOST_CELLS = 20_000;

/** Only contradictions: a frame that fits the data is no evidence of convergence. */
export function observeFirstField(recording: Recording): Observed {
  const { problem, snapshots } = recording;
  const [first] = snapshots;
  const { time, undated, mesh, fields, precision, resolution } = first;
  if (time.value !== 0 || undated || !resolution) return [];
  const { model } = problem;
  const data = fieldOn(model, problem.initial, mesh);
  const widths = resolution.lengths.map((length, axis) => length / resolution.root[axis]);
  const isSmooth = exactSolutionOf(problem)?.regularity === "smooth";
  const reaches = isSmooth ? [1] : [1, 3, SMOOTHED_CELLS + 1];
  const held = [...fixedByData(problem).entries()].filter(([, name]) => Object.hasOwn(fields, name));
  const stated = model.variables.map((name) =>
    Object.hasOwn(fields, name) ? STATED_DIGITS * scaleOf(problem, first, name) : 0,
  );
  for (const cell of sampledCells(mesh, MOST_CELLS)) {
    const centre = centreOf(mesh, cell);
    const states = [data.value(centre)];
    /** An extremum lies between the samples, so the nearest ones are allowed their spread again. */
    const isOutside = ([k, name]: [number, string], margin: number): boolean => {
      const [least, most] = rangeOf(states.map((state) => state[k]));
      return (
        Math.max(least - fields[name][cell], fields[name][cell] - most) >
        margin * (most - least) + stated[k] + precision[name][cell]
      );
    };
    let left = held.filter((variable) => isOutside(variable, 0));
    if (left.length > 0 && mesh.kind !== "points") states.push(model.toPrimitive(data.average(regionOf(mesh, cell))));
    for (const reach of reaches) {
      if (left.every((variable) => !isOutside(variable, 0))) left = [];
      if (left.length === 0) break;
      const around = centre.map((x, axis): Interval => [x - reach * widths[axis], x + reach * widths[axis]]);
      states.push(...latticeOf(around, reach > 1 ? 4 : 2).map(data.value));
      left = left.filter((variable) => isOutside(variable, reach === 1 ? 0.5 : 0));
    }
    if (left.length === 0) continue;
    const [[k, name]] = left;
    const quantity = `the frame at t = 0 has ${name} = ${figure(fields[name][cell])} at (${centre.map((x) => brief(x)).join(", ")}), where the problem's data have ${figure(states[0][k])}, so another problem was solved`;
    const witness = { ...witnessIn(recording, first, cell), variable: name };
    return [{ check: "convergence", quantity, value: Math.abs(fields[name][cell] - states[0][k]), limit: 0, witness }];
  }
  return [];
}
