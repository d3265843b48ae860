/** Solves one slab after another, each with the help of the last. */
import type { Row } from "../../../trace/mesh.js";
import type { Slab } from "./form/discretisation.js";
import type { Form } from "./form/form.js";
import { type Equations, newton } from "./solve/newton.js";
import { product } from "./solve/products.js";
import { entropyOf } from "./systems/system-of.js";

/** What is left of each equation, relative to the mean size of its terms. It is some hundred times their round-off. */
export const SOLVE_TOLERANCE = 1e-11;

/** Continuation that needs more lengths than this is creeping towards a vacuum at some point of a cell. */
const MOST_ATTEMPTS = 48;

export class SlabSolver {
  /** How often the residual and the Jacobian have been formed. */
  readonly work = { residuals: 0, jacobians: 0 };
  private last: { readonly v: Float64Array; readonly dt: number } | undefined;

  constructor(private readonly form: Form) {}

  /** The coefficients of V. `averages` are those of U below the slab. It throws if Newton's method fails. */
  solve(slab: Slab, averages: readonly Row[]): Float64Array {
    const { last } = this;
    const continued = last && this.continued(last.v, slab.dt / last.dt);
    const v =
      (continued && newton(this.equationsOf(slab), continued, this.work.jacobians > 0)) ??
      this.grow(slab, this.constants(averages));
    this.last = { v, dt: slab.dt };
    return v;
  }

  /**
   * Continuation in the length of the slab. A very short one hardly changes the data, and the solution for each length
   * is the guess for a longer one. Only that of the full length is kept.
   */
  private grow(slab: Slab, constants: Float64Array): Float64Array {
    let [v, reached, stride] = [constants, 0, 1];
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const share = Math.min(1, reached + stride);
      const found = newton(this.equationsOf({ ...slab, dt: share * slab.dt }), v, false);
      if (found && share === 1) return found;
      stride = (share - reached) * (found ? 2 : 1 / 4);
      if (found) [v, reached] = [found, share];
    }
    throw new Error(
      `Newton's method did not converge: it got through ${Math.floor(100 * reached)}% of the slab. Strong jumps may need cb=1, or a lower p`,
    );
  }

  private equationsOf(slab: Slab): Equations {
    const { form, work } = this;
    const { simplices, m, n } = form.discretisation;
    const { volumes } = simplices.mesh;
    return {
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
      correction: (residual) => form.jacobian.solve(residual),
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
