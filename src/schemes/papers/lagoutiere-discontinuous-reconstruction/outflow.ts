/**
 * The fluxes F of u and G of u^2/2 through the downstream face of a cell, as means over a step. Under the CFL condition
 * they depend on that cell's jump alone, and only on its waves that are faster than xi = (1 - d)/lambda.
 */
import { oleinikSolver } from "../../../../reference/classical/oleinik.js";
import { entropyProduction } from "../../../../reference/kinetic/scalar/chords.js";
import { findRoot } from "../../../../reference/math/roots.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { stateAt } from "../../../../reference/waves.js";
import { square } from "../../kit/square-entropy.js";
import type { Split } from "./reconstruction.js";

export interface Fluxes {
  F: number;
  G: number;
}

export type Outflow = (split: Split, lambda: number, out: Fluxes) => void;

/** The same law with x reversed. */
export const mirrored = (law: ScalarLaw): ScalarLaw => ({
  ...law,
  flux: (u) => -law.flux(u),
  speed: (u) => -law.speed(u),
  curvature: (u) => -law.curvature(u),
  speedRange(a, b) {
    const [slowest, fastest] = law.speedRange(a, b);
    return [-fastest, -slowest];
  },
  godunovState: (left, right) => law.godunovState(right, left),
  meanFlux: (a, b) => -law.meanFlux(a, b),
  entropyFlux: (u) => -law.entropyFlux(u),
});

/** The face sees `first` for a share theta of the step, and then `second`. */
function inTurn(law: ScalarLaw, first: number, second: number, theta: number, out: Fluxes): void {
  out.F = law.flux(first);
  out.G = law.entropyFlux(first);
  if (theta >= 1) return;
  out.F += (1 - theta) * (law.flux(second) - out.F);
  out.G += (1 - theta) * (law.entropyFlux(second) - out.G);
}

/** Between close states this quotient is noise, even NaN. It then only weighs two fluxes that are equal to round-off. */
const shockSpeed = ({ flux }: ScalarLaw, ul: number, ur: number): number => (flux(ur) - flux(ul)) / (ur - ul);

/** The share of the step before a wave arrives. */
const shareBefore = (speed: number, xi: number): number => (speed > xi ? xi / speed : 1);

/** (8) and (14), with the integrals worked out. */
export function exactOutflow(law: ScalarLaw): Outflow {
  const { flux, speed, entropyFlux, breakpoints } = law;
  const solver = oleinikSolver(law);

  /** By conservation in the triangle between the face and the ray xi, on which the state is w. */
  const acrossRay = (w: number, ur: number, xi: number, out: Fluxes): void => {
    out.F = flux(w) - xi * (w - ur);
    out.G = entropyFlux(w) - xi * (square(w) - square(ur));
  };

  const composite = (ul: number, ur: number, xi: number, out: Fluxes): void => {
    const solution = solver.solve([ul], [ur]);
    acrossRay(stateAt(solution, xi)[0], ur, xi, out);
    // A shock dissipates inside that triangle until it leaves through the face.
    for (const wave of solution.waves)
      if (wave.kind !== "rarefaction" && wave.speed > xi)
        out.G += (xi / wave.speed) * entropyProduction(law, wave.left[0], wave.right[0]);
  };

  const inFan = (ul: number, ur: number, xi: number): number => {
    if (xi >= speed(ur)) return ur;
    return xi <= speed(ul) ? ul : findRoot((w) => speed(w) - xi, ul, ur);
  };

  return ({ ul, ur, d }, lambda, out) => {
    const xi = (1 - d) / lambda;
    if (ul === ur) inTurn(law, ur, ul, 1, out);
    else if (breakpoints(ul, ur).length > 0) composite(ul, ur, xi, out);
    else if (speed(ul) < speed(ur)) acrossRay(inFan(ul, ur, xi), ur, xi, out);
    else inTurn(law, ur, ul, shareBefore(shockSpeed(law, ul, ur), xi), out);
  };
}

/** Section 3.9: once the first wave arrives, the downstream half of the cell is replaced by its average. */
export const halfCellOutflow =
  (law: ScalarLaw): Outflow =>
  ({ ul, ur, d }, lambda, out) => {
    if (d <= 1 / 2) return inTurn(law, ur, ul, 1, out);
    // Remark 5: a jump that dissipates u^2/2 moves as a shock, whatever the other entropies say.
    const sigma = entropyProduction(law, ul, ur) <= 0 ? shockSpeed(law, ul, ur) : law.maxSpeedBetween(ul, ur);
    const theta = shareBefore(sigma, (1 - d) / lambda);
    const average = 2 * ((d - 1 / 2) * ul + (1 - d) * ur) - 2 * theta * lambda * (law.flux(ur) - law.flux(ul));
    inTurn(law, ur, average, theta, out);
  };
