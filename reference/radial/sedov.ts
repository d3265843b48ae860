/** The Sedov-Taylor blast: energy set free at r = 0 in cold gas at rest. The shock is at (E t^2 / (alpha rho))^(1/(j + 2)). */
import { meanOfVector } from "../math/quadrature.js";
import type { State } from "../model.js";
import { defineFlow } from "../problem/flow.js";
import { geometryOf } from "../problem/geometry.js";
import { coldGas, gammaOf } from "./cold-gas.js";
import { sedovProfile } from "./sedov-profile.js";

/** For gamma near 1 the density underflows far from the centre, and the velocity would be lost with it. */
const LEAST_DENSITY = 1e-290;
/** Relative, as in the rest of the certificate. */
const TOLERANCE = 1e-10;

export const sedov = defineFlow({
  kind: "sedov",
  parameters: {
    rho: { type: "number", default: 1, above: 0, description: "The density of the gas at rest." },
    energy: { type: "number", above: 0, description: "The energy of the blast; in the plane, that of one side." },
    age: { type: "number", default: 0, atLeast: 0, description: "The time from the explosion to t = 0." },
  },
  isRadial: true,
  boundary: { left: "wall", right: "outflow" },
  adapt: (model) => coldGas("sedov", model),
  create(setting, { rho, energy, age }) {
    const gamma = gammaOf(setting.model);
    const { dimensions: j, area, meanArea } = geometryOf(setting);
    const profile = sedovProfile(gamma, j);
    const d = 2 / (j + 2);
    const alpha = area(1) * d * d * profile.energy;
    const shock = (t: number): number => ((energy * (age + t) ** 2) / (alpha * rho)) ** (d / 2);
    const value = (x: number, t: number): State => {
      const R = shock(t);
      if (Math.abs(x) >= R) return [rho, 0, 0];
      const { V, G, P } = profile.at(Math.abs(x) / R);
      const density = x === 0 || P === 0 ? rho * G : Math.max(rho * G, LEAST_DENSITY);
      return [density, (d * V * x) / (age + t), rho * ((d * R) / (age + t)) ** 2 * P];
    };
    const edges = profile.hollow > 0 ? [-1, -profile.hollow, profile.hollow, 1] : [-1, 0, 1];
    const breaks = (t: number): number[] => edges.map((L) => L * shock(t));
    return {
      method: "Sedov-Taylor solution",
      regularity: "discontinuous",
      value,
      breaks,
      pointMass: age === 0 ? [0, 0, energy] : undefined,
      measures: (t) => ({ shock: shock(t), alpha }),
      // Any alpha solves the equations. Only the total energy can tell a wrong one.
      flaw() {
        const R = shock(setting.time);
        const densities = (r: number): State => {
          const [mass, u, p] = value(r, setting.time);
          return [mass * area(r), ((mass * u * u) / 2 + p / (gamma - 1)) * area(r)];
        };
        const [mass, total] = meanOfVector(densities, 0, R, breaks(setting.time)).map((mean) => mean * R);
        if (!(Math.abs(mass / (rho * R * meanArea(0, R)) - 1) <= TOLERANCE)) return `it holds the mass ${mass}`;
        return Math.abs(total / energy - 1) <= TOLERANCE ? undefined : `it holds the energy ${total}`;
      },
    };
  },
});
