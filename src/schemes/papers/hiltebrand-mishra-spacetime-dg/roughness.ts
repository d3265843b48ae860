import type { Discretisation } from "./form/discretisation.js";

/** By cell, the largest jump of the mean of V to a neighbour, in units of what would alter either state by itself. */
export function roughness({ system, simplices, m, n }: Discretisation, v: Float64Array): Float64Array {
  const rough = new Float64Array(simplices.mesh.volumes.length);
  for (const { inner, outer } of simplices.faces) {
    if (!outer) continue;
    let jump = 0;
    for (const { cell } of [inner, outer]) {
      system.moveTo(v, cell * n);
      for (let a = 0; a < m; a++)
        jump = Math.max(jump, Math.abs(v[outer.cell * n + a] - v[inner.cell * n + a]) / system.scale(a));
    }
    for (const { cell } of [inner, outer]) rough[cell] = Math.max(rough[cell], jump);
  }
  return rough;
}
