/** Signs that files are judged as something other than they are, which would otherwise show only as a large error. */

import type { Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { discretise, fieldsOf, type ValueKind } from "../../trace/frame.js";
import { absoluteTotal } from "../../trace/measures.js";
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

function wrongKind(problem: Problem, last: LineSnapshot): string[] {
  const field = exactSolutionOf(problem)?.at(last.time.value);
  const other = last.values === "points" ? "averages" : "points";
  if (!field || CLEARLY * distance(problem, last, field, other) >= distance(problem, last, field, last.values))
    return [];
  return [
    `${last.path} is much nearer to the exact ${other === "points" ? "point values" : "cell averages"}: if it holds those, pass --values ${other}`,
  ];
}

export const remarksOn = (problem: Problem, run: readonly LineSnapshot[]): string[] =>
  wrongKind(problem, run[run.length - 1]);
