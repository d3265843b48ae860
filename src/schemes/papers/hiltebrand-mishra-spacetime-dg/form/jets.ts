/**
 * A polynomial with its derivatives at the points inside a cell. They are held by slot, then point, then component,
 * and the slots are
 *
 *     V,   V_t, V_x, V_y,   V_xx, V_yy,
 *
 * without those of y in one dimension, and without the second derivatives unless the pressure scaling needs them.
 */
import type { Matrix } from "../../../../../reference/parameters.js";
import { type Product, product } from "../solve/products.js";
import type { Discretisation } from "./discretisation.js";

export class Jets {
  readonly slots: number;
  readonly points: number;
  /** The same for the basis functions of the present cell: by slot, point and function. */
  readonly basis: Float64Array;
  readonly values: Float64Array;
  private readonly d: number;
  /** The derivatives of the basis along the reference coordinates: t, then xi and eta, then their pairs. */
  private readonly inTime: Float64Array;
  private readonly inSpace: Float64Array;
  private readonly twice: Float64Array;
  private readonly factors = new Float64Array(8);
  private readonly once: Product;
  private readonly again: Product | undefined;
  private readonly expand: Product;
  private metric: Matrix | undefined;
  private dt = NaN;

  constructor({ element, simplices, m, capturing }: Discretisation) {
    const { points, basis } = element.inside;
    const d = simplices.dimension;
    const axes = [1, 2].slice(0, d);
    const joined = (tables: Float64Array[]): Float64Array => Float64Array.from(tables.flatMap((table) => [...table]));
    this.d = d;
    this.slots = d + 2 + (capturing?.pressure ? d : 0);
    this.points = points.length;
    this.basis = new Float64Array(this.slots * basis.length);
    this.basis.set(basis);
    this.values = new Float64Array(this.slots * this.points * m);
    this.inTime = element.tabulate(points, 0);
    this.inSpace = joined(axes.map((r) => element.tabulate(points, r)));
    this.twice = joined(axes.flatMap((r) => axes.map((s) => element.tabulate(points, r, s))));
    this.once = product(d, d, basis.length);
    this.again = capturing?.pressure ? product(d, d * d, basis.length) : undefined;
    this.expand = product(this.slots * this.points, element.size, m);
  }

  /** Moves to a cell with the given metric, whose coefficients start at v[at]. */
  place(metric: Matrix, dt: number, v: Float64Array, at: number): void {
    const { basis, d, factors, inTime } = this;
    const length = inTime.length;
    if (dt !== this.dt) for (let e = 0; e < length; e++) basis[length + e] = inTime[e] / dt;
    if (metric !== this.metric) {
      for (let k = 0; k < d; k++) for (let r = 0; r < d; r++) factors[k * d + r] = metric[r][k];
      this.once(factors, 0, this.inSpace, 0, basis, 2 * length);
      for (let k = 0; k < d; k++)
        for (let r = 0; r < d; r++)
          for (let s = 0; s < d; s++) factors[(k * d + r) * d + s] = metric[r][k] * metric[s][k];
      this.again?.(factors, 0, this.twice, 0, basis, (d + 2) * length);
    }
    this.dt = dt;
    this.metric = metric;
    this.expand(basis, 0, v, at, this.values, 0);
  }
}
