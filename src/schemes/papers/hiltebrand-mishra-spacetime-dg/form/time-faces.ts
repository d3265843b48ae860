/** The upwind flux in time (2.5): U(V) leaves through the top of a cell, and the top of the last slab enters below. */
import type { BlockMatrix } from "../solve/block-matrix.js";
import type { Discretisation, Slab } from "./discretisation.js";
import { Surface } from "./surface.js";

export class TimeFaces {
  private readonly surface: Surface;
  private readonly trace: Float64Array;
  private readonly flux: Float64Array;
  private readonly derivatives: Float64Array;

  constructor(private readonly discretisation: Discretisation) {
    const { element, m } = discretisation;
    this.surface = new Surface(discretisation, element.top);
    this.trace = new Float64Array(this.surface.points * m);
    this.flux = this.trace.slice();
    this.derivatives = new Float64Array(this.trace.length * m);
  }

  add(v: Float64Array, { below }: Slab, residual: Float64Array, matrix?: BlockMatrix): void {
    const { system, element, simplices, m } = this.discretisation;
    const { surface, trace, flux, derivatives } = this;
    const { top, bottom } = element;
    const { volumes } = simplices.mesh;
    for (let cell = 0; cell < volumes.length; cell++) {
      surface.trace(top, v, cell, trace);
      for (let q = 0; q < surface.points; q++) {
        const weight = volumes[cell] * top.weights[q];
        system.moveTo(trace, q * m);
        for (let a = 0; a < m; a++) flux[q * m + a] = weight * system.fluxes[a];
        if (!matrix) continue;
        system.differentiate();
        for (let e = 0; e < m * m; e++) derivatives[q * m * m + e] = weight * system.jacobians[e];
      }
      surface.add(top, flux, 0, residual, cell);
      for (let q = 0; q < surface.points; q++)
        for (let e = q * m; e < (q + 1) * m; e++)
          flux[e] = volumes[cell] * top.weights[q] * below[cell * flux.length + e];
      surface.add(bottom, flux, 1, residual, cell);
      if (!matrix) continue;
      surface.chain(top, derivatives);
      surface.addSlopes(top, 0, matrix.entries, matrix.diagonal(cell));
    }
  }

  /** By cell, the integral of the squared jump of U at its bottom: the first part of rb^2. */
  jumps(v: Float64Array, { below }: Slab): Float64Array {
    const { system, element, simplices, units, m } = this.discretisation;
    const { surface, trace } = this;
    return simplices.mesh.volumes.map((volume, cell) => {
      surface.trace(element.bottom, v, cell, trace);
      let sum = 0;
      for (let q = 0; q < surface.points; q++) {
        system.moveTo(trace, q * m);
        for (let a = 0; a < m; a++) {
          const jump = system.fluxes[a] - below[cell * trace.length + q * m + a];
          sum += element.bottom.weights[q] * units.weights[a] * jump * jump;
        }
      }
      return volume * sum;
    });
  }

  /** U(V) at the points of the tops of all cells, which is what the next slab starts from, or of their bottoms. */
  states(v: Float64Array, end: "top" | "bottom"): Float64Array {
    const { system, element, simplices, m } = this.discretisation;
    const { trace } = this;
    const states = new Float64Array(simplices.mesh.volumes.length * trace.length);
    for (let cell = 0; cell * trace.length < states.length; cell++) {
      this.surface.trace(element[end], v, cell, trace);
      for (let at = 0; at < trace.length; at += m) {
        system.moveTo(trace, at);
        for (let a = 0; a < m; a++) states[cell * trace.length + at + a] = system.fluxes[a];
      }
    }
    return states;
  }
}
