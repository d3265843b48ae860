/**
 * Two-point fluxes that conserve a model's entropy: [V] . F = [psi], with the entropy variables V and the potential
 * psi = V . f - q. In the formulas {a} is the mean of the two sides.
 */
import type { Model, State } from "../../../../reference/model.js";
import { isEuler } from "../../../../reference/models/euler.js";
import { isIsothermal } from "../../../../reference/models/isothermal-euler.js";
import { intoFrame, isIsotropic, outOfFrame } from "../../../../reference/models/isotropic.js";
import { isLinear } from "../../../../reference/models/linear.js";
import { isShallowWater } from "../../../../reference/models/shallow-water.js";

/** Below this f^2 the series in `logMean` is exact to round-off: its first neglected term is f^8/9. */
const SERIES_LIMIT = 1e-4;

/** (b - a) / (ln b - ln a), without cancellation and symmetric to the bit. */
function logMean(a: number, b: number): number {
  const f = (b - a) / (b + a);
  const f2 = f * f;
  if (f2 < SERIES_LIMIT) return (a + b) / (2 + f2 * (2 / 3 + f2 * (2 / 5 + (f2 * 2) / 7)));
  return Math.abs(b - a) / Math.log1p(Math.abs(b - a) / Math.min(a, b));
}

/** The primitive state of a fluid at a point. u is along the flux and v across it; water has rho = h and no p. */
export interface FluidState {
  rho: number;
  u: number;
  v: number;
  p: number;
}

/** Writes the fluxes of mass, momentum along, energy (in a gas) and, last, momentum across. It allocates nothing. */
export type FluidFlux = (left: FluidState, right: FluidState, flux: Float64Array) => void;

/** Ismail and Roe's flux, in the parameters z = sqrt(rho / p) (1, u, v, p). */
export const ismailRoe =
  (gamma: number): FluidFlux =>
  (left, right, flux) => {
    const a = Math.sqrt(left.rho / left.p);
    const b = Math.sqrt(right.rho / right.p);
    const z1 = (a + b) / 2;
    const z2 = (a * left.u + b * right.u) / 2;
    const z3 = (a * left.v + b * right.v) / 2;
    const z4 = (a * left.p + b * right.p) / 2;
    const mass = z2 * logMean(a * left.p, b * right.p);
    const along = (z4 + z2 * mass) / z1;
    const across = (z3 * mass) / z1;
    flux[0] = mass;
    flux[1] = along;
    flux[2] = ((((gamma + 1) / (gamma - 1)) * mass) / logMean(a, b) + z2 * along + z3 * across) / (2 * z1);
    flux[3] = across;
  };

/** ({h}{u}, {h}{u}^2 + g {h^2}/2, {h}{u}{v}). */
export const waterFlux =
  (gravity: number): FluidFlux =>
  (left, right, flux) => {
    const u = (left.u + right.u) / 2;
    const mass = ((left.rho + right.rho) / 2) * u;
    flux[0] = mass;
    flux[1] = mass * u + (gravity * (left.rho * left.rho + right.rho * right.rho)) / 4;
    flux[2] = (mass * (left.v + right.v)) / 2;
  };

/** (ln{rho} {u}, ln{rho} {u}^2 + c^2 {rho}). */
const isothermalFlux =
  (c: number): FluidFlux =>
  (left, right, flux) => {
    const u = (left.u + right.u) / 2;
    flux[0] = logMean(left.rho, right.rho) * u;
    flux[1] = flux[0] * u + (c * c * (left.rho + right.rho)) / 2;
  };

function fluidFluxOf(line: Model): FluidFlux {
  if (isEuler(line)) return ismailRoe(line.gamma);
  if (isShallowWater(line)) return waterFlux(line.gravity);
  if (isIsothermal(line)) return isothermalFlux(line.soundSpeed);
  throw new Error(`no entropy conservative flux is known for the model ${line.id}`);
}

/**
 * The flux between two conserved states, for scalar laws, linear systems, shallow water and gases. In two dimensions
 * it is the flux along x; for any other direction pass `model.along(normal)`.
 */
export function entropyConservativeFlux(model: Model): (left: State, right: State) => State {
  const { law } = model;
  if (law) return (left, right) => [law.meanFlux(left[0], right[0])];
  const line = isIsotropic(model) ? model.line : model;
  if (isLinear(line)) return (left, right) => model.flux(left.map((value, k) => (value + right[k]) / 2));
  const kernel = fluidFluxOf(line);
  const gas = isEuler(line);
  const flux = new Float64Array(4);
  if (!isIsotropic(model)) {
    const stateOf = (w: State): FluidState => ({ rho: w[0], u: w[1], v: 0, p: gas ? w[2] : 0 });
    return (left, right) => {
      kernel(stateOf(model.toPrimitive(left)), stateOf(model.toPrimitive(right)), flux);
      return gas ? [flux[0], flux[1], flux[2]] : [flux[0], flux[1]];
    };
  }
  const stateOf = (q: State): FluidState => {
    const w = intoFrame(model.toPrimitive(q), model.normal);
    return { rho: w[0], u: w[1], v: w[2], p: gas ? w[3] : 0 };
  };
  return (left, right) => {
    kernel(stateOf(left), stateOf(right), flux);
    return outOfFrame(gas ? [flux[0], flux[1], flux[3], flux[2]] : [flux[0], flux[1], flux[2]], model.normal);
  };
}
