/**
 * The three regularised equations of the paper, each with its WCD condition: c is the least number for which diffusion
 * and dispersion with eps = c dx outweigh the truncation error at a jump, by the factor 1/tol.
 */

import type { Model } from "../../../../reference/model.js";
import { isPSystem, type PSystem, stiffnessBetween } from "../../../../reference/models/p-system.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { fluxLoop, pointwise } from "../../../simulation/cell-loops.js";
import type { Row } from "../../../trace/mesh.js";
import { roundUnit } from "../../kit/scales.js";
import type { Differences } from "./weights.js";

/** The coefficients of the condition (2.12): 1 + Sf/tol, 1 - SD/tol and 1 - SC/tol. */
export interface Margins {
  readonly kf: number;
  readonly kD: number;
  readonly kC: number;
}

export interface Regularisation {
  /** The physical flux at every point. */
  flux(q: readonly Row[], out: readonly Row[]): void;
  /** The largest c that any face calls for. */
  coefficient(q: readonly Row[], flux: readonly Row[]): number;
  /** dx times the right-hand side: variable `to` gains the sum of these differences of variable `from`. */
  terms(c: number): readonly { to: number; from: number; second: number; third: number }[];
  /** A bound on dx times the eigenvalues that those terms add. */
  stiffness(c: number): number;
}

/** The quotient of smaller jumps, relative to the state, is mostly round-off. */
const NEGLIGIBLE = 1e-10;

/** The positive root of a c^2 + b c = r, without cancellation. */
const positiveRoot = (a: number, b: number, r: number): number =>
  r === 0 ? 0 : (2 * r) / (b + Math.sqrt(b * b + 4 * a * r));

/** u_t + f_x = eps u_xx + delta eps^2 u_xxx, (2.1). The root grows with sigma, so the fastest face decides. */
function scalar(
  law: ScalarLaw,
  delta: number,
  { second, third }: Differences,
  { kf, kD, kC }: Margins,
): Regularisation {
  return {
    flux: ([u], [out]) => pointwise(law.flux)(u, out),
    coefficient([u], [f]) {
      let sigma = 0;
      for (let i = 1; i < u.length; i++) {
        const jump = u[i] - u[i - 1];
        if (jump === 0 && i > 1 && u[i - 1] === u[i - 2]) continue;
        const speed = Math.abs(jump) > NEGLIGIBLE * Math.abs(u[i]) ? (f[i] - f[i - 1]) / jump : law.speed(u[i]);
        sigma = Math.max(sigma, Math.abs(speed));
      }
      return positiveRoot(Math.abs(delta) * kC, kD, kf * sigma);
    },
    terms: (c) => [{ to: 0, from: 0, second: c, third: delta * c * c }],
    stiffness: (c) => second.symbol * c + third.symbol * Math.abs(delta) * c * c,
  };
}

/**
 * The part that two systems share: the flux, and the largest of `root` over the faces, with sigma from (3.6). Its norms
 * add the squares of the two variables, so the second is first multiplied by `factor` to give it the unit of the first.
 */
function system(
  model: Model,
  root: (sigma: number, first: number, second: number) => number,
  factor = 1,
): Pick<Regularisation, "flux" | "coefficient"> {
  const weight = factor * factor;
  return {
    flux: fluxLoop(model),
    coefficient([a, b], [fa, fb]) {
      let c = 0;
      for (let i = 1; i < a.length; i++) {
        const da = a[i] - a[i - 1];
        const db = b[i] - b[i - 1];
        const jump = da * da + weight * db * db;
        if (jump <= NEGLIGIBLE * NEGLIGIBLE * (a[i] * a[i] + weight * b[i] * b[i])) continue;
        const dfa = fa[i] - fa[i - 1];
        const dfb = fb[i] - fb[i - 1];
        c = Math.max(c, root(Math.sqrt((dfa * dfa + weight * dfb * dfb) / jump), Math.abs(da), Math.abs(db)));
      }
      return c;
    },
  };
}

/** w_t = v_x, v_t = sigma_x + eps v_xx - alpha eps^2 w_xxx, (3.2) and (3.7). */
function capillary(
  model: PSystem,
  alpha: number,
  speed: number,
  { first, second, third }: Differences,
  { kf, kD, kC }: Margins,
): Regularisation {
  const { velocity, strain } = model;
  const root = (sigma: number, dv: number, dw: number): number =>
    positiveRoot(alpha * kC * dw, kD * dv, kf * sigma * dv);
  return {
    ...(velocity === 0 ? system(model, root, speed) : system(model, (sigma, dw, dv) => root(sigma, dv, dw), 1 / speed)),
    terms: (c) => [
      { to: velocity, from: velocity, second: c, third: 0 },
      { to: velocity, from: strain, second: 0, third: -alpha * c * c },
    ],
    stiffness: (c) => c * (second.symbol + Math.sqrt(alpha * first.symbol * third.symbol)),
  };
}

/** v_t + (r^2 v)_x = eps (v + alpha w)_xx, w_t + (r^2 w)_x = eps (w - alpha v)_xx, (4.2) and (4.5). */
function hall(model: Model, alpha: number, { second }: Differences, { kf, kD }: Margins): Regularisation {
  const share = (own: number, other: number): number => (own === 0 ? 0 : own / (own + Math.abs(alpha) * other));
  return {
    ...system(model, (sigma, dv, dw) => ((kf * sigma) / kD) * Math.max(share(dv, dw), share(dw, dv))),
    terms: (c) => [
      { to: 0, from: 0, second: c, third: 0 },
      { to: 0, from: 1, second: alpha * c, third: 0 },
      { to: 1, from: 1, second: c, third: 0 },
      { to: 1, from: 0, second: -alpha * c, third: 0 },
    ],
    stiffness: (c) => second.symbol * c * Math.hypot(1, alpha),
  };
}

export function regularisationOf(
  { model, ranges }: Problem,
  delta: number,
  differences: Differences,
  margins: Margins,
): Regularisation {
  if (model.law) return scalar(model.law, delta, differences, margins);
  if (!isPSystem(model)) return hall(model, delta, differences, margins);
  const speed = roundUnit(Math.sqrt(stiffnessBetween(model.material, ranges[model.strain])));
  return capillary(model, delta, speed, differences, margins);
}
