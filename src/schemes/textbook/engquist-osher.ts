/** Engquist-Osher: the central flux less half the integral of |f'| from the left value to the right one. */
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { firstOrderClaims } from "./claims.js";

const splitFlux =
  ({ flux, sonicPoints }: ScalarLaw) =>
  (left: number, right: number): number => {
    const [atLeft, atRight] = [flux(left), flux(right)];
    // f is monotone between sonic points, so the integral of |f'| is a sum of differences.
    let variation = 0;
    let last = left < right ? atLeft : atRight;
    for (const u of sonicPoints(left, right)) {
      variation += Math.abs(flux(u) - last);
      last = flux(u);
    }
    variation += Math.abs((left < right ? atRight : atLeft) - last);
    return (atLeft + atRight - Math.sign(right - left) * variation) / 2;
  };

export const engquistOsherFlux: NumericalFlux = {
  flux: splitFlux,
  // Crandall and Majda's entropy flux, which every monotone scheme has.
  kruzhkovFlux(law) {
    const flux = splitFlux(law);
    return (left, right, k) =>
      flux(Math.max(left, k), Math.max(right, k)) - flux(Math.min(left, k), Math.min(right, k));
  },
};

export const engquistOsher = twoPointScheme({
  id: "engquist-osher",
  summary: "Upwinding of the rising and the falling part of a scalar flux.",
  cfl: 0.9,
  claims: firstOrderClaims,
  ...engquistOsherFlux,
});
