/**
 * The shock capturing term (2.11) of one cell: Dsc II sum_k W_k . Am V_k, with Am = A(mean V) and
 *
 *     Dsc = Dp (dx^(1 - alpha) Csc r + dx^(1/2 - alpha) Cb rb) / (g + dx^theta).
 *
 * r and rb are the norms of the residuals in the cell and on its boundary, g^2 = II sum_k V_k . Am V_k, and Dp is 1 or
 * the pressure scaling dx^2 II |P_xx| / II P. All of it is meant in the units of the data.
 */
import { type Product, product } from "../solve/products.js";
import { type Capturing, DIFFERENCE, type Discretisation } from "./discretisation.js";
import type { Jets } from "./jets.js";

export class ShockCapturing {
  /** II sum_k W_k . V_k, for each basis function and component; and the same with Am. */
  private readonly plain: Float64Array;
  private readonly weighted: Float64Array;
  private readonly work: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly moved: Float64Array;
  private readonly gradient: Float64Array;
  private readonly test: Product;
  private readonly testBasis: Product;
  private readonly weigh: Product;
  private readonly factors: { inside: number; boundary: number; floor: number; pressure: number };
  /** Of the present cell. */
  private readonly now = { r: 0, g: 0, scaling: 1, numerator: 0, viscosity: 0, volume: 0 };

  constructor(
    private readonly discretisation: Discretisation,
    private readonly capturing: Capturing,
    private readonly jets: Jets,
  ) {
    const { m, n, element, simplices, units } = discretisation;
    const { size } = element;
    const { dx, dimension } = simplices;
    const { csc, cb, alpha, theta } = capturing;
    const { length, speed, entropy } = units;
    const rows = (dimension + 1) * jets.points;
    [this.plain, this.weighted, this.moved, this.gradient] = [0, 1, 2, 3].map(() => new Float64Array(n));
    this.work = new Float64Array(rows * Math.max(m, size));
    this.stiffness = new Float64Array(size * size);
    this.test = product(size, rows, m, { transposed: size });
    this.testBasis = product(size, rows, size, { transposed: size });
    this.weigh = product(size, m, m);
    this.factors = {
      inside: dx * (length / dx) ** alpha * csc,
      boundary: Math.sqrt(dx * speed) * (length / dx) ** alpha * cb,
      floor: (dx / length) ** theta * Math.sqrt((entropy * length ** (dimension - 1)) / speed),
      pressure: dx * dx,
    };
  }

  /** Puts the first derivatives in a table of jets into `work`, times the weights of their points. */
  private weighDerivatives(table: Float64Array, width: number): void {
    const { weights } = this.discretisation.element.inside;
    const { work } = this;
    const { speed } = this.discretisation.units;
    const from = weights.length * width;
    for (let k = 0, e = 0; k <= this.discretisation.simplices.dimension; k++)
      for (let q = 0; q < weights.length; q++) {
        const weight = (weights[q] * this.now.volume) / (k === 0 ? speed * speed : 1);
        for (const end = e + width; e < end; e++) work[e] = weight * table[from + e];
      }
  }

  /**
   * Adds the term to the cell's residual, and returns its value for W = V. `integrals` are those of the densities, and
   * `volume` is in space-time.
   */
  add(
    v: Float64Array,
    at: number,
    volume: number,
    integrals: Float64Array,
    rb: number,
    residual: Float64Array,
  ): number {
    const { system, element, m, n } = this.discretisation;
    const { jets, weighted, factors, now } = this;
    now.volume = volume;
    this.weighDerivatives(jets.values, m);
    this.test(jets.basis, jets.points * element.size, this.work, 0, this.plain, 0);
    system.moveTo(v, at);
    system.differentiate();
    this.weigh(this.plain, 0, system.jacobians, 0, weighted, 0);
    let square = 0;
    for (let e = 0; e < n; e++) square += v[at + e] * weighted[e];
    now.g = Math.sqrt(Math.max(square, 0));
    now.r = Math.sqrt(Math.max(integrals[0], 0));
    now.scaling = this.capturing.pressure ? (factors.pressure * integrals[2]) / integrals[1] : 1;
    now.numerator = factors.inside * now.r + factors.boundary * rb;
    now.viscosity = (now.scaling * now.numerator) / (now.g + factors.floor);
    for (let e = 0; e < n; e++) residual[at + e] += now.viscosity * weighted[e];
    return now.viscosity * square;
  }

  /**
   * Straight after `add`, adds the term's derivative to the block that starts at matrix[to]. `gradients` are those of
   * the integrals; without them Dsc is held fixed. So is rb in any case, which Broyden's updates make up for.
   */
  linearise(
    v: Float64Array,
    at: number,
    integrals: Float64Array,
    gradients: Float64Array | undefined,
    matrix: Float64Array,
    to: number,
  ): void {
    const { system, element, m, n } = this.discretisation;
    const { jets, weighted, stiffness, moved, gradient, factors } = this;
    const { r, g, scaling, numerator, viscosity } = this.now;
    const { size } = element;
    this.weighDerivatives(jets.basis, size);
    this.testBasis(jets.basis, jets.points * size, this.work, 0, stiffness, 0);
    for (let i = 1; i < size; i++)
      for (let j = 1; j < size; j++)
        for (let a = 0; a < m; a++)
          for (let b = 0; b < m; b++)
            matrix[to + (i * m + a) * n + j * m + b] +=
              viscosity * stiffness[i * size + j] * system.jacobians[a * m + b];

    // First the gradient of g^2. The mean of V enters it, and the term itself, through Am.
    for (let e = 0; e < n; e++) gradient[e] = 2 * weighted[e];
    for (let b = 0; b < m; b++) {
      const step = DIFFERENCE * system.scale(b);
      for (let a = 0; a < m; a++) moved[a] = v[at + a] + (a === b ? step : 0);
      system.moveTo(moved, 0);
      system.differentiate();
      this.weigh(this.plain, 0, system.jacobians, 0, moved, 0);
      for (let e = 0; e < n; e++) {
        const slope = (moved[e] - weighted[e]) / step;
        matrix[to + e * n + b] += viscosity * slope;
        gradient[b] += v[at + e] * slope;
      }
    }
    if (!gradients || g === 0) return;

    const denominator = g + factors.floor;
    const byG = -viscosity / (2 * g * denominator);
    const byResidual = r > 0 ? (scaling * factors.inside) / (2 * r * denominator) : 0;
    const byPressure = this.capturing.pressure ? -viscosity / integrals[1] : 0;
    const byCurvature = this.capturing.pressure ? (factors.pressure * numerator) / (integrals[1] * denominator) : 0;
    for (let f = 0; f < n; f++) {
      const slope =
        byG * gradient[f] +
        byResidual * gradients[f] +
        byPressure * gradients[n + f] +
        byCurvature * gradients[2 * n + f];
      for (let e = m; e < n; e++) matrix[to + e * n + f] += weighted[e] * slope;
    }
  }
}
