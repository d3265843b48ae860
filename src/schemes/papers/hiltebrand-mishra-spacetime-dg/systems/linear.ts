/** Linear systems with a quadratic entropy, among them the wave system (6.1). Their Jacobians are constant. */
import { identity, inverse } from "../../../../../reference/math/linear-algebra.js";
import type { EntropyPair, Model } from "../../../../../reference/model.js";
import { product } from "../solve/products.js";
import type { System, TwoPointFlux } from "./system.js";

/** `axes` are the laws along x and y. In the plane the speed must be the same in all directions. `sizes` are those of the data. */
export function linearSystem(axes: readonly Model[], entropy: EntropyPair, sizes: readonly number[]): System {
  const m = axes[0].conserved.length;
  const units = identity(m);
  const symmetriser = units.map((unit) => entropy.variables(unit));
  const A = inverse(symmetriser);
  const jacobians = Float64Array.from([A, ...axes.map((axis) => A.map((column) => axis.flux(column)))].flat(2));
  const inverseA = Float64Array.from(symmetriser.flat());
  // The waves pass energy between the variables, so each may come to hold as much as the largest does.
  const energy = Math.max(...sizes.map((size, a) => (size * size) / A[a][a])) || 1;
  const speed = axes[0].maxSpeed(units[0]);
  const [applyAll, apply] = [product((axes.length + 1) * m, m, 1), product(m, m, 1)];
  const fluxes = new Float64Array((axes.length + 1) * m);
  const state = new Float64Array(m);
  const y = axes.length * m;

  const fluxWith =
    (viscosity: number): TwoPointFlux =>
    (a, b, normal, flux) => {
      for (let i = 0; i < m; i++) {
        let sum = 0;
        for (let j = 0; j < m; j++) {
          const B = normal[0] * jacobians[(m + i) * m + j] + normal[1] * jacobians[(y + i) * m + j];
          sum += B * (a[j] + b[j]) - viscosity * jacobians[i * m + j] * (b[j] - a[j]);
        }
        flux[i] = sum / 2;
      }
    };

  return {
    fluxes,
    jacobians,
    moveTo(v, at) {
      for (let a = 0; a < m; a++) state[a] = v[at + a];
      applyAll(jacobians, 0, v, at, fluxes, 0);
    },
    differentiate: () => undefined,
    divide: (r, quotient) => apply(inverseA, 0, r, 0, quotient, 0),
    potential: ([nx, ny]) => state.reduce((sum, v, a) => sum + (v * (nx * fluxes[m + a] + ny * fluxes[y + a])) / 2, 0),
    scale: (a) => Math.sqrt(energy / A[a][a]),
    centralFlux: fluxWith(0),
    stableFlux: fluxWith(speed),
    fastest: () => speed,
  };
}
