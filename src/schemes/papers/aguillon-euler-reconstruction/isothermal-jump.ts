/** Section 2: a cell is rebuilt as the prevailing shock of the Riemann problem between its neighbours. */
import { isothermalGas } from "../../../../reference/classical/gases.js";
import { starState } from "../../../../reference/classical/star.js";
import type { IsothermalModel } from "../../../../reference/models/isothermal-euler.js";
import { exceeds, fitsInside, type JumpRule, MOMENTUM, placeInGas } from "./placement.js";

/** Whether the shock must fit inside the cell for the density alone (16), or for the momentum too (15). */
export type Acceptance = "half" | "full";

/** Lemma 2.1 and (11). As printed, (12) and (13) have the two conditions on the density the other way round. */
export function isothermalJump(model: IsothermalModel, acceptance: Acceptance): JumpRule {
  const gas = isothermalGas(model.soundSpeed);
  return (qL, mean, qR) => {
    // The shock runs into the thinner neighbour. So no cell that is as thin can hold it, whatever the star state.
    if (qL[0] === qR[0] || !exceeds(mean[0], Math.min(qL[0], qR[0]), mean[0])) return undefined;
    const [left, right] = [model.toPrimitive(qL), model.toPrimitive(qR)];
    if (left[1] <= right[1]) return undefined;

    const { z: rho, u } = starState(gas, left, right);
    const shock =
      left[0] < right[0]
        ? { left, right: [rho, u], speed: left[1] - gas.shockSpeed(rho, left) }
        : { left: [rho, u], right, speed: right[1] + gas.shockSpeed(rho, right) };
    const jump = placeInGas(model, mean, shock);
    return jump && (acceptance === "half" || fitsInside(jump, MOMENTUM)) ? jump : undefined;
  };
}
