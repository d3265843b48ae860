/** Integrals of a flux against the basis over one side, the top or the bottom of a space-time cell. */
import type { Nodes } from "../mesh/element.js";
import { type Product, product } from "../solve/products.js";
import type { Discretisation } from "./discretisation.js";

export class Surface {
  readonly points: number;
  private readonly expand: Product;
  private readonly tests: Readonly<Record<"flux" | "slopes", readonly Product[]>>;
  private readonly outer: Product;
  private readonly slopes: Float64Array;

  /** For all rules with as many points as this one. */
  constructor(
    private readonly discretisation: Discretisation,
    { weights }: Nodes,
  ) {
    const { element, m, n } = discretisation;
    const { size } = element;
    const tests = (columns: number): Product[] =>
      (["+=", "-="] as const).map((assign) => product(size, weights.length, columns, { transposed: size, assign }));
    this.points = weights.length;
    this.expand = product(this.points, size, m);
    this.tests = { flux: tests(m), slopes: tests(m * n) };
    this.outer = product(size, 1, m);
    this.slopes = new Float64Array(this.points * m * n);
  }

  /** Writes a cell's V at the points. */
  trace({ basis }: Nodes, v: Float64Array, cell: number, values: Float64Array): void {
    this.expand(basis, 0, v, cell * this.discretisation.n, values, 0);
  }

  /** Adds a weighted flux, point by point, to the equations of a cell that it leaves (0) or enters (1). */
  add({ basis }: Nodes, flux: Float64Array, end: number, residual: Float64Array, cell: number): void {
    this.tests.flux[end](basis, 0, flux, 0, residual, cell * this.discretisation.n);
  }

  /** Takes the derivatives of the weighted flux with respect to a trace, point by point, back to the unknowns. */
  chain({ basis }: Nodes, derivatives: Float64Array): void {
    const { element, m, n } = this.discretisation;
    for (let q = 0; q < this.points; q++)
      for (let row = q * m; row < (q + 1) * m; row++)
        this.outer(basis, q * element.size, derivatives, row * m, this.slopes, row * n);
  }

  /** As `add`, for what `chain` has found and the block that starts at entries[at]. */
  addSlopes({ basis }: Nodes, end: number, entries: Float64Array, at: number): void {
    this.tests.slopes[end](basis, 0, this.slopes, 0, entries, at);
  }
}
