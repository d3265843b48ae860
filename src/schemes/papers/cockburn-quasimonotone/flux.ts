/** The quasimonotone flux (2.4): a monotone flux fM, plus as much of fh - fM as keeps the scheme a multiple of fM's. */

import type { Values } from "../../../../reference/parameters.js";
import { pointwise } from "../../../simulation/cell-loops.js";
import type { Line } from "../../../simulation/line.js";
import type { Row } from "../../../trace/mesh.js";
import { BaseFlux } from "../../kit/flux-limited/base-flux.js";
import { capAt } from "../../kit/flux-limited/hypotheses.js";
import { paddedWidths } from "../../kit/graded-mesh.js";
import { capOf, type PARAMETERS } from "./declaration.js";

export class QuasimonotoneFlux {
  readonly base: BaseFlux;
  /** At each face: fh, c dx^alpha, M dx^2, and the distance between the two centres. */
  private readonly high: Row;
  private readonly caps: Row;
  private readonly slack: Row;
  private readonly spacing: Row;
  private readonly work: Row;

  /**
   * The switches s(i) of (2.6) jump where a neighbouring difference of u changes sign, and an implicit step may then
   * have no solution. If `continuous`, the correction also stays below max|f'| times those differences.
   */
  constructor(
    line: Line,
    private readonly parameters: Values<typeof PARAMETERS>,
    private readonly continuous = false,
  ) {
    const faces = (): Row => new Float64Array(line.cells + 1);
    this.base = new BaseFlux(line, parameters.flux);
    [this.high, this.caps, this.slack, this.spacing] = [faces(), faces(), faces(), faces()];
    this.work = line.padded[0].slice();
    this.fit(line);
  }

  /** Takes the widths of a line's cells. */
  fit(line: Line): void {
    const dx = paddedWidths(line);
    const cap = capOf({ problem: line.problem, parameters: this.parameters });
    for (let j = 0; j <= line.cells; j++) {
      const least = Math.min(dx[j + 1], dx[j + 2]);
      this.caps[j] = capAt(cap, least);
      this.slack[j] = this.parameters.M * least * least;
      this.spacing[j] = (dx[j + 1] + dx[j + 2]) / 2;
    }
  }

  monotone(u: Row, F: Row): void {
    this.base.evaluate(u);
    F.set(this.base.g.subarray(1, -1));
  }

  /** fh is the flux of Lax and Wendroff for a step dt: the central one for 0, and their implicit one for dt < 0. */
  laxWendroff(u: Row, dt: number, F: Row): void {
    const { base, high, work, spacing } = this;
    const { f } = base;
    base.evaluate(u);
    for (let j = 0; j < high.length; j++) high[j] = (f[j + 1] + f[j + 2]) / 2;
    if (dt !== 0) {
      for (let j = 0; j < high.length; j++) work[j] = (u[j + 1] + u[j + 2]) / 2;
      pointwise(base.law.speed)(work, work);
      for (let j = 0; j < high.length; j++) high[j] -= (dt / (2 * spacing[j])) * work[j] * (f[j + 2] - f[j + 1]);
    }
    this.limit(u, F);
  }

  /** fh is the central flux of `middle`, while fM and the switches come from u. */
  leapFrog(u: Row, middle: Row, F: Row): void {
    const { base, high, work } = this;
    base.evaluate(u);
    pointwise(base.law.flux)(middle, work);
    for (let j = 0; j < high.length; j++) high[j] = (work[j + 1] + work[j + 2]) / 2;
    this.limit(u, F);
  }

  private limit(u: Row, F: Row): void {
    const { high, caps, slack } = this;
    const { g: fM, viscosity } = this.base;
    const halved = this.parameters.limiter === "halved";
    const switched = this.parameters.limiter === "signed";
    const continuous = switched && this.continuous;
    for (let j = 0; j < F.length; j++) {
      const i = j + 1;
      const g = high[j] - fM[i];
      const D = Math.min(Math.abs(fM[i] - fM[i - 1]), Math.abs(fM[i + 1] - fM[i]));
      const sign = Math.sign(halved ? g : u[i + 1] - u[i]);
      let theta = Math.min(Math.abs(g), halved ? D / 2 : D, caps[j]);
      if (switched) {
        const beside = Math.min(sign * (u[i] - u[i - 1]), sign * (u[i + 2] - u[i + 1]));
        if (beside <= 0) theta = 0;
        else if (continuous) theta = Math.min(theta, viscosity * beside);
      }
      // The note added in proof. Where fh is not defined, as it may not be outside the range of u, fM is left.
      F[j] = Math.abs(g) <= slack[j] ? high[j] : theta > 0 ? fM[i] + sign * theta : fM[i];
    }
  }
}
