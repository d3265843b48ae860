/** Section 3.3: before a step the solution is averaged onto a new partition. The paper leaves the partition free. */
import type { Line } from "../../../simulation/line.js";
import { magnitudeOf } from "../../../trace/measures.js";
import { type LineMesh, lineMesh, type Row } from "../../../trace/mesh.js";

/** As many cells, `ratio` times as dense where the solution is steepest as where it is flat. */
export function adaptedMesh({ mesh: { faces, volumes }, padded: [u], cells }: Line, ratio: number): LineMesh {
  const slopes = volumes.map((width, i) => Math.abs(u[i + 3] - u[i + 1]) / width);
  const steepest = magnitudeOf(slopes) || 1;
  const weights = volumes.map((width, i) => width * (1 + ((ratio - 1) * slopes[i]) / steepest));
  const share = weights.reduce((sum, weight) => sum + weight) / cells;
  const adapted = faces.slice();
  for (let j = 1, i = 0, passed = 0; j < cells; j++) {
    while (passed + weights[i] < j * share) passed += weights[i++];
    adapted[j] = faces[i] + (volumes[i] * (j * share - passed)) / weights[i];
  }
  return lineMesh(adapted);
}

/** The averages over the cells of `to` of the step function u on `from`. They keep its mass and its range. */
export function project(u: Row, from: LineMesh, to: LineMesh): Row {
  let first = 0;
  return to.volumes.map((width, k) => {
    const [left, right] = [to.faces[k], to.faces[k + 1]];
    while (from.faces[first + 1] <= left) first++;
    let mass = 0;
    for (let i = first; i < u.length && from.faces[i] < right; i++)
      mass += u[i] * (Math.min(right, from.faces[i + 1]) - Math.max(left, from.faces[i]));
    return mass / width;
  });
}
