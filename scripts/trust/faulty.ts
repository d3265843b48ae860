/** Schemes with one mistake each, which claim what they would have without it, and the check that must catch them. */
import type { WholeStepDefinition } from "../../src/schemes/kit/builders/whole-step.js";
import { conservative, damped, FIRST_ORDER, godunov, godunovFlux, heun, minmod, rusanov, sloped } from "./scalar.js";
import { central, fastest, roe, system } from "./systems.js";

export type Fault = readonly [check: string, scheme: WholeStepDefinition];

const chord = damped((law, left, right) =>
  left === right ? 0 : Math.abs((law.flux(right) - law.flux(left)) / (right - left)),
);

const advective: WholeStepDefinition = {
  id: "non-conservative-form",
  claims: FIRST_ORDER,
  step([u], [next], { dt, dx, law }) {
    for (let i = 1; i < u.length - 1; i++) {
      const speed = law.speed(u[i]);
      next[i] = u[i] - (dt / dx) * speed * (speed > 0 ? u[i] - u[i - 1] : u[i + 1] - u[i]);
    }
  },
};

const firstOrder: readonly Fault[] = [
  ["entropy", conservative("no-entropy-fix", chord)],
  [
    "entropy",
    conservative(
      "viscosity-from-the-mean-state",
      damped((law, left, right) => Math.abs(law.speed((left + right) / 2))),
    ),
  ],
  [
    "entropy",
    conservative("godunov-without-the-sonic-point", (u, i, { law }) =>
      (u[i] < u[i + 1] ? Math.min : Math.max)(law.flux(u[i]), law.flux(u[i + 1])),
    ),
  ],
  [
    "entropy",
    {
      ...conservative(
        "central-flux",
        damped(() => 0),
      ),
      cfl: 0.05,
    },
  ],
  ["conservation", advective],
  [
    "conservation",
    conservative("leak-of-1e-9-a-step", godunov, (next) => next.set(next.map((value) => value * (1 - 1e-9)))),
  ],
  [
    "conservation",
    conservative("leak-in-one-cell", godunov, (next) => next.set([next[next.length >> 1] + 1e-9], next.length >> 1)),
  ],
  [
    "conservation",
    conservative("last-cell-never-updated", godunov, (next, u) => next.set([u[u.length - 3]], u.length - 3)),
  ],
  ["conservation", conservative("stored-in-single-precision", godunov, (next) => next.set(next.map(Math.fround)))],
  [
    "conservation",
    conservative("negative-values-clipped", godunov, (next) => next.set(next.map((value) => Math.max(value, 0)))),
  ],
  ["convergence", conservative("flux-1-percent-off", (u, i, context) => 1.01 * godunov(u, i, context))],
  [
    "convergence",
    conservative(
      "viscosity-that-does-not-vanish",
      (u, i, context) => godunov(u, i, context) - (5e-5 * (u[i + 1] - u[i])) / context.dx,
    ),
  ],
  ["convergence", conservative("nothing-happens", () => 0)],
  ["tvd", conservative("index-off-by-one", (u, i, context) => godunov(u, i - 1, context))],
  ["tvd", conservative("upwind-for-one-direction", (u, i, { law }) => law.flux(u[i]))],
  [
    "tvd",
    conservative(
      "speed-from-the-two-ends",
      damped((law, left, right) => Math.max(Math.abs(law.speed(left)), Math.abs(law.speed(right)))),
    ),
  ],
  [
    "tvd",
    conservative(
      "too-little-viscosity",
      damped((law, left, right) => 0.95 * law.maxSpeedBetween(left, right)),
    ),
  ],
  ["bounds", { ...conservative("courant-number-above-one", rusanov), cfl: 1.02 }],
  ["positivity", conservative("nan-on-fine-meshes", godunov, (next) => next.length > 500 && next.fill(NaN, 100, 101))],
  [
    "positivity",
    conservative(
      "zero-over-zero-on-flat-data",
      damped((law, left, right) => Math.abs((law.flux(right) - law.flux(left)) / (right - left))),
    ),
  ],
];

