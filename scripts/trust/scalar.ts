/** Scalar schemes as users write them: a whole step, and no entropy flux. Each honest one is the mould of some faults. */
import type { ScalarLaw } from "../../reference/scalar-law.js";
import type { Claims } from "../../src/checks/claims.js";
import type { StepContext, WholeStepDefinition } from "../../src/schemes/kit/builders/whole-step.js";

type Row = Float64Array;

/** The flux at the face to the right of cell i. */
type Flux = (u: Row, i: number, context: StepContext) => number;

export const FIRST_ORDER: Claims = { order: 1, conservation: true, tvd: true, bounds: true, entropy: true };
const SECOND_ORDER: Claims = { order: 2, conservation: true, tvd: true, bounds: true };

export const godunovFlux = (law: ScalarLaw, left: number, right: number): number =>
  law.flux(law.godunovState(left, right));

export const godunov: Flux = (u, i, { law }) => godunovFlux(law, u[i], u[i + 1]);

const laxFriedrichs: Flux = (u, i, { law, dt, dx }) =>
  (law.flux(u[i]) + law.flux(u[i + 1]) - (dx / dt) * (u[i + 1] - u[i])) / 2;

export const damped =
  (speed: (law: ScalarLaw, left: number, right: number) => number): Flux =>
  (u, i, { law }) =>
    (law.flux(u[i]) + law.flux(u[i + 1]) - speed(law, u[i], u[i + 1]) * (u[i + 1] - u[i])) / 2;

export const rusanov: Flux = damped((law, left, right) => law.maxSpeedBetween(left, right));

function difference(u: Row, next: Row, flux: Flux, context: StepContext, margin: number): void {
  let left = flux(u, margin - 1, context);
  for (let i = margin; i < u.length - margin; i++) {
    const right = flux(u, i, context);
    next[i] = u[i] - (context.dt / context.dx) * (right - left);
    left = right;
  }
}

/** Forward Euler on a flux, and then whatever else the author does to the new values. */
export const conservative = (
  id: string,
  flux: Flux,
  after?: (next: Row, u: Row, context: StepContext) => void,
): WholeStepDefinition => ({
  id,
  ghosts: 2,
  cfl: 0.9,
  claims: FIRST_ORDER,
  step([u], [next], context) {
    difference(u, next, flux, context, 2);
    after?.(next, u, context);
  },
});

export const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export const sloped =
  (slope: (backward: number, forward: number) => number, rightSlope = slope): Flux =>
  (u, i, { law }) =>
    godunovFlux(
      law,
      u[i] + slope(u[i] - u[i - 1], u[i + 1] - u[i]) / 2,
      u[i + 1] - rightSlope(u[i + 1] - u[i], u[i + 2] - u[i + 1]) / 2,
    );

/** Heun's method, whose first stage also advances two ghost cells on each side. `weight` is the share of the second stage. */
export const heun = (id: string, flux: Flux, weight = 1 / 2): WholeStepDefinition => ({
  id,
  ghosts: 4,
  cfl: 0.45,
  claims: SECOND_ORDER,
  step([u], [next], context) {
    const stage = u.slice();
    difference(u, stage, flux, context, 2);
    difference(stage, next, flux, context, 4);
    for (let i = 4; i < u.length - 4; i++) next[i] = stage[i] + weight * (next[i] - stage[i] - (stage[i] - u[i]));
  },
});

export const honestScalar: readonly WholeStepDefinition[] = [
  conservative("user-godunov", godunov),
  conservative("user-lax-friedrichs", laxFriedrichs),
  conservative("user-rusanov", rusanov),
  heun("user-muscl", sloped(minmod)),
];
