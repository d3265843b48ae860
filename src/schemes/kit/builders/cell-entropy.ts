import { formulas } from "../../../../reference/math/formulas.js";
import type { EntropyPair } from "../../../../reference/model.js";
import { once } from "../../../../reference/once-per.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { Kernel } from "../../../kernels/kernel.js";
import type { RowMap } from "../../../kernels/run.js";
import { entropyLoop, faceLoop } from "../../../simulation/cell-loops.js";
import type { LastStep } from "../../../simulation/flux-form.js";
import type { Line } from "../../../simulation/line.js";
import { entropySize } from "../../../simulation/monitors/entropy.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { stateIn } from "../../../trace/frame.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { ROUND_OFF } from "../../../trace/round-off.js";
import { vanDerCorput } from "../van-der-corput.js";
import type { SystemFlux } from "./numerical-flux.js";

/** Each step tries this many new constants, and the first many more, since a jump shows most before it is smeared. */
const CONSTANTS = { first: 31, later: 3 };

type KruzhkovFlux = (left: number, right: number, k: number, ratio: number) => number;

/**
 * Raises each cell's value to its residual for one k. It reads four rows: the cells before the step, from the last ghost
 * on; the cells after it; the fluxes; and the values.
 */
const raisingLoop = (entropyFlux: KruzhkovFlux): RowMap =>
  Kernel.over({ rows: 4, parameters: 3 })
    .stencil(
      3,
      formulas(
        { entropyFlux },
        ({ entropyFlux }) =>
          ([[left, after, west, value], [before, , east], [right]], [k, atK, ratio]) => {
            // On one side of k the entropy is linear, and its flux is the scheme's own.
            const through = (a: number, b: number, flux: number): number =>
              a >= k && b >= k ? flux - atK : a <= k && b <= k ? atK - flux : entropyFlux(a, b, k, ratio);
            const outflow = through(before, right, east) - through(left, before, west);
            return [Math.max(value, Math.abs(after - k) - Math.abs(before - k) + ratio * outflow)];
          },
      ),
    )
    .toRows(1);

/** The cell inequality of a three-point scheme for the entropies |u - k|, of which all convex ones are sums. */
export function kruzhkovInequality(line: Line, last: LastStep, law: ScalarLaw, entropyFlux: KruzhkovFlux): Inequality {
  const { cells, ghosts, dx } = line;
  const values = new Float64Array(cells);
  const [before, fluxes] = [last.before[0], last.fluxes[0]];
  const rows = [before.subarray(ghosts - 1), line.rows[0], fluxes, values];
  const loop = once(() => raisingLoop(entropyFlux));
  const raise = (k: number, ratio: number): void => loop()(rows, [values], [k, law.flux(k), ratio]);
  let tried = 0;
  return {
    check: "entropy",
    quantity: "the residual of the cell entropy inequality for Kruzhkov's entropies",
    residuals() {
      const ratio = last.dt / dx;
      const [least, most] = rangeOf(before);
      values.fill(-Infinity);
      for (let n = tried === 0 ? CONSTANTS.first : CONSTANTS.later; n > 0; n--)
        raise(least + vanDerCorput(++tried) * (most - least), ratio);
      for (const sonic of law.sonicPoints(least, most)) raise(sonic, ratio);
      return { values, scale: magnitudeOf([least, most]) + ratio * magnitudeOf(fluxes) };
    },
  };
}

/** The cell inequality of a three-point scheme for the model's own entropy. */
export function entropyInequality(
  line: Line,
  last: LastStep,
  entropy: EntropyPair,
  flux: SystemFlux<number>,
): Inequality {
  const { cells, ghosts, dx, rows } = line;
  const values = new Float64Array(cells);
  const sizeOf = (i: number): number => entropySize(entropy, stateIn(last.before, i));
  // With an inconsistent entropy flux the inequality would say nothing about the equation.
  for (const i of [0, cells >> 1, cells - 1]) {
    const q = stateIn(rows, i);
    const [numerical, physical] = [flux(q, q, 1), entropy.flux(q)];
    const size = Math.abs(physical) + entropySize(entropy, q) * line.problem.model.maxSpeed(q);
    if (!(Math.abs(numerical - physical) <= ROUND_OFF * size))
      throw new Error(`the entropy flux is not consistent: between equal states it is ${numerical}, not ${physical}`);
  }
  const densities = entropyLoop(line.problem.model);
  const atFaces = faceLoop(
    rows.length,
    1,
    formulas({ flux }, ({ flux }) => (a, b, ratio) => [flux(a, b, ratio)]),
  );
  const [left, right] = [ghosts - 1, ghosts].map((start) => last.before.map((row) => row.subarray(start)));
  const [before, fluxes] = [values.slice(), new Float64Array(cells + 1)];
  return {
    check: "entropy",
    quantity: "the residual of the cell entropy inequality",
    residuals() {
      const ratio = last.dt / dx;
      densities(right, [before]);
      densities(rows, [values]);
      atFaces(left, right, [fluxes], ratio);
      let worst = 0;
      for (let i = 0; i < cells; i++) {
        values[i] += ratio * (fluxes[i + 1] - fluxes[i]) - before[i];
        if (values[i] > values[worst]) worst = i;
      }
      const around = [worst - 1, worst, worst + 1, 0, cells - 1].map((i) => sizeOf(ghosts + i));
      return { values, scale: ratio * magnitudeOf(fluxes) + Math.max(...around) };
    },
  };
}
