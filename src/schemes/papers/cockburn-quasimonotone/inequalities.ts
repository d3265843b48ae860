/** Lemma 2.1, which compares the new values with those that the step started from. */
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import type { Line } from "../../../simulation/line.js";
import { variationWithEnds } from "../../../simulation/monitors/scalar.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";

export const localBounds: Check = inequalityCheck(
  "local-bounds",
  "Each new value lies within the range of the cell and its two neighbours, at the level that the step started from.",
);

export const kruzhkovEntropy: Check = inequalityCheck(
  "kruzhkov-entropy",
  "The cell inequality for Kruzhkov's entropies holds exactly, with the entropy flux of the monotone scheme.",
);

/** (2.8a). `from` is a padded row. */
export function localInequality({ rows: [u] }: Line, from: Row): Inequality {
  const values = u.slice();
  return {
    check: localBounds.id,
    quantity: "the distance outside the range of a cell and its neighbours",
    residuals() {
      for (let i = 0; i < u.length; i++) {
        const above = u[i] - Math.max(from[i + 1], from[i + 2], from[i + 3]);
        values[i] = Math.max(above, Math.min(from[i + 1], from[i + 2], from[i + 3]) - u[i]);
      }
      return { values, scale: magnitudeOf(from) };
    },
  };
}

/** (2.8b) for the leap-frog scheme, whose odd and even levels each have a variation of their own. */
export function variationInequality({ problem, rows: [u], ghosts }: Line, from: Row): Inequality {
  const before = from.subarray(ghosts, -ghosts);
  return {
    check: "tvd",
    quantity: "the growth of total variation over two steps",
    residuals: () => ({
      values: [variationWithEnds(problem, u) - variationWithEnds(problem, before)],
      // Every cell's round-off may enter two differences.
      scale: 2 * u.length * magnitudeOf(from),
    }),
  };
}
