/** The integrals over the inside of each space-time cell: those of (2.4), the streamline diffusion and the capturing. */
import type { BlockMatrix } from "../solve/block-matrix.js";
import { type Product, product } from "../solve/products.js";
import type { Discretisation } from "./discretisation.js";
import { DENSITIES, Integrand } from "./integrand.js";
import { Jets } from "./jets.js";
import { ShockCapturing } from "./shock-capturing.js";

/** Where a Jacobian is wanted: the matrix to add it to, and whether the viscosity Dsc is held fixed in it. */
export interface Linearisation {
  readonly matrix: BlockMatrix;
  readonly frozen: boolean;
}

export class Interior {
  /** B_SD(V, V) and B_SC(V, V), of the last residual that was formed without a Jacobian. */
  readonly dissipated = { streamline: 0, capturing: 0 };
  private readonly jets: Jets;
  private readonly integrand: Integrand;
  private readonly capturing: ShockCapturing | undefined;
  /** G times the weights, by direction, point and component; and its derivatives with respect to the unknowns. */
  private readonly weighted: Float64Array;
  private readonly slopes: Float64Array;
  /** The integrals of the densities, and their derivatives with respect to the unknowns. */
  private readonly integrals = new Float64Array(DENSITIES);
  private readonly gradients: Float64Array;
  private readonly test: Product;
  private readonly testSlopes: Product;
  private readonly chain: Product;
  private readonly addChain: Product;

  constructor(private readonly discretisation: Discretisation) {
    const { element, simplices, m, n, capturing } = discretisation;
    const { size } = element;
    const jets = new Jets(discretisation);
    const rows = (simplices.dimension + 1) * jets.points;
    this.jets = jets;
    this.integrand = new Integrand(discretisation, jets.slots);
    this.capturing = capturing && new ShockCapturing(discretisation, capturing, jets);
    this.weighted = new Float64Array(rows * m);
    this.slopes = new Float64Array(rows * m * n);
    this.gradients = new Float64Array(DENSITIES * n);
    this.test = product(size, rows, m, { transposed: size, assign: "+=" });
    this.testSlopes = product(size, rows, m * n, { transposed: size, assign: "+=" });
    this.chain = product(size, simplices.dimension + 2, m, { transposed: jets.points * size });
    this.addChain = product(size, jets.slots, m, { transposed: jets.points * size, assign: "+=" });
  }

  /** `boundary` is rb^2 by cell. */
  add(v: Float64Array, dt: number, boundary: Float64Array, residual: Float64Array, wanted?: Linearisation): void {
    const { element, simplices, n } = this.discretisation;
    const { jets, integrals, capturing, dissipated } = this;
    const derivatives = jets.points * element.size;
    Object.assign(dissipated, { streamline: 0, capturing: 0 });
    for (let cell = 0; cell < boundary.length; cell++) {
      const at = cell * n;
      const volume = dt * simplices.mesh.volumes[cell];
      jets.place(simplices.metrics[cell], dt, v, at);
      integrals.fill(0);
      if (wanted) this.gradients.fill(0);
      for (let q = 0; q < jets.points; q++) this.visit(q, volume * element.inside.weights[q], !!wanted);
      this.test(jets.basis, derivatives, this.weighted, 0, residual, at);
      dissipated.capturing += capturing?.add(v, at, volume, integrals, Math.sqrt(boundary[cell]), residual) ?? 0;
      if (!wanted) continue;
      const { matrix, frozen } = wanted;
      this.testSlopes(jets.basis, derivatives, this.slopes, 0, matrix.entries, matrix.diagonal(cell));
      capturing?.linearise(
        v,
        at,
        integrals,
        frozen ? undefined : this.gradients,
        matrix.entries,
        matrix.diagonal(cell),
      );
    }
  }

  private visit(q: number, weight: number, linearise: boolean): void {
    const { m, n, element } = this.discretisation;
    const { jets, integrand, weighted, integrals } = this;
    const { jet, values, derivatives, densities } = integrand;
    const stride = jets.points * m;
    for (let e = 0, from = q * m; e < jet.length; from += stride)
      for (let a = 0; a < m; a++) jet[e++] = jets.values[from + a];
    if (linearise) integrand.linearise();
    else integrand.evaluate();
    for (let e = 0, to = q * m; e < densities; to += stride)
      for (let a = 0; a < m; a++) weighted[to + a] = weight * values[e++];
    for (let k = 0; k < DENSITIES; k++) integrals[k] += weight * values[densities + k];
    if (!linearise) {
      this.dissipated.streamline += weight * integrand.streamline();
      return;
    }

    const basis = q * element.size;
    for (let e = 0; e < derivatives.length; e++) derivatives[e] *= weight;
    for (let e = 0, to = q * m; e < densities; to += stride)
      for (let a = 0; a < m; a++)
        this.chain(jets.basis, basis, derivatives, e++ * jet.length, this.slopes, (to + a) * n);
    for (let k = 0; this.capturing && k < DENSITIES; k++)
      this.addChain(jets.basis, basis, derivatives, (densities + k) * jet.length, this.gradients, k * n);
  }
}
