/** Signs that files are judged as something other than they are, which would otherwise show only as a large error. */

import type { Problem } from "../../../reference/problem.js";
import { exactOn } from "../../checks/errors.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { fieldOn } from "../../trace/frame.js";
import { centreOf, regionOf } from "../../trace/mesh.js";
import type { Snapshot } from "../states/snapshot.js";
import { cellsAtBreaks, sampledCells } from "./recording.js";

/** One reading of a frame is clearly the better if it leaves an error this many times smaller. */
const CLEARLY = 10;

const MOST_CELLS = 2000;

function wrongKind(problem: Problem, last: Snapshot): string[] {
  const { model } = problem;
  const { mesh, fields, precision, values, time } = last;
  const solution = exactSolutionOf(problem);
  if (!solution || mesh.kind === "points") return [];
  const k = model.variables.findIndex((variable) => Object.hasOwn(fields, variable));
  const [name, field] = [model.variables[k], fieldOn(model, solution.at(time.value), mesh)];
  const [sample, special] = [sampledCells(mesh, MOST_CELLS), cellsAtBreaks(mesh, field)];
  const ordinary = sample.filter((cell) => !special.includes(cell));

  /** The L1 distance of the first variable from some values, beyond what printing explains. It stops at `enough`. */
  const distance = (exactIn: (cell: number) => number, enough = Infinity): number => {
    let sum = 0;
    for (const [cells, weight] of [
      [special, 1],
      [ordinary, mesh.volumes.length / sample.length],
    ] as const)
      for (let i = 0; i < cells.length && !(sum >= enough); i++) {
        const [cell, exact] = [cells[i], exactIn(cells[i])];
        const off = Math.max(
          Math.abs(exact - fields[name][cell]),
          precision[name][cell],
          Number.EPSILON * Math.abs(exact),
        );
        sum += weight * mesh.volumes[cell] * off;
      }
    return sum;
  };
  const stated = exactOn(problem, solution, { time: time.value, mesh, values }).fields[name];
  const near = distance((cell) => stated[cell]) / CLEARLY;
  const other = values === "points" ? "averages" : "points";
  const otherIn = (cell: number): number =>
    (other === "points" ? field.value(centreOf(mesh, cell)) : model.toPrimitive(field.average(regionOf(mesh, cell))))[
      k
    ];
  if (distance(otherIn, near) >= near) return [];
  return [
    `${last.path} is much nearer to the exact ${other === "points" ? "point values" : "cell averages"}: if it holds those, pass --values ${other}`,
  ];
}

export const remarksOn = (problem: Problem, run: readonly Snapshot[]): string[] =>
  wrongKind(problem, run[run.length - 1]);
