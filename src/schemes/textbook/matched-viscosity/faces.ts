/** The fluxes of the matched-viscosity scheme, from rows with one ghost cell at each end. */
import type { Viscosity } from "../../../../reference/boundary-layer/viscosity.js";
import { identity } from "../../../../reference/math/linear-algebra.js";
import type { Model, State } from "../../../../reference/model.js";
import { isLinear } from "../../../../reference/models/linear.js";
import { stateIn } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import { entropyConservativeFlux } from "../../kit/entropy-stable/conservative-fluxes.js";

/** `damping` is the speed c times the strength at each face. */
type Faces = (padded: readonly Row[], fluxes: readonly Row[], damping: Row) => void;

/** With it the odd-even mode decays at the rate c/(2 dx), a quarter of what upwinding would give. */
const FOURTH_DIFFERENCE = 1 / 32;

/** F_ec(left, right) - (damping/2) B (right - left) / |B|. */
export function matchedFaces(model: Model, viscosity: Viscosity): Faces {
  if (isLinear(model)) return linearFaces(model, viscosity);
  const conservative = entropyConservativeFlux(model);
  return (padded, fluxes, damping) => {
    let left: State = stateIn(padded, 0);
    for (let j = 0; j < damping.length; j++) {
      const right = stateIn(padded, j + 1);
      const flux = conservative(left, right);
      const viscous = viscosity.flux(left, right);
      const weight = damping[j] / (2 * viscosity.size(left, right));
      for (let k = 0; k < fluxes.length; k++) fluxes[k][j] = flux[k] - weight * viscous[k];
      left = right;
    }
  };
}

/** The same for constant matrices, an entry at a time, which is ten times as fast. */
function linearFaces(model: Model, viscosity: Viscosity): Faces {
  const units = identity(model.conserved.length);
  const zero = units.map(() => 0);
  const size = viscosity.size(zero, zero) || 1;
  const columns = units.map((unit) => [model.flux(unit), viscosity.flux(zero, unit)]);
  return (padded, fluxes, damping) => {
    for (const [k, flux] of fluxes.entries()) {
      flux.fill(0);
      for (const [m, u] of padded.entries()) {
        const [a, b] = [columns[m][0][k] / 2, columns[m][1][k] / (2 * size)];
        for (let j = 0; j < flux.length; j++) flux[j] += a * (u[j] + u[j + 1]) - b * damping[j] * (u[j + 1] - u[j]);
      }
    }
  };
}

/**
 * A physical viscosity does not see the odd-even mode of the density, which an outflow layer sends upstream. This
 * damps it by a third difference in the mass flux, at fixed velocity and temperature, between cells of the domain.
 */
export function dampOddEven(padded: readonly Row[], fluxes: readonly Row[], c: number): void {
  const [rho] = padded;
  for (let j = 2; j < rho.length - 3; j++) {
    const mass = FOURTH_DIFFERENCE * c * (rho[j + 2] - 3 * rho[j + 1] + 3 * rho[j] - rho[j - 1]);
    const share = mass / (rho[j] + rho[j + 1]);
    for (let k = 0; k < fluxes.length; k++) fluxes[k][j] += share * (padded[k][j] + padded[k][j + 1]);
  }
}
