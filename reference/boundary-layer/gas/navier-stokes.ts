/**
 * An ideal gas at a left boundary. The mass flux m is constant in the layer, which is an orbit in (u, T), T = p/rho:
 *
 *     (4/3) u' = m (u - u*) + p - p*
 *     (cp/Pr) T' = m cp (T - T*) + m (u^2 - u*^2)/2 - (4/3) u u'
 */
import { idealGas } from "../../classical/gases.js";
import type { State } from "../../model.js";
import type { EulerModel } from "../../models/euler.js";
import { type HalfLineProblem, noLayer } from "../half-line.js";
import { forwardLayer, type LayerEquation } from "../orbit.js";
import { type Candidate, geometricGrid, shoot } from "./shooting.js";
import { waveCurve } from "./wave-curve.js";

/** The longitudinal viscosity, in units of the shear viscosity eps, under Stokes's hypothesis. */
export const LONGITUDINAL = 4 / 3;
/** Traces are looked for with velocities within this factor of that on the boundary, or of an isobaric layer's. */
const SEARCH = 16;
/** At an outflow, down to this factor below them. */
const SLOWER = 2;

export const conductivity = (gamma: number, prandtl: number): number => gamma / (gamma - 1) / prandtl;

export function navierStokesCandidates(problem: HalfLineProblem, model: EulerModel, prandtl: number): Candidate[] {
  const { gamma } = model;
  const [cp, kappa] = [gamma / (gamma - 1), conductivity(gamma, prandtl)];
  const curve = waveCurve(idealGas(gamma), problem.inner);
  const [rhoB, uB, pB] = problem.boundary;
  const data = [uB, pB / rhoB];

  const equationTo = ([rho0, u0, p0]: State): LayerEquation => {
    const m = rho0 * u0;
    const slope = ([u, t]: State): State => {
      const stress = m * (u - u0) + (m * t) / u - p0;
      return [stress / LONGITUDINAL, (m * cp * (t - p0 / rho0) + (m * (u * u - u0 * u0)) / 2 - u * stress) / kappa];
    };
    return { model, end: [u0, p0 / rho0], slope, state: ([u, t]) => [m / u, u, (m * t) / u] };
  };
  /** The eigenvector of the lesser eigenvalue of the Jacobian [[a, b], [c, d]], in which b c > 0. */
  const tangent = ({ end, state }: LayerEquation): State => {
    const [rho, u, p] = state(end);
    const [a, b, c, d] = [
      (rho * u - p / u) / LONGITUDINAL,
      rho / LONGITUDINAL,
      p / kappa,
      (rho * u * (cp - 1)) / kappa,
    ];
    const root = Math.hypot((a - d) / 2, Math.sqrt(b * c));
    return a < d ? [(a - d) / 2 - root, c] : [b, (d - a) / 2 - root];
  };

  if (uB === 0) {
    // At a wall the contact stands, and the jump in temperature is conducted over a distance sqrt(eps).
    const p = curve.withVelocity(0);
    return p === undefined ? [] : [{ end: [p / data[1], 0, p], layer: noLayer([p / data[1], 0, p]) }];
  }
  if (uB > 0) {
    // The contact enters and frees the density. A sonic trace, m u = gamma p, has a slow fan before it.
    const m = rhoB * uB;
    const traceWith = (u: number): State => [m / u, u, Math.max(curve.withVelocity(u) ?? 0, (m * u) / gamma)];
    const isobaric = (m * data[1]) / traceWith(uB)[2];
    const grid = geometricGrid(Math.min(uB, isobaric) / SEARCH, Math.max(uB, isobaric) * SEARCH, 1.5);
    return shoot({ equation: (u) => equationTo(traceWith(u)), tangent, data, grid });
  }
  // In an outflow the stable direction is the thermal one. Even so only u is monotone along it.
  const fastest = -curve.behind(curve.lowest)[1];
  if (!(fastest > 0)) return [];
  // Slow traces are stiff to shoot from, as 1/Mach^2. But their layers are all but isobaric, so u is proportional to T.
  const [rho, u, p] = curve.outflow(Math.min(-uB, fastest));
  const grid = geometricGrid((-u * Math.min(1, p / rho / data[1])) / SLOWER, fastest, 1.5);
  const saddles = shoot({ equation: (speed) => equationTo(curve.outflow(speed)), tangent, data, grid });
  const { exit } = curve;
  return exit ? [...saddles, { end: exit, layer: forwardLayer(equationTo(exit), data) }] : saddles;
}
