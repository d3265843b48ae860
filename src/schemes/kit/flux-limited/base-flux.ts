/**
 * The first-order fluxes that this family corrects, a row at a time. Rows have two ghost cells at each end, and entry i
 * of a row of faces lies between the cells i and i + 1:
 *
 *     | i - 1 |   i   | i + 1 | i + 2 |
 *           i - 1     i     i + 1
 */

import { lawOf } from "../../../../reference/model.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { pointwise } from "../../../simulation/cell-loops.js";
import type { Line } from "../../../simulation/line.js";
import { rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { engquistOsherFlux } from "../../textbook/engquist-osher.js";
import { godunovFlux } from "../../textbook/godunov.js";
import type { ScalarFlux } from "../builders/numerical-flux.js";

export const GHOSTS = 2;

export const MONOTONE_FLUXES = ["godunov", "engquist-osher", "lax-friedrichs"] as const;

/** "roe" has no entropy fix. "one-sided" takes every face from the side that is upwind for the data. */
type BaseName = (typeof MONOTONE_FLUXES)[number] | "roe" | "one-sided";

export class BaseFlux {
  /** f in each cell, and the first-order flux at each face, of the row last given to `evaluate`. */
  readonly f: Row;
  readonly g: Row;
  /** f' in each cell, split into the part that moves right and the part that moves left. */
  readonly rightward: Row;
  readonly leftward: Row;
  readonly law: ScalarLaw;
  /** The one constant of Lax-Friedrichs. It is raised to max|f'| by `cover`. */
  viscosity = 0;
  private readonly acrossSonic?: ScalarFlux;
  private readonly rising: boolean;

  constructor(
    line: Line,
    readonly name: BaseName,
  ) {
    const [u] = line.padded;
    [this.f, this.g, this.rightward, this.leftward] = [u.slice(), u.slice(1), u.slice(), u.slice()];
    this.law = lawOf(line.problem.model);
    const exact = name === "godunov" ? godunovFlux : name === "engquist-osher" ? engquistOsherFlux : undefined;
    this.acrossSonic = exact?.flux?.(this.law, line);
    const [least, most] = line.problem.ranges[0];
    this.rising = this.law.speed((least + most) / 2) >= 0 && this.law.flux(most) >= this.law.flux(least);
    this.cover(line.problem.ranges[0]);
  }

  /** Returns the largest speed of all the values covered so far, so that dt/dx stays what the data make it. */
  cover(u: ArrayLike<number>): number {
    this.viscosity = Math.max(this.viscosity, this.law.maxSpeedBetween(...rangeOf(u)));
    return this.viscosity;
  }

  evaluate(u: Row): void {
    const { f, g, law, name, viscosity } = this;
    pointwise(law.flux)(u, f);
    if (name === "one-sided") g.set(this.rising ? f.subarray(0, -1) : f.subarray(1));
    else if (name === "lax-friedrichs")
      for (let i = 0; i < g.length; i++) g[i] = (f[i] + f[i + 1] - viscosity * (u[i + 1] - u[i])) / 2;
    else this.upwind(u);
  }

  /** The three upwind fluxes differ only on the few faces that have a sonic point between their two values. */
  private upwind(u: Row): void {
    const { f, g, law, acrossSonic } = this;
    for (let i = 0; i < g.length; i++) g[i] = f[i] < f[i + 1] === u[i] < u[i + 1] ? f[i] : f[i + 1];
    if (!acrossSonic) return;
    for (const sonic of law.sonicPoints(...rangeOf(u)))
      for (let i = 0; i < g.length; i++) if (u[i] < sonic !== u[i + 1] < sonic) g[i] = acrossSonic(u[i], u[i + 1], 0);
  }

  /** The monotone flux between any two values. */
  between(left: number, right: number): number {
    const { law, name, viscosity } = this;
    if (name === "lax-friedrichs") return (law.flux(left) + law.flux(right) - viscosity * (right - left)) / 2;
    return this.acrossSonic ? this.acrossSonic(left, right, 0) : law.flux(this.rising ? left : right);
  }

  splitSpeeds(u: Row): void {
    const { rightward, leftward, name, viscosity, rising } = this;
    pointwise(this.law.speed)(u, leftward);
    if (name === "lax-friedrichs") for (let i = 0; i < u.length; i++) rightward[i] = (leftward[i] + viscosity) / 2;
    else if (name === "one-sided") for (let i = 0; i < u.length; i++) rightward[i] = rising ? leftward[i] : 0;
    else for (let i = 0; i < u.length; i++) rightward[i] = Math.max(leftward[i], 0);
    for (let i = 0; i < u.length; i++) leftward[i] -= rightward[i];
  }
}
