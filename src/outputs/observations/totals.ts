/** The total of a quantity over the domain, with all that leaves it in doubt. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import type { Problem } from "../../../reference/problem.js";
import { hasPointMass } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { oncePer } from "../../simulation/once-per.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { discretise, stateIn, type ValueKind } from "../../trace/frame.js";
import { MANY_CELLS, mergedOver, onLongLine } from "../../trace/long-line.js";
import { absoluteTotal, rangeOf, total, totalVariation } from "../../trace/measures.js";
import { type LineMesh, type Row, rowOf, widthOf } from "../../trace/mesh.js";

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

/** A field on a mesh, in both ways. Every quantity needs them. */
interface Discretised {
  readonly field: Field;
  readonly mesh: LineMesh;
  readonly kinds: readonly (readonly Row[])[];
}

function discretised(problem: Problem, field: Field, whole: LineMesh): Discretised {
  const mesh = mergedOver(field, whole);
  // However a solver deposits the energy of a blast, it must deposit all of it.
  const isDeposit = field === problem.initial && hasPointMass(problem);
  const points = isDeposit ? undefined : discretise(problem.model, field, mesh, "points");
  const averages =
    mesh.volumes.length < MANY_CELLS
      ? discretise(problem.model, field, mesh, "averages")
      : onLongLine(problem.model, field, mesh, true, points);
  return { field, mesh, kinds: [averages, points ?? averages] };
}

/** The data on a frame's mesh, and the exact solution at its time, for as long as the frame is kept. */
const knownOf = oncePer((problem: Problem) => ({
  data: oncePer(({ mesh }: LineSnapshot) => discretised(problem, problem.initial, mesh)),
  exact: oncePer(({ mesh, time }: LineSnapshot) => {
    const field = exactSolutionOf(problem)?.at(time.value);
    return field && discretised(problem, field, mesh);
  }),
}));

/**
 * The total of a known field, and by how much a solver's own discretisation of it may differ. A cell that holds a jump
 * may have been given the state of either side. Elsewhere the midpoint rule errs one way, and the trapezoid rule twice
 * as much the other.
 */
function fieldTotal(
  { model }: Problem,
  { field, mesh, kinds }: Discretised,
  quantity: Quantity,
  values: ValueKind,
): Total {
  const count = mesh.volumes.length;
  const [averages, points] = kinds.map(
    (rows) => rows[quantity.index] ?? rowOf(count, (cell) => quantity.density(stateIn(rows, cell))),
  );
  const difference = rowOf(count, (cell) => points[cell] - averages[cell]);
  const densityAt = (x: number): number => quantity.density(model.toConserved(field.value([x])));
  let jumps = 0;
  for (const x of field.breaks) {
    const cell = firstAbove(mesh.faces, x) - 1;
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

export function initialTotal(problem: Problem, snapshot: LineSnapshot, quantity: Quantity): Total {
  const { mesh, values, slack } = snapshot;
  const own = fieldTotal(problem, knownOf(problem).data(snapshot), quantity, values);
  if (!slack) return own;
  const row = rowOf(mesh.volumes.length, (cell) =>
    quantity.density(problem.model.toConserved(problem.initial.value([mesh.centres[cell]]))),
  );
  return { ...own, doubt: own.doubt + 2 * slackDoubt(mesh, row, slack[0]) };
}

/** Point values may be samples of a conserved solution, and then place each jump only to within a cell. */
function samplingDoubt(problem: Problem, snapshot: LineSnapshot, quantity: Quantity, row: Row): number {
  const coarse = (rangeOf(snapshot.mesh.volumes)[1] * totalVariation(row)) / 2;
  const isRough = snapshot.undated || exactSolutionOf(problem)?.regularity === "discontinuous";
  const exact = isRough ? undefined : knownOf(problem).exact(snapshot);
  return exact ? Math.min(coarse, fieldTotal(problem, exact, quantity, "points").doubt) : coarse;
}

export function frameTotal(problem: Problem, snapshot: LineSnapshot, quantity: Quantity): Total {
  const { mesh, values, slack, time } = snapshot;
  const { values: row, precision } = quantity.rowsIn(snapshot);
  const [printing, size] = [total(precision, mesh.volumes), absoluteTotal(row, mesh.volumes)];
  const sampling = values === "points" && time.value > 0 ? samplingDoubt(problem, snapshot, quantity, row) : 0;
  return {
    value: total(row, mesh.volumes),
    doubt: printing + sampling + slackDoubt(mesh, row, slack?.[0]) + (snapshot.looseness ?? 0) * size,
    size,
  };
}
