/** The harness sees cell averages. The paper's errors are those of the polynomials themselves, and are measured here. */
import type { Check } from "../../../checks/check.js";
import { judgeErrors } from "../../../checks/refinement/error-series.js";
import { smoothTarget } from "../../../checks/refinement/expected.js";
import { orderOf } from "../../../checks/refinement/verdicts.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import type { Discretisation } from "./form/discretisation.js";
import { atTime, simplexRule } from "./mesh/rules.js";
import { product } from "./solve/products.js";

/** By dimension, the p of the rule that measures. |error| has kinks, so it takes many more points than the scheme's. */
const MEASURING_DEGREE = [NaN, 30, 3];

/** At the final time, `polynomial-l1(name)`, `polynomial-min(name)` and `polynomial-max(name)` of each variable. */
export function polynomialMeasures(discretisation: Discretisation, v: Float64Array): Record<string, number> {
  const { problem, system, simplices, element, m, n } = discretisation;
  const { model } = problem;
  const exact = exactSolutionOf(problem)?.at(problem.time);
  const rule = simplexRule(simplices.dimension, MEASURING_DEGREE[simplices.dimension]);
  const basis = element.tabulate(atTime(1, rule).points);
  const expand = product(rule.points.length, element.size, m);
  const trace = new Float64Array(rule.points.length * m);
  const found = model.variables.map(() => ({ l1: 0, min: Infinity, max: -Infinity }));
  for (const [cell, volume] of simplices.mesh.volumes.entries()) {
    expand(basis, 0, v, cell * n, trace, 0);
    for (const [q, point] of rule.points.entries()) {
      system.moveTo(trace, q * m);
      const state = model.toPrimitive(model.conserved.map((_, a) => system.fluxes[a]));
      const wanted = exact?.value(simplices.pointIn(cell, point)) ?? state;
      for (const [a, norms] of found.entries()) {
        norms.l1 += volume * rule.weights[q] * Math.abs(state[a] - wanted[a]);
        norms.min = Math.min(norms.min, state[a]);
        norms.max = Math.max(norms.max, state[a]);
      }
    }
  }
  const kinds = exact ? (["l1", "min", "max"] as const) : (["min", "max"] as const);
  return Object.fromEntries(
    model.variables.flatMap((name, a) => kinds.map((kind) => [`polynomial-${kind}(${name})`, found[a][kind]])),
  );
}

export const polynomialOrder: Check = {
  id: "polynomial-order",
  summary: "On a smooth solution the L1 error of the polynomials, not only of their averages, has the claimed order.",
  specialised: true,
  irrelevant: (_, reference) =>
    reference.kind === "exact" && reference.solution.regularity === "smooth"
      ? undefined
      : "It takes a smooth exact solution.",
  judge(evidence) {
    const { order } = evidence.claims;
    const runs = evidence.runs.map((run) => ({
      ...run,
      errors: Object.fromEntries(
        Object.entries(run.errors ?? {}).map(([name, norms]) => [
          name,
          { ...norms, l1: run.trace.measures[`polynomial-l1(${name})`] },
        ]),
      ),
    }));
    return judgeErrors({ ...evidence, runs }, (series) =>
      orderOf(
        { ...series, quantity: `${series.quantity} as a polynomial` },
        order === undefined ? undefined : smoothTarget(order),
      ),
    );
  },
};
