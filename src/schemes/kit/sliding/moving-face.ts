/**
 * The flux through a face that moves faster than every wave, so that it sweeps through one cell and sees nothing else.
 * With the mesh moving left a cell feeds its right face, and with the mesh moving right its left one.
 *
 *     |  left : right  <--|
 *     0    position       1
 */
import type { Model, State } from "../../../../reference/model.js";

/** How the mesh moves in one step. */
export interface Motion {
  /** Of every face, signed. */
  readonly speed: number;
  readonly dt: number;
  readonly dx: number;
}

/** A jump rebuilt inside a cell. Its states are conserved. */
export interface CellJump {
  readonly left: State;
  readonly right: State;
  readonly speed: number;
  /** Where it stands for each variable, as a share of the cell from its left face. Some may lie outside 0 to 1. */
  readonly positions: readonly number[];
  /** The speed that the mesh must outrun here, if that is more than the jump's own. */
  readonly fastest?: number;
}

/** Where a jump must stand, for each variable, to leave the mean of a cell as it is. */
export const conservingPositions = (mean: State, left: State, right: State): number[] =>
  mean.map((value, k) => (value - right[k]) / (left[k] - right[k]));

export const isInside = (position: number): boolean => position > 0 && position < 1;

/** F(q) - speed q: the flux of a constant cell, which makes the scheme Lax-Friedrichs on a staggered mesh. */
export function movingFlux(model: Model, q: State, speed: number): State {
  const flux = model.flux(q);
  return q.map((value, k) => flux[k] - speed * value);
}

/** The mean flux over the step out of a cell that holds a jump. */
export function jumpFlux(model: Model, mean: State, jump: CellJump, { speed, dt, dx }: Motion): State {
  const [near, far] = speed < 0 ? [jump.right, jump.left] : [jump.left, jump.right];
  const [before, after] = [movingFlux(model, near, speed), movingFlux(model, far, speed)];
  return jump.positions.map((position, k) => {
    const distance = (speed < 0 ? 1 - position : position) * dx;
    // The share of the step before the jump meets the face. It is negative for a position outside the cell, and must
    // stay so: cutting it off at 0 brings back the overshoot behind a slow shock.
    const share = Math.min(1, distance / (Math.abs(jump.speed - speed) * dt));
    // A variable that does not jump borrows another's position, which leaves a part of its mean to be swept along.
    const rest = mean[k] - (position * jump.left[k] + (1 - position) * jump.right[k]);
    return share * before[k] + (1 - share) * after[k] - speed * rest;
  });
}
