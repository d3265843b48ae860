/**
 * The corrected antidiffusive flux, (4.7) and (4.8). With sigma = lambda df/du, and h the time step,
 *
 *     aLW = |sigma| (1 - |sigma|) du/2,    aVL = phi(r) aLW,
 *     a = sgn(aLW) min(|aLW|, |aVL| + M2 h^alpha2, M1 h^alpha1),
 *
 * where r is the ratio of the upwind difference of f to the one at the face, and phi is van Leer's limiter.
 */

import { lawOf } from "../../../../reference/model.js";
import type { Strip, Sweep } from "../../../simulation/grid.js";

export type Constants = Readonly<Record<"M1" | "alpha1" | "M2" | "alpha2", number>>;

interface Correction extends Constants {
  /** Whether aVL is 0 at every extremum of u, also at one where f is monotone. */
  readonly guard: boolean;
  /** The sweep across, if the mixed term of u_tt is wanted. */
  readonly mixedWith?: Sweep;
}

/** Fills in -(h/2) lambda f'(u) g(u)_y at the faces of a strip. Beside a side that is not periodic, g_y is one-sided. */
function mixedTerm(sweep: Sweep, across: Sweep): (index: number, h: number, out: Float64Array) => void {
  const { strips, dx } = sweep;
  const [{ speed }, { flux: g }] = [lawOf(sweep.model), lawOf(across.model)];
  return (index, h, out) => {
    const [below, above] = [index - 1, index + 1].map((j) =>
      across.periodic ? j : Math.max(0, Math.min(strips.length - 1, j)),
    );
    const [lower, u, upper] = [below, index, above].map((j) => strips[(j + strips.length) % strips.length].padded[0]);
    const factor = above === below ? 0 : -(h * h) / (4 * dx * (above - below) * across.dx);
    let left = g(upper[1]) - g(lower[1]);
    for (let j = 0; j < out.length; j++) {
      const right = g(upper[j + 2]) - g(lower[j + 2]);
      out[j] = factor * speed((u[j + 1] + u[j + 2]) / 2) * (left + right);
      left = right;
    }
  };
}

/** Adds a/lambda to the fluxes of a strip that has two ghost cells. Face j lies between the cells j + 1 and j + 2. */
export function antidiffusion(sweep: Sweep, correction: Correction): (strip: Strip, h: number, index: number) => void {
  const { flux } = lawOf(sweep.model);
  const { M1, alpha1, M2, alpha2, guard, mixedWith } = correction;
  const f = new Float64Array(sweep.cells + 4);
  const mixed = new Float64Array(sweep.cells + 1);
  const fillMixed = mixedWith && mixedTerm(sweep, mixedWith);
  return ({ padded: [u], fluxes: [F] }, h, index) => {
    const [lambda, cap, slack] = [h / sweep.dx, M1 * h ** alpha1, M2 * h ** alpha2];
    for (let i = 0; i < u.length; i++) f[i] = flux(u[i]);
    fillMixed?.(index, h, mixed);
    for (let j = 0; j < F.length; j++) {
      const du = u[j + 2] - u[j + 1];
      const df = f[j + 2] - f[j + 1];
      let a = mixed[j];
      if (df !== 0) {
        const sigma = Math.abs((lambda * df) / du);
        const upwind = df > 0 === du > 0 ? j : j + 2;
        const behind = f[upwind + 1] - f[upwind];
        const extremum = behind * df <= 0 || (guard && (u[upwind + 1] - u[upwind]) * du < 0);
        const phi = extremum ? 0 : (2 * behind) / (behind + df);
        const aLW = (sigma * (1 - sigma) * du) / 2;
        a += Math.sign(aLW) * Math.min(Math.abs(aLW), phi * Math.abs(aLW) + slack);
      }
      // The mixed term goes under the cap too, since the cap is what the proof of convergence uses.
      F[j] += Math.max(-cap, Math.min(cap, a)) / lambda;
    }
  };
}
