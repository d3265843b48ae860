/** Where a rebuilt jump stands in its cell: equations (4) and (14), made safe against round-off. */
import type { Model, State } from "../../../../reference/model.js";
import { ROUND_OFF } from "../../../trace/round-off.js";
import { type CellJump, conservingPositions, isInside } from "../../kit/sliding/moving-face.js";

/** The jump that a cell is to hold, if any, from the conserved means of the cell and its two neighbours. */
export type JumpRule = (left: State, mean: State, right: State) => CellJump | undefined;

/** A relative difference below this is taken for round-off, which adds up to 64 ulps a step over thousands of steps. */
export const NOISE = 1e-12;

/** Whether a exceeds b by more than round-off in numbers of the given size. */
export const exceeds = (a: number, b: number, size: number): boolean => a - b > NOISE * size;

/** Indices in the conserved state of a gas. */
export const [MOMENTUM, ENERGY] = [1, 2];

/** A wave of the Riemann problem between the neighbours of a cell. Its states are primitive. */
export interface Candidate {
  readonly left: State;
  readonly right: State;
  readonly speed: number;
}

/** A jump in a gas. The mesh outruns its two states, and so is strictly faster than the jump itself. */
export interface GasJump extends CellJump {
  readonly fastest: number;
}

/** What round-off in the k-th variable is measured against. The momentum itself may vanish. */
const sizeOf = ({ left, right, fastest }: GasJump, k: number): number =>
  k === MOMENTUM ? Math.max(left[0], right[0]) * fastest : Math.max(left[k], right[k]);

/** Whether moving the jump of the k-th variable by so many cells changes its mean by round-off alone. */
export const isNegligible = (jump: GasJump, k: number, distance: number): boolean =>
  Math.abs(distance * (jump.left[k] - jump.right[k])) <= NOISE * sizeOf(jump, k);

/** Whether the k-th variable jumps inside the cell. Where it hardly jumps, round-off alone can put it outside. */
export const fitsInside = (jump: GasJump, k: number): boolean =>
  isNegligible(jump, k, Math.max(0, -jump.positions[k], jump.positions[k] - 1));

/** A wave, placed for each conserved variable so as to keep its mean. None unless the density jumps inside the cell. */
export function placeInGas(model: Model, mean: State, wave: Candidate): GasJump | undefined {
  const [left, right] = [model.toConserved(wave.left), model.toConserved(wave.right)];
  const positions = conservingPositions(mean, left, right);
  if (!isInside(positions[0])) return undefined;
  const fastest = Math.max(model.maxSpeed(left), model.maxSpeed(right));
  const jump = { left, right, speed: wave.speed, positions, fastest };
  if (isNegligible(jump, 0, 1)) return undefined;

  // Momentum jumps by s [rho], so at a steady shock or a resting contact its position is 0/0, as is the energy's.
  // They borrow the density's, but only where they must: their own keeps round-off from growing.
  const borrows = (k: number): boolean => Math.abs(left[k] - right[k]) <= ROUND_OFF * sizeOf(jump, k);
  for (let k = 1; k < mean.length; k++) if (borrows(k)) positions[k] = positions[0];
  if (!borrows(MOMENTUM)) return jump;
  // The momentum that a borrowed position leaves over is shared by mass. Shared by volume, it would speed up the thin
  // side by the ratio of the densities, and round-off would grow.
  const rest = mean[MOMENTUM] - positions[0] * left[MOMENTUM] - (1 - positions[0]) * right[MOMENTUM];
  const withShare = (q: State): State => q.with(MOMENTUM, q[MOMENTUM] + (rest * q[0]) / mean[0]);
  return { ...jump, left: withShare(left), right: withShare(right) };
}
