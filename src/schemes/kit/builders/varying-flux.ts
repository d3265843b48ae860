import type { Model } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import type { Problem } from "../../../../reference/problem.js";
import { type Row, uniformMesh } from "../../../trace/mesh.js";
import type { FluxRows, SystemFlux } from "./numerical-flux.js";

/** For a flux that depends on x: each face of a uniform mesh has the numerical flux of the law as it is there. */
export function varyingRows(
  { domain }: Problem,
  lawAt: (x: number) => Model,
  fluxOf: (law: Model) => SystemFlux,
): FluxRows {
  const atFaces = oncePer((row: Row) => Array.from(uniformMesh(domain, row.length - 1).faces, (x) => fluxOf(lawAt(x))));
  return ([left], [right], [out], ratio) => {
    const fluxes = atFaces(out);
    for (let j = 0; j < out.length; j++) out[j] = fluxes[j]([left[j]], [right[j]], ratio)[0];
  };
}
