/** Piecewise polynomials of degree k on equal cells. Entry j (k + 1) + l of a row multiplies Legendre's P_l in cell j. */
import { gaussLegendre, meanOf } from "../../../../reference/math/quadrature.js";
import type { LineMesh, Row } from "../../../trace/mesh.js";

/** The cell from which a face takes its value: 1 that on its right, which gives D+, and -1 that on its left, D-. */
export type Side = 1 | -1;

const legendre = (l: number, x: number): number => (l === 0 ? 1 : l === 1 ? x : 1.5 * x * x - 0.5);

export class Space {
  readonly modes: number;
  readonly cells: number;
  readonly h: number;
  /** The 2k + 1 Gauss points on [-1, 1], with weights that sum to 1, and P_l at point g in entry g (k + 1) + l. */
  readonly nodes: readonly number[];
  readonly weights: Row;
  private readonly basis: Row;

  constructor(
    readonly mesh: LineMesh,
    degree: number,
    readonly periodic: boolean,
  ) {
    this.modes = degree + 1;
    this.cells = mesh.volumes.length;
    this.h = mesh.volumes[0];
    const { nodes, weights } = gaussLegendre(2 * degree + 1);
    this.nodes = nodes;
    this.weights = Float64Array.from(weights, (weight) => weight / 2);
    this.basis = Float64Array.from(nodes.flatMap((x) => Array.from({ length: this.modes }, (_, l) => legendre(l, x))));
  }

  row(): Row {
    return new Float64Array(this.cells * this.modes);
  }

  /** The point of a cell at the local coordinate x, from -1 to 1. */
  place(cell: number, x: number): number {
    return this.mesh.centres[cell] + (x * this.h) / 2;
  }

  value(u: Row, cell: number, x: number): number {
    let sum = 0;
    for (let l = 0; l < this.modes; l++) sum += u[cell * this.modes + l] * legendre(l, x);
    return sum;
  }

  /**
   * The value at a face. Outside an open end it is the mean of the last cell, for every variable: the paper copies the
   * inner traces of w and v, and is silent on the others.
   */
  trace(u: Row, face: number, side: Side): number {
    const cell = side > 0 ? face : face - 1;
    if (cell >= 0 && cell < this.cells) return this.value(u, cell, -side);
    if (this.periodic) return this.value(u, cell < 0 ? this.cells - 1 : 0, -side);
    return u[(cell - side) * this.modes];
  }

  /** (D u)_l = (2l + 1)/h [U(j+1/2) - (-1)^l U(j-1/2) - 2 (u_l-1 + u_l-3 + ...)] */
  derivative(u: Row, side: Side, out: Row): void {
    const { modes, cells } = this;
    const scale = 1 / this.h;
    const last = this.trace(u, cells, side);
    let before = this.trace(u, 0, side);
    for (let cell = 0, i = 0; cell < cells; cell++, i += modes) {
      const from = side > 0 ? i + modes : i;
      const after =
        cell === cells - 1 ? last : u[from] - (modes > 1 ? side * u[from + 1] : 0) + (modes > 2 ? u[from + 2] : 0);
      out[i] = scale * (after - before);
      if (modes > 1) out[i + 1] = 3 * scale * (after + before - 2 * u[i]);
      if (modes > 2) out[i + 2] = 5 * scale * (after - before - 2 * u[i + 1]);
      before = after;
    }
  }

  /** The L2 projection of f(u), by the Gauss rule. */
  compose(f: (u: number) => number, u: Row, out: Row): void {
    const { modes, weights, basis } = this;
    for (let i = 0; i < u.length; i += modes) {
      const u1 = modes > 1 ? u[i + 1] : 0;
      const u2 = modes > 2 ? u[i + 2] : 0;
      let f0 = 0;
      let f1 = 0;
      let f2 = 0;
      for (let g = 0; g < weights.length; g++) {
        const p1 = modes > 1 ? basis[g * modes + 1] : 0;
        const p2 = modes > 2 ? basis[g * modes + 2] : 0;
        const value = weights[g] * f(u[i] + u1 * p1 + u2 * p2);
        f0 += value;
        f1 += value * p1;
        f2 += value * p2;
      }
      out[i] = f0;
      if (modes > 1) out[i + 1] = 3 * f1;
      if (modes > 2) out[i + 2] = 5 * f2;
    }
  }

  /** Adds the projection of a function that has this value at Gauss point g of a cell, and vanishes at the others. */
  deposit(out: Row, cell: number, g: number, value: number): void {
    for (let l = 0; l < this.modes; l++)
      out[cell * this.modes + l] += (2 * l + 1) * this.weights[g] * this.basis[g * this.modes + l] * value;
  }

  /** The integral of a b over a cell. */
  inner(a: Row, b: Row, cell: number): number {
    let sum = 0;
    for (let l = 0, i = cell * this.modes; l < this.modes; l++, i++) sum += (a[i] * b[i]) / (2 * l + 1);
    return this.h * sum;
  }

  /**
   * The L2 projection of data. Where they are smooth, the last mode instead makes the trace exact that a face takes
   * from `side`: the Gauss-Radau projection (4.10), on which the error estimate rests.
   */
  project(f: (x: number) => number, breaks: readonly number[], side: Side): Row {
    const { modes, mesh, h } = this;
    const u = this.row();
    for (let cell = 0; cell < this.cells; cell++) {
      const [from, to] = [mesh.faces[cell], mesh.faces[cell + 1]];
      for (let l = 0; l < modes; l++)
        u[cell * modes + l] =
          (2 * l + 1) * meanOf((x) => f(x) * legendre(l, (2 * x - from - to) / h), from, to, breaks);
      if (breaks.length === 0)
        u[cell * modes + modes - 1] +=
          (f(this.place(cell, -side)) - this.value(u, cell, -side)) * legendre(modes - 1, -side);
    }
    return u;
  }
}
