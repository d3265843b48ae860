/** The rows and columns of a Cartesian mesh as lines, for a monitor that looks at the sides of any scheme's solution. */
import type { Model, State } from "../../reference/model.js";
import { isDriven, isPeriodic } from "../../reference/problem.js";
import { stateIn } from "../trace/frame.js";
import { type GridMesh, type LineMesh, widthOf } from "../trace/mesh.js";
import { modelsAlongAxes, seenAlong } from "./grid.js";
import { ghostState } from "./line.js";
import type { Watched } from "./monitors/monitor.js";
import { boundarySolutionOf } from "./reference.js";

/** One end of a row or a column. */
export interface Lane {
  /** The law along it. */
  readonly model: Model;
  /** 1 if its axis points into the domain here, else -1. */
  readonly inward: number;
  /** The size of its face on the boundary, and the width of the cell behind that. */
  readonly area: number;
  readonly width: number;
  /** The conserved state outside, and then those inside. */
  readonly states: readonly State[];
}

/** Both ends of every row and column, each to a depth of so many cells, but for periodic ones. */
export function lanesOf({ problem, simulation, time }: Watched, mesh: LineMesh | GridMesh, depth: number): Lane[] {
  const { rows, values } = simulation;
  const lines = mesh.kind === "line" ? [mesh] : [mesh.x, mesh.y];
  const driven = mesh.kind === "grid" && isDriven(problem);
  const field = driven ? boundarySolutionOf(problem).at(time) : undefined;
  return modelsAlongAxes(problem).flatMap((model, axis) => {
    if (isPeriodic(problem, axis)) return [];
    const [along, across] = [lines[axis], mesh.kind === "grid" ? lines[1 - axis] : undefined];
    const cells = along.volumes.length;
    const line = {
      problem: seenAlong(problem, axis, model),
      mesh: along,
      values,
      cells,
      ghosts: 0,
    };
    return Array.from(across?.volumes ?? [1]).flatMap((area, j) =>
      (["left", "right"] as const).map((end): Lane => {
        const [inward, edge] = end === "left" ? [1, 0] : [-1, cells - 1];
        const cellAt = (i: number): number => (axis === 0 ? i + j * cells : j + i * lines[0].volumes.length);
        const inside = Array.from({ length: Math.min(depth, cells) }, (_, n) =>
          stateIn(rows, cellAt(edge + inward * n)),
        );
        const width = widthOf(along, edge);
        const outside = (): State => {
          if (!across) return ghostState(line, rows, end, 0, time);
          if (!field || line.problem.boundary[end].kind !== "exact")
            return ghostState(
              { ...line, cells: 1 },
              inside[0].map((value) => Float64Array.of(value)),
              end,
              0,
              time,
            );
          const point = [along.centres[edge] - inward * width, across.centres[j]];
          return model.toConserved(field.value(axis === 0 ? point : point.toReversed()));
        };
        return {
          model,
          inward,
          area: along.areas?.[end === "left" ? 0 : cells] ?? area,
          width,
          states: [outside(), ...inside],
        };
      }),
    );
  });
}
