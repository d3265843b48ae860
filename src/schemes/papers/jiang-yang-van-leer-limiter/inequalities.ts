/** What Jiang and Yang prove of the semi-discrete scheme. They give no cell entropy inequality. */
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import type { LastStep } from "../../../simulation/flux-form.js";
import type { Line } from "../../../simulation/line.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { magnitudeOf, totalVariation } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { fanDirection } from "../../kit/flux-limited/hypotheses.js";

/** Of the present state: f in each padded cell, and the numerical flux at each face. */
export type Present = () => { readonly f: Row; readonly g: Row };

export const wavewiseEntropy: Check = inequalityCheck(
  "wavewise-entropy",
  "Over each whole run of values in the direction of a fan, the sum of jump times (flux - central flux) is not positive.",
);

/** (3.2). Each sum is put on the last face of its run. Equal neighbours end a run: longer ones are sums of these. */
export function wavewiseInequality({ problem, padded: [u], cells }: Line, present: Present): Inequality {
  const direction = fanDirection(problem);
  const periodic = problem.boundary.left.kind === "periodic";
  const opens = (face: number): boolean => direction * (u[face + 2] - u[face + 1]) > 0;
  const values = new Float64Array(cells + 1);
  return {
    check: wavewiseEntropy.id,
    quantity: "the wavewise entropy sum",
    semiDiscrete: true,
    residuals() {
      const { f, g } = present();
      values.fill(0);
      // A run that is already under way at the left end is passed over. On a ring it is met again, whole.
      let first = 0;
      while (first <= cells && opens(first - 1)) first++;
      let W = 0;
      for (let face = first; face < (periodic ? first + cells : cells + 1); face++) {
        const j = periodic && face >= cells ? face - cells : face;
        if (!opens(j)) continue;
        W += (u[j + 2] - u[j + 1]) * (g[j] - (f[j + 1] + f[j + 2]) / 2);
        if (opens(j + 1)) continue;
        values[j] = W;
        W = 0;
      }
      return { values, scale: 2 * magnitudeOf(u) * Math.max(magnitudeOf(f), magnitudeOf(g)) };
    },
  };
}

export const separation: Check = inequalityCheck(
  "separation",
  "At a local maximum the flux out of the cell is at least f, and the flux in at most f; the reverse at a minimum.",
);

/** Assumption 2.1. */
export function separationInequality({ padded: [u], cells }: Line, present: Present): Inequality {
  const values = new Float64Array(cells);
  return {
    check: separation.id,
    quantity: "the flux on the wrong side of f at an extremum",
    semiDiscrete: true,
    residuals() {
      const { f, g } = present();
      for (let j = 0; j < cells; j++) {
        const i = j + 2;
        const inward = g[j] - f[i];
        const outward = g[j + 1] - f[i];
        const atMaximum = u[i] >= u[i - 1] && u[i] >= u[i + 1] ? Math.max(inward, -outward) : 0;
        const atMinimum = u[i] <= u[i - 1] && u[i] <= u[i + 1] ? Math.max(-inward, outward) : 0;
        values[j] = Math.max(atMaximum, atMinimum);
      }
      return { values, scale: Math.max(magnitudeOf(f), magnitudeOf(g)) };
    },
  };
}

export const tvb: Check = {
  ...inequalityCheck("tvb", "Each stage multiplies the total variation by at most 1 + dt max|q'|, for a source q(u)."),
  specialised: true,
  irrelevant({ source, boundary: { left, right } }) {
    if (!source) return "There is no source.";
    const free = [left, right].every(({ kind }) => kind === "periodic" || kind === "outflow");
    return free ? undefined : "Variation comes in through the boundary.";
  },
};

/** `growth` gives the factor that the last step may have applied. */
export function tvbInequality({ problem, rows: [u], cells }: Line, last: LastStep, growth: () => number): Inequality {
  const periodic = problem.boundary.left.kind === "periodic";
  const before = last.before[0].subarray(2, -2);
  return {
    check: tvb.id,
    quantity: "the growth of total variation beyond what the source allows",
    residuals: () => ({
      values: [totalVariation(u, periodic) - growth() * totalVariation(before, periodic)],
      // Every cell's round-off may enter two differences.
      scale: 2 * cells * Math.max(magnitudeOf(u), magnitudeOf(before)),
    }),
  };
}
