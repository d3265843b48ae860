/**
 * The law at points, for a candidate that has formulas. A box sees only what crosses its sides, so a pulse that stays
 * inside one could move at any speed.
 */

import { brief } from "../classical/ends.js";
import type { Expression } from "../math/expression.js";
import { maxNorm, transpose } from "../math/linear-algebra.js";
import { modelAt } from "../model.js";
import { SCAN_CELLS, samplesOf } from "../problem/profile.js";
import { divergenceOf } from "../smooth/residual.js";
import type { Candidate } from "./candidate.js";

/** Relative to the size of a variable over the time, plus that of its flux over the length. Smaller residuals set a floor. */
const RESIDUAL = 1e-8;
/** Formulas may cancel, and so lose more digits than the differences of the flux do. */
const CANCELLATION = 1e3;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Fine in x and scattered in t; and one in each smooth piece at each time, however thin. */
function placesOf({ problem: { domain, time }, times, switchesAlong }: Candidate): (readonly [number, number])[] {
  const scattered = samplesOf(domain, SCAN_CELLS).map((x, i) => [x, time * (((i + 1) * GOLDEN) % 1)] as const);
  const inPieces = times.flatMap((t) => {
    const kinks = switchesAlong((x) => [x, t], domain);
    return kinks.slice(1).map((x, i) => [samplesOf([kinks[i], x], 1)[0], t] as const);
  });
  return [...scattered, ...inPieces];
}

/** Why formulas do not solve the equations where they are smooth, if they do not. */
export function residualFlaw(candidate: Candidate, formulas: readonly Expression[]): string | undefined {
  const { problem, sizes, value } = candidate;
  const { model, source, domain, time } = problem;
  const divergence = divergenceOf(problem, formulas);
  const places = placesOf(candidate);
  const states = places.map(([x, t]) => model.toConserved(value(x, t)));
  const fluxes = transpose(states.map((q, i) => modelAt(model, places[i][0]).flux(q))).map(maxNorm);
  const allowed = sizes.map((size, k) => RESIDUAL * (size / time + fluxes[k] / (domain[1] - domain[0])));
  for (const [i, [x, t]] of places.entries()) {
    const { rate, error } = divergence([x], t);
    const gain = source?.(states[i], [x], t);
    for (const [k, name] of model.conserved.entries()) {
      const residual = rate[k] - (gain?.[k] ?? 0);
      // At the edge of a vacuum the differences are not a number, and the boxes must do.
      if (Math.abs(residual) > allowed[k] + CANCELLATION * error[k])
        return `it does not solve the equation for ${name}: at x = ${brief(x)}, t = ${brief(t)} the residual is ${brief(residual)}`;
    }
  }
  return undefined;
}
