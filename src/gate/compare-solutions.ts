/** What errors do not show: where a solution is when no exact one is known, and how far it overshoots. */

import type { Difference } from "../result/changes.js";
import type { Result } from "../result/result.js";
import { numberText } from "../result/text.js";
import { meanDistance } from "../trace/measures.js";
import type { Entry } from "./baseline.js";
import { entryOf } from "./baseline.js";

/** A better scheme may move a solution by as much as its error, and no further. A new compiler moves it far less. */
export function compareSketches(entry: Entry, result: Result): Difference[] {
  if (!result.sketch) return [];
  if (!entry.sketch) {
    const description =
      "The baseline has nothing to compare this solution with: no exact one is known, and it holds no sketch. Accept the run to add one.";
    return entry.errors ? [] : [{ kind: "gap", description }];
  }
  const [meshes, finest] = [entryOf(result).cells, entry.cells.at(-1) ?? 0];
  const moves = Object.entries(entry.sketch).map(([variable, before]) => {
    const after = result.sketch?.[variable];
    const means = after?.coarser?.find(({ cells }) => cells === finest)?.means ?? after?.means;
    const move = means?.length === before.means.length ? meanDistance(before.means, means) : Infinity;
    // A coarser mesh than the baseline's is further from the limit, by its own error.
    const coarser = (meshes.at(-1) ?? 0) < finest;
    return { variable, move, error: before.error + (coarser ? (after?.error ?? 0) : 0), means: before.means };
  });
  const [worst] = moves
    .filter(({ move, error }) => !(move <= error))
    .sort((a, b) => b.move / b.error - a.move / a.error);
  if (!worst) return [];
  const { variable, move, error, means } = worst;
  if (move === Infinity)
    return [{ kind: "regression", description: `The variable ${variable} is no longer measured.` }];
  const share =
    move /
    meanDistance(
      means,
      means.map(() => 0),
    );
  const amount = Number.isFinite(share) ? `${numberText(100 * share, 2)}% of its mean size` : numberText(move, 3);
  const description = `The solution moved: ${variable} by ${amount}, ${numberText(move / error, 2)} times its own discretisation error.`;
  const caveat = meshes.includes(finest)
    ? ""
    : ` Another mesh may do that too: run ${finest} cells as well, to compare at equal resolution.`;
  return [{ kind: "regression", description: description + caveat }];
}

/** No plot shows an overshoot below this share of the range, and one so small comes and goes with the last bits. */
const INVISIBLE = 1e-4;

export function hasMoreOvershoot(before: Entry, after: Entry, tolerance: number): boolean {
  if (before.overshoot === undefined || after.overshoot === undefined) return false;
  return before.cells.join() === after.cells.join() && after.overshoot > (1 + tolerance) * before.overshoot + INVISIBLE;
}

export function compareOvershoot(before: Entry, after: Entry, tolerance: number): Difference[] {
  if (!after.claimed?.overshoot || !hasMoreOvershoot(before, after, tolerance)) return [];
  const [from, to] = [before, after].map(({ overshoot = 0 }) => `${numberText(100 * overshoot, 3)}%`);
  return [{ kind: "regression", description: `The overshoot grew from ${from} to ${to} of the range.` }];
}
