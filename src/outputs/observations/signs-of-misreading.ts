/** Signs that files are judged as something other than they are, which would otherwise show only as a large error. */

import type { Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { discretise, fieldsOf, type ValueKind } from "../../trace/frame.js";
import { absoluteTotal, totalVariation } from "../../trace/measures.js";
import { meshSize } from "../../trace/mesh.js";
import type { LineSnapshot } from "./recording.js";

/** One reading of a frame is clearly the better if it leaves an error this many times smaller. */
const CLEARLY = 10;

/** The L1 distance of a frame's first variable from a field, beyond what printing explains. */
function distance({ model }: Problem, snapshot: LineSnapshot, field: Field, values: ValueKind): number {
  const { mesh, fields, precision } = snapshot;
  const name = model.variables.find((variable) => Object.hasOwn(fields, variable)) ?? "";
  const known = fieldsOf(model, discretise(model, field, mesh, values))[name];
  return absoluteTotal(
    known.map((value, cell) =>
      Math.max(Math.abs(value - fields[name][cell]), precision[name][cell], Number.EPSILON * Math.abs(value)),
    ),
    mesh.volumes,
  );
}

function wrongData(problem: Problem, first: LineSnapshot): string[] {
  if (first.time.value !== 0) return [];
  const [name] = problem.model.variables.filter((variable) => Object.hasOwn(first.fields, variable));
  // Any way to discretise the data moves each jump by less than a cell.
  const allowed =
    meshSize(first.mesh) * totalVariation(first.fields[name]) +
    CLEARLY * absoluteTotal(first.precision[name], first.mesh.volumes);
  if (
    distance(problem, first, problem.initial, first.values) <=
    allowed + Number.EPSILON * CLEARLY * absoluteTotal(first.fields[name], first.mesh.volumes)
  )
    return [];
  return [
    `${first.path} is at t = 0, but its ${name} is not that of the problem's initial data: is it the problem that was solved?`,
  ];
}

function wrongKind(problem: Problem, last: LineSnapshot): string[] {
  const field = exactSolutionOf(problem)?.at(last.time.value);
  const other = last.values === "points" ? "averages" : "points";
  if (!field || CLEARLY * distance(problem, last, field, other) >= distance(problem, last, field, last.values))
    return [];
  return [
    `${last.path} is much nearer to the exact ${other === "points" ? "point values" : "cell averages"}: if it holds those, pass --values ${other}`,
  ];
}

export const remarksOn = (problem: Problem, run: readonly LineSnapshot[]): string[] => [
  ...wrongData(problem, run[0]),
  ...wrongKind(problem, run[run.length - 1]),
];
