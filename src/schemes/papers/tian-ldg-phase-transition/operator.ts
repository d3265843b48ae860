/**
 * The local discontinuous Galerkin form (2.5) to (2.8) of w_t = v_x, v_t = sigma(w)_x + nu v_xx - lambda w_xxx:
 *
 *     q = D+ v,   p = D- w,   s = D+ p,      w_t = q,   v_t = D- G,   G = sigma(w) + nu q - lambda s.
 *
 * The mirrored fluxes (2.9) exchange D+ and D-.
 */
import type { Residuals } from "../../../simulation/simulation.js";
import type { Row } from "../../../trace/mesh.js";
import type { Side, Space } from "./space.js";

export interface Coefficients {
  readonly nu: number;
  readonly lambda: number;
}

export interface Operator {
  /** The rates of v and w. The rows are overwritten by the next call. */
  rates(v: Row, w: Row): { readonly v: Row; readonly w: Row };
  /** What flows in at the two ends, for the state last given to `rates`. */
  inflow(v: Row): { readonly v: number; readonly w: number };
  /**
   * Theorem 1 cell by cell: the rate of E = integral of (W(w) + v^2/2 + lambda p^2/2), plus that of nu q^2, plus the
   * difference of the energy flux (3.4). It vanishes, but in the cells at an open end.
   */
  energyResiduals(v: Row, w: Row): Residuals;
}

/** `side` is that from which v takes its traces. */
export function ldgOperator(
  space: Space,
  stress: (w: number) => number,
  { nu, lambda }: Coefficients,
  side: Side,
): Operator {
  const other = -side as Side;
  const [q, p, s, G, vRate, pRate] = Array.from({ length: 6 }, () => space.row());

  function rates(v: Row, w: Row): { v: Row; w: Row } {
    space.derivative(v, side, q);
    space.derivative(w, other, p);
    space.derivative(p, side, s);
    space.compose(stress, w, G);
    for (let i = 0; i < G.length; i++) G[i] += nu * q[i] - lambda * s[i];
    space.derivative(G, other, vRate);
    return { v: vRate, w: q };
  }

  const across = (u: Row, from: Side): number => space.trace(u, space.cells, from) - space.trace(u, 0, from);

  function energyResiduals(v: Row, w: Row): Residuals {
    rates(v, w);
    space.derivative(q, other, pRate);
    const flux = (face: number): number =>
      -space.trace(v, face, side) * space.trace(G, face, other) -
      lambda * space.trace(p, face, side) * space.trace(q, face, other);
    const values = new Float64Array(space.cells);
    const margin = space.periodic ? 0 : 1;
    let scale = 0;
    for (let cell = margin, before = flux(margin); cell < space.cells - margin; cell++) {
      let stored = 0;
      for (let g = 0; g < space.nodes.length; g++)
        stored +=
          space.h *
          space.weights[g] *
          stress(space.value(w, cell, space.nodes[g])) *
          space.value(q, cell, space.nodes[g]);
      const [kinetic, capillary] = [space.inner(v, vRate, cell), lambda * space.inner(p, pRate, cell)];
      const [viscous, after] = [nu * space.inner(q, q, cell), flux(cell + 1)];
      values[cell] = stored + kinetic + capillary + viscous + after - before;
      scale = Math.max(
        scale,
        Math.abs(stored) + Math.abs(kinetic) + Math.abs(capillary) + viscous + Math.abs(after) + Math.abs(before),
      );
      before = after;
    }
    return { values, scale };
  }

  return { rates, inflow: (v) => ({ v: across(G, other), w: across(v, side) }), energyResiduals };
}
