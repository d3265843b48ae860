import type { Line } from "../../../simulation/line.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";

/** A solve ends when no residual is above this share of the largest value. */
export const SOLVE_TOLERANCE = 1e-12;

/** v + b(v) + ratio (F(i+1/2) - F(i-1/2))(v) = known, for the new values v of the cells. */
export interface ImplicitEquation {
  readonly time: number;
  readonly known: Row;
  /** One a cell. */
  readonly ratios: Row;
  /** Fills F at the cells + 1 faces, and leaves the first-order flux of the same values in the solver's `BaseFlux`. */
  fluxes(padded: Row, F: Row): void;
  /** The solution is known to lie in the range of the old values, so the iterates may be kept there. */
  readonly bounded: boolean;
  /** The correction b in time of a cell with the new value v, and its largest derivative. */
  readonly lead?: { readonly slope: number; at(cell: number, v: number): number };
}

/** The residual of an equation at the values that a line holds. */
export class Residual {
  readonly values: Row;
  readonly F: Row;
  /** The largest entry, or Infinity if one is not finite. */
  norm = Infinity;
  /** The norm at which the equation counts as solved. */
  goal = 0;

  constructor(readonly line: Line) {
    this.values = new Float64Array(line.cells);
    this.F = new Float64Array(line.cells + 1);
  }

  get solved(): boolean {
    return this.norm <= this.goal;
  }

  start(equation: ImplicitEquation): void {
    this.update(equation);
    // A flux far from zero, such as u + 1000, leaves more round-off in its differences than the tolerance.
    const noise = 4 * Number.EPSILON * magnitudeOf(equation.ratios) * magnitudeOf(this.F);
    this.goal = SOLVE_TOLERANCE * magnitudeOf(this.line.padded[0]) + noise;
  }

  update(equation: ImplicitEquation): number {
    const { line, values, F } = this;
    const { known, ratios, lead } = equation;
    const [v] = line.rows;
    line.fillGhosts(equation.time);
    equation.fluxes(line.padded[0], F);
    for (let i = 0; i < v.length; i++) values[i] = v[i] - known[i] + ratios[i] * (F[i + 1] - F[i]);
    if (lead) for (let i = 0; i < v.length; i++) values[i] += lead.at(i, v[i]);
    let norm = 0;
    for (let i = 0; i < v.length; i++) norm = Math.max(norm, Math.abs(values[i]));
    this.norm = Number.isFinite(norm) ? norm : Infinity;
    return this.norm;
  }
}
