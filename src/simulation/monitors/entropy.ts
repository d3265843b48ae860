import type { EntropyPair } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import { discretise, stateIn } from "../../trace/frame.js";
import { total } from "../../trace/measures.js";
import { blocksOf, type LineMesh, lineMesh, type Mesh, productMesh, type Row } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { entropyLoop } from "../cell-loops.js";
import { boundaryFlow } from "./boundary-flow.js";
import { type Monitor, type Watched, WorstCase, witnessOf } from "./monitor.js";

const totalEntropy = (entropy: EntropyPair, rows: readonly Row[], volumes: Row): number =>
  total(
    volumes.map((_, i) => entropy.density(stateIn(rows, i))),
    volumes,
  );

/** What a relative change of 1 in the state does to the entropy. The entropy itself may be 0, and is no scale. */
export function entropySize(entropy: EntropyPair, q: readonly number[]): number {
  const size = entropy.variables(q).reduce((sum, v, k) => sum + Math.abs(v * q[k]), Math.abs(entropy.density(q)));
  return Number.isFinite(size) ? size : 0;
}

const halved = ({ faces, centres }: LineMesh): LineMesh =>
  lineMesh(Float64Array.from({ length: 2 * faces.length - 1 }, (_, j) => (j % 2 ? centres[j >> 1] : faces[j >> 1])));

/**
 * The entropy that averaging the data over cells hides, by Jensen's inequality. The averages of the exact solution may
 * get it back, so a scheme may too. It is O(h^2) where the data are smooth, so halving the cells recovers 3/4 of it.
 */
export function hiddenEntropy({ model, initial }: Problem, entropy: EntropyPair, mesh: Mesh): number {
  if (blocksOf(mesh).length !== 1) return 0;
  const on = (cells: Mesh): number =>
    totalEntropy(entropy, discretise(model, initial, cells, "averages"), cells.volumes);
  const finer = productMesh(blocksOf(mesh)[0].axes.map(halved));
  return (4 / 3) * Math.max(0, on(finer) - on(mesh));
}

/** The total entropy never exceeds that of the data plus what has flowed in. */
export function entropyMonitor(watched: Watched): Monitor | undefined {
  const { problem, simulation } = watched;
  const { entropy } = problem.model;
  const flow =
    entropy &&
    !problem.source &&
    boundaryFlow(watched, {
      density: (q) => [entropy.density(q)],
      flux: (q, along) => [along.entropy?.flux(q) ?? NaN],
    });
  if (!entropy || !flow) return undefined;
  const worst = new WorstCase({ check: "entropy", quantity: "the total entropy above its budget" });
  const { volumes } = simulation.mesh;
  let work = volumes.slice();
  const size = volumes.reduce((sum, volume, i) => sum + volume * entropySize(entropy, stateIn(simulation.rows, i)), 0);
  let budget = totalEntropy(entropy, simulation.rows, volumes);
  // Where the scheme supplies its own inequality, only the history is wanted of this.
  const superseded = simulation.inequalities?.some(({ check }) => check === "entropy");
  let limit = superseded ? 0 : hiddenEntropy(problem, entropy, simulation.mesh);
  let excess = 0;
  return {
    afterStep({ dt }) {
      const { inflow, uncertainty } = flow(dt);
      const { rows, mesh } = simulation;
      if (work.length !== mesh.volumes.length) work = mesh.volumes.slice();
      budget += inflow[0];
      limit += uncertainty[0] + (ROUND_OFF + (simulation.tolerance ?? 0)) * (size + Math.abs(budget));
      entropyLoop(problem.model)(rows, [work]);
      excess = total(work, mesh.volumes) - budget;
      worst.record(excess, limit, () => witnessOf(watched));
    },
    series: { name: "entropy", value: () => excess },
    observations: () => worst.observations(),
  };
}
