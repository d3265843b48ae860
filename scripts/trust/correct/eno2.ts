/**
 * Second-order ENO of Harten, Engquist, Osher and Chakravarthy, with Godunov's flux and SSP-RK2.
 */

import { reconstructionScheme } from "../../../src/index.js";

/** The value at the right face of b, from the smoother of the two stencils. */
function face(a: number, b: number, c: number): number {
  const behind = b - a;
  const ahead = c - b;
  return b + (Math.abs(behind) < Math.abs(ahead) ? behind : ahead) / 2;
}

export default reconstructionScheme({
  id: "eno2",
  models: "scalar",
  cfl: 0.45,
  claims: { order: 2, conservation: true, entropy: "limit" },
  reconstruction: () => ({ width: 3, face }),
  flux: () => ({ flux: (law) => (left, right) => law.flux(law.godunovState(left, right)) }),
  integrator: "ssp-rk2",
});
