/**
 * Definition 2.1: an entropy flux H(l, r) is proper for the flux h(l, r) if dH = U'(l) h_l dl + U'(r) h_r dr. That is
 * exact only if h is a function of l plus one of r, which rules out Godunov's flux.
 *
 * The paper writes the right state first. Here the left one comes first.
 */

import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import { square } from "../../kit/square-entropy.js";
import { engquistOsherFlux } from "../../textbook/engquist-osher.js";

export type TwoPoint = (l: number, r: number) => number;

export interface ProperFlux {
  readonly h: TwoPoint;
  /** For U = u^2/2. */
  readonly H: TwoPoint;
}

/** (3.5)-(3.6), with the viscosity 1/lambda. */
export function laxFriedrichs(problem: Problem, viscosity: number): ProperFlux {
  const { flux: f, entropyFlux: F } = lawOf(problem.model);
  return {
    h: (l, r) => (f(l) + f(r) - viscosity * (r - l)) / 2,
    H: (l, r) => (F(l) + F(r) - viscosity * (square(r) - square(l))) / 2,
  };
}

/** (2.11)-(2.12): H = F(r) plus the integral from r to l of F', wherever f rises. */
export function engquistOsher(problem: Problem): ProperFlux {
  const law = lawOf(problem.model);
  const { flux: f, entropyFlux: F, sonicPoints } = law;
  const h = engquistOsherFlux.flux?.(law, { problem });
  if (!h) throw new Error("Engquist-Osher has no scalar flux");
  const rise = (a: number, b: number): number => (f(b) > f(a) ? F(b) - F(a) : 0);
  return {
    h: (l, r) => h(l, r, 0),
    H(l, r) {
      let integral = 0;
      let from = Math.min(l, r);
      for (const sonic of sonicPoints(l, r)) {
        integral += rise(from, sonic);
        from = sonic;
      }
      return F(r) + Math.sign(l - r) * (integral + rise(from, Math.max(l, r)));
    },
  };
}

/** The proper flux of |u - k|, for any h that has one. */
export function properKruzhkovFlux(h: TwoPoint, k: number): TwoPoint {
  const atK = h(k, k);
  return (l, r) => Math.sign(l - k) * (h(l, k) - atK) + Math.sign(r - k) * (h(k, r) - atK);
}
