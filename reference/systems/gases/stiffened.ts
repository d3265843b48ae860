/** The Riemann solver of the stiffened gas: add pInf to both pressures, solve for an ideal gas, and subtract it again. */
import { gasSolver } from "../../classical/gas-solver.js";
import { idealGas } from "../../classical/gases.js";
import { OutsideTheoryError } from "../../errors.js";
import type { State } from "../../model.js";
import type { StiffenedModel } from "../../models/gas/stiffened.js";
import type { RiemannSolver, Wave } from "../../waves.js";
import { laxFlaw } from "../lax.js";

/** Where p + pInf falls below this share of pInf, p holds too few of its digits for the certificate. */
const CAVITATION = 1e-6;

export function stiffenedSolver(model: StiffenedModel): RiemannSolver {
  const { gamma, pInf } = model;
  const ideal = gasSolver(idealGas(gamma));
  return {
    solve(left, right) {
      const [from, to] = [left, right].map((w) => [w[0], w[1], w[2] + pInf]);
      const { waves } = ideal.solve(from, to);
      if (waves.some((wave) => !(Math.min(wave.left[2], wave.right[2]) > CAVITATION * pInf)))
        throw new OutsideTheoryError("the gas cavitates: its pressure falls to -pInf, where a vacuum opens");
      // The data keep the digits that the shift would cost them.
      const back = (w: State): State => (w === from ? left : w === to ? right : [w[0], w[1], w[2] - pInf]);
      const unshifted = (wave: Wave): Wave => {
        const ends = { left: back(wave.left), right: back(wave.right) };
        return wave.kind === "rarefaction" ? { ...wave, ...ends, at: (xi) => back(wave.at(xi)) } : { ...wave, ...ends };
      };
      return { left, right, waves: waves.map(unshifted) };
    },
    inadmissible: (jump, tolerance) => laxFlaw(model, jump, tolerance),
  };
}
