/** What a whole step works on: rows that hold equal cells and a rim of ghost cells, on a line or in the plane. */

import type { Interval, Problem } from "../../reference/problem.js";
import { extentsOf, isDriven } from "../../reference/problem.js";
import type { ValueKind } from "../trace/frame.js";
import { discretise, makeRows, setState } from "../trace/frame.js";
import { total } from "../trace/measures.js";
import type { GridMesh, LineMesh, Row } from "../trace/mesh.js";
import { centreOf, gridMesh, regionOf, uniformMesh } from "../trace/mesh.js";
import { modelsAlongAxes, seenAlong } from "./grid.js";
import { createLine, ghostState } from "./line.js";
import { boundarySolutionOf } from "./reference.js";
import type { Step } from "./simulation.js";
import type { Padding, SourceTerm } from "./source-term.js";
import { sourceStep } from "./source-term.js";
import { courantStep, fastestSpeed } from "./time-step.js";

export interface Canvas extends Padding {
  readonly mesh: LineMesh | GridMesh;
  readonly padded: readonly Row[];
  /** Some padded rows without their ghost cells. */
  inner(padded: readonly Row[]): readonly Row[];
  fillGhosts(time: number, padded: readonly Row[]): void;
  /** To be called once a step, with the ghost cells filled. */
  timeStep(range?: Interval): number;
}

function lineCanvas(problem: Problem, cells: number, ghosts: number, cfl: number, values: ValueKind): Canvas {
  const line = createLine(problem, cells, ghosts, values);
  const { mesh, padded, rows, fillGhosts } = line;
  const inner = (of: readonly Row[]): readonly Row[] =>
    of === padded ? rows : of.map((row) => row.subarray(ghosts, ghosts + cells));
  return { problem, values, ghosts, axes: [mesh], mesh, padded, inner, fillGhosts, timeStep: courantStep(line, cfl) };
}

/** The Courant numbers along the two axes add up to `cfl`. */
function planeCanvas(problem: Problem, cells: number, ghosts: number, cfl: number, values: ValueKind): Canvas {
  const axes = extentsOf(problem).map((extent) => uniformMesh(extent, cells));
  const mesh = gridMesh(axes[0], axes[1]);
  const width = cells + 2 * ghosts;
  const [x, y] = axes.map(({ faces, volumes: [h] }) =>
    uniformMesh([faces[0] - ghosts * h, faces[cells] + ghosts * h], width),
  );
  const whole = gridMesh(x, y);
  const models = modelsAlongAxes(problem);
  const padded = makeRows(problem.model.conserved.length, width * width);
  for (const [k, row] of discretise(problem.model, problem.initial, mesh, values).entries())
    for (let j = 0; j < cells; j++)
      padded[k].set(row.subarray(j * cells, (j + 1) * cells), ghosts + (j + ghosts) * width);

  const strip = makeRows(padded.length, width);
  /** Along x for the rows of the mesh, then along y for every column, which fills the corners. */
  const fillGhosts = (time: number, rows: readonly Row[]): void => {
    const exact = isDriven(problem) ? boundarySolutionOf(problem).at(time) : undefined;
    for (const [axis, model] of models.entries()) {
      const line = { problem: seenAlong(problem, axis, model), mesh: axes[axis], values, cells, ghosts };
      for (let across = axis === 0 ? ghosts : 0; across < (axis === 0 ? ghosts + cells : width); across++) {
        const indexOf = (along: number): number => (axis === 0 ? along + across * width : across + along * width);
        for (let i = 0; i < width; i++) for (let k = 0; k < rows.length; k++) strip[k][i] = rows[k][indexOf(i)];
        for (const end of ["left", "right"] as const)
          for (let depth = 0; depth < ghosts; depth++) {
            const cell = indexOf(end === "left" ? ghosts - 1 - depth : ghosts + cells + depth);
            if (!exact || line.problem.boundary[end].kind !== "exact")
              setState(rows, cell, ghostState(line, strip, end, depth, time));
            else if (values === "averages") setState(rows, cell, exact.average(regionOf(whole, cell)));
            else setState(rows, cell, problem.model.toConserved(exact.value(centreOf(whole, cell))));
          }
      }
    }
  };
  fillGhosts(0, padded);
  const inner = (rows: readonly Row[]): Row[] =>
    rows.map((row) =>
      mesh.volumes.map((_, cell) => row[ghosts + (cell % cells) + (ghosts + Math.floor(cell / cells)) * width]),
    );
  // A source acts where nothing moves, so the step must still shrink with the mesh.
  const least = problem.source ? cells / (10 * problem.time) : 0;
  const timeStep = (): number =>
    cfl /
    Math.max(
      least,
      models.reduce((sum, model, axis) => sum + fastestSpeed(model, padded) / axes[axis].volumes[0], 0),
    );
  return { problem, values, ghosts, axes, mesh, padded, inner, fillGhosts, timeStep };
}

export const createCanvas = (
  problem: Problem,
  cells: number,
  ghosts: number,
  cfl: number,
  values: ValueKind = "averages",
): Canvas => (problem.domainY ? planeCanvas : lineCanvas)(problem, cells, ghosts, cfl, values);

export const totalsOf = ({ inner, mesh }: Pick<Canvas, "inner" | "mesh">, padded: readonly Row[]): number[] =>
  inner(padded).map((row) => total(row, mesh.volumes));

/** Strang's splitting: half a step of the source, a step of the fluxes, and the other half. It returns what the source added. */
export function splitStep(
  canvas: Pick<Canvas, "problem" | "padded" | "inner" | "mesh" | "fillGhosts">,
  term: SourceTerm,
  time: number,
  dt: number,
  fluxStep: (time: number, dt: number) => void,
): NonNullable<Step["sourced"]> {
  const { problem, padded } = canvas;
  const half = (from: number): number[] => {
    const before = totalsOf(canvas, padded);
    sourceStep(term, padded, from, dt / 2);
    return totalsOf(canvas, padded).map((sum, k) => sum - before[k]);
  };
  const first = half(time);
  // Ghost cells from the exact solution have to go through the half step too. Any others follow the cells.
  if (!isDriven(problem)) canvas.fillGhosts(time, padded);
  fluxStep(time, dt);
  return { amount: half(time + dt / 2).map((gain, k) => gain + first[k]), uncertainty: first.map(() => 0) };
}
