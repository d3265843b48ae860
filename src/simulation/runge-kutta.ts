import type { State } from "../../reference/model.js";
import type { Row } from "../trace/mesh.js";

/**
 * Strong-stability-preserving methods, as the weight of each stage: a stage takes a forward Euler step and then keeps
 * that share of its distance from the old solution. So whatever convex property forward Euler has, they have too.
 */
const WEIGHTS = { euler: [1], "ssp-rk2": [1, 1 / 2], "ssp-rk3": [1, 1 / 4, 2 / 3] } as const;

export type Integrator = keyof typeof WEIGHTS;

/** Advances rows in place, and returns how much of each conserved variable flowed in. */
export type Stepper = (time: number, dt: number) => State;

/** A forward Euler step, of which so much is kept: row = old + weight (row - old). */
export type Stage = (time: number, dt: number, weight: number, old: readonly Row[]) => State;

/** A whole step of an integrator, from its stages on the same rows. */
export function inStages(integrator: Integrator, rows: readonly Row[], stage: Stage): Stepper {
  if (integrator === "euler") return (time, dt) => stage(time, dt, 1, rows);
  const old = rows.map((row) => row.slice());
  return (time, dt) => {
    for (const [k, row] of rows.entries()) old[k].set(row);
    // Time and inflow are unknowns like the others, and pass through the same stages.
    let elapsed = 0;
    let inflow: State = [];
    for (const weight of WEIGHTS[integrator]) {
      const before = inflow;
      inflow = stage(time + elapsed, dt, weight, old).map((amount, k) => weight * ((before[k] ?? 0) + amount));
      elapsed = weight * (elapsed + dt);
    }
    return inflow;
  };
}

/** The same from a plain forward Euler step. */
export const rungeKutta = (integrator: Integrator, rows: readonly Row[], eulerStep: Stepper): Stepper =>
  inStages(integrator, rows, (time, dt, weight, old) => {
    const inflow = eulerStep(time, dt);
    if (weight < 1) for (const [k, row] of rows.entries()) blend(row, old[k], weight);
    return inflow;
  });

function blend(row: Row, old: Row, weight: number): void {
  for (let i = 0, n = row.length; i < n; i++) {
    const start = old[i];
    row[i] = start + weight * (row[i] - start);
  }
}
