/** What the entropy inequalities of this family share. */
import type { Interval } from "../../../reference/problem.js";
import { inequalityCheck } from "../../checks/observed.js";
import type { Inequality } from "../../simulation/simulation.js";
import { magnitudeOf, rangeOf } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { vanDerCorput } from "./van-der-corput.js";

/** For the schemes whose `entropy` check is a weaker statement. */
export const discreteEntropy = inequalityCheck(
  "discrete-entropy",
  "The cell inequality for u^2/2 holds over a whole time step, with nothing left over from the time stepping.",
);

/** The constants of the first step, which sees jumps before they are smeared, and the new ones of each later step. */
const CONSTANTS = { first: 15, later: 2 };

/**
 * The worst residual of each cell over the entropies |u - k|, of which all convex ones are sums. The constants k run
 * through the range of `row`. `fill` writes the residuals for one of them, and returns their scale.
 */
export function forKruzhkovEntropies(
  row: Row,
  cells: number,
  fill: (k: number, out: Row) => number,
): Inequality["residuals"] {
  const [values, one] = [new Float64Array(cells), new Float64Array(cells)];
  let tried = 0;
  return () => {
    const [least, most] = rangeOf(row);
    let scale = magnitudeOf([least, most]);
    values.fill(-Infinity);
    for (let n = tried === 0 ? CONSTANTS.first : CONSTANTS.later; n > 0; n--) {
      scale = Math.max(scale, fill(least + vanDerCorput(++tried) * (most - least), one));
      for (let i = 0; i < cells; i++) values[i] = Math.max(values[i], one[i]);
    }
    return { values, scale };
  };
}

/** The largest term in a flux over a range. Near a zero of f its terms cancel, and are of the size of u f'. */
export const fluxSize = (fluxes: Row, range: Interval, speed: number): number =>
  magnitudeOf(fluxes) + speed * magnitudeOf(range);
