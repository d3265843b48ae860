/**
 * Wave propagation for the Euler equations, fused into one pass that shares each cell's roots between its two faces. It
 * is several times as fast as the general loops of roe-waves.ts, and a test holds it to them.
 */
import type { Row } from "../../trace/mesh.js";
import type { Limiter } from "../kit/limiters.js";
import { leftward } from "./roe-waves.js";

/** For each face: u, c, the enthalpy, and the strengths of the three waves. */
const STRIDE = 6;

/** u + sign c. */
const acoustic = (gamma: number, rho: number, m: number, energy: number, sign: number): number =>
  (m + sign * Math.sqrt(gamma * (gamma - 1) * (rho * energy - (m * m) / 2))) / rho;

export const eulerFaces = (cells: number): Float64Array => new Float64Array(STRIDE * (cells + 3));

/** Fills `faces`, and `fluxes` with Roe's first-order flux, from rows with two ghost cells. Returns the largest speed. */
export function eulerUpwind(
  gamma: number,
  padded: readonly Row[],
  faces: Float64Array,
  fluxes: readonly Row[],
): number {
  const { 0: rho, 1: m, 2: energy } = padded;
  const { 0: massFlux, 1: momentumFlux, 2: energyFlux } = fluxes;
  let rootL = 0;
  let uL = 0;
  let pL = 0;
  let hL = 0;
  let fastest = 0;
  for (let i = 0; i < rho.length; i++) {
    const volume = 1 / rho[i];
    const rootR = Math.sqrt(rho[i]);
    const uR = m[i] * volume;
    const pR = (gamma - 1) * (energy[i] - (m[i] * uR) / 2);
    const hR = (energy[i] + pR) * volume;
    const speed = Math.abs(uR) + Math.sqrt(gamma * pR * volume);
    if (!(speed <= fastest) && !Number.isNaN(fastest)) fastest = speed;
    if (i > 0) {
      const theta = rootR / (rootL + rootR);
      const u = uL + theta * (uR - uL);
      const h = hL + theta * (hR - hL);
      const c = Math.sqrt((gamma - 1) * (h - (u * u) / 2));
      const slowness = 1 / c;
      const push = rootL * rootR * (uR - uL) * slowness;
      const squeeze = (pR - pL) * slowness * slowness;
      const first = (squeeze - push) / 2;
      const second = rho[i] - rho[i - 1] - squeeze;
      const third = (squeeze + push) / 2;
      const at = STRIDE * (i - 1);
      faces[at] = u;
      faces[at + 1] = c;
      faces[at + 2] = h;
      faces[at + 3] = first;
      faces[at + 4] = second;
      faces[at + 5] = third;
      if (i > 1 && i < rho.length - 1) {
        let slow = u < c ? u - c : 0;
        let fast = u < -c ? u + c : 0;
        // A wave can be a transonic fan only if the flow is supersonic on one side of it.
        const m1 = m[i - 1] + first * (u - c);
        const rho1 = rho[i - 1] + first;
        const energy1 = energy[i - 1] + first * (h - u * c);
        if (m1 * rho1 > 0 && m1 * m1 > gamma * (gamma - 1) * (rho1 * energy1 - (m1 * m1) / 2))
          slow = leftward(
            u - c,
            acoustic(gamma, rho[i - 1], m[i - 1], energy[i - 1], -1),
            acoustic(gamma, rho1, m1, energy1, -1),
          );
        const m2 = m[i] - third * (u + c);
        const rho2 = rho[i] - third;
        const energy2 = energy[i] - third * (h + u * c);
        if (m2 * rho2 < 0 && m2 * m2 > gamma * (gamma - 1) * (rho2 * energy2 - (m2 * m2) / 2))
          fast = leftward(u + c, acoustic(gamma, rho2, m2, energy2, 1), acoustic(gamma, rho[i], m[i], energy[i], 1));
        const contact = u < 0 ? u * second : 0;
        slow *= first;
        fast *= third;
        massFlux[i - 2] = m[i - 1] + slow + contact + fast;
        momentumFlux[i - 2] = m[i - 1] * uL + pL + slow * (u - c) + contact * u + fast * (u + c);
        energyFlux[i - 2] = m[i - 1] * hL + slow * (h - u * c) + (contact * u * u) / 2 + fast * (h + u * c);
      }
    }
    rootL = rootR;
    uL = uR;
    pL = pR;
    hL = hR;
  }
  return fastest;
}

/** Adds the limited waves to the fluxes, one family at a time: sign -1, 0 or 1 for the speed u + sign c. */
export function eulerCorrection(
  limit: Limiter,
  weight: (speed: number, ratio: number) => number,
): (faces: Float64Array, fluxes: readonly Row[], ratio: number) => void {
  return (faces, fluxes, ratio) => {
    const { 0: massFlux, 1: momentumFlux, 2: energyFlux } = fluxes;
    for (let j = 0, at = STRIDE; j < massFlux.length; j++, at += STRIDE) {
      const u = faces[at];
      const c = faces[at + 1];
      const h = faces[at + 2];
      let mass = massFlux[j];
      let momentum = momentumFlux[j];
      let energy = energyFlux[j];
      for (let sign = -1; sign <= 1; sign++) {
        const strength = faces[at + 4 + sign];
        if (strength === 0) continue;
        // The eigenvector is (1, speed, top), here and at the face upwind.
        const speed = u + sign * c;
        const top = sign === 0 ? (u * u) / 2 : h + sign * u * c;
        const from = speed > 0 ? at - STRIDE : at + STRIDE;
        const uFrom = faces[from];
        const cFrom = sign * faces[from + 1];
        const topFrom = sign === 0 ? (uFrom * uFrom) / 2 : faces[from + 2] + uFrom * cFrom;
        const overlap = (1 + speed * (uFrom + cFrom) + top * topFrom) / (1 + speed * speed + top * top);
        const amount = weight(speed, ratio) * limit(faces[from + 4 + sign] * overlap, strength);
        mass += amount;
        momentum += amount * speed;
        energy += amount * top;
      }
      massFlux[j] = mass;
      momentumFlux[j] = momentum;
      energyFlux[j] = energy;
    }
  };
}
