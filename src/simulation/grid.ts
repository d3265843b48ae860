/**
 * A uniform Cartesian mesh, as strips of cells along each axis. A strip has the layout of a line, ghost cells included,
 * so a kernel for one dimension serves both axes. A problem in one dimension has one sweep, of one strip.
 */
import { alongAxes, type Model } from "../../reference/model.js";
import { isPeriodic, type Problem, sidesAlong } from "../../reference/problem.js";
import { discretise, makeRows, setState, type ValueKind } from "../trace/frame.js";
import { type GridMesh, gridMesh, type LineMesh, lineMesh, type Row, uniformMesh } from "../trace/mesh.js";
import { ghostState } from "./line.js";
import { boundarySolutionOf } from "./reference.js";

export interface Strip {
  /** The index in the mesh of its first cell. */
  readonly first: number;
  /** A copy of its conserved variables, with ghost cells at both ends. */
  readonly padded: readonly Row[];
  /** The numerical flux at its cells + 1 faces. */
  readonly fluxes: readonly Row[];
}

export interface Sweep {
  readonly axis: number;
  /** The law along the axis. */
  readonly model: Model;
  readonly cells: number;
  readonly ghosts: number;
  readonly dx: number;
  readonly periodic: boolean;
  /** The size of a face: the width of the cells across the axis, or 1 in one dimension. */
  readonly area: number;
  /** From one cell of a strip to the next, in the mesh. */
  readonly stride: number;
  readonly strips: readonly Strip[];
}

export interface Grid {
  readonly problem: Problem;
  readonly mesh: LineMesh | GridMesh;
  readonly values: ValueKind;
  readonly rows: readonly Row[];
  readonly sweeps: readonly Sweep[];
  /** Copies the rows into the strips, and applies the boundary conditions. */
  load(time: number): void;
}

/** The law along each axis. */
export const modelsAlongAxes = ({ model }: Problem): Model[] => alongAxes(model);

/** The problem as a line along an axis sees it: with the law along that axis, and its two sides for ends. */
export const seenAlong = (problem: Problem, axis: number, model: Model): Problem =>
  problem.domainY ? { ...problem, model, boundary: sidesAlong(problem, axis) } : problem;

/** Adds factor (F(i + 1/2) - F(i - 1/2)) to the entry of `out` for each cell i of a strip. */
export function addDifferences({ cells, stride }: Sweep, { first }: Strip, faces: Row, factor: number, out: Row): void {
  for (let i = 0; i < cells; i++) out[first + i * stride] += factor * (faces[i + 1] - faces[i]);
}

type End = "left" | "right";

/** Fills the ghost cells beyond one side from the exact solution. Stages share their times, so the last two are kept. */
function exactGhosts(
  problem: Problem,
  values: ValueKind,
  { axis, cells, ghosts, dx, strips }: Sweep,
  [along, across]: readonly LineMesh[],
  end: End,
): (time: number) => void {
  const [start, first] = end === "left" ? [along.faces[0] - ghosts * dx, 0] : [along.faces[cells], ghosts + cells];
  const depths = lineMesh(Float64Array.from({ length: ghosts + 1 }, (_, k) => start + k * dx));
  const band = axis === 0 ? gridMesh(depths, across) : gridMesh(across, depths);
  let known: { readonly time: number; readonly rows: readonly Row[] }[] = [];
  return (time) => {
    let rows = known.find((entry) => entry.time === time)?.rows;
    if (!rows) {
      rows = discretise(problem.model, boundarySolutionOf(problem).at(time), band, values);
      known = [{ time, rows }, ...known.slice(0, 1)];
    }
    for (const [k, row] of rows.entries())
      for (let j = 0; j < strips.length; j++)
        for (let depth = 0; depth < ghosts; depth++)
          strips[j].padded[k][first + depth] = row[axis === 0 ? depth + j * ghosts : j + depth * strips.length];
  };
}

/** Fills the ghost cells at one end of each strip as those of a line, whose walls are normal to the axis. */
function lineGhosts(
  problem: Problem,
  values: ValueKind,
  sweep: Sweep,
  mesh: LineMesh,
  end: End,
): (time: number) => void {
  const { axis, model, cells, ghosts, strips } = sweep;
  const line = { problem: seenAlong(problem, axis, model), mesh, values, cells, ghosts };
  return (time) => {
    for (const { padded } of strips)
      for (let depth = 0; depth < ghosts; depth++) {
        const cell = end === "left" ? ghosts - 1 - depth : ghosts + cells + depth;
        setState(padded, cell, ghostState(line, padded, end, depth, time));
      }
  };
}

function gather({ cells, ghosts, stride, strips }: Sweep, rows: readonly Row[]): void {
  for (const { first, padded } of strips) {
    for (let k = 0; k < rows.length; k++) {
      const [from, to] = [rows[k], padded[k]];
      for (let i = 0; i < cells; i++) to[ghosts + i] = from[first + i * stride];
    }
  }
}

/** A grid of so many cells a side that holds the initial data. */
export function createGrid(problem: Problem, cells: number, ghosts: number, values: ValueKind = "averages"): Grid {
  const lines = [problem.domain, ...(problem.domainY ? [problem.domainY] : [])].map((side) => uniformMesh(side, cells));
  const mesh = lines.length === 1 ? lines[0] : gridMesh(lines[0], lines[1]);
  const rows = discretise(problem.model, problem.initial, mesh, values);
  const sweeps = modelsAlongAxes(problem).map((model, axis): Sweep => {
    const strips = Array.from({ length: mesh.volumes.length / cells }, (_, j) => ({
      first: axis === 0 ? j * cells : j,
      padded: makeRows(rows.length, cells + 2 * ghosts),
      fluxes: makeRows(rows.length, cells + 1),
    }));
    const [dx, area] = [lines[axis].volumes[0], lines[1 - axis]?.volumes[0] ?? 1];
    return {
      axis,
      model,
      cells,
      ghosts,
      dx,
      periodic: isPeriodic(problem, axis),
      area,
      stride: axis === 0 ? 1 : cells,
      strips,
    };
  });
  const fillers = sweeps.flatMap((sweep, axis) =>
    (["left", "right"] as const).map((end) =>
      problem.domainY && sidesAlong(problem, axis)[end].kind === "exact"
        ? exactGhosts(problem, values, sweep, [lines[axis], lines[1 - axis]], end)
        : lineGhosts(problem, values, sweep, lines[axis], end),
    ),
  );
  const load = (time: number): void => {
    for (const sweep of sweeps) gather(sweep, rows);
    for (const fill of fillers) fill(time);
  };
  return { problem, mesh, values, rows, sweeps, load };
}
