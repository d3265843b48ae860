/**
 * The Euler equations with the entropy -rho s / (gamma - 1), for which V = (..., beta u, -beta) with beta = rho / P.
 *
 * The potential of each direction is L P, where L is beta for time and beta u for space. As L is linear in V, all
 * fluxes and their Jacobians follow from the derivatives of the pressure:
 *
 *     P' = P h,   h = (1, u, H),        F = P L' + L P',        B = L' P'^T + P' L'^T + L P''.
 */
import type { State } from "../../../../../reference/model.js";
import type { Normal } from "../../../../../reference/plane/polygon.js";
import { type FluidState, ismailRoe } from "../../../kit/entropy-stable/conservative-fluxes.js";
import type { Derivatives, System, TwoPointFlux } from "./system.js";

export function gasSystem(gamma: number, d: number): System {
  const m = d + 2;
  const last = d + 1;
  const k = gamma / (gamma - 1);
  const fluxes = new Float64Array((d + 1) * m);
  const jacobians = new Float64Array((d + 1) * m * m);
  const pressure: Derivatives = { value: NaN, gradient: new Float64Array(m), hessian: new Float64Array(m * m) };
  const h = new Float64Array(m).fill(1);
  const linear = new Float64Array(d + 1);

  const primitive = (v: Float64Array, at: number, state: FluidState): FluidState => {
    const beta = -v[at + last];
    state.u = v[at + 1] / beta;
    state.v = d === 2 ? v[at + 2] / beta : 0;
    state.p = Math.exp(v[at] + (beta * (state.u * state.u + state.v * state.v)) / 2 - k * (1 + Math.log(beta)));
    state.rho = beta * state.p;
    return state;
  };
  const [here, left, right] = [0, 1, 2].map((): FluidState => ({ rho: NaN, u: NaN, v: NaN, p: NaN }));
  const enthalpy = ({ rho, u, v, p }: FluidState): number => (u * u + v * v) / 2 + (k * p) / rho;

  const turn = (state: FluidState, normal: Normal): FluidState => {
    const along = normal[0] * state.u + normal[1] * state.v;
    state.v = normal[0] * state.v - normal[1] * state.u;
    state.u = along;
    return state;
  };
  const kernel = ismailRoe(gamma);
  const turned = new Float64Array(4);
  const centralFlux: TwoPointFlux = (a, b, normal, flux) => {
    kernel(turn(primitive(a, 0, left), normal), turn(primitive(b, 0, right), normal), turned);
    flux[0] = turned[0];
    flux[1] = normal[0] * turned[1] - normal[1] * turned[3];
    flux[2] = normal[1] * turned[1] + normal[0] * turned[3];
    flux[last] = turned[2];
  };
  const normalSpeed = ({ rho, u, p }: FluidState): number => Math.abs(u) + Math.sqrt((gamma * p) / rho);
  const middle = new Float64Array(m);

  return {
    fluxes,
    jacobians,
    pressure,
    centralFlux,
    moveTo(v, at) {
      const { p } = primitive(v, at, here);
      h[1] = here.u;
      h[2] = here.v;
      h[last] = enthalpy(here);
      for (let axis = 0; axis <= d; axis++) {
        linear[axis] = axis === 0 ? -v[at + last] : v[at + axis];
        for (let a = 0; a < m; a++) fluxes[axis * m + a] = linear[axis] * p * h[a];
        if (axis === 0) fluxes[last] -= p;
        else fluxes[axis * m + axis] += p;
      }
    },
    differentiate() {
      const { gradient, hessian } = pressure;
      const { p, u, v } = here;
      const share = p / linear[0];
      pressure.value = p;
      for (let a = 0; a < m; a++) {
        gradient[a] = p * h[a];
        for (let b = 0; b < m; b++) hessian[a * m + b] = gradient[a] * h[b];
      }
      for (let a = 1; a <= d; a++) {
        hessian[a * m + a] += share;
        hessian[a * m + last] += share * h[a];
        hessian[last * m + a] += share * h[a];
      }
      hessian[m * m - 1] += share * (u * u + v * v + k / linear[0]);
      for (let axis = 0; axis <= d; axis++) {
        const at = axis * m * m;
        const factor = linear[axis];
        for (let e = 0; e < m * m; e++) jacobians[at + e] = factor * hessian[e];
        const slot = axis === 0 ? last : axis;
        for (let a = 0; a < m; a++) {
          const term = axis === 0 ? -gradient[a] : gradient[a];
          jacobians[at + slot * m + a] += term;
          jacobians[at + a * m + slot] += term;
        }
      }
    },
    // The change in V that a change r in U makes, by way of the primitive variables.
    divide(r, quotient) {
      const { rho, u, v, p } = here;
      const dLogP = ((gamma - 1) * (r[last] - u * r[1] - v * r[2] + ((u * u + v * v) / 2) * r[0])) / p;
      const dBeta = linear[0] * (r[0] / rho - dLogP);
      quotient[last] = -dBeta;
      quotient[0] = dLogP + h[last] * dBeta;
      for (let a = 1; a <= d; a++) {
        quotient[a] = dBeta * h[a] + (r[a] - h[a] * r[0]) / p;
        quotient[0] -= h[a] * quotient[a];
      }
    },
    potential: (normal) => here.rho * (normal[0] * here.u + normal[1] * here.v),
    scale: (a) => (a === 0 ? 1 : 1 / (a === last ? h[last] : Math.sqrt(h[last]))),
    // (6.4): D = max(|u| + c) A((a + b) / 2).
    stableFlux(a, b, normal, flux) {
      centralFlux(a, b, normal, flux);
      const half = Math.max(normalSpeed(left), normalSpeed(right)) / 2;
      for (let c = 0; c < m; c++) middle[c] = (a[c] + b[c]) / 2;
      const { rho, u, v, p } = primitive(middle, 0, left);
      const H = enthalpy(left);
      const jumpLast = b[last] - a[last];
      const x = b[1] - a[1] + u * jumpLast;
      const y = d === 2 ? b[2] - a[2] + v * jumpLast : 0;
      const dLogP = b[0] - a[0] + u * (b[1] - a[1]) + v * (b[2] - a[2]) + H * jumpLast;
      const dRho = rho * dLogP - p * jumpLast;
      flux[0] -= half * dRho;
      flux[1] -= half * (u * dRho + p * x);
      if (d === 2) flux[2] -= half * (v * dRho + p * y);
      flux[last] -= half * (((u * u + v * v) / 2) * dRho + p * (u * x + v * y) + (p * dLogP) / (gamma - 1));
    },
    fastest: (states) =>
      states.reduce((most: number, q: State) => {
        const speed = Math.hypot(q[1], d === 2 ? q[2] : 0) / q[0];
        return Math.max(most, speed + Math.sqrt(gamma * (gamma - 1) * (q[last] / q[0] - (speed * speed) / 2)));
      }, 0),
  };
}
