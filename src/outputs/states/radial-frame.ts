/** What files of a radial flow do not say: that their cells are rings or shells, and that their gas is not quite cold. */

import { InputError } from "../../../reference/errors.js";
import { gammaOf, isColdGas } from "../../../reference/radial/cold-gas.js";
import { rangeOf } from "../../trace/measures.js";
import { inGeometry, type Row } from "../../trace/mesh.js";
import type { Audit } from "../layout.js";
import type { Snapshot } from "./snapshot.js";

/** An ambient pressure above this share of the shock's makes another problem, whose shock is not strong. */
const NEARLY_COLD = 1e-3;

export function withGeometry(snapshot: Snapshot, { problem: { geometry, flow } }: Audit): Snapshot {
  if (!geometry) return snapshot;
  if (snapshot.mesh.kind === "line" && !snapshot.whole)
    return { ...snapshot, mesh: inGeometry(snapshot.mesh, geometry) };
  const remedy = flow
    ? "for a Cartesian mesh, leave out geometry and boundary, and give the domain an interval for each axis"
    : "write the solution along one radius";
  throw new InputError(
    `${snapshot.path} has more than one dimension, and a ${geometry.name} problem only the radius; ${remedy}`,
  );
}

/**
 * Few codes can run at zero pressure, so they give the gas a little. That is the least in the frame. Compression raises
 * it as rho^gamma, and a strong shock passes it on by less than twice that.
 */
export function withAmbientPressure(snapshot: Snapshot, { problem: { model, ranges }, warn }: Audit): Snapshot {
  const { fields, precision } = snapshot;
  if (!isColdGas(model) || !fields.p || !fields.rho) return snapshot;
  const [ambient] = rangeOf(fields.p);
  if (!(ambient > 0 && ambient <= NEARLY_COLD * ranges[ranges.length - 1][1])) return snapshot;
  warn(
    "the gas ahead of the shock has a small pressure, where the problem's has none; what that explains is not judged",
  );
  const [gamma, thin] = [gammaOf(model), fields.rho[fields.p.indexOf(ambient)]];
  const extra = fields.rho.map((rho) => 2 * ambient * Math.max(1, rho / thin) ** gamma);
  const plus = (row: Row, factor: number): Row => row.map((own, cell) => own + factor * extra[cell]);
  const energy = precision.energy && { energy: plus(precision.energy, 1 / (gamma - 1)) };
  return { ...snapshot, precision: { ...precision, p: plus(precision.p, 1), ...energy } };
}
