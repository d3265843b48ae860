/**
 * A matrix with a dense block for each cell and two for each pair of neighbours, and its systems.
 *
 * The preconditioner is the block LU factorisation that drops all fill. On a chain of intervals there is none, so it
 * is exact. On a ring or on triangles it is close at the paper's time step, and conjugate residuals do the rest.
 */

import { addMultiple, inner as plainInner } from "../../../kit/vectors.js";
import { invert, type Product, product } from "./products.js";

/** A correction need be no better than this, relatively: the Jacobian is seldom fresh enough to repay more. */
const ACCURACY = 0.02;
/** Beyond so many directions the best correction so far is returned, and Newton's method judges it. */
const MOST_DIRECTIONS = 60;

export class BlockMatrix {
  /** The diagonal blocks by cell; then, for each link (a, b), the blocks (a, b) and (b, a). */
  readonly entries: Float64Array;
  /** The inverse of each pivot block. */
  private readonly pivots: Float64Array;
  /** By cell, its neighbours, each with where the blocks (cell, neighbour) and (neighbour, cell) start. */
  private readonly rows: { other: number; out: number; back: number }[][];
  /** Whether the preconditioner alone has proved accurate enough for the present entries. */
  private trusted = false;
  private readonly apply: Product;
  private readonly deduct: Product;
  private readonly multiply: Product;
  private readonly eliminate: Product;
  private readonly work: Float64Array;

  constructor(
    private readonly cells: number,
    private readonly n: number,
    links: readonly (readonly [number, number])[],
  ) {
    this.entries = new Float64Array((cells + 2 * links.length) * n * n);
    this.pivots = new Float64Array(cells * n * n);
    this.rows = Array.from({ length: cells }, () => []);
    for (const [link, [a, b]] of links.entries()) {
      const [ab, ba] = [this.coupling(link, 0), this.coupling(link, 1)];
      this.rows[a].push({ other: b, out: ab, back: ba });
      this.rows[b].push({ other: a, out: ba, back: ab });
    }
    this.apply = product(n, n, 1);
    this.deduct = product(n, n, 1, { assign: "-=" });
    this.multiply = product(n, n, n);
    this.eliminate = product(n, n, n, { assign: "-=" });
    this.work = new Float64Array(n * n);
  }

  /** Where a cell's own block starts. */
  diagonal(cell: number): number {
    return cell * this.n * this.n;
  }

  /** Where the block starts whose rows are those of the link's first (0) or second (1) cell. */
  coupling(link: number, end: number): number {
    return this.diagonal(this.cells + 2 * link + end);
  }

  /** Makes the equations of a cell, from the `first` on, say that their own unknowns are 0. */
  pin(cell: number, first: number, weight: number): void {
    const { entries, n } = this;
    for (const at of [this.diagonal(cell), ...this.rows[cell].map(({ out }) => out)])
      entries.fill(0, at + first * n, at + n * n);
    for (let e = first; e < n; e++) entries[this.diagonal(cell) + e * n + e] = weight;
  }

  factor(): void {
    const { entries, pivots, work } = this;
    pivots.set(entries.subarray(0, pivots.length));
    for (let cell = 0; cell < this.cells; cell++) {
      for (const { other, out, back } of this.rows[cell]) {
        if (other >= cell) continue;
        this.multiply(pivots, this.diagonal(other), entries, back, work, 0);
        this.eliminate(entries, out, work, 0, pivots, this.diagonal(cell));
      }
      invert(pivots, this.diagonal(cell), this.n);
    }
    this.trusted = false;
  }

  /** The solution, to `ACCURACY` in the norm of `inner`. For a singular matrix it is not finite. */
  solve(rhs: Float64Array, inner = plainInner): Float64Array {
    const x = this.precondition(rhs);
    if (this.trusted) return x;
    const goal = ACCURACY ** 2 * inner(x, x);
    const error = this.precondition(this.defect(rhs.slice(), x));
    this.trusted = inner(error, error) <= goal;
    const directions: { step: Float64Array; image: Float64Array; square: number }[] = [];
    while (inner(error, error) > goal && directions.length < MOST_DIRECTIONS) {
      const step = error.slice();
      // The image of minus the step.
      const image = this.precondition(this.defect(new Float64Array(x.length), step));
      for (const earlier of directions) {
        const share = inner(image, earlier.image) / earlier.square;
        addMultiple(image, -share, earlier.image);
        addMultiple(step, -share, earlier.step);
      }
      const square = inner(image, image);
      const length = -inner(error, image) / square;
      addMultiple(x, length, step);
      addMultiple(error, length, image);
      directions.push({ step, image, square });
    }
    return x;
  }

  /** Takes the matrix times x from y. */
  defect(y: Float64Array, x: Float64Array): Float64Array {
    const { entries, n } = this;
    for (let cell = 0; cell < this.cells; cell++) {
      this.deduct(entries, this.diagonal(cell), x, cell * n, y, cell * n);
      for (const { other, out } of this.rows[cell]) this.deduct(entries, out, x, other * n, y, cell * n);
    }
    return y;
  }

  private precondition(rhs: Float64Array): Float64Array {
    const { entries, pivots, n } = this;
    const [x, rest] = [new Float64Array(rhs.length), rhs.slice()];
    for (let cell = 0; cell < this.cells; cell++) {
      for (const { other, out } of this.rows[cell])
        if (other < cell) this.deduct(entries, out, x, other * n, rest, cell * n);
      this.apply(pivots, this.diagonal(cell), rest, cell * n, x, cell * n);
    }
    for (let cell = this.cells - 1; cell >= 0; cell--) {
      for (const { other, out } of this.rows[cell])
        if (other > cell) this.deduct(entries, out, x, other * n, rest, cell * n);
      this.apply(pivots, this.diagonal(cell), rest, cell * n, x, cell * n);
    }
    return x;
  }
}
