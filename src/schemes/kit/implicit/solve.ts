/**
 * The solve of an implicit step: v <- v - omega J^-1 residual(v), where J is the Jacobian of the first-order scheme.
 * With omega = 1 that is (5.3) of Chalabi and Vila. When it slows down Newton's method takes over, and if that fails
 * both are tried again with more damping. A limiter makes the equation non-monotone, so no method is sure to succeed.
 */
import { cyclicSolver, type LinearSolver, tridiagonalSolver } from "../../../../reference/math/banded.js";
import type { Interval } from "../../../../reference/problem.js";
import type { Line } from "../../../simulation/line.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import type { BaseFlux } from "../flux-limited/base-flux.js";
import { type ImplicitEquation, Residual } from "./equation.js";
import { newton } from "./newton.js";

/** A step costs some twenty explicit ones, so the usual meshes are halved. */
export const implicitCells = (): readonly number[] => [50, 100, 200, 400];

const DAMPINGS = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16];
/** At first each pass must halve the residual, or Newton's method is the cheaper. */
const BRISK = 2;
/** Once the residual has fallen by this factor the values hardly move, and J is kept. */
const SETTLED = 1e-2;
/** An iteration whose residual has grown by this factor is given up at once. */
const DIVERGED = 1e2;
/** A residual that decays like exp(-s) is solved by s = 28. */
const RELAXATION_TIME = 60;

export class ImplicitSolver {
  private readonly residual: Residual;
  private readonly bands: { readonly lower: Row; readonly diagonal: Row; readonly upper: Row };
  private readonly old: Row;
  private readonly best: Row;
  private readonly step: Row;

  constructor(
    private readonly line: Line,
    private readonly base: BaseFlux,
  ) {
    const row = (): Row => new Float64Array(line.cells);
    this.residual = new Residual(line);
    this.bands = { lower: row(), diagonal: row(), upper: row() };
    [this.old, this.best, this.step] = [row(), row(), row()];
  }

  /** Leaves the solution in the line and returns its fluxes, or throws. */
  solve(equation: ImplicitEquation): Row {
    const { line, residual, old } = this;
    const [v] = line.rows;
    old.set(v);
    residual.start(equation);
    const range: Interval = equation.bounded ? rangeOf(line.padded[0]) : [-Infinity, Infinity];
    // The slowest mode of a limited scheme shrinks by 1 - omega/(1 + 2 CFL), so it halves well within this many passes.
    const slowest = 8 + 4 * this.courant(equation);
    let least = Infinity;
    for (const [attempt, omega] of DAMPINGS.entries()) {
      if (!residual.solved) this.iterate(equation, omega, attempt === 0 ? BRISK : slowest / omega, range);
      least = Math.min(least, residual.norm);
      if (!residual.solved) newton(residual, equation);
      if (residual.solved) return residual.F;
      v.set(attempt % 2 === 0 ? old : this.best);
      residual.update(equation);
    }
    this.relax(equation);
    if (residual.solved) return residual.F;
    v.set(old);
    throw new Error(
      `the implicit solve did not converge: its residual stays at ${least.toExponential(1)}, above ${residual.goal.toExponential(1)}; try a smaller Courant number`,
    );
  }

  /** Goes on while the residual halves in fewer than `patience` passes, and ends on the best values that it has met. */
  private iterate(equation: ImplicitEquation, omega: number, patience: number, [floor, ceiling]: Interval): void {
    const { residual, best, step } = this;
    const [v] = this.line.rows;
    const first = residual.norm;
    let least = first;
    let mark = first;
    let invert = this.firstOrderJacobian(equation);
    best.set(v);
    for (let waited = 0; waited < patience; waited++) {
      invert(residual.values, step);
      for (let i = 0; i < v.length; i++) v[i] = Math.min(ceiling, Math.max(floor, v[i] - omega * step[i]));
      const norm = residual.update(equation);
      if (residual.solved) return;
      if (!(norm < DIVERGED * first)) break;
      if (norm < least) best.set(v);
      least = Math.min(least, norm);
      if (norm <= mark / 2) [mark, waited] = [norm, 0];
      if (norm > SETTLED * first) invert = this.firstOrderJacobian(equation);
    }
    v.set(best);
    residual.update(equation);
  }

  /**
   * The last resort marches dv/ds = -residual(v) from the old values, in steps short enough to be TVD. That comes near
   * a solution but may circle it, so Newton's method is started from points along the way.
   */
  private relax(equation: ImplicitEquation): void {
    const { residual, best: path } = this;
    const [v] = this.line.rows;
    const stiffness = 2 * (1 + (equation.lead?.slope ?? 0) + 2 * this.courant(equation));
    path.set(this.old);
    for (let s = 0; s < RELAXATION_TIME && !residual.solved; s++) {
      v.set(path);
      residual.update(equation);
      for (let count = 0; count < stiffness && residual.norm < Infinity; count++) {
        for (let i = 0; i < v.length; i++) v[i] -= residual.values[i] / stiffness;
        residual.update(equation);
      }
      path.set(v);
      newton(residual, equation);
    }
  }

  private courant({ ratios }: ImplicitEquation): number {
    return magnitudeOf(ratios) * this.base.viscosity;
  }

  private firstOrderJacobian({ ratios, lead }: ImplicitEquation): LinearSolver {
    const { line, base, bands } = this;
    const { lower, diagonal, upper } = bands;
    const { rightward, leftward } = base;
    const { left, right } = line.problem.boundary;
    const weight = 1 + (lead?.slope ?? 0);
    base.splitSpeeds(line.padded[0]);
    for (let i = 0; i < line.cells; i++) {
      lower[i] = -ratios[i] * rightward[i + 1];
      diagonal[i] = weight + ratios[i] * (rightward[i + 2] - leftward[i + 2]);
      upper[i] = ratios[i] * leftward[i + 3];
    }
    if (left.kind === "periodic") return cyclicSolver(bands);
    if (left.kind === "outflow") diagonal[0] += lower[0];
    if (right.kind === "outflow") diagonal[line.cells - 1] += upper[line.cells - 1];
    return tridiagonalSolver(bands);
  }
}
