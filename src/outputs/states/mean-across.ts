/** A tube that lies along an axis of a Cartesian mesh, as the line that the checks of one dimension look at. */
import { firstAbove } from "../../../reference/math/sign-changes.js";
import { blocksOf, cellsIn, type LineMesh, lineMesh, type Row } from "../../trace/mesh.js";
import type { Snapshot } from "./snapshot.js";

/** Faces this near, as a share of the smaller cell, are one. */
const SAME_FACE = 1e-3;

/** The line whose faces cut no cell of any of the given ones: of a refined mesh, the coarsest cell at each place. */
function commonLine(lines: readonly LineMesh[]): LineMesh {
  const cells = lines.flatMap(({ faces, centres, volumes }) =>
    Array.from(volumes, (width, i) => ({ from: faces[i], to: faces[i + 1], centre: centres[i], width })),
  );
  cells.sort((a, b) => a.from - b.from || b.width - a.width);
  const common: typeof cells = [];
  for (const cell of cells) {
    const last = common.at(-1);
    if (!last || cell.from >= last.to - SAME_FACE * cell.width) common.push(cell);
    else if (cell.to > last.to + SAME_FACE * cell.width)
      common[common.length - 1] = {
        from: last.from,
        to: cell.to,
        centre: (last.from + cell.to) / 2,
        width: cell.to - last.from,
      };
  }
  const faces = Float64Array.from([common[0].from, ...common.map(({ to }) => to)]);
  return {
    ...lineMesh(faces),
    centres: Float64Array.from(common, ({ centre }) => centre),
    volumes: Float64Array.from(common, ({ width }) => width),
  };
}

/** Any other snapshot is returned as it is. */
export function meanAcross(whole: Snapshot): Snapshot {
  const { mesh } = whole;
  const [axis, blocks] = [mesh.kind === "line" ? -1 : (mesh.along?.indexOf(1) ?? -1), blocksOf(mesh)];
  if (axis < 0 || blocks.length === 0) return whole;
  const line = commonLine([...new Set(blocks.map(({ axes }) => axes[axis]))]);
  const cells = new Uint32Array(mesh.volumes.length);
  let alike = true;
  for (const { axes, first } of blocks) {
    const { faces, volumes } = axes[axis];
    const own = volumes.map((width, i) => firstAbove(line.faces, faces[i] + width / 2) - 1);
    alike &&= own.every((cell, i) => Math.abs(line.volumes[cell] - volumes[i]) <= SAME_FACE * volumes[i]);
    const stride = cellsIn(axes.slice(0, axis));
    for (let i = 0, count = cellsIn(axes); i < count; i++) cells[first + i] = own[Math.floor(i / stride) % own.length];
  }
  const mean = (row: Row): Row => {
    const [bases, sums, weights] = [0, 1, 2].map(() => new Float64Array(line.volumes.length));
    // Summing differences from one value keeps the mean of equal ones exact.
    for (let cell = 0; cell < row.length; cell++) bases[cells[cell]] = row[cell];
    for (let cell = 0; cell < row.length; cell++) {
      sums[cells[cell]] += mesh.volumes[cell] * (row[cell] - bases[cells[cell]]);
      weights[cells[cell]] += mesh.volumes[cell];
    }
    return bases.map((base, i) => base + sums[i] / weights[i]);
  };
  const means = (rows: Snapshot["fields"]): Record<string, Row> =>
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, mean(row)]));
  return {
    ...whole,
    mesh: { ...line, size: mesh.size },
    fields: means(whole.fields),
    precision: means(whole.precision),
    whole,
    lineCells: alike ? cells : undefined,
  };
}
