/** Meshes of unequal cells, for the schemes whose theorems hold on any mesh. */
import type { Values } from "../../../reference/parameters.js";
import type { Interval } from "../../../reference/problem.js";
import type { Line } from "../../simulation/line.js";
import { type LineMesh, lineMesh, type Row, uniformMesh } from "../../trace/mesh.js";

/** Spread them into a scheme's parameters. */
export const MESH_PARAMETERS = {
  mesh: {
    type: "choice",
    choices: ["uniform", "refined", "rough"],
    default: "uniform",
    description: "Equal cells; equal cells, split further on an interval; or cells of random widths.",
  },
  ratio: {
    type: "number",
    integer: true,
    atLeast: 1,
    atMost: 1024,
    default: 4,
    description: "The width of the widest cell over that of the narrowest, on a refined or a rough mesh.",
  },
  from: {
    type: "number",
    atLeast: 0,
    atMost: 1,
    default: 0.25,
    description: "One end of the refined interval, as a share of the domain.",
  },
  to: { type: "number", atLeast: 0, atMost: 1, default: 0.5, description: "Its other end." },
  seed: { type: "number", integer: true, atLeast: 0, default: 1, description: "The seed of a rough mesh." },
} as const;

export type MeshValues = Values<typeof MESH_PARAMETERS>;

/** Of `cells` equal cells, those with their centre in the interval are each split into `ratio`. */
function refinedMesh(domain: Interval, cells: number, { ratio, from, to }: MeshValues): LineMesh {
  const coarse = uniformMesh(domain, cells);
  const faces: number[] = [];
  const widths: number[] = [];
  for (const [i, width] of coarse.volumes.entries()) {
    const place = (i + 1 / 2) / cells;
    const parts = Math.min(from, to) <= place && place < Math.max(from, to) ? ratio : 1;
    for (let part = 0; part < parts; part++) {
      faces.push(coarse.faces[i] + (part * width) / parts);
      widths.push(width / parts);
    }
  }
  return { ...lineMesh(Float64Array.from([...faces, domain[1]])), volumes: Float64Array.from(widths) };
}

/** A number in [0, 1) that looks random, by two rounds of multiplying and folding the bits. */
function scrambled(seed: number, index: number): number {
  let bits = Math.imul(seed + 1, 0x9e3779b9) + index;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Widths drawn evenly between 1 and `ratio`, then scaled to fill the domain. */
function roughMesh([left, right]: Interval, cells: number, { ratio, seed }: MeshValues): LineMesh {
  const sums = new Float64Array(cells + 1);
  for (let i = 0; i < cells; i++) sums[i + 1] = sums[i] + 1 + (ratio - 1) * scrambled(seed, i);
  return lineMesh(sums.map((sum, j) => (j === cells ? right : left + ((right - left) * sum) / sums[cells])));
}

/** The mesh that the parameters ask for. A refined one has more than `cells` cells, since those are its coarse ones. */
export function gradedMesh(domain: Interval, cells: number, parameters: MeshValues): LineMesh {
  if (parameters.mesh === "uniform") return uniformMesh(domain, cells);
  return (parameters.mesh === "refined" ? refinedMesh : roughMesh)(domain, cells, parameters);
}

/** The widths of a line's cells, laid out like its padded rows. A ghost cell is as wide as its image, or as the end cell. */
export function paddedWidths({ problem, mesh, cells, ghosts }: Line): Row {
  const periodic = problem.boundary.left.kind === "periodic";
  const image = (i: number): number => (periodic ? ((i % cells) + cells) % cells : Math.min(Math.max(i, 0), cells - 1));
  return Float64Array.from({ length: cells + 2 * ghosts }, (_, i) => mesh.volumes[image(i - ghosts)]);
}
