import { bedOf } from "../../reference/balance/bed.js";
import { meanOf } from "../../reference/math/quadrature.js";
import { firstAbove } from "../../reference/math/sign-changes.js";
import { geometryOf } from "../../reference/problem/geometry.js";
import { readSource } from "../../reference/problem/sources.js";
import type { Problem } from "../../reference/problem.js";
import { type LineMesh, type Row, widthOf } from "../trace/mesh.js";
import type { Line } from "./line.js";

type Cells = Pick<Line, "problem" | "mesh" | "values" | "cells" | "ghosts">;

/** The bed of one cell, taken just as its depth is: at the centre, or as the mean. */
function heightOn({ problem, values }: Cells, from: number, to: number): number {
  const { height, kinks, waterline = -Infinity } = bedOf(problem);
  if (values === "points") return height((from + to) / 2);
  const { area, meanArea } = geometryOf(problem);
  const mean = (f: (x: number) => number): number =>
    meanOf((x) => f(x) * area(x), from, to, kinks) / meanArea(from, to);
  // In a cell that holds a shore, the mean bed plus the mean depth is above the lake, and would spill. So the dry part
  // counts as level with the water.
  const depth = waterline > -Infinity ? mean((x) => Math.max(0, waterline - height(x))) : 0;
  return depth > 0 ? waterline - depth : mean(height);
}

/** The height of the bed in each cell of the padded rows. Under ghost cells it goes on as their water does. */
export function bedHeights(line: Cells): Row {
  const { problem, mesh, cells, ghosts } = line;
  const { height } = bedOf(problem);
  const inner = mesh.centres.map((_, i) => heightOn(line, mesh.faces[i], mesh.faces[i + 1]));
  const beyond = (end: "left" | "right", depth: number): number => {
    const [outward, last] = end === "left" ? [-1, 0] : [1, cells - 1];
    const inward = (count: number): number => inner[last - outward * Math.min(count, cells - 1)];
    const { kind } = problem.boundary[end];
    // A periodic channel may slope, and then each period is lower than the last.
    if (kind === "periodic")
      return inward(cells - 1 - (depth % cells)) + outward * (height(problem.domain[1]) - height(problem.domain[0]));
    if (kind !== "exact") return inward(kind === "wall" ? depth : 0);
    const shift = outward * (depth + 1) * widthOf(mesh, last);
    return heightOn(line, mesh.faces[last] + shift, mesh.faces[last + 1] + shift);
  };
  return Float64Array.from({ length: cells + 2 * ghosts }, (_, i) => {
    if (i < ghosts) return beyond("left", ghosts - 1 - i);
    return i < ghosts + cells ? inner[i - ghosts] : beyond("right", i - ghosts - cells);
  });
}

/**
 * The problem's source as a mesh samples it. In a cell that holds a kink, the slope at one point is off by a finite
 * amount, which would cap every scheme at an erratic first order. There the slope is that of the chord.
 */
export function sourceOn(problem: Problem, { faces }: LineMesh): Problem["source"] {
  const { bed } = problem;
  if (!bed || bed.kinks.length === 0) return problem.source;
  const kinked = new Set(bed.kinks.map((x) => firstAbove(faces, x)).filter((face) => face > 0 && face < faces.length));
  const slope = (x: number): number => {
    const face = firstAbove(faces, x);
    if (!kinked.has(face)) return bed.slope(x);
    return (bed.height(faces[face]) - bed.height(faces[face - 1])) / (faces[face] - faces[face - 1]);
  };
  return readSource({ ...problem, bed: { ...bed, slope } });
}
