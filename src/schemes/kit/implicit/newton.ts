/** Newton's method with a line search, on the five diagonals that the limiter's present branches give. */
import { BandedMatrix } from "../../../../reference/math/banded.js";
import type { Line } from "../../../simulation/line.js";
import type { Row } from "../../../trace/mesh.js";
import type { ImplicitEquation, Residual } from "./equation.js";

const MOST_ITERATIONS = 40;
/** At a kink of the limiter no step may lower the residual. One this short is taken anyway, to get across. */
const SHORTEST_STEP = 1 / 32;
/** A flux reads four cells, so every fourth one can be moved at once. */
const STENCIL = 4;

const sumOfSquares = (row: Row): number => row.reduce((sum, value) => sum + value * value, 0);

/** The unknown that a padded cell copies, or -1 for a ghost cell whose value is prescribed. */
function unknownOf({ problem: { boundary }, cells, ghosts }: Line, padded: number): number {
  const i = padded - ghosts;
  if (i >= 0 && i < cells) return i;
  const { kind } = i < 0 ? boundary.left : boundary.right;
  if (kind === "periodic") return (i + ghosts * cells) % cells;
  return kind === "outflow" ? Math.min(Math.max(i, 0), cells - 1) : -1;
}

/** By differences over a distance far below the residual, so that they seldom cross a kink that matters. */
function differentiate(
  residual: Residual,
  equation: ImplicitEquation,
  add: (row: number, column: number, value: number) => void,
): void {
  const { line, F, norm, goal } = residual;
  const [u] = line.padded;
  const h = Math.max(goal / 10, Math.min(norm / 1e3, 1e4 * goal));
  const [moved, shifted] = [u.slice(), F.slice()];
  for (let first = 0; first < STENCIL; first++) {
    for (let i = 0; i < u.length; i++) moved[i] = i % STENCIL === first ? u[i] + h : u[i];
    equation.fluxes(moved, shifted);
    for (let face = 0; face < F.length; face++) {
      const cell = face + ((first - (face % STENCIL) + STENCIL) % STENCIL);
      const column = unknownOf(line, cell);
      if (column < 0) continue;
      const slope = (shifted[face] - F[face]) / (moved[cell] - u[cell]);
      if (face > 0) add(face - 1, column, equation.ratios[face - 1] * slope);
      if (face < line.cells) add(face, column, -equation.ratios[face] * slope);
    }
  }
  const { lead } = equation;
  for (const [i, v] of line.rows[0].entries()) add(i, i, 1 + (lead ? (lead.at(i, v + h) - lead.at(i, v)) / h : 0));
}

export function newton(residual: Residual, equation: ImplicitEquation): void {
  const { line, values } = residual;
  const { cells } = line;
  const [v] = line.rows;
  const periodic = line.problem.boundary.left.kind === "periodic";
  // Numbering a ring from both ends in turn keeps its matrix banded, at twice the width.
  const place = (i: number): number => (!periodic ? i : 2 * i < cells ? 2 * i : 2 * (cells - i) - 1);
  const bands = periodic ? 4 : 2;
  const jacobian = new BandedMatrix(cells, bands, bands);
  const [start, step] = [v.slice(), v.slice()];

  for (let count = 0; count < MOST_ITERATIONS && !residual.solved && residual.norm < Infinity; count++) {
    jacobian.clear();
    differentiate(residual, equation, (row, column, value) => jacobian.add(place(row), place(column), value));
    for (let i = 0; i < cells; i++) step[place(i)] = values[i];
    jacobian.solver()(step, step);
    const size = step.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
    if (!Number.isFinite(size)) return;

    const before = sumOfSquares(values);
    start.set(v);
    // A nearly singular matrix must not throw the values far outside the range in which the flux has a meaning.
    const longest = Math.min(1, (4 * residual.norm) / (size * SHORTEST_STEP));
    for (let share = 1; share >= SHORTEST_STEP; share /= 2) {
      for (let i = 0; i < cells; i++) v[i] = start[i] - share * longest * step[place(i)];
      if (residual.update(equation) < Infinity && sumOfSquares(values) < before) break;
    }
  }
}
