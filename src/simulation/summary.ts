import { formulas } from "../../reference/math/formulas.js";
import type { Interval } from "../../reference/problem.js";
import { Kernel } from "../kernels/kernel.js";
import type { Row } from "../trace/mesh.js";
import { once } from "./once-per.js";

/** What the harness needs of a row after each step. */
export interface Summary {
  /** The sum of volume times value, good to an ulp of its terms however many cells there are. */
  readonly total: number;
  readonly range: Interval;
  readonly variation: number;
}

// biome-ignore-start lint/complexity/useMathMinMax: a comparison is one instruction, and a NaN shows in the total.
const summaryFold = once(() =>
  Kernel.over({ rows: 2 }).fold(
    2,
    [0, 0, Infinity, -Infinity, 0],
    formulas({}, () => ([sum, lost, least, most, variation], [[before], [value, volume]]) => {
      // Knuth's two-sum finds exactly what an addition loses.
      const term = value * volume;
      const next = sum + term;
      const added = next - sum;
      return [
        next,
        lost + (sum - (next - added) + (term - added)),
        value < least ? value : least,
        value > most ? value : most,
        variation + Math.abs(value - before),
      ];
    }),
  ),
);
// biome-ignore-end lint/complexity/useMathMinMax: as above.

export function summaryOf(row: Row, volumes: Row): Summary {
  // The fold starts at the second cell.
  const [even, odd] = summaryFold()([row, volumes]);
  const first = row[0];
  return {
    total: even[0] + odd[0] + (even[1] + odd[1] + first * volumes[0]),
    range: [Math.min(first, even[2], odd[2]), Math.max(first, even[3], odd[3])],
    variation: even[4] + odd[4],
  };
}
