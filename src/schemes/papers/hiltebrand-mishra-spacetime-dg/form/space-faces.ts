/**
 * The flux of (2.4) through the faces between cells, and through the boundary.
 *
 *     inner cell   a | b   outer cell
 *                    |--> normal
 */
import type { Face } from "../mesh/simplices.js";
import type { BlockMatrix } from "../solve/block-matrix.js";
import { DIFFERENCE, type Discretisation, type Slab } from "./discretisation.js";
import { Surface } from "./surface.js";

/** Called at a point of a face, with its weight in space-time, the two traces of V and the flux. */
type Visitor = (face: Face, weight: number, a: Float64Array, b: Float64Array, flux: Float64Array) => void;

export class SpaceFaces {
  private readonly surface: Surface;
  /** At all points of the present face: the two traces, the weighted flux, and its derivatives by each trace. */
  private readonly traces: readonly Float64Array[];
  private readonly fluxes: Float64Array;
  private readonly derivatives: readonly Float64Array[];
  /** At the present point. */
  private readonly a: Float64Array;
  private readonly b: Float64Array;
  private readonly flux: Float64Array;
  private readonly moved: Float64Array;
  private isWall = false;

  constructor(private readonly discretisation: Discretisation) {
    const { element, m } = discretisation;
    this.surface = new Surface(discretisation, element.innerSides[0]);
    this.fluxes = new Float64Array(this.surface.points * m);
    this.traces = [this.fluxes.slice(), this.fluxes.slice()];
    this.derivatives = [0, 1].map(() => new Float64Array(this.fluxes.length * m));
    [this.a, this.b, this.flux, this.moved] = [0, 1, 2, 3].map(() => new Float64Array(m));
  }

  /** The matrix must have a link for each face between two cells, in their order. */
  add(v: Float64Array, slab: Slab, residual: Float64Array, matrix?: BlockMatrix): void {
    const { element, simplices, m } = this.discretisation;
    const { surface, fluxes, flux } = this;
    for (let index = 0, link = 0; index < simplices.faces.length; index++) {
      const face = simplices.faces[index];
      const { inner, outer } = face;
      const nodes = element.innerSides[inner.side];
      this.open(face, v, slab.prescribed[index]);
      for (let q = 0; q < surface.points; q++) {
        const weight = slab.dt * face.measure * nodes.weights[q];
        this.load(face, q);
        for (let c = 0; c < m; c++) fluxes[q * m + c] = weight * flux[c];
        if (matrix) this.differentiate(face, q, weight);
      }
      surface.add(nodes, fluxes, 0, residual, inner.cell);
      if (outer) surface.add(element.outerSides[outer.side], fluxes, 1, residual, outer.cell);
      if (matrix) this.couple(face, matrix, outer ? link++ : NaN);
    }
  }

  /** Visits the points of all faces, or of those on the boundary. */
  survey(v: Float64Array, slab: Slab, which: "all" | "boundary", visit: Visitor): void {
    const { element, simplices } = this.discretisation;
    for (const [index, face] of simplices.faces.entries()) {
      if (face.outer && which === "boundary") continue;
      this.open(face, v, slab.prescribed[index]);
      for (let q = 0; q < this.surface.points; q++) {
        this.load(face, q);
        visit(face, slab.dt * face.measure * element.innerSides[0].weights[q], this.a, this.b, this.flux);
      }
    }
  }

  private open({ inner, outer }: Face, v: Float64Array, prescribed: Float64Array | undefined): void {
    const { element } = this.discretisation;
    this.surface.trace(element.innerSides[inner.side], v, inner.cell, this.traces[0]);
    if (outer) this.surface.trace(element.outerSides[outer.side], v, outer.cell, this.traces[1]);
    else if (prescribed) this.traces[1].set(prescribed);
    this.isWall = !outer && !prescribed;
  }

  private load(face: Face, q: number): void {
    const { a, b, traces } = this;
    for (let c = 0; c < a.length; c++) {
      a[c] = traces[0][q * a.length + c];
      b[c] = traces[1][q * a.length + c];
    }
    this.evaluate(face, this.flux);
  }

  /** Beyond a wall lies the mirror image. V has its vector where U has, from component 1 on. */
  private evaluate({ normal }: Face, flux: Float64Array): void {
    const { a, b } = this;
    if (this.isWall) {
      const { dimension } = this.discretisation.simplices;
      const towards = normal[0] * a[1] + (dimension === 2 ? normal[1] * a[2] : 0);
      b.set(a);
      for (let axis = 0; axis < dimension; axis++) b[1 + axis] -= 2 * towards * normal[axis];
    }
    this.discretisation.faceFlux(a, b, normal, flux);
  }

  private differentiate(face: Face, q: number, weight: number): void {
    const { system, m } = this.discretisation;
    const { flux, moved } = this;
    system.moveTo(this.a, 0);
    for (let end = 0; end < (face.outer ? 2 : 1); end++) {
      const trace = end === 0 ? this.a : this.b;
      for (let j = 0; j < m; j++) {
        const kept = trace[j];
        const step = DIFFERENCE * system.scale(j);
        trace[j] += step;
        this.evaluate(face, moved);
        trace[j] = kept;
        for (let i = 0; i < m; i++) this.derivatives[end][(q * m + i) * m + j] = (weight * (moved[i] - flux[i])) / step;
      }
    }
  }

  private couple({ inner, outer }: Face, matrix: BlockMatrix, link: number): void {
    const { surface, derivatives } = this;
    const { innerSides, outerSides } = this.discretisation.element;
    const { entries } = matrix;
    const inside = innerSides[inner.side];
    surface.chain(inside, derivatives[0]);
    surface.addSlopes(inside, 0, entries, matrix.diagonal(inner.cell));
    if (!outer) return;
    const outside = outerSides[outer.side];
    surface.addSlopes(outside, 1, entries, matrix.coupling(link, 1));
    surface.chain(outside, derivatives[1]);
    surface.addSlopes(inside, 0, entries, matrix.coupling(link, 0));
    surface.addSlopes(outside, 1, entries, matrix.diagonal(outer.cell));
  }
}
