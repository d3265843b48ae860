/**
 * Solves one slab after another, each with the help of the last. Where Newton's method fails it tries, in this order:
 * continuation in the length of the slab; a shorter slab; and constants in the cells beside the strongest jumps.
 *
 * A shock of pressure ratio 1e5 needs the last. A polynomial rho/P that falls by such a factor across a cell is all but
 * negative at one of its points. Constants are a smaller space of trial and test functions, so Theorem 3.1 still holds.
 */
import type { Row } from "../../../trace/mesh.js";
import type { Slab } from "./form/discretisation.js";
import type { Form } from "./form/form.js";
import { roughness } from "./roughness.js";
import { type Equations, newton } from "./solve/newton.js";
import { product } from "./solve/products.js";
import { entropyOf } from "./systems/system-of.js";

/** What is left of each equation, relative to the mean size of its terms. It is some hundred times their round-off. */
export const SOLVE_TOLERANCE = 1e-11;

/**
 * How many lengths continuation tries, and the least share of the slab that is worth keeping. With more, it is creeping
 * towards a vacuum at some point of a cell. Once every cell is constant, nothing else is left to try.
 */
const PATIENCE = { usual: { lengths: 8, share: 1 / 4 }, last: { lengths: 32, share: 1 / 1024 } };
/** Each failure lowers by this factor the roughness from which a cell is constant. */
const STRICTER = 4;
/** Each success raises it by this one, so that the polynomials return once they can. */
const LAXER = 2 ** (1 / 8);

/** A slab with the coefficients of its V. */
export interface Solution {
  readonly slab: Slab;
  readonly v: Float64Array;
}

export class SlabSolver {
  /** How often the residual and the Jacobian were formed, a slab was shortened, and a cell was held constant. */
  readonly work = { residuals: 0, jacobians: 0, shortenedSlabs: 0, constantCells: 0 };
  private last: Solution | undefined;
  private threshold = Infinity;

  constructor(private readonly form: Form) {}

  /** `slabOf` gives the data for a length up to `dt`, and `averages` are those of U below. It throws if all fails. */
  solve(dt: number, slabOf: (dt: number) => Slab, averages: readonly Row[]): Solution {
    const { discretisation } = this.form;
    const constants = this.constants(averages);
    const rough = roughness(discretisation, constants);
    for (;;) {
      const flat = [...rough.keys()].filter((cell) => rough[cell] >= this.threshold);
      const slabWith = (share: number): Slab => ({ ...slabOf(share * dt), flat });
      const isLast = flat.length === rough.length || discretisation.element.p === 0;
      const found = this.carryOn(slabWith(1)) ?? this.grow(slabWith, constants, PATIENCE[isLast ? "last" : "usual"]);
      if (found) {
        this.work.constantCells += flat.length;
        if (found.slab.dt < dt) this.work.shortenedSlabs++;
        this.threshold *= LAXER;
        this.last = found;
        return found;
      }
      if (isLast)
        throw new Error("Newton's method did not converge, even with constants in every cell and a shorter slab");
      this.threshold = rough.reduce((most, r) => (r < this.threshold ? Math.max(most, r) : most), 0) / STRICTER;
    }
  }

  /** From the polynomials of the last slab. */
  private carryOn(slab: Slab): Solution | undefined {
    const { last } = this;
    if (!last) return undefined;
    const { m, n } = this.form.discretisation;
    const guess = this.continued(last.v, slab.dt / last.slab.dt);
    for (const cell of slab.flat ?? []) guess.fill(0, cell * n + m, (cell + 1) * n);
    const v = newton(this.equationsOf(slab, last.v), guess, String(slab.flat) === String(last.slab.flat));
    return v && { slab, v };
  }

