/** The total of a quantity over the domain, with all that leaves it in doubt. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import { oncePer } from "../../../reference/once-per.js";
import type { Problem } from "../../../reference/problem.js";
import { hasPointMass } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { discretise, type ValueKind } from "../../trace/frame.js";
import { averageInPlace, MANY_CELLS, mergedOver } from "../../trace/long-line.js";
import { absoluteTotal, rangeOf, total, totalVariation } from "../../trace/measures.js";
import { type LineMesh, type Row, rowOf, widthOf } from "../../trace/mesh.js";
import { rowOfStates } from "../../trace/states.js";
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

/** A quantity of a known field, as one way of discretising it has it. */
interface Sums extends Omit<Total, "doubt"> {
  /** Its value in each cell that holds a break. */
  readonly atBreaks: ReadonlyMap<number, number>;
}

/** A field on a mesh. Of its rows, which may be very long, only the sums are kept, by the index of the quantity. */
interface Discretised extends Readonly<Record<ValueKind, readonly Sums[]>> {
  readonly field: Field;
  readonly mesh: LineMesh;
}

const cellOf = ({ faces }: LineMesh, x: number): number => firstAbove(faces, x) - 1;

function discretised(problem: Problem, field: Field, whole: LineMesh): Discretised {
  const { model } = problem;
  const mesh = mergedOver(field, whole);
  const entropies = new Float64Array(mesh.volumes.length);
  const sumsOf = (rows: readonly Row[]): Sums[] =>
    [...rows, ...(model.entropy ? [rowOfStates(rows, model.entropy.density, entropies)] : [])].map((row) => ({
      value: total(row, mesh.volumes),
      size: absoluteTotal(row, mesh.volumes),
      atBreaks: new Map(field.breaks.map((x) => cellOf(mesh, x)).map((cell) => [cell, row[cell]])),
    }));
  // However a solver deposits the energy of a blast, it must deposit all of it.
  if (field === problem.initial && hasPointMass(problem)) {
    const averages = sumsOf(discretise(model, field, mesh, "averages"));
    return { field, mesh, averages, points: averages };
  }
  const rows = discretise(model, field, mesh, "points");
  const points = sumsOf(rows);
  const isLong = mesh.volumes.length >= MANY_CELLS;
  if (isLong) averageInPlace(rows, field, mesh);
  return { field, mesh, points, averages: sumsOf(isLong ? rows : discretise(model, field, mesh, "averages")) };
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
function fieldTotal({ model }: Problem, known: Discretised, quantity: Quantity, values: ValueKind): Total {
  const { field, mesh } = known;
  const [averages, points] = [known.averages[quantity.index], known.points[quantity.index]];
  const densityAt = (x: number): number => quantity.density(model.toConserved(field.value([x])));
  const counted = new Set<number>();
  let [jumps, elsewhere] = [0, points.value - averages.value];
  for (const x of field.breaks) {
    const cell = cellOf(mesh, x);
    const margin = ON_FACE * widthOf(mesh, cell);
    if (!(x - mesh.faces[cell] > margin && mesh.faces[cell + 1] - x > margin)) continue;
    const [average, point] = [averages, points].map(({ atBreaks }) => atBreaks.get(cell) ?? Number.NaN);
    const sides = [x - margin, x + margin].map((side) => Math.abs(densityAt(side) - average));
    const spread = Math.abs(densityAt(x - margin) - densityAt(x + margin));
    jumps +=
      mesh.volumes[cell] *
      Math.max(Math.abs(point - average), values === "averages" ? Math.min(spread, Math.max(...sides)) : spread);
    if (!counted.has(cell)) elsewhere -= mesh.volumes[cell] * (point - average);
    counted.add(cell);
  }
  const { value, size } = known[values][quantity.index];
  return { value, doubt: jumps + 3 * Math.abs(elsewhere), size };
}

/** Where the faces are in doubt, so is the side to which the difference across each belongs. */
function slackDoubt({ areas }: LineMesh, row: Row, slack: Row | undefined): number {
  let sum = 0;
  for (let i = 1; slack && i < row.length; i++) sum += (areas?.[i] ?? 1) * slack[i] * Math.abs(row[i] - row[i - 1]);
  return sum;
}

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
  const { row, printing } = quantity.rowIn(snapshot);
  const size = absoluteTotal(row, mesh.volumes);
  const sampling = values === "points" && time.value > 0 ? samplingDoubt(problem, snapshot, quantity, row) : 0;
  return {
    value: total(row, mesh.volumes),
    doubt: printing + sampling + slackDoubt(mesh, row, slack?.[0]) + (snapshot.looseness ?? 0) * size,
    size,
  };
}
