/**
 * The state of the scheme is a piecewise linear function, whose slopes are evolved like its averages.
 *
 *     | m_i     u_i     p_i | m_(i+1) ...          p_i, m_i = u_i +- s_i dx_i/2
 *                         i+1/2
 */
import type { Row } from "../../../trace/mesh.js";
import { square } from "../../kit/square-entropy.js";

/** Padded rows. */
export interface Profile {
  readonly dx: Row;
  readonly u: Row;
  readonly s: Row;
  readonly m: Row;
  readonly p: Row;
}

export function profileOf(dx: Row, u: Row, s: Row): Profile {
  const profile = { dx, u, s, m: u.slice(), p: u.slice() };
  setFaceValues(profile);
  return profile;
}

export function setFaceValues({ dx, u, s, m, p }: Profile): void {
  for (let i = 0; i < u.length; i++) {
    m[i] = u[i] - (s[i] * dx[i]) / 2;
    p[i] = u[i] + (s[i] * dx[i]) / 2;
  }
}

export interface Entropy {
  /** S. */
  density(u: number): number;
  /** The mean of S between two values, which is its mean over a linear profile (1.9). */
  mean(x: number, y: number): number;
  /** Its flux eta under Burgers' equation, with eta(0) = 0. */
  burgersFlux(u: number): number;
}

/** u itself, whose numerical entropy flux is the numerical flux. */
export const MASS: Entropy = { density: (u) => u, mean: (x, y) => (x + y) / 2, burgersFlux: square };

export const SQUARE: Entropy = {
  density: square,
  mean: (x, y) => (x * x + x * y + y * y) / 6,
  burgersFlux: (u) => (u * u * u) / 3,
};

export const kruzhkovEntropy = (k: number): Entropy => ({
  density: (u) => Math.abs(u - k),
  mean(x, y) {
    const X = x - k;
    const Y = y - k;
    return X * Y >= 0 ? Math.abs(X + Y) / 2 : (X * X + Y * Y) / (2 * Math.abs(X - Y));
  },
  burgersFlux: (u) => (Math.abs(u - k) * (u + k) - Math.abs(k) * k) / 2,
});

/** How one variant carries a profile over a step. Face j of a row of fluxes is the left face of cell j. */
export interface Evolution {
  /** Carries the old profile over dt. The other members then speak of that step. */
  transport(dt: number): void;
  /** Writes the time mean of an entropy's flux through each face. */
  fluxes(entropy: Entropy, out: Row): void;
  /** Writes the slopes of the entropic projection, given the numerical fluxes A and the new averages U. */
  project(A: Row, U: Row, slopes: Row): void;
}
