/**
 * Engquist and Osher's monotone flux: the central flux, damped by the integral of |f'| between the two values.
 */

import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "engquist-osher",
  models: "scalar",
  cfl: 0.9,
  claims: { order: 1, conservation: true, tvd: true, bounds: true, entropy: true },
  flux: (law) => (left, right) => {
    if (left === right) return law.flux(left);
    let previous = law.flux(Math.min(left, right));
    let variation = 0;
    for (const sonic of law.sonicPoints(left, right)) {
      const f = law.flux(sonic);
      variation += Math.abs(f - previous);
      previous = f;
    }
    variation += Math.abs(law.flux(Math.max(left, right)) - previous);
    return (law.flux(left) + law.flux(right) - Math.sign(right - left) * variation) / 2;
  },
});
