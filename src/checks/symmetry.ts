import { maxNorm } from "../../reference/math/linear-algebra.js";
import { centreOfBox } from "../../reference/plane/box.js";
import { extentsOf } from "../../reference/problem.js";
import { discretise, rowsOf, stateIn } from "../trace/frame.js";
import { locatorOf } from "../trace/locate.js";
import { magnitudeOf } from "../trace/measures.js";
import { centreOf, dimensionsOfMesh, type Mesh, type Row, siteOf } from "../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF } from "../trace/round-off.js";
import type { Observation } from "../trace/trace.js";
import type { Check, Evidence, Run } from "./check.js";
import { exceeds, judgeObserved } from "./observed.js";
import { moved, SYMMETRIC, type Symmetry, symmetriesOf } from "./symmetries.js";

/** Cells that were read from a file may be this share of a cell from where they belong. */
const SAME_PLACE = 1e-3;

/** By cell, the cell that is its image; nothing if the mesh itself lacks the symmetry. */
function imageCells({ problem }: Evidence, mesh: Mesh, symmetry: Symmetry): ((cell: number) => number) | undefined {
  const middle = centreOfBox(extentsOf(problem));
  // A scheme's triangles are not promised to be cut alike, and a tube may lie anywhere across its mesh.
  if (mesh.kind === "triangles" || dimensionsOfMesh(mesh) !== middle.length) return undefined;
  const cellAt = locatorOf(mesh);
  const images = new Uint32Array(mesh.volumes.length);
  for (let cell = 0; cell < images.length; cell++) {
    const offsets = siteOf(mesh, cell).map((x, axis) => x - middle[axis]);
    const place = moved(symmetry, offsets).map((offset, axis) => middle[axis] + offset);
    const other = cellAt(place);
    const volume = mesh.volumes[cell];
    if (other < 0 || Math.abs(mesh.volumes[other] - volume) > 2 * middle.length * SAME_PLACE * volume) return undefined;
    const reach = SAME_PLACE * volume ** (1 / middle.length);
    if (siteOf(mesh, other).some((x, axis) => Math.abs(x - place[axis]) > reach)) return undefined;
    images[cell] = other;
  }
  // The nodes of neighbouring elements may coincide, and then a place does not tell them apart.
  return images.every((other, cell) => images[other] === cell) ? (cell) => images[cell] : undefined;
}

/** The largest difference between rows and their image, and where it is. NaN counts as the largest. */
function asymmetry(
  rows: readonly Row[],
  { image }: Symmetry,
  imageOf: (cell: number) => number,
  size: number,
): { value: number; cell: number; k: number } {
  const worst = { value: 0, cell: 0, k: 0 };
  for (let cell = 0; cell < rows[0].length && !Number.isNaN(worst.value); cell++) {
    const [state, other] = [image(stateIn(rows, cell)), imageOf(cell)];
    for (let k = 0; k < rows.length; k++) {
      const value = Math.abs(state[k] - rows[k][other]) / size;
      if (!(value <= worst.value) && !Number.isNaN(worst.value)) Object.assign(worst, { value, cell, k });
    }
  }
  return worst;
}

function observe(evidence: Evidence, { trace, last }: Run, symmetry: Symmetry): Observation[] {
  const { model, initial } = evidence.problem;
  const names = rowsOf(last, model.conserved) ? model.conserved : model.variables;
  const [rows, imageOf] = [rowsOf(last, names), imageCells(evidence, last.mesh, symmetry)];
  if (!rows || !imageOf) return [];
  // A momentum that should vanish has no size of its own, so all variables share the largest.
  const size = maxNorm(rows.map(magnitudeOf)) || 1;
  const { value, cell, k } = asymmetry(rows, symmetry, imageOf, size);
  const limit = AMPLIFIED_ROUND_OFF + (2 * maxNorm(names.map((name) => last.precision?.[name] ?? 0))) / size;
  const witness = {
    cells: trace.cells,
    time: last.time,
    cell,
    position: centreOf(last.mesh, cell),
    variable: names[k],
  };
  const observation = {
    check: "symmetry",
    quantity: `the relative change under ${symmetry.name}`,
    value,
    limit,
    witness,
  };
  if (!exceeds(observation)) return [{ ...observation, quantity: "the relative change under each symmetry" }];
  // Sampling may have missed a flaw in the data, and a point on a jump takes one side. Neither is the scheme's doing.
  const data = discretise(model, initial, last.mesh, last.values);
  return asymmetry(data, symmetry, imageOf, size).value > SYMMETRIC ? [] : [observation];
}

export const symmetry: Check = {
  id: "symmetry",
  summary: "Each mirror image or exchange of axes that leaves the problem as it is leaves the solution so too.",
  specialised: true,
  irrelevant: (problem, reference) =>
    symmetriesOf(problem, reference).length > 0 ? undefined : "The problem has no symmetry.",
  judge(evidence) {
    const symmetries = symmetriesOf(evidence.problem, evidence.reference);
    const traces = evidence.runs.map((run) => ({
      ...run.trace,
      observations: symmetries.flatMap((each) => observe(evidence, run, each)),
    }));
    return judgeObserved(
      { ...evidence, traces },
      "symmetry",
      "the mesh, or the data on it, lack the symmetry, or variables are missing",
    );
  },
};
