/** Where no exact solution is known, errors cannot show that a solution has moved. A sketch of it can. */

import type { Problem } from "../../reference/problem.js";
import { extentsOf } from "../../reference/problem.js";
import type { Run } from "../checks/check.js";
import { floorsOf, knownVariables } from "../checks/errors.js";
import type { Sketch } from "../result/result.js";
import { finiteRange, rounding } from "../result/thin.js";
import { makeRows } from "../trace/frame.js";
import { magnitudeOf, meanDistance, totalVariation } from "../trace/measures.js";
import type { LineMesh, Mesh, Row } from "../trace/mesh.js";
import { centreOf, meshSize } from "../trace/mesh.js";

/** 64 on a line, 8 by 8 in the plane, 4 by 4 by 4 in space. */
const BOXES = 64;
/** The means keep this many digits of their range. */
const DIGITS = 5;

/** On a line a cell is shared among the boxes that it overlaps, so that any two meshes give the same means. */
function meansOnLine({ faces }: LineMesh, row: Row): number[] {
  const [from, width] = [faces[0], (faces[row.length] - faces[0]) / BOXES];
  const means = new Array<number>(BOXES).fill(0);
  for (let cell = 0; cell < row.length; cell++) {
    const [start, end] = [(faces[cell] - from) / width, (faces[cell + 1] - from) / width];
    for (let box = Math.floor(start); box < Math.min(end, BOXES); box++)
      means[box] += row[cell] * (Math.min(end, box + 1) - Math.max(start, box));
  }
  return means;
}

function meansOf(problem: Problem, mesh: Mesh, row: Row): number[] {
  if (mesh.kind === "line") return meansOnLine(mesh, row);
  const sides = extentsOf(problem);
  const count = Math.round(BOXES ** (1 / sides.length));
  const [sums, volumes] = makeRows(2, BOXES);
  for (let cell = 0; cell < row.length; cell++) {
    const centre = centreOf(mesh, cell);
    const box = sides.reduce(
      (index, [from, to], axis) =>
        index * count + Math.min(count - 1, Math.max(0, Math.floor((count * (centre[axis] - from)) / (to - from)))),
      0,
    );
    sums[box] += row[cell] * mesh.volumes[cell];
    volumes[box] += mesh.volumes[cell];
  }
  return Array.from(sums, (sum, box) => sum / volumes[box] || 0);
}

/** Of the last of some runs. With one run alone, the error is that of a first-order scheme: a shift by one cell. */
export function sketchOf(problem: Problem, runs: readonly Run[]): Record<string, Sketch> | undefined {
  const [fine, coarse] = runs.toReversed();
  if (!fine) return undefined;
  const floors = floorsOf(problem, fine.trace, fine.last);
  const sketch = (name: string): Sketch => {
    const means = meansOf(problem, fine.last.mesh, fine.last.fields[name]);
    const range = finiteRange(means);
    const error = coarse?.last.fields[name]
      ? meanDistance(means, meansOf(problem, coarse.last.mesh, coarse.last.fields[name])) /
        (meshSize(coarse.last.mesh) / meshSize(fine.last.mesh) - 1)
      : totalVariation(means) / fine.trace.cells;
    const noise = floors[name] + 10 ** (1 - DIGITS) * (range[1] - range[0] || magnitudeOf(range));
    const rounded = (all: number[]): number[] => all.map(rounding(range, DIGITS));
    return {
      means: rounded(means),
      error: Number((error + noise).toPrecision(3)),
      coarser: runs
        .filter((run) => run !== fine && run.last.fields[name]?.every(Number.isFinite))
        .map(({ trace, last }) => ({
          cells: trace.cells,
          means: rounded(meansOf(problem, last.mesh, last.fields[name])),
        })),
    };
  };
  const finite = knownVariables(problem, fine.last).filter((name) => fine.last.fields[name].every(Number.isFinite));
  return Object.fromEntries(finite.map((name) => [name, sketch(name)]));
}
