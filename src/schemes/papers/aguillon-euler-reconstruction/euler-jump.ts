/**
 * Section 3: a cell is rebuilt as the prevailing shock or contact of the Riemann problem between its neighbours.
 *
 *     left | 1-wave | leftStar | contact | rightStar | 3-wave | right
 */
import { type Gas, idealGas } from "../../../../reference/classical/gases.js";
import { starState } from "../../../../reference/classical/star.js";
import type { State } from "../../../../reference/model.js";
import type { EulerModel } from "../../../../reference/models/euler.js";
import {
  type Candidate,
  ENERGY,
  exceeds,
  fitsInside,
  type GasJump,
  isNegligible,
  type JumpRule,
  NOISE,
  placeInGas,
} from "./placement.js";

/** Velocities and pressures are quotients and differences of the means, which magnify their noise. */
const SLACK = 100 * NOISE;

/**
 * The contact in a cell that has the velocity and the pressure of both its neighbours. It is given the cell's own, which
 * differ from the star state's by noise. With the star state's, the noise is not damped: along a varying density it
 * grows until the test on the velocity rejects the cell. States are primitive.
 */
function pureContact(model: EulerModel, left: State, mean: State, right: State): Candidate | undefined {
  const [rho, u, p] = mean;
  const speed = Math.abs(u) + Math.sqrt((model.gamma * p) / rho);
  const agrees = (w: State): boolean =>
    Math.abs(w[1] - u) <= SLACK * speed && Math.abs(w[2] - p) <= SLACK * rho * speed * speed;
  return agrees(left) && agrees(right) ? { left: [left[0], u, p], right: [right[0], u, p], speed: u } : undefined;
}

/** A wave prevails if its jump in density is above `share` times each of the others. States are primitive. */
function prevailingWave(gas: Gas, share: number, left: State, right: State): Candidate | undefined {
  const { z: p, u } = starState(gas, left, right);
  if (p === 0) return undefined;
  const [leftStar, rightStar] = [gas.behind(p, u, left), gas.behind(p, u, right)];
  const first = Math.abs(leftStar[0] - left[0]);
  const second = Math.abs(rightStar[0] - leftStar[0]);
  const third = Math.abs(right[0] - rightStar[0]);
  if (left[1] >= right[1]) {
    if (left[0] <= right[0] && left[2] <= right[2] && first > share * Math.max(second, third))
      return { left, right: leftStar, speed: left[1] - gas.shockSpeed(p, left) };
    if (left[0] >= right[0] && left[2] >= right[2] && third > share * Math.max(first, second))
      return { left: rightStar, right, speed: right[1] + gas.shockSpeed(p, right) };
  }
  return second > share * Math.max(first, third) ? { left: leftStar, right: rightStar, speed: u } : undefined;
}

/**
 * Each variable jumps at its own position, which cuts the cell into as many as four constant pieces. This is the mean
 * of their velocities, or nothing if one of them has no internal energy.
 */
function rebuiltVelocity(jump: GasJump): number | undefined {
  const { left, right, positions } = jump;
  // A sliver that only round-off has opened is no piece.
  const cuts = positions.map((own, k) => (isNegligible(jump, k, own - positions[0]) ? positions[0] : own));
  let velocity = 0;
  for (let from = 0, to = 1; from < 1; from = to, to = 1) {
    for (const cut of cuts) if (cut > from && cut < to) to = cut;
    const [rho, momentum, energy] = cuts.map((cut, k) => (cut > from ? left[k] : right[k]));
    if (2 * rho * energy <= momentum * momentum) return undefined;
    velocity += ((to - from) * momentum) / rho;
  }
  return velocity;
}

/** The paper takes the Courant number for the share by which a wave prevails. */
export function eulerJump(model: EulerModel, cfl: number): JumpRule {
  const gas = idealGas(model.gamma);
  return (qL, mean, qR) => {
    // This needs no Riemann solution, so it comes first. It is strict, or a cell beside an exact shock could be rebuilt.
    const [thin, dense] = [Math.min(qL[0], qR[0]), Math.max(qL[0], qR[0])];
    if (!(thin > 0 && exceeds(mean[0], thin, dense) && exceeds(dense, mean[0], dense))) return undefined;

    const [left, right] = [model.toPrimitive(qL), model.toPrimitive(qR)];
    const wave = pureContact(model, left, model.toPrimitive(mean), right) ?? prevailingWave(gas, cfl, left, right);
    const jump = wave && placeInGas(model, mean, wave);
    if (!jump || !fitsInside(jump, ENERGY)) return undefined;

    const u = rebuiltVelocity(jump);
    if (u === undefined) return undefined;
    const outside = Math.max(Math.min(left[1], right[1]) - u, u - Math.max(left[1], right[1]));
    return outside <= SLACK * model.maxSpeed(mean) ? jump : undefined;
  };
}
