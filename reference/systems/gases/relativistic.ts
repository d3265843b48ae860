/**
 * The Riemann solver of the special-relativistic gas. It works in the rapidity phi = atanh(u), in which velocities add,
 * and in theta = asinh(sqrt(k)), in which the Riemann invariants are phi +- 2 theta/sqrt(gamma - 1).
 */
import { OutsideTheoryError } from "../../errors.js";
import { findIncreasingRoot } from "../../math/roots.js";
import type { State } from "../../model.js";
import { heatOf, type RelativisticModel, soundSpeedOf } from "../../models/relativistic-euler.js";
import type { RiemannSolution, RiemannSolver } from "../../waves.js";
import { laxFlaw } from "../lax.js";
import { type Crossing, contactBetween, fanInto, jumpInto, type Side, solutionOf } from "../waves.js";

/** A pressure below this has lost its digits to underflow, and is vacuum. */
const UNDERFLOW = 1e-280;
const VACUUM: State = [0, 0, 0];

/** The rapidity behind the wave is kept, since the velocity holds few of its digits near the speed of light. */
interface Behind extends Crossing {
  readonly phi: number;
}

function fan(gamma: number, side: Side, ahead: State, p: number): Behind {
  const [rho0, u0, p0] = ahead;
  const [k0, root] = [heatOf(gamma, ahead), Math.sqrt(gamma - 1)];
  const head = Math.asinh(Math.sqrt(k0));
  const tail = Math.asinh(Math.sqrt(k0 * (p / p0) ** (1 - 1 / gamma)));
  const phiAt = (theta: number): number => Math.atanh(u0) + (side * 2 * (theta - head)) / root;
  const stateAt = (theta: number): State => {
    const cooling = Math.sinh(theta) ** 2 / k0;
    const thinning = cooling ** (1 / (gamma - 1));
    const level = p0 * thinning * cooling;
    return level < UNDERFLOW ? VACUUM : [rho0 * thinning, Math.tanh(phiAt(theta)), level];
  };
  const speedAt = (theta: number): number => Math.tanh(phiAt(theta) + side * Math.atanh(root * Math.tanh(theta)));
  return { ...fanInto(side, ahead, { head, tail, stateAt, speedAt }), phi: phiAt(tail) };
}

/** Taub's adiabat is a quadratic in k. Here e = rho + p/(gamma - 1) is the energy of unit volume at rest. */
function shock(gamma: number, side: Side, ahead: State, p: number): Behind {
  const [rho0, u0, p0] = ahead;
  const k0 = heatOf(gamma, ahead);
  const a = ((gamma - 1) * (p - p0)) / (gamma * p);
  const C = k0 * (2 + k0) + ((1 + k0) * (p - p0)) / rho0;
  const k = (2 * C) / (2 - a + Math.sqrt((2 - a) ** 2 + 4 * (1 - a) * C));
  const rho = (gamma * p) / ((gamma - 1) * k);
  const [e0, e] = [rho0 + p0 / (gamma - 1), rho + p / (gamma - 1)];
  // The slopes [k]/[p] and [e]/[p] follow from the adiabat with no difference in them, so a weak shock keeps its speed.
  const heating = ((1 + k) / rho + (1 + k0) / rho0) / (2 + k + k0);
  const slope = (gamma / (gamma - 1) - rho0 * heating) / k + 1 / (gamma - 1);
  const phi = Math.atanh(u0) + side * Math.asinh((p - p0) * Math.sqrt(slope / ((e0 + p0) * (e + p))));
  const speed = Math.tanh(Math.atanh(u0) + side * Math.atanh(Math.sqrt((e + p0) / (slope * (e0 + p)))));
  return { ...jumpInto("shock", side, ahead, [rho, Math.tanh(phi), p], speed), phi };
}

export function relativisticSolver(model: RelativisticModel): RiemannSolver {
  const { gamma } = model;
  const cross = (side: Side, ahead: State, p: number): Behind => (p > ahead[2] ? shock : fan)(gamma, side, ahead, p);
  const sizesOf = (w: State): State => [
    w[0],
    (soundSpeedOf(gamma, heatOf(gamma, w)) + Math.abs(w[1])) * (1 - w[1] * w[1]),
    w[2],
  ];

  function withVacuum(left: State, right: State, p: number): RiemannSolution {
    const expand = (side: Side, w: State): Behind[] => (w[0] === 0 ? [] : [fan(gamma, side, w, p)]);
    return { left, right, waves: [...expand(-1, left), ...expand(1, right)].map(({ wave }) => wave()) };
  }

  return {
    solve(left, right) {
      for (const w of [left, right]) {
        if (w[0] === 0 || (w[0] > 0 && w[2] > 0 && Math.abs(w[1]) < 1)) continue;
        throw new OutsideTheoryError(
          `the state [${w.join(", ")}] is not physical, so its Riemann problem has no solution`,
        );
      }
      const gap = (p: number): number => cross(1, right, p).phi - cross(-1, left, p).phi;
      if (left[0] === 0 || right[0] === 0 || gap(0) >= 0) return withVacuum(left, right, 0);
      const low = Math.min(left[2], right[2]);
      const p = low * Math.exp(findIncreasingRoot((rise) => gap(low * Math.exp(rise)), 0, 1));
      if (p < UNDERFLOW) return withVacuum(left, right, p);
      const [before, after] = [cross(-1, left, p), cross(1, right, p)];
      return solutionOf(left, right, [before.wave(), contactBetween(before.state, after.state), after.wave()], sizesOf);
    },
    inadmissible: (jump, tolerance) =>
      Math.abs(jump.speed) < 1 ? laxFlaw(model, jump, tolerance) : "it outruns light",
  };
}
