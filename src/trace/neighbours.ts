import { blocksOf, cellsIn, type Mesh } from "./mesh.js";

/** Visits each cell with the one before it along each axis, within the blocks of a Cartesian mesh. */
export function eachNeighbour(mesh: Mesh, visit: (cell: number, before: number) => void): void {
  for (const { axes, first } of blocksOf(mesh))
    for (const [axis, { volumes }] of axes.entries()) {
      const stride = cellsIn(axes.slice(0, axis));
      for (let i = 0, count = cellsIn(axes); i < count; i++)
        if (Math.floor(i / stride) % volumes.length > 0) visit(first + i, first + i - stride);
    }
}
