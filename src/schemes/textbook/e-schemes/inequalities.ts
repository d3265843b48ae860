/** The entropy inequalities of one forward Euler step of a scalar law, with U = u^2/2, in one dimension or two. */

import { lawOf } from "../../../../reference/model.js";
import type { Interval, Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { addDifferences, type Sweep } from "../../../simulation/grid.js";
import type { Inequality, Residuals } from "../../../simulation/simulation.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { sumOfJumps } from "../../kit/cubed-jumps.js";
import { square } from "../../kit/square-entropy.js";
import type { EFlux } from "./e-fluxes.js";

/** A step that has been taken: the strips hold the values before it, and `after` those after it. */
export interface TakenStep {
  readonly problem: Problem;
  readonly sweeps: readonly Sweep[];
  readonly after: Row;
  readonly last: { readonly dt: number };
}

export const rangeBefore = ({ strips }: Sweep): Interval => rangeOf(strips.flatMap(({ padded }) => rangeOf(padded[0])));

/** The residuals U(after) - U(before) + lambda (Q(i+1/2) - Q(i-1/2)), where `flux` gives Q from a face's two cells and its F. */
export function cellResiduals(
  { sweeps, after, last }: TakenStep,
  entropy: (u: number) => number,
  fluxAlong: (sweep: Sweep) => (left: number, right: number, ratio: number, F: number) => number,
  values: Row,
): Residuals {
  for (let cell = 0; cell < values.length; cell++) values[cell] = entropy(after[cell]);
  let [states, fluxes] = [magnitudeOf(after), 0];
  let scale = magnitudeOf(values);
  for (const sweep of sweeps) {
    const { cells, ghosts, stride } = sweep;
    const [flux, ratio] = [fluxAlong(sweep), last.dt / sweep.dx];
    const faces = new Float64Array(cells + 1);
    for (const strip of sweep.strips) {
      const [[u], [F]] = [strip.padded, strip.fluxes];
      for (let j = 0; j <= cells; j++) faces[j] = flux(u[ghosts + j - 1], u[ghosts + j], ratio, F[j]);
      addDifferences(sweep, strip, faces, ratio, values);
      for (let i = 0; sweep.axis === 0 && i < cells; i++) values[strip.first + i * stride] -= entropy(u[ghosts + i]);
      scale = Math.max(scale, ratio * magnitudeOf(faces));
      states = Math.max(states, magnitudeOf(u));
      fluxes = Math.max(fluxes, ratio * magnitudeOf(F));
    }
  }
  // The update's own round-off, that of u and of lambda F, enters with the slope of the entropy.
  const slope = states === 0 ? 0 : Math.abs(entropy(2 * states) - entropy(states)) / states;
  return { values, scale: scale + slope * (states + fluxes) };
}

export const sharpEntropy: Check = {
  ...inequalityCheck(
    "sharp-entropy",
    "Each step dissipates at least the amount of u^2/2 that Coquel and Le Floch prove, from the cubes of the jumps.",
  ),
  specialised: true,
  irrelevant: ({ model, source }) =>
    model.law && !source ? undefined : "It is a property of scalar laws without a source.",
};

const CURVATURE_SAMPLES = 32;

/** delta: the least |f''| over an interval, or 0 if the flux has an inflection or a kink in it. */
function leastCurvature({ breakpoints, curvature }: ScalarLaw, [least, most]: Interval): number {
  if (breakpoints(least, most).length > 0) return 0;
  let delta = Infinity;
  for (let k = 0; k <= CURVATURE_SAMPLES; k++)
    delta = Math.min(delta, Math.abs(curvature(least + ((most - least) * k) / CURVATURE_SAMPLES)));
  return delta;
}

/**
 * (3.32) and (3.46). The proofs are sums over faces, so on a bounded domain they hold with the entropy flux through
 * the ends and the jumps inside. A step in the plane is a convex combination of steps along the two axes.
 */
export function sharpInequality({ sweeps, after, last }: TakenStep, base: EFlux): Inequality {
  const entropyFluxes = sweeps.map((sweep) => base.entropyFlux(lawOf(sweep.model)));
  return {
    check: sharpEntropy.id,
    quantity: "the shortfall of a step's entropy dissipation",
    residuals() {
      let [shortfall, scale] = [0, 0];
      for (const sweep of sweeps) {
        const { axis, cells, ghosts, stride, periodic } = sweep;
        const [law, ratio, range] = [lawOf(sweep.model), last.dt / sweep.dx, rangeBefore(sweep)];
        const delta = leastCurvature(law, range);
        const theta = Math.max(0, 1 - 2 * ratio * law.maxSpeedBetween(...range));
        const size = magnitudeOf(range);
        for (const {
          first,
          padded: [u],
          fluxes: [F],
        } of sweep.strips) {
          const [inflow, outflow] = [ghosts, ghosts + cells].map((i) => entropyFluxes[axis](u[i - 1], u[i], ratio));
          shortfall += ratio * (outflow - inflow + delta * base.cubic * sumOfJumps(sweep, u, 3, periodic));
          if (base.quadratic > 0) shortfall += theta * base.quadratic * sumOfJumps(sweep, u, 2, periodic);
          for (let i = 0; axis === 0 && i < cells; i++)
            shortfall += square(after[first + i * stride]) - square(u[ghosts + i]);
          scale += cells * size * (size + ratio * magnitudeOf(F)) + ratio * Math.abs(inflow);
        }
      }
      return { values: [shortfall], scale };
    },
  };
}
