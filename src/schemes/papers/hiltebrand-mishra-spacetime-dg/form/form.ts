/** The equations (5.6) of a slab: the form (2.3) with each basis function in turn as W. */
import { BlockMatrix } from "../solve/block-matrix.js";
import type { Discretisation, Slab } from "./discretisation.js";
import { Interior, type Linearisation } from "./interior.js";
import { SpaceFaces } from "./space-faces.js";
import { TimeFaces } from "./time-faces.js";

export class Form {
  readonly spaceFaces: SpaceFaces;
  readonly timeFaces: TimeFaces;
  readonly jacobian: BlockMatrix;
  /** Constants have no derivatives, so for p = 0 nothing is integrated inside. */
  private readonly interior: Interior | undefined;

  constructor(readonly discretisation: Discretisation) {
    const { simplices, element, n } = discretisation;
    this.spaceFaces = new SpaceFaces(discretisation);
    this.timeFaces = new TimeFaces(discretisation);
    this.interior = element.p > 0 ? new Interior(discretisation) : undefined;
    const links = simplices.faces.flatMap(({ inner, outer }) => (outer ? [[inner.cell, outer.cell] as const] : []));
    this.jacobian = new BlockMatrix(simplices.mesh.volumes.length, n, links);
  }

  residual(v: Float64Array, slab: Slab): Float64Array {
    return this.assemble(v, slab);
  }

  /** B_SD(V, V) and B_SC(V, V): the entropy that the two terms take out of a slab. */
  dissipation(v: Float64Array, slab: Slab): { streamline: number; capturing: number } {
    this.assemble(v, slab);
    return { streamline: 0, capturing: 0, ...this.interior?.dissipated };
  }

  /** Renews the Jacobian and its factors. With `frozen`, the viscosity Dsc is held fixed in it. */
  linearise(v: Float64Array, slab: Slab, frozen: boolean): void {
    this.jacobian.entries.fill(0);
    this.assemble(v, slab, { matrix: this.jacobian, frozen });
    this.jacobian.factor();
  }

  private assemble(v: Float64Array, slab: Slab, wanted?: Linearisation): Float64Array {
    const residual = new Float64Array(v.length);
    this.timeFaces.add(v, slab, residual, wanted?.matrix);
    this.spaceFaces.add(v, slab, residual, wanted?.matrix);
    this.interior?.add(v, slab.dt, this.boundaryResiduals(v, slab), residual, wanted);
    const { simplices, m, n } = this.discretisation;
    for (const cell of slab.flat ?? []) {
      const volume = simplices.mesh.volumes[cell];
      for (let e = cell * n + m; e < (cell + 1) * n; e++) residual[e] = volume * v[e];
      wanted?.matrix.pin(cell, m, volume);
    }
    return residual;
  }

  /** By cell, rb^2: the squared jump of U below it, and |F* - F|^2 + |D (b - a) / 2|^2 over its faces. */
  private boundaryResiduals(v: Float64Array, slab: Slab): Float64Array {
    const { system, simplices, capturing, units, m } = this.discretisation;
    if (!capturing?.cb) return new Float64Array(simplices.mesh.volumes.length);
    const squares = this.timeFaces.jumps(v, slab);
    const central = new Float64Array(m);
    const y = simplices.dimension * m;
    this.spaceFaces.survey(v, slab, "all", ({ inner, outer, normal }, weight, a, b, flux) => {
      system.centralFlux(a, b, normal, central);
      const addTo = (cell: number, trace: Float64Array): void => {
        system.moveTo(trace, 0);
        for (let c = 0; c < m; c++) {
          const physical = normal[0] * system.fluxes[m + c] + normal[1] * system.fluxes[y + c];
          const square = (central[c] - physical) ** 2 + (central[c] - flux[c]) ** 2;
          squares[cell] += (weight * units.weights[c] * square) / units.speed;
        }
      };
      addTo(inner.cell, a);
      if (outer) addTo(outer.cell, b);
    });
    return squares;
  }
}
