/** Totals over a mesh of more dimensions, with all that leaves them in doubt. */

import type { EntropyPair } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import { quarters } from "../../../../reference/plane/means.js";
import { areaOf, cornersOf } from "../../../../reference/plane/polygon.js";
import { hasPointMass, type Problem } from "../../../../reference/problem.js";
import type { Field } from "../../../../reference/solution.js";
import { hiddenEntropy } from "../../../simulation/monitors/entropy.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { discretise, fieldOn, stateIn } from "../../../trace/frame.js";
import { absoluteTotal, total } from "../../../trace/measures.js";
import { blocksOf, type Mesh, productMesh, type Row, regionOf } from "../../../trace/mesh.js";
import { eachNeighbour } from "../../../trace/neighbours.js";
import type { Snapshot } from "../../states/snapshot.js";
import type { Quantity } from "../inflow.js";
import type { Recording } from "../recording.js";
import type { Total } from "../totals.js";

interface Known extends Total {
  /** The doubt in a total of its values at the centres of this very mesh. */
  readonly sampling: number;
}

/** Whether the midpoint rule errs alike in all cells of one mesh, so that its errors may cancel. */
const isRegular = ({ mesh, resolution }: Snapshot): boolean =>
  blocksOf(mesh).length > 0 && !resolution?.finest.some((count, axis) => count > resolution.root[axis]);

/**
 * By quantity, the total of a known field, and by how much a solver's own discretisation of it may differ. The midpoint
 * rule errs one way and the trapezoid rule twice as much the other; a cell that a jump cuts may have either state.
 */
function totalsOf(problem: Problem, field: Field, snapshot: Snapshot, smooth: boolean): Known[] {
  const { model } = problem;
  const { mesh, values } = snapshot;
  const isDeposit = field === problem.initial && hasPointMass(problem);
  const rows = (["averages", "points"] as const).map((kind) =>
    discretise(model, field, mesh, isDeposit ? "averages" : kind),
  );
  const { entropy } = model;
  const [averages, points] = rows.map((own) =>
    entropy ? [...own, own[0].map((_, cell) => entropy.density(stateIn(own, cell)))] : own,
  );
  return averages.map((average, k) => {
    const row = values === "averages" ? average : points[k];
    const [value, size] = [total(row, mesh.volumes), absoluteTotal(row, mesh.volumes)];
    for (let cell = 0; cell < average.length; cell++) average[cell] -= points[k][cell];
    const worst = 3 * absoluteTotal(average, mesh.volumes);
    const sampling = smooth ? 3 * Math.abs(total(average, mesh.volumes)) : worst;
    // A mesh that adapts may have been another when the solver sampled the data.
    return { value, size, sampling, doubt: isRegular(snapshot) ? sampling : worst };
  });
}

const totalsOfData = oncePer(({ problem, snapshots: [first] }: Recording): Known[] => {
  const { initial, spec } = problem;
  const smooth =
    exactSolutionOf(problem)?.regularity === "smooth" || (spec.initial.kind === "expression" && !!initial.plain);
  return totalsOf(problem, initial, first, smooth);
});

export function initialFieldTotal(recording: Recording, quantity: Quantity): Total {
  const own = totalsOfData(recording)[quantity.index];
  return { ...own, doubt: own.doubt + (recording.snapshots[0].looseness ?? 0) * own.size };
}

/** The total of the steps between neighbouring cells of each block, weighted by volume: h times the variation. */
function totalOfSteps(mesh: Mesh, row: Row): number {
  let sum = 0;
  eachNeighbour(mesh, (cell, before) => {
    sum += mesh.volumes[cell] * Math.abs(row[cell] - row[before]);
  });
  return sum;
}

const sampledTotals = oncePer((recording: Recording) =>
  oncePer((snapshot: Snapshot): Known[] | undefined => {
    const exact = snapshot.undated ? undefined : exactSolutionOf(recording.problem);
    return exact && totalsOf(recording.problem, exact.at(snapshot.time.value), snapshot, exact.regularity === "smooth");
  }),
);

export function fieldFrameTotal(recording: Recording, snapshot: Snapshot, quantity: Quantity): Total {
  const { mesh, values, time, looseness = 0 } = snapshot;
  const row = mesh.volumes.map((_, cell) => quantity.valueIn(snapshot, cell));
  const printing = mesh.volumes.reduce((sum, volume, cell) => sum + volume * quantity.precisionIn(snapshot, cell), 0);
  // Point values may be samples of a conserved solution, and then place each jump only to within a cell.
  const isSampled = values === "points" && time.value > 0;
  const exact = isSampled ? sampledTotals(recording)(snapshot)?.[quantity.index] : undefined;
  const sampling = exact
    ? exact.sampling + totalsOfData(recording)[quantity.index].sampling
    : isSampled
      ? totalOfSteps(mesh, row) / 2
      : 0;
  const size = absoluteTotal(row, mesh.volumes);
  return { value: total(row, mesh.volumes), doubt: printing + sampling + looseness * size, size };
}

/** The entropy that averaging the data hides, block by block or cell by cell. */
export function hiddenFieldEntropy(problem: Problem, entropy: EntropyPair, mesh: Mesh): number {
  const data = { ...problem, initial: fieldOn(problem.model, problem.initial, mesh) };
  const blocks = blocksOf(mesh).map(({ axes, first }) => {
    const own = productMesh(axes);
    return (hiddenEntropy(data, entropy, own) * mesh.volumes[first]) / own.volumes[0];
  });
  if (blocks.length > 0) return blocks.reduce((a, b) => a + b);
  const densityOn = (corners: ReturnType<typeof cornersOf>): number =>
    entropy.density(data.initial.average({ kind: "polygon", corners }));
  return mesh.volumes.reduce((sum, volume, cell) => {
    const polygon = cornersOf(regionOf(mesh, cell));
    const finer = quarters(polygon).reduce((all, part) => all + areaOf(part) * densityOn(part), 0) / areaOf(polygon);
    // The quarters of a triangle recover only half of it.
    return sum + 2 * volume * Math.max(0, finer - densityOn(polygon));
  }, 0);
}
