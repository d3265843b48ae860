/**
 * The solve of an implicit step: v <- v - omega J^-1 residual(v), where J is the Jacobian of the first-order scheme.
 * With omega = 1 that is (5.3) of Chalabi and Vila. When it slows down Newton's method takes over, and if that fails
 * both are tried again with more damping, and then along a path of growing steps.
 *
 * A limiter makes the equation non-monotone, so none of this is sure to succeed. The last resort drops the correction
 * at the faces around the cells that stay unsolved. Each paper allows any correction between zero and its limit, so the
 * step keeps its length and its theorems, and with every face of first order the equation is monotone.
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
/** A path that needs more lengths than this has met a fold. */
const MOST_LENGTHS = 24;
/** The cells whose residual is above this share of the largest count as unsolved. */
const UNSOLVED = 1 / 4;

export class ImplicitSolver {
  private readonly residual: Residual;
  private readonly bands: { readonly lower: Row; readonly diagonal: Row; readonly upper: Row };
  private readonly old: Row;
  private readonly best: Row;
  private readonly step: Row;
  private dropped = 0;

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
    if (this.damp(equation, range, DAMPINGS) || this.grow(equation, range) || this.simplify(equation, range))
      return residual.F;
    const { norm, goal } = residual;
    v.set(old);
    throw new Error(
      `the implicit solve did not converge: its residual stays at ${norm.toExponential(1)}, above ${goal.toExponential(1)}; try a smaller Courant number`,
    );
  }

  /** How often a face was taken at first order, if ever. */
  measures(): Record<string, number> {
    return this.dropped > 0 ? { firstOrderFaces: this.dropped } : {};
  }

  private moveTo(values: Row, equation: ImplicitEquation): void {
    this.line.rows[0].set(values);
    this.residual.update(equation);
  }

  /** If it fails, it ends on the best values of the last iteration. */
  private damp(equation: ImplicitEquation, range: Interval, dampings: readonly number[]): boolean {
    const { residual } = this;
    // The slowest mode of a limited scheme shrinks by 1 - omega/(1 + 2 CFL), so it halves well within this many passes.
    const slowest = 8 + 4 * magnitudeOf(equation.ratios) * this.base.viscosity;
    for (const [attempt, omega] of dampings.entries()) {
      if (!residual.solved) this.iterate(equation, omega, attempt === 0 ? BRISK : slowest / omega, range);
      if (!residual.solved) newton(residual, equation);
      if (residual.solved) return true;
      this.moveTo(attempt % 2 === 0 && attempt + 1 < dampings.length ? this.old : this.best, equation);
    }
    return false;
  }

  /** Continuation in the length of the step: the solution for each length is the guess for a longer one. */
  private grow(equation: ImplicitEquation, range: Interval): boolean {
    const reachedValues = this.old.slice();
    for (let count = 0, reached = 0, stride = 1 / 4; count < MOST_LENGTHS; count++) {
      const share = Math.min(1, reached + stride);
      const shorter = { ...equation, ratios: equation.ratios.map((ratio) => share * ratio) };
      this.moveTo(reachedValues, shorter);
      const solved = this.damp(shorter, range, [1]);
      if (solved && share === 1) return true;
      stride = (share - reached) * (solved ? 2 : 1 / 4);
      if (!solved) continue;
      reachedValues.set(this.line.rows[0]);
      reached = share;
    }
    return false;
  }

  /** Takes more and more faces at first order, twice as far around the unsolved cells each time. */
  private simplify(equation: ImplicitEquation, range: Interval): boolean {
    const { line, residual, base } = this;
    const plain = new Uint8Array(line.cells + 1);
    const fluxes = (u: Row, F: Row): void => {
      equation.fluxes(u, F);
      for (let j = 0; j < F.length; j++) if (plain[j]) F[j] = base.g[j + 1];
    };
    const simpler = { ...equation, fluxes };
    this.moveTo(this.old, equation);
    this.damp(equation, range, [1, 1 / 2]);
    for (let reach = 1; plain.includes(0); reach *= 2) {
      for (const [i, value] of residual.values.entries())
        if (!(Math.abs(value) < UNSOLVED * residual.norm)) plain.fill(1, Math.max(0, i + 1 - reach), i + 1 + reach);
      // On a ring the two ends are one face.
      if (line.problem.boundary.left.kind === "periodic") plain[0] = plain[line.cells] = plain[0] | plain[line.cells];
      residual.update(simpler);
      if (this.damp(simpler, range, [1, 1 / 2]) || (!plain.includes(0) && this.grow(simpler, range))) {
        this.dropped += plain.reduce((sum, is) => sum + is);
        return true;
      }
    }
    return false;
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
