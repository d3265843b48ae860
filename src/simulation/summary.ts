import { formulas } from "../../reference/math/formulas.js";
import { once } from "../../reference/once-per.js";
import type { Interval } from "../../reference/problem.js";
import { greater, lesser } from "../kernels/arithmetic.js";
import { Kernel } from "../kernels/kernel.js";
import type { Row } from "../trace/mesh.js";

/** What the harness needs of a row after each step. */
export interface Summary {
  /** The sum of volume times value, good to an ulp of its terms however many cells there are. A NaN shows here. */
  readonly total: number;
  readonly range: Interval;
  readonly variation: number;
}

const summaryFold = once(() =>
  Kernel.over({ rows: 2 }).fold(
    2,
    [0, 0, Infinity, -Infinity, 0],
    formulas(
      { lesser, greater },
      ({ lesser, greater }) =>
        ([sum, lost, least, most, variation], [[before], [value, volume]]) => {
          // Knuth's two-sum finds exactly what an addition loses.
          const term = value * volume;
          const next = sum + term;
          const added = next - sum;
          return [
            next,
            lost + (sum - (next - added) + (term - added)),
            lesser(value, least),
            greater(value, most),
            variation + Math.abs(value - before),
          ];
        },
    ),
  ),
);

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
