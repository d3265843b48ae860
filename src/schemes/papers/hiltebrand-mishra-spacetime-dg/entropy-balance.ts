/**
 * Theorem 3.1 (ii), and what its proof gives with W = V in a single cell: over a slab the entropy of a cell grows by no
 * more than enters with the flux Q = (a + b) . F / 2 - (psi(a) + psi(b)) / 2.
 */
import type { State } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import { entropySize } from "../../../simulation/monitors/entropy.js";
import type { Inequality, Residuals } from "../../../simulation/simulation.js";
import type { Form } from "./form/form.js";
import { SOLVE_TOLERANCE, type Solution } from "./slab-solver.js";
import { entropyOf } from "./systems/system-of.js";

/**
 * A cell's balance is the sum of its equations, each times a coefficient of V, so what the solver leaves of them enters
 * several times over. The theorem also takes exact integrals, but nothing is allowed for the error of the quadrature.
 */
export const BALANCE_TOLERANCE = 10 * SOLVE_TOLERANCE;

/** A slab with its solution, and U at the points of its top. */
export interface Solved extends Solution {
  readonly above: Float64Array;
}

interface Balance {
  readonly cells: Residuals;
  readonly total: Residuals;
}

export function statesOf(flat: Float64Array, m: number): State[] {
  const states: number[][] = [];
  for (let at = 0; at < flat.length; at += m) {
    const state: number[] = [];
    for (let a = 0; a < m; a++) state.push(flat[at + a]);
    states.push(state);
  }
  return states;
}

/** The two inequalities, and on its own the growth of the total entropy in the latest slab. */
export function entropyBalance(form: Form, latest: () => Solved): { inequalities: Inequality[]; total(): Residuals } {
  const { problem, system, simplices, element, m } = form.discretisation;
  const entropy = entropyOf(problem.model);
  const { volumes } = simplices.mesh;
  const { weights } = element.top;
  const contentsOf = oncePer((flat: Float64Array) => {
    const states = statesOf(flat, m);
    return {
      entropies: volumes.map(
        (volume, cell) =>
          volume * weights.reduce((sum, w, q) => sum + w * entropy.density(states[cell * weights.length + q]), 0),
      ),
      sizes: volumes.map((volume, cell) => volume * entropySize(entropy, states[cell * weights.length])),
    };
  });

  const balanceOf = oncePer(({ slab, v, above }: Solved): Balance => {
    const [before, after] = [contentsOf(slab.below), contentsOf(above)];
    const values = after.entropies.map((now, cell) => now - before.entropies[cell]);
    const sizes = after.sizes.map((size, cell) => Math.max(size, before.sizes[cell]));
    let total = values.reduce((sum, change) => sum + change);
    form.spaceFaces.survey(v, slab, "all", ({ inner, outer, normal }, weight, a, b, flux) => {
      let carried = 0;
      for (let c = 0; c < m; c++) carried += (a[c] + b[c]) * flux[c];
      system.moveTo(a, 0);
      const potential = system.potential(normal);
      system.moveTo(b, 0);
      const outflow = (weight * (carried - potential - system.potential(normal))) / 2;
      values[inner.cell] += outflow;
      sizes[inner.cell] += (weight * (Math.abs(carried) + Math.abs(potential))) / 2;
      if (outer) values[outer.cell] -= outflow;
      else total += outflow;
    });
    return {
      cells: { values, scale: sizes.reduce((a, b) => Math.max(a, b)) },
      total: { values: [total], scale: sizes.reduce((a, b) => a + b) },
    };
  });

  const shared = { check: "entropy", tolerance: BALANCE_TOLERANCE };
  const total = (): Residuals => balanceOf(latest()).total;
  const inequalities = [
    { ...shared, quantity: "the entropy that a space-time cell produces", residuals: () => balanceOf(latest()).cells },
    { ...shared, quantity: "the growth of the total entropy in a slab, less what flowed in", residuals: total },
  ];
  return { inequalities, total };
}