const highOrder: readonly Fault[] = [
  [
    "order",
    heun(
      "slope-halved",
      sloped((a, b) => minmod(a, b) / 2),
    ),
  ],
  [
    "order",
    heun(
      "slope-10-percent-off",
      sloped((a, b) => 0.9 * minmod(a, b)),
    ),
  ],
  ["order", heun("first-order-in-time", sloped(minmod), 0)],
  ["order", heun("runge-kutta-weight-off", sloped(minmod), 1 / 3)],
  [
    "order",
    heun(
      "no-slope-on-the-right-of-a-face",
      sloped(minmod, () => 0),
    ),
  ],
  [
    "order",
    heun(
      "limiter-drops-falling-slopes",
      sloped((a, b) => Math.max(0, Math.min(a, b))),
    ),
  ],
  [
    "order",
    heun("slope-added-on-both-sides", (u, i, { law }) =>
      godunovFlux(
        law,
        u[i] + minmod(u[i] - u[i - 1], u[i + 1] - u[i]) / 2,
        u[i + 1] + minmod(u[i + 1] - u[i], u[i + 2] - u[i + 1]) / 2,
      ),
    ),
  ],
  [
    "tvd",
    heun(
      "limiter-wrong-on-falling-data",
      sloped((a, b) => (a * b <= 0 ? 0 : Math.min(a, b))),
    ),
  ],
  [
    "tvd",
    heun(
      "limiter-without-the-sign-test",
      sloped((a, b) => (Math.abs(a) < Math.abs(b) ? a : b) || (a + b) / 2),
    ),
  ],
  [
    "tvd",
    heun(
      "unlimited-on-the-right-of-a-face",
      sloped(minmod, (a, b) => (a + b) / 2),
    ),
  ],
];

const EULER = ["euler"];

const systems: readonly Fault[] = [
  ["positivity", { ...system("time-step-twice-too-long", EULER, central(fastest)), cfl: 1.6 }],
  ["entropy", system("roe-without-a-fix", EULER, roe(Math.abs))],
  ["entropy", system("shallow-water-roe-without-a-fix", ["shallow-water"], roe(Math.abs))],
  [
    "entropy",
    system(
      "speed-without-the-sound",
      EULER,
      central((_, left, right) => Math.max(Math.abs(left[1] / left[0]), Math.abs(right[1] / right[0]))),
    ),
  ],
  [
    "convergence",
    system(
      "energy-flux-without-the-work",
      EULER,
      central(fastest, (model, q) => model.flux(q).with(2, (q[2] * q[1]) / q[0])),
    ),
  ],
  [
    "convergence",
    system(
      "gamma-of-5/3-for-1.4",
      EULER,
      central(
        (...states) => 1.2 * fastest(...states),
        ({ toPrimitive }, q) => {
          const [, u, p] = toPrimitive(q);
          return [q[1], q[1] * u + (5 / 3) * p, (q[2] + (5 / 3) * p) * u];
        },
      ),
    ),
  ],
  [
    "convergence",
    system(
      "hydrostatic-term-without-its-half",
      ["shallow-water"],
      central(
        (...states) => 1.2 * fastest(...states),
        (model, q) => [q[1], 2 * model.flux(q)[1] - (q[1] * q[1]) / q[0]],
      ),
    ),
  ],
  [
    "conservation",
    system("pressure-floor", EULER, central(fastest), (model, q) => {
      const w = model.toPrimitive(q);
      return model.toConserved(w.with(2, Math.max(w[2], 0.1000001)));
    }),
  ],
  [
    "conservation",
    system("velocity-damped-by-1e-9", ["isothermal-euler"], central(fastest), (_, q) => [q[0], q[1] * (1 - 1e-9)]),
  ],
  [
    "convergence",
    system(
      "second-equation-1-percent-off",
      ["linear"],
      central(fastest, (model, q) => model.flux(q).map((flux, k) => (k ? 1.01 * flux : flux))),
    ),
  ],
];

export const faults: readonly Fault[] = [...firstOrder, ...highOrder, ...systems];
