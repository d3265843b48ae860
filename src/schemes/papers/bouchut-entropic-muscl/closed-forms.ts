/** Section 2: the fluxes for which the evolution of a linear profile has a closed form. There is one ghost cell. */
import type { Row } from "../../../trace/mesh.js";
import { minmod } from "../../kit/limiters.js";
import type { Entropy, Evolution, Profile } from "./profile.js";

/** (2.7), (2.11): the steepest slopes that keep each cell's face values short of the node values w. */
export function slopesFromNodes(widths: Row, w: Row, U: Row, slopes: Row): void {
  for (let i = 0; i < U.length; i++) slopes[i] = (2 / widths[i]) * minmod(w[i + 1] - U[i], U[i] - w[i]);
}

/** (2.5)-(2.7), and their mirror image for a < 0. */
export function linearEvolution({ dx, s, m, p }: Profile, a: number): Evolution {
  const w = new Float64Array(dx.length - 1);
  const widths = dx.subarray(1);
  const [upwind, slopes] = a >= 0 ? [p, s] : [m.subarray(1), s.subarray(1)];
  return {
    transport(dt) {
      for (let j = 0; j < w.length; j++) w[j] = upwind[j] - a * dt * slopes[j];
    },
    fluxes({ mean }, out) {
      for (let j = 0; j < w.length; j++) out[j] = a * mean(w[j], upwind[j]);
    },
    project: (_, U, out) => slopesFromNodes(widths, w, U, out),
  };
}

/** Remark 2.3: the time mean of the entropy flux at a point where u = b/(1 + t s), and q = 1 + dt s. */
function B({ density, mean, burgersFlux }: Entropy, b: number, q: number): number {
  if (b === 0) return 0;
  const z = b / q;
  return burgersFlux(z) + z * (mean(z, b) - density(z));
}

/**
 * (2.12)-(2.17). For u >= 0 the node values and fluxes are (2.9)-(2.10). Where u changes sign the solution in a cell is
 * no longer monotone, and the slope must look at the two half cells as well.
 */
export function burgersEvolution({ dx, u, s, m, p }: Profile, halfCells: boolean): Evolution {
  const [w, q] = [new Float64Array(dx.length - 1), new Float64Array(dx.length)];
  const widths = dx.subarray(1);
  let step = 0;

  const limitByHalfCells = (A: Row, U: Row, slopes: Row): void => {
    for (let j = 0, i = 1; j < U.length; j++, i++) {
      const c = u[i] / q[i];
      const Ac = (u[i] * c) / 2;
      const uR = u[i] + (s[i] * dx[i]) / 4 - ((2 * step) / dx[i]) * (A[j + 1] - Ac);
      const uL = u[i] - (s[i] * dx[i]) / 4 - ((2 * step) / dx[i]) * (Ac - A[j]);
      const eR = minmod(uR - c, w[j + 1] - uR);
      const eL = minmod(c - uL, uL - w[j]);
      slopes[j] = minmod(slopes[j], (2 / dx[i]) * minmod(U[j] - uL + eL, uR - U[j] + eR));
    }
  };

  return {
    transport(dt) {
      step = dt;
      for (let i = 0; i < q.length; i++) q[i] = 1 + dt * s[i];
      for (let j = 0; j < w.length; j++) w[j] = Math.max(p[j], 0) / q[j] + Math.min(m[j + 1], 0) / q[j + 1];
    },
    fluxes(entropy, out) {
      for (let j = 0; j < w.length; j++)
        out[j] = B(entropy, Math.max(p[j], 0), q[j]) + B(entropy, Math.min(m[j + 1], 0), q[j + 1]);
    },
    project(A, U, slopes) {
      slopesFromNodes(widths, w, U, slopes);
      if (halfCells) limitByHalfCells(A, U, slopes);
    },
  };
}
