import type { State } from "../../reference/model.js";
import type { Problem } from "../../reference/problem.js";
import { discretise, makeRows, setState, stateIn, type ValueKind } from "../trace/frame.js";
import { inGeometry, type LineMesh, type Row, uniformMesh, widthOf } from "../trace/mesh.js";
import { boundarySolutionOf } from "./reference.js";

/**
 * The unknowns of a scheme in one dimension. Face j lies between the padded cells ghosts + j - 1 and ghosts + j:
 *
 *     | ghost | ghost |   0   |   1   | ... | n - 1 | ghost | ghost |
 *                     0       1       2   n - 1     n
 */
export interface Line {
  readonly problem: Problem;
  readonly mesh: LineMesh;
  readonly values: ValueKind;
  readonly cells: number;
  /** The least width of a cell. */
  readonly dx: number;
  readonly ghosts: number;
  /** The conserved variables, with ghost cells at both ends. */
  readonly padded: readonly Row[];
  /** The same memory without the ghost cells. */
  readonly rows: readonly Row[];
  /** Applies the boundary conditions, to `padded` or to other rows of its shape. */
  fillGhosts(time: number, padded?: readonly Row[]): void;
}

/** A line that holds the initial data, on a mesh or on so many equal cells. */
export function createLine(
  problem: Problem,
  on: number | LineMesh,
  ghosts: number,
  values: ValueKind = "averages",
): Line {
  const planar = typeof on === "number" ? uniformMesh(problem.domain, on) : on;
  const mesh = inGeometry(planar, problem.geometry);
  const cells = mesh.volumes.length;
  const padded = makeRows(problem.model.conserved.length, cells + 2 * ghosts);
  const rows = padded.map((row) => row.subarray(ghosts, ghosts + cells));
  for (const [k, row] of discretise(problem.model, problem.initial, mesh, values).entries()) rows[k].set(row);
  const fillGhosts = (time: number, target: readonly Row[] = padded): void => {
    for (let depth = 0; depth < ghosts; depth++) {
      setState(target, ghosts - 1 - depth, ghostState(line, target, "left", depth, time));
      setState(target, ghosts + cells + depth, ghostState(line, target, "right", depth, time));
    }
  };
  const dx = planar.volumes.reduce((least, width) => Math.min(least, width));
  const line: Line = { problem, mesh, values, cells, dx, ghosts, padded, rows, fillGhosts };
  fillGhosts(0);
  return line;
}

/** The conserved state in the ghost cell that has `depth` others between it and the boundary. */
export function ghostState(
  { problem, mesh, values, cells, ghosts }: Pick<Line, "problem" | "mesh" | "values" | "cells" | "ghosts">,
  padded: readonly Row[],
  end: "left" | "right",
  depth: number,
  time: number,
): State {
  const { model } = problem;
  const side = problem.boundary[end];
  const inward = (count: number): State => stateIn(padded, ghosts + (end === "left" ? count : cells - 1 - count));
  switch (side.kind) {
    case "outflow":
      return inward(0);
    case "periodic":
      return inward(cells - 1 - (depth % cells));
    case "wall":
      if (!model.reflect) throw new Error(`${model.id} has no walls`);
      return model.reflect(inward(Math.min(depth, cells - 1)));
    case "dirichlet":
      return model.toConserved(side.state);
    case "exact": {
      const field = boundarySolutionOf(problem).at(time);
      const width = widthOf(mesh, end === "left" ? 0 : cells - 1);
      const from = end === "left" ? mesh.faces[0] - (depth + 1) * width : mesh.faces[cells] + depth * width;
      if (values === "points") return model.toConserved(field.value([from + width / 2]));
      return field.average({ kind: "interval", from, to: from + width });
    }
  }
}
