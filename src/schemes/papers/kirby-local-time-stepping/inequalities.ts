/**
 * Section 5, for V = u^2/2 and F' = u f'. With the means taken over the substeps, and a, b the cells beside a face,
 *
 *     P = the integral from a to b of h - f(w),          Ft = F(b) + b (h - f(b)),
 *     E_j = V(U_j^(n+1)) - V(U_j^n) + lambda_j (mean Ft_(j+1/2) - mean Ft_(j-1/2)) = lambda_j mean P_(j+1/2) + Q_j,
 *
 * where Q_j is half the sum of the squared increments of the cell. (5.6) prints f(U_j) for f(w), which breaks the identity.
 */

import { lawOf } from "../../../../reference/model.js";
import { inequalityCheck } from "../../../checks/observed.js";
import type { Line } from "../../../simulation/line.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { discreteEntropy, fluxSize, forKruzhkovEntropies } from "../../kit/entropies.js";
import { square } from "../../kit/square-entropy.js";
import { GHOSTS, type MainStep } from "./main-step.js";

const entropyBalance = inequalityCheck(
  "entropy-balance",
  "The entropy that a cell gains is what its right face produces, plus half its squared increments.",
);
const kruzhkov = inequalityCheck("kruzhkov", "The cell inequality holds over a main step for every entropy |u - k|.");

export const LOCAL_STEP_CHECKS = [entropyBalance, discreteEntropy, kruzhkov];

type FaceTerm = (a: number, b: number, h: number) => number;

/** Writes the mean of a term over the substeps, and if asked its largest value. Faces that wait are worked out once. */
function overSubsteps({ W, h }: MainStep, term: FaceTerm, mean: Row, largest?: Row): void {
  let [a, b, flux, value] = [Number.NaN, Number.NaN, Number.NaN, Number.NaN];
  for (let j = 0; j < mean.length; j++) {
    let sum = 0;
    let most = -Infinity;
    for (let l = 0; l < W.length; l++) {
      if (W[l][j + 1] !== a || W[l][j + 2] !== b || h[l][j] !== flux) {
        a = W[l][j + 1];
        b = W[l][j + 2];
        flux = h[l][j];
        value = term(a, b, flux);
      }
      sum += value;
      most = Math.max(most, value);
    }
    mean[j] = sum / W.length;
    if (largest) largest[j] = most;
  }
}

export function localStepInequalities(
  line: Line,
  step: MainStep,
  flux: (a: number, b: number) => number,
  speed: number,
): Inequality[] {
  const { cells, mesh, dx } = line;
  const law = lawOf(line.problem.model);
  const [[U], [before]] = [line.padded, step.W];
  const [values, onFaces, worst] = [new Float64Array(cells), new Float64Array(cells + 1), new Float64Array(cells + 1)];
  const P: FaceTerm = (a, b, h) => (b - a) * (h - law.meanFlux(a, b));
  const Ft: FaceTerm = (_, b, h) => law.entropyFlux(b) + b * (h - law.flux(b));
  const sizeOfFlux = (): number => fluxSize(step.meanFluxes, rangeOf(before), speed);
  const sizeOfUpdate = (): number => magnitudeOf(before) + (step.dt / dx) * sizeOfFlux();

  const cellResiduals = (entropy: (u: number) => number, entropyFlux: FaceTerm, out: Row): void => {
    overSubsteps(step, entropyFlux, onFaces);
    for (let i = 0; i < cells; i++)
      out[i] =
        entropy(U[GHOSTS + i]) -
        entropy(before[GHOSTS + i]) +
        (step.dt / mesh.volumes[i]) * (onFaces[i + 1] - onFaces[i]);
  };

  const Q = (j: number): number => {
    const { W } = step;
    let sum = square(U[j] - W[W.length - 1][j]);
    for (let l = 1; l < W.length; l++) sum += square(W[l][j] - W[l - 1][j]);
    return sum;
  };

  return [
    {
      check: "entropy",
      quantity: "the entropy u^2/2 that a face produces in a substep",
      residuals() {
        overSubsteps(step, P, onFaces, worst);
        return { values: worst, scale: magnitudeOf(before) * sizeOfFlux() };
      },
    },
    {
      check: discreteEntropy.id,
      quantity: "the residual of the cell inequality for u^2/2 over a main step",
      residuals() {
        cellResiduals(square, Ft, values);
        return { values, scale: magnitudeOf(before) * sizeOfUpdate() };
      },
    },
    {
      check: entropyBalance.id,
      quantity: "the defect in a cell's balance of u^2/2",
      identity: true,
      residuals() {
        cellResiduals(square, Ft, values);
        overSubsteps(step, P, onFaces);
        for (let i = 0; i < cells; i++) values[i] -= (step.dt / mesh.volumes[i]) * onFaces[i + 1] + Q(GHOSTS + i);
        return { values, scale: magnitudeOf(before) * sizeOfUpdate() };
      },
    },
    {
      check: kruzhkov.id,
      quantity: "the residual of the cell inequality for Kruzhkov's entropies over a main step",
      residuals: forKruzhkovEntropies(before, cells, (k, out) => {
        const crandallMajda: FaceTerm = (a, b) =>
          flux(Math.max(a, k), Math.max(b, k)) - flux(Math.min(a, k), Math.min(b, k));
        cellResiduals((u) => Math.abs(u - k), crandallMajda, out);
        return sizeOfUpdate();
      }),
    },
  ];
}
