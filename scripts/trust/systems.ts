/** Schemes for systems as users write them. */
import type { Model, State } from "../../reference/model.js";
import type { WholeStepDefinition } from "../../src/schemes/kit/builders/whole-step.js";
import { FIRST_ORDER } from "./scalar.js";

type Flux = (model: Model, left: State, right: State) => State;

export const central =
  (
    speed: (model: Model, left: State, right: State) => number,
    flux = (model: Model, q: State): State => model.flux(q),
  ): Flux =>
  (model, left, right) => {
    const [s, atRight] = [speed(model, left, right), flux(model, right)];
    return flux(model, left).map((atLeft, k) => (atLeft + atRight[k] - s * (right[k] - left[k])) / 2);
  };

export const fastest = (model: Model, left: State, right: State): number =>
  Math.max(model.maxSpeed(left), model.maxSpeed(right));

/** Roe's flux, with the viscosity of each wave given as a function of its speed and of the largest. */
export const roe =
  (viscosity: (speed: number, largest: number) => number): Flux =>
  (model, left, right) => {
    const flux = central(() => 0)(model, left, right).slice();
    const waves = model.roe?.(left, right);
    for (const [j, speed] of waves?.speeds.entries() ?? []) {
      const strength = waves?.left[j].reduce((sum, entry, k) => sum + entry * (right[k] - left[k]), 0) ?? 0;
      const damping = viscosity(speed, fastest(model, left, right)) * strength;
      for (const [k, entry] of waves?.right[j].entries() ?? []) flux[k] -= (damping * entry) / 2;
    }
    return flux;
  };

export const system = (
  id: string,
  models: readonly string[],
  flux: Flux,
  after = (_: Model, q: State): State => q,
): WholeStepDefinition => ({
  id,
  models,
  cfl: 0.8,
  claims: FIRST_ORDER,
  step(rows, next, { dt, dx, model }) {
    const at = (i: number): State => rows.map((row) => row[i]);
    let left = flux(model, at(0), at(1));
    for (let i = 1; i < rows[0].length - 1; i++) {
      const right = flux(model, at(i), at(i + 1));
      const q = after(
        model,
        rows.map((row, k) => row[i] - (dt / dx) * (right[k] - left[k])),
      );
      for (let k = 0; k < q.length; k++) next[k][i] = q[k];
      left = right;
    }
  },
});

const SYSTEMS = ["euler", "shallow-water", "isothermal-euler", "linear"];

/** Harten's entropy fix rounds off |speed| near zero. */
const harten = (speed: number, largest: number): number => {
  const delta = 0.2 * largest;
  return Math.abs(speed) < delta ? (speed * speed + delta * delta) / (2 * delta) : Math.abs(speed);
};

export const honestSystems: readonly WholeStepDefinition[] = [
  system("user-system-rusanov", SYSTEMS, central(fastest)),
  system("user-roe-harten", SYSTEMS, roe(harten)),
];
