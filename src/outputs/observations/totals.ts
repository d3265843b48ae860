/** The total of a quantity over the domain, with all that leaves it in doubt. */

import { hasPointMass, type Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { discretise, stateIn, type ValueKind } from "../../trace/frame.js";
import { absoluteTotal, total, totalVariation } from "../../trace/measures.js";
import { type LineMesh, type Row, widthOf } from "../../trace/mesh.js";
import { range } from "../formats/table.js";
import type { Quantity } from "./inflow.js";
import type { LineSnapshot } from "./recording.js";

export interface Total {
  readonly value: number;
  readonly doubt: number;
  /** The total of its absolute value, against which round-off counts. */
  readonly size: number;
}

/** A break this near a face, as a fraction of the cell, is on it. */
const ON_FACE = 1e-7;

const rowOf = (mesh: LineMesh, valueIn: (cell: number) => number): Row => mesh.volumes.map((_, cell) => valueIn(cell));

/**
 * The total of a known field, and by how much a solver's own discretisation of it may differ. A cell that holds a jump
 * may have been given the state of either side. Elsewhere the midpoint rule errs one way, and the trapezoid rule twice
 * as much the other.
 */
function fieldTotal(problem: Problem, field: Field, mesh: LineMesh, quantity: Quantity, values: ValueKind): Total {
  const { model } = problem;
  // However a solver deposits the energy of a blast, it must deposit all of it.
  const isDeposit = field === problem.initial && hasPointMass(problem);
  const [averages, points] = (["averages", "points"] as const).map((kind) => {
    const rows = discretise(model, field, mesh, isDeposit ? "averages" : kind);
    return rowOf(mesh, (cell) => quantity.density(stateIn(rows, cell)));
  });
  const difference = points.map((point, cell) => point - averages[cell]);
  const densityAt = (x: number): number => quantity.density(model.toConserved(field.value([x])));
  let jumps = 0;
  for (const x of field.breaks) {
    const cell = mesh.faces.findLastIndex((face) => face <= x);
    const margin = ON_FACE * widthOf(mesh, cell);
    if (!(x - mesh.faces[cell] > margin && mesh.faces[cell + 1] - x > margin)) continue;
    const sides = [x - margin, x + margin].map((side) => Math.abs(densityAt(side) - averages[cell]));
    const spread = Math.abs(densityAt(x - margin) - densityAt(x + margin));
    jumps +=
      mesh.volumes[cell] *
      Math.max(
        Math.abs(points[cell] - averages[cell]),
        values === "averages" ? Math.min(spread, Math.max(...sides)) : spread,
      );
    difference[cell] = 0;
  }
  const row = values === "averages" ? averages : points;
  return {
    value: total(row, mesh.volumes),
    doubt: jumps + 3 * Math.abs(total(difference, mesh.volumes)),
    size: absoluteTotal(row, mesh.volumes),
  };
}

/** Where the faces are in doubt, so is the side to which the difference across each belongs. */
const slackDoubt = ({ areas }: LineMesh, row: Row, slack: Row | undefined): number =>
  slack
    ? range(row.length - 1, 1).reduce((sum, i) => sum + (areas?.[i] ?? 1) * slack[i] * Math.abs(row[i] - row[i - 1]), 0)
    : 0;

export function initialTotal(problem: Problem, { mesh, values, slack }: LineSnapshot, quantity: Quantity): Total {
  const own = fieldTotal(problem, problem.initial, mesh, quantity, values);
  const row = rowOf(mesh, (cell) =>
    quantity.density(problem.model.toConserved(problem.initial.value([mesh.centres[cell]]))),
  );
  return { ...own, doubt: own.doubt + 2 * slackDoubt(mesh, row, slack?.[0]) };
}

/** Point values may be samples of a conserved solution, and then place each jump only to within a cell. */
function samplingDoubt(problem: Problem, { mesh, time, undated }: LineSnapshot, quantity: Quantity, row: Row): number {
  const exact = exactSolutionOf(problem);
  const widest = mesh.volumes.reduce((most, volume) => Math.max(most, volume));
  const coarse = (widest * totalVariation(row)) / 2;
  if (!exact || undated || exact.regularity === "discontinuous") return coarse;
  return Math.min(coarse, fieldTotal(problem, exact.at(time.value), mesh, quantity, "points").doubt);
}

export function frameTotal(problem: Problem, snapshot: LineSnapshot, quantity: Quantity): Total {
  const { mesh, values, slack, time } = snapshot;
  const row = rowOf(mesh, (cell) => quantity.valueIn(snapshot, cell));
  const printing = total(
    rowOf(mesh, (cell) => quantity.precisionIn(snapshot, cell)),
    mesh.volumes,
  );
  const sampling = values === "points" && time.value > 0 ? samplingDoubt(problem, snapshot, quantity, row) : 0;
  return {
    value: total(row, mesh.volumes),
    doubt:
      printing +
      sampling +
      slackDoubt(mesh, row, slack?.[0]) +
      (snapshot.looseness ?? 0) * absoluteTotal(row, mesh.volumes),
    size: absoluteTotal(row, mesh.volumes),
  };
}