  /** A very short slab hardly changes the data, and the solution for each length is the guess for a longer one. */
  private grow(
    slabWith: (share: number) => Slab,
    constants: Float64Array,
    patience: typeof PATIENCE.usual,
  ): Solution | undefined {
    let longest: Solution | undefined;
    let [reached, stride] = [0, 1];
    for (let attempt = 0; attempt < patience.lengths && reached < 1; attempt++) {
      const share = Math.min(1, reached + stride);
      const [slab, guess] = [slabWith(share), longest?.v ?? constants];
      const v = newton(this.equationsOf(slab, guess), guess, false);
      stride = (share - reached) * (v ? 2 : 1 / 4);
      if (v) [longest, reached] = [{ slab, v }, share];
    }
    return reached >= patience.share ? longest : undefined;
  }

  /** Corrections are measured against the states `near`, since rho/P may differ by many powers of ten between cells. */
  private equationsOf(slab: Slab, near: Float64Array): Equations {
    const { form, work } = this;
    const { system, simplices, m, n } = form.discretisation;
    const { volumes } = simplices.mesh;
    const weights = new Float64Array(near.length);
    for (let at = 0; at < near.length; at += n) {
      system.moveTo(near, at);
      for (let e = 0; e < n; e++) weights[at + e] = e < m ? 1 / system.scale(e) ** 2 : weights[at + e - m];
    }
    const inner = (x: Float64Array, y: Float64Array): number => {
      let sum = 0;
      for (let e = 0; e < x.length; e++) sum += weights[e] * x[e] * y[e];
      return sum;
    };
    return {
      inner,
      residual(v) {
        work.residuals++;
        return form.residual(v, slab);
      },
      satisfied: (v, residual) => {
        const sizes = this.sizesOf(v, slab.dt);
        return residual.every((value, e) => Math.abs(value) <= SOLVE_TOLERANCE * volumes[(e / n) | 0] * sizes[e % m]);
      },
      linearise(v, frozen) {
        work.jacobians++;
        form.linearise(v, slab, frozen);
      },
      correction: (residual) => form.jacobian.solve(residual, inner),
    };
  }

  /** In each cell, the constant V of its average. It is always a physical state. */
  private constants(averages: readonly Row[]): Float64Array {
    const { problem, n } = this.form.discretisation;
    const { variables } = entropyOf(problem.model);
    const v = new Float64Array(averages[0].length * n);
    for (let cell = 0; cell < averages[0].length; cell++) v.set(variables(averages.map((row) => row[cell])), cell * n);
    return v;
  }

  /** By component, the mean of |U| + dt/dx |F| over the domain. */
  private sizesOf(v: Float64Array, dt: number): Float64Array {
    const { system, simplices, m, n } = this.form.discretisation;
    const { volumes } = simplices.mesh;
    const whole = volumes.reduce((sum, volume) => sum + volume);
    const sizes = new Float64Array(m);
    for (let cell = 0; cell < volumes.length; cell++) {
      system.moveTo(v, cell * n);
      for (let e = 0; e < system.fluxes.length; e++)
        sizes[e % m] += (volumes[cell] / whole) * Math.abs(system.fluxes[e]) * (e < m ? 1 : dt / simplices.dx);
    }
    return sizes;
  }

  /** The polynomials of the last slab, continued into one that is `ratio` times as long. */
  private continued(v: Float64Array, ratio: number): Float64Array {
    const { element, m, n } = this.form.discretisation;
    const { size, inside } = element;
    const later = element
      .tabulate(inside.points.map(([tau, ...point]) => [1 + ratio * tau, ...point]))
      .map((value, e) => value * inside.weights[(e / size) | 0]);
    const shift = new Float64Array(size * size);
    product(size, inside.points.length, size, { transposed: size })(inside.basis, 0, later, 0, shift, 0);
    // A constant stays one to the bit.
    for (let i = 0; i < size; i++) shift[i * size] = i === 0 ? 1 : 0;
    const [apply, next] = [product(size, size, m), new Float64Array(v.length)];
    for (let at = 0; at < v.length; at += n) apply(shift, 0, v, at, next, at);
    return next;
  }
}
