/**
 * Theorem 3.1 (iii). With W = V, the entropy that a slab loses is the sum of four terms, none of them negative:
 *
 *     the jumps in time      S(U-) - S(U+) - V+ . (U- - U+), at least a constant times |V- - V+|^2
 *     the jumps in space     [V] . D [V] / 2
 *     streamline diffusion   Csd dx |Res|^2
 *     shock capturing        Dsc |grad V|^2
 *
 * The entropy is bounded below, so their sums over all slabs are bounded whatever the mesh: the weak BV estimate (3.3).
 */
import { dot } from "../../../../reference/math/linear-algebra.js";
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import type { Inequality, Residuals } from "../../../simulation/simulation.js";
import { BALANCE_TOLERANCE, type Solved, statesOf } from "./entropy-balance.js";
import type { Form } from "./form/form.js";
import { entropyOf } from "./systems/system-of.js";

export const dissipationBudget: Check = inequalityCheck(
  "dissipation-budget",
  "The jumps of V, the residual and the capturing of each slab are paid for by the entropy that it loses.",
);

/**
 * The identity needs exact integrals. Where the flux is no polynomial the quadrature is off by a part of the dissipation
 * in the cell of a shock, so only this share is asked for. The theorem leaves its constant open.
 */
const SHARE = 1 / 2;

function timeJumps({ discretisation, timeFaces }: Form, { slab, v }: Solved): number {
  const { problem, simplices, element, m } = discretisation;
  const { density, variables } = entropyOf(problem.model);
  const { weights } = element.bottom;
  const earlier = statesOf(slab.below, m);
  return statesOf(timeFaces.states(v, "bottom"), m).reduce((sum, later, k) => {
    const jump = earlier[k].map((value, a) => value - later[a]);
    const relative = density(earlier[k]) - density(later) - dot(variables(later), jump);
    return sum + simplices.mesh.volumes[(k / weights.length) | 0] * weights[k % weights.length] * relative;
  }, 0);
}

/** An entropy conservative flux has [V] . F = [psi], so what is missing from that is the diffusion. */
function spaceJumps({ discretisation: { system, m }, spaceFaces }: Form, { slab, v }: Solved): number {
  let sum = 0;
  spaceFaces.survey(v, slab, "all", ({ outer, normal }, weight, a, b, flux) => {
    system.moveTo(b, 0);
    let lost = system.potential(normal);
    system.moveTo(a, 0);
    lost -= system.potential(normal);
    for (let c = 0; c < m; c++) lost -= (b[c] - a[c]) * flux[c];
    // At the boundary, half of it belongs to the outside.
    sum += (outer ? weight : weight / 2) * lost;
  });
  return sum;
}

/** `sums` has the four terms and the entropy lost, added up over the slabs for which the inequality was measured. */
export function weakBv(
  form: Form,
  latest: () => Solved,
  growth: () => Residuals,
): { inequality: Inequality; sums: Readonly<Record<string, number>> } {
  const sums: Record<string, number> = {};
  const residuals = (): Residuals => {
    const solved = latest();
    const { streamline, capturing } = form.dissipation(solved.v, solved.slab);
    const terms = { time: timeJumps(form, solved), space: spaceJumps(form, solved), streamline, capturing };
    const { values, scale } = growth();
    for (const [name, term] of Object.entries({ ...terms, all: -values[0] }))
      sums[`dissipation(${name})`] = (sums[`dissipation(${name})`] ?? 0) + term;
    const parts = Object.values(terms);
    return { values: [values[0] + SHARE * parts.reduce((a, b) => a + b), ...parts.map((term) => -term)], scale };
  };
  const quantity = "the dissipation of a slab that its loss of entropy does not cover";
  return { inequality: { check: dissipationBudget.id, quantity, tolerance: BALANCE_TOLERANCE, residuals }, sums };
}
