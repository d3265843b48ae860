/**
 * What is integrated over a space-time cell, at one point. With the directions k = t, x, y, and Res = sum B_k V_k,
 *
 *     G_k = -F_k + Csd dx B_k M Res
 *
 * multiplies W_k in (2.4) and (2.8) together. M is diagonal, and is 1 in the units of the data. The viscosity
 * of (2.11) and (6.5) needs three more densities.
 */

import { inner } from "../../../kit/vectors.js";
import { type Product, product } from "../solve/products.js";
import type { System } from "../systems/system.js";
import { DIFFERENCE, type Discretisation } from "./discretisation.js";

/** The densities Res . A^-1 Res, P and sqrt(P_xx^2 + P_yy^2), in this order. */
export const DENSITIES = 3;

export class Integrand {
  /** The input: V and its derivatives, by slot and component. */
  readonly jet: Float64Array;
  /** The output: G by direction and component, then the densities. */
  readonly values: Float64Array;
  /** By output, its derivative with respect to the jet. */
  readonly derivatives: Float64Array;
  /** Where the densities start among the values. */
  readonly densities: number;
  private readonly system: System;
  private readonly m: number;
  private readonly d: number;
  /** Csd dx M, and room for that times Res or a Jacobian. */
  private readonly diffusion: Float64Array;
  private readonly diffused: Float64Array;
  /** The factors of the densities: Res, A^-1 Res, and P_xx and P_yy. */
  private readonly factors: Float64Array;
  private readonly res: Float64Array;
  private readonly quotient: Float64Array;
  private readonly bends: Float64Array;
  private readonly kept: { values: Float64Array; factors: Float64Array };
  private readonly work: Float64Array;
  private readonly sum: Product;
  private readonly applyAll: Product;
  private readonly applyHessian: Product;
  private readonly square: Product;

  constructor(
    private readonly discretisation: Discretisation,
    slots: number,
  ) {
    const { system, m, simplices, csd, units } = discretisation;
    const d = simplices.dimension;
    [this.system, this.m, this.d] = [system, m, d];
    this.diffusion = units.weights.map((weight) => (csd * simplices.dx * weight) / units.speed);
    this.diffused = new Float64Array(m * m);
    this.densities = (d + 1) * m;
    this.jet = new Float64Array(slots * m);
    this.values = new Float64Array(this.densities + DENSITIES);
    this.derivatives = new Float64Array(this.values.length * this.jet.length);
    this.factors = new Float64Array(2 * m + 2);
    this.res = this.factors.subarray(0, m);
    this.quotient = this.factors.subarray(m, 2 * m);
    this.bends = this.factors.subarray(2 * m);
    this.kept = { values: this.values.slice(), factors: this.factors.slice() };
    this.work = new Float64Array(this.densities * m);
    this.sum = product(1, this.densities, m);
    this.applyAll = product(this.densities, m, 1);
    this.applyHessian = product(d, m, m);
    this.square = product(this.densities, m, m);
  }

  evaluate(): void {
    const { system, jet, values, res, m, densities, diffusion, diffused } = this;
    const { capturing, csd } = this.discretisation;
    const { fluxes, jacobians } = system;
    system.moveTo(jet, 0);
    if (csd > 0 || capturing) {
      system.differentiate();
      this.sum(jet, m, jacobians, 0, res, 0);
      for (let a = 0; a < m; a++) diffused[a] = diffusion[a] * res[a];
      this.applyAll(jacobians, 0, diffused, 0, values, 0);
      for (let e = 0; e < densities; e++) values[e] -= fluxes[e];
    } else for (let e = 0; e < densities; e++) values[e] = -fluxes[e];
    if (!capturing) return;
    system.divide(res, this.quotient);
    values[densities] = inner(res, this.quotient);
    if (capturing.pressure) this.bend();
  }

  /** Straight after `evaluate`, the density of B_SD(V, V). */
  streamline(): number {
    let sum = 0;
    for (let a = 0; a < this.m; a++) sum += this.diffusion[a] * this.res[a] * this.res[a];
    return sum;
  }

  /** P_xx = V_x . P'' V_x + P' . V_xx. It leaves P'' V_x and P'' V_y in `work`. */
  private bend(): void {
    const { jet, values, work, bends, m, d, densities } = this;
    const { pressure } = this.system;
    if (!pressure) return;
    this.applyHessian(jet, 2 * m, pressure.hessian, 0, work, 0);
    for (let k = 0; k < d; k++) {
      let sum = 0;
      for (let a = 0; a < m; a++)
        sum += jet[(2 + k) * m + a] * work[k * m + a] + pressure.gradient[a] * jet[(2 + d + k) * m + a];
      bends[k] = sum;
    }
    values[densities + 1] = pressure.value;
    values[densities + 2] = Math.sqrt(inner(bends, bends));
  }

  /** Sets the derivatives, and leaves the values as `evaluate` does. */
  linearise(): void {
    this.evaluate();
    this.system.differentiate();
    this.byGradients();
    this.byState();
  }

  /** The integrand is at most quadratic in the derivatives of V. */
  private byGradients(): void {
    const { derivatives, work, bends, diffusion, diffused, m, d, densities } = this;
    const { jacobians, pressure } = this.system;
    const width = this.jet.length;
    const curvature = this.values[densities + 2];
    for (let k = 0; pressure && width > (d + 2) * m && k < d; k++) {
      const share = curvature > 0 ? bends[k] / curvature : 0;
      for (let a = 0; a < m; a++) {
        derivatives[(densities + 2) * width + (2 + k) * m + a] = 2 * share * work[k * m + a];
        derivatives[(densities + 2) * width + (2 + d + k) * m + a] = share * pressure.gradient[a];
      }
    }
    this.applyAll(jacobians, 0, this.quotient, 0, work, 0);
    for (let e = 0; e < densities; e++) derivatives[densities * width + m + e] = 2 * work[e];
    for (let k = 0; k <= d; k++) {
      for (let e = 0; e < m * m; e++) diffused[e] = diffusion[(e / m) | 0] * jacobians[k * m * m + e];
      this.square(jacobians, 0, diffused, 0, work, 0);
      for (let e = 0; e < densities; e++)
        for (let b = 0; b < m; b++) derivatives[e * width + (1 + k) * m + b] = work[e * m + b];
    }
  }

  /**
   * V itself enters through the Jacobians, whose derivatives are taken by differences. The densities are differenced
   * factor by factor: on smooth data they are near 0, where the error of their own differences would exceed them.
   */
  private byState(): void {
    const { derivatives, jet, values, factors, m, densities, kept } = this;
    const width = jet.length;
    kept.values.set(values);
    kept.factors.set(factors);
    const old = kept.factors;
    const curvature = values[densities + 2];
    for (let b = 0; b < m; b++) {
      const state = jet[b];
      const step = DIFFERENCE * this.system.scale(b);
      jet[b] += step;
      this.evaluate();
      jet[b] = state;
      for (let e = 0; e < values.length; e++) derivatives[e * width + b] = (values[e] - kept.values[e]) / step;
      let [residual, bend] = [0, 0];
      for (let a = 0; a < m; a++)
        residual += (factors[a] - old[a]) * old[m + a] + old[a] * (factors[m + a] - old[m + a]);
      for (let k = 2 * m; k < old.length; k++) bend += old[k] * (factors[k] - old[k]);
      derivatives[densities * width + b] = residual / step;
      derivatives[(densities + 2) * width + b] = curvature > 0 ? bend / (curvature * step) : 0;
    }
    values.set(kept.values);
  }
}
