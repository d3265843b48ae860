/** The even mesh that some positions fit, if any does. */

import type { Interval, Problem } from "../../../reference/problem.js";
import { type LineMesh, lineMesh, type Row, shiftedMesh, uniformMesh } from "../../trace/mesh.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import type { Column } from "../formats/table.js";

export const MOST_GHOSTS = 8;

/** A position this close to its place, as a fraction of a cell, was computed with another rounding and no more. */
export const SAME_PLACE = 2e-3;

/** What positions may be. */
export type Placing = "centres" | "nodes" | "left edges" | "right edges";

export interface EvenMesh {
  readonly mesh: LineMesh;
  readonly ghosts: number;
  readonly placing: Placing;
}

/** Points that are not centres. Each stands for what is nearer to it than to another, so the ends weigh half. */
export function nodeMesh(nodes: Row): LineMesh {
  const last = nodes.length - 1;
  const faces = new Float64Array(last + 2).map((_, i) => (nodes[Math.max(i - 1, 0)] + nodes[Math.min(i, last)]) / 2);
  return { ...lineMesh(faces), centres: nodes };
}

export const evenNodes = (domain: Interval, count: number): LineMesh => nodeMesh(uniformMesh(domain, count - 1).faces);

export function toleranceOf(x: Column, [from, to]: Interval): (row: number) => number {
  const count = x.values.length;
  // A position may be a running sum of widths.
  const drift = count * (x.single ? SINGLE_ROUND_OFF : Number.EPSILON) * Math.max(Math.abs(from), Math.abs(to));
  const width = (to - from) / count;
  const common = Math.min(drift, width / 8) + SAME_PLACE * width;
  return (row) => x.precision[row] + common;
}

const OFFSETS: Readonly<Record<Placing, number>> = { centres: 0.5, nodes: 0, "left edges": 0, "right edges": 1 };

/** The best of the given placings, with or without ghosts. On a circle, edges are nodes that give their end once. */
export function evenMeshOf(
  x: Column,
  { domain, boundary }: Problem,
  placings: readonly Placing[],
): EvenMesh | undefined {
  const [from, to] = domain;
  const tolerance = toleranceOf(x, domain);
  let best: { misfit: number; ghosts: number; placing: Placing } | undefined;
  for (let ghosts = 0; ghosts <= MOST_GHOSTS && 4 * ghosts + 2 <= x.values.length; ghosts++) {
    if (ghosts > 0 && x.values[ghosts - 1] >= from) break;
    const count = x.values.length - 2 * ghosts;
    for (const placing of placings) {
      const [spacing, offset] = [(to - from) / (placing === "nodes" ? count - 1 : count), OFFSETS[placing]];
      let misfit = 0;
      for (let i = 0; i < count && misfit <= 1; i++)
        misfit = Math.max(
          misfit,
          Math.abs(x.values[i + ghosts] - from - (i + offset) * spacing) / tolerance(i + ghosts),
        );
      if (misfit <= 1 && misfit < (best?.misfit ?? Infinity)) best = { misfit, ghosts, placing };
    }
  }
  if (!best) return undefined;
  const { ghosts, placing } = best;
  const count = x.values.length - 2 * ghosts;
  if (placing === "nodes") return { mesh: evenNodes(domain, count), ghosts, placing };
  const cells = uniformMesh(domain, count);
  if (placing === "centres" || boundary.left.kind !== "periodic") return { mesh: cells, ghosts, placing };
  return { mesh: shiftedMesh(cells, (OFFSETS[placing] - 0.5) * cells.volumes[0]), ghosts, placing: "nodes" };
}
