/**
 * Theorems 2.1, 2.2, 2.4 and 3.6 speak of the piecewise linear function. Its averages alone keep none of these
 * properties, and are measured under checks of their own.
 */
import { inequalityCheck } from "../../../checks/observed.js";
import type { Line } from "../../../simulation/line.js";
import { variationWithEnds } from "../../../simulation/monitors/scalar.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { dataRange } from "../../kit/cauchy.js";
import { fluxSize, forKruzhkovEntropies } from "../../kit/entropies.js";
import { square } from "../../kit/square-entropy.js";
import { type Entropy, type Evolution, kruzhkovEntropy, type Profile, SQUARE } from "./profile.js";

const noSawtooth = inequalityCheck("no-sawtooth", "No jump at a face runs against the slopes on both of its sides.");
const averagesTvd = inequalityCheck("averages-tvd", "The total variation of the cell averages alone never grows.");
const averagesRange = inequalityCheck("averages-range", "The range of the cell averages alone never grows.");
const averagesEntropy = inequalityCheck(
  "averages-entropy",
  "The cell inequality holds with u^2/2 of the average, in place of its mean over the linear profile.",
);

export const PROFILE_CHECKS = [noSawtooth, averagesTvd, averagesRange, averagesEntropy];

/** The last step. */
export interface ProfileStep {
  readonly line: Line;
  readonly old: Profile;
  readonly now: Profile;
  readonly evolution: Evolution;
  readonly speed: number;
  readonly dt: number;
}

function entropyInequalities(step: ProfileStep): Inequality[] {
  const { line, old, now, evolution, speed } = step;
  const { cells, ghosts, dx } = line;
  const [values, H] = [new Float64Array(cells), new Float64Array(cells + 1)];
  const range = dataRange(line.problem, old.m, old.p);
  const size = magnitudeOf(range);

  /** (1.4), with the mean of the entropy over a cell from its face values. Returns the scale. */
  const cellResiduals = (entropy: Entropy, mean: Entropy["mean"], entropySlope: number, out: Row): number => {
    evolution.fluxes(entropy, H);
    for (let j = 0, i = ghosts; j < cells; j++, i++)
      out[j] = mean(now.m[i], now.p[i]) - mean(old.m[i], old.p[i]) + (step.dt / old.dx[i]) * (H[j + 1] - H[j]);
    return entropySlope * size + (step.dt / dx) * fluxSize(H, range, entropySlope * speed);
  };

  return [
    {
      check: "entropy",
      quantity: "the residual of the cell inequality for the mean of u^2/2 over the linear profile",
      residuals: () => ({ values, scale: cellResiduals(SQUARE, SQUARE.mean, size, values) }),
    },
    {
      check: "entropy",
      quantity: "the residual of the cell inequality for the means of Kruzhkov's entropies",
      residuals: forKruzhkovEntropies(old.p, cells, (k, out) => {
        const entropy = kruzhkovEntropy(k);
        return cellResiduals(entropy, entropy.mean, 1, out);
      }),
    },
    {
      check: averagesEntropy.id,
      quantity: "the residual of the cell inequality for u^2/2 of the average",
      residuals: () => ({ values, scale: cellResiduals(SQUARE, (m, p) => square((m + p) / 2), size, values) }),
    },
  ];
}

export function profileInequalities(step: ProfileStep): Inequality[] {
  const { line, old, now, speed } = step;
  const { problem, cells, ghosts, dx } = line;
  const end = ghosts + cells;
  const values = new Float64Array(cells);
  const size = magnitudeOf(dataRange(problem, old.m, old.p));
  const scale = (): number => size * (1 + (step.dt * speed) / dx);

  /** At an open end the theorem is about the profile continued by the ghost cells that the step saw. */
  const variation = ({ m, p }: Profile): number => {
    const periodic = problem.boundary.left.kind === "periodic";
    let last = periodic ? p[end - 1] : old.u[ghosts - 1];
    let sum = 0;
    for (let i = ghosts; i < end; last = p[i], i++) sum += Math.abs(m[i] - last) + Math.abs(p[i] - m[i]);
    return periodic ? sum : sum + Math.abs(old.u[end] - last);
  };

  /** How far each cell, from its left value in `m` to its right one in `p`, lies outside the range of old rows. */
  const outside = (m: Row, p: Row, before: readonly Row[]): Row => {
    const [least, most] = rangeOf(before.flatMap(rangeOf));
    for (let j = 0, i = ghosts; j < cells; j++, i++)
      values[j] = Math.max(Math.max(m[i], p[i]) - most, least - Math.min(m[i], p[i]));
    return values;
  };

  return [
    ...entropyInequalities(step),
    {
      check: "tvd",
      quantity: "the growth in a step of the total variation of the linear profile",
      // The round-off of each of a cell's two values may enter two differences.
      residuals: () => ({ values: [variation(now) - variation(old)], scale: 4 * cells * scale() }),
    },
    {
      check: "bounds",
      quantity: "the distance of a face value outside the range of the profile before the step",
      residuals: () => ({ values: outside(now.m, now.p, [old.m, old.p]), scale: scale() }),
    },
    {
      check: noSawtooth.id,
      quantity: "the size of a sawtooth (1.8)",
      semiDiscrete: true,
      residuals() {
        const { m, p } = now;
        for (let j = 0, i = ghosts; j < cells; j++, i++) {
          const J = m[i] - p[i - 1];
          values[j] = Math.min(Math.abs(J), Math.sign(J) * (m[i - 1] - p[i - 1]), Math.sign(J) * (m[i] - p[i]));
        }
        return { values, scale: scale() };
      },
    },
    {
      check: averagesTvd.id,
      quantity: "the growth in a step of the total variation of the averages",
      residuals() {
        const [before, after] = [old, now].map(({ u }) => variationWithEnds(problem, u.subarray(ghosts, end)));
        return { values: [after - before], scale: 2 * cells * scale() };
      },
    },
    {
      check: averagesRange.id,
      quantity: "the distance of an average outside the range of the averages before the step",
      residuals: () => ({ values: outside(now.u, now.u, [old.u]), scale: scale() }),
    },
  ];
}
