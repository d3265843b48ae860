/** Signs that files are judged as something other than they are, which would otherwise show only as a large error. */

import type { Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { fieldOn, type ValueKind } from "../../trace/frame.js";
import { centreOf, regionOf } from "../../trace/mesh.js";
import type { Snapshot } from "../states/snapshot.js";
import { cellsAtBreaks, sampledCells } from "./recording.js";

/** One reading of a frame is clearly the better if it leaves an error this many times smaller. */
const CLEARLY = 10;

const MOST_CELLS = 2000;

/** The L1 distance of a frame's first variable from a field, beyond what printing explains. */
function distance({ model }: Problem, snapshot: Snapshot, given: Field, values: ValueKind): number {
  const { mesh, fields, precision } = snapshot;
  const k = model.variables.findIndex((variable) => Object.hasOwn(fields, variable));
  const [name, field] = [model.variables[k], fieldOn(model, given, mesh)];
  const add = (sum: number, cell: number): number => {
    const state =
      values === "points" ? field.value(centreOf(mesh, cell)) : model.toPrimitive(field.average(regionOf(mesh, cell)));
    const off = Math.max(
      Math.abs(state[k] - fields[name][cell]),
      precision[name][cell],
      Number.EPSILON * Math.abs(state[k]),
    );
    return sum + mesh.volumes[cell] * off;
  };
  const [sample, special] = [sampledCells(mesh, MOST_CELLS), cellsAtBreaks(mesh, field)];
  const ordinary = sample.filter((cell) => !special.includes(cell)).reduce(add, 0);
  return special.reduce(add, (ordinary * mesh.volumes.length) / sample.length);
}

function wrongKind(problem: Problem, last: Snapshot): string[] {
  const field = exactSolutionOf(problem)?.at(last.time.value);
  const other = last.values === "points" ? "averages" : "points";
  if (
    !field ||
    last.mesh.kind === "points" ||
    CLEARLY * distance(problem, last, field, other) >= distance(problem, last, field, last.values)
  )
    return [];
  return [
    `${last.path} is much nearer to the exact ${other === "points" ? "point values" : "cell averages"}: if it holds those, pass --values ${other}`,
  ];
}

export const remarksOn = (problem: Problem, run: readonly Snapshot[]): string[] =>
  wrongKind(problem, run[run.length - 1]);
