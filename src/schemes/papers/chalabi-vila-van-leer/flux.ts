/**
 * Slopes of the flux, not of u. With f = f1 + f2 split into a rising and a falling part, (2.15) is
 *
 *     G(i+1/2) = f1(i) + (1 - eps r f1'(i)) d1(i)/2 + f2(i+1) - (1 + eps r f2'(i+1)) d2(i+1)/2,
 *
 * where d is h times the paper's delta. The fluxes are coded, since the printed incremental forms have wrong signs.
 */
import type { Row } from "../../../trace/mesh.js";
import type { BaseFlux } from "../../kit/flux-limited/base-flux.js";
import { clamp } from "../../kit/flux-limited/hypotheses.js";
import { minmod } from "../../kit/limiters.js";

export interface Slopes {
  /** 1 for the explicit and -1 for the implicit scheme of second order in time, else 0. */
  readonly eps: number;
  readonly a: number;
  /** c h^alpha, of (3.7). */
  readonly cap: number;
  /** For (4.7) and (4.8): max|f''|, with the sign of f''. */
  readonly gamma?: number;
  /** Keeps each whole correction within the difference across its face. */
  readonly repair?: boolean;
}

export class SplitFlux {
  constructor(
    private readonly base: BaseFlux,
    private readonly slopes: Slopes,
  ) {}

  /** (2.14) and (3.7), from the difference of f1 or f2 across the face and the one upwind of it. */
  private slope(across: number, upwind: number): number {
    const { a, cap } = this.slopes;
    return clamp(minmod((across + upwind) / 2, a * minmod(across, upwind)), cap);
  }

  evaluate(u: Row, G: Row, r: number): void {
    const { eps, gamma = 0, repair = false } = this.slopes;
    const { f, g, rightward, leftward } = this.base;
    this.base.evaluate(u);
    if (eps !== 0) this.base.splitSpeeds(u);
    for (let i = 1; i <= G.length; i++) {
      // The first-order flux is f1(i) + f2(i+1), which gives the differences of both parts without their primitives.
      const D1 = f[i + 1] - g[i];
      const D2 = g[i] - f[i];
      let d1 = D1 === 0 ? 0 : this.slope(D1, f[i] - g[i - 1]);
      let d2 = D2 === 0 ? 0 : this.slope(D2, g[i + 1] - f[i + 1]);
      const jump = u[i + 1] - u[i];
      if (gamma * jump > 0) {
        const K = Math.abs(gamma) * jump * jump;
        d1 = minmod(d1, D1 - clamp(D1, K));
        d2 = minmod(d2, D2 - clamp(D2, K));
      }
      if (eps !== 0) {
        d1 *= 1 - eps * r * rightward[i];
        d2 *= 1 + eps * r * leftward[i + 1];
      }
      G[i - 1] = g[i] + (repair ? minmod(d1, 2 * D1) - minmod(d2, 2 * D2) : d1 - d2) / 2;
    }
  }
}
