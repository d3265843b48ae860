import { expect, test } from "vitest";
import { papers } from "../catalogue.js";
import { cellsOf, falsify, refusal } from "./testing/entropic-muscl.js";

const entropicMuscl = papers
  .filter(({ id }) => /^(kirby|bouchut|zhao|lagoutiere)-/.test(id))
  .flatMap(({ schemes }) => schemes);

test.each([
  ["osher-sanders-lts", "kruzhkov", "burgers-fan", 1],
  ["osher-sanders-lts:flux=lax-friedrichs", "bounds", "burgers-box", 4 / 7],
  ["kirby-lts:mesh=uniform,substeps=3", "tvd", "burgers-shock", 2 / 3],
  ["kirby-lts:theta=2", "entropy-balance", "advection-box-left", 1 / 2],
  ["kirby-lts-entropic", "entropy", "burgers-box", 1 / 3],
  ["bbp-linear:mesh=rough", "entropy", "advection-box-left", 0.99],
  ["bbp-burgers-nonsonic", "tvd", "burgers-shock", 0.99],
  ["bbp-burgers", "entropy", "burgers-box", 0.499],
  ["bbp-burgers:mesh=rough", "no-sawtooth", "burgers-box", 0.499],
  ["bbp-transport-collapse:levels=8", "entropy", "buckley-leverett", 2.5],
  ["bbp-transport-collapse:mesh=rough", "bounds", "burgers-box", 2.5],
  ["proper-entropy-flux:flux=engquist-osher", "entropy", "burgers-box", 1],
  ["proper-entropy-flux:integrator=euler", "discrete-entropy", "burgers-box", 1],
  ["zhao-wu-muscl:delta=1.1", "entropy", "burgers-box", 1 / 3],
  ["zhao-wu-muscl-local", "entropy", "burgers-box", 1 / 3],
  ["limited-downwind", "upwind-bounds", "burgers-fan-left", 1],
  ["discontinuous-reconstruction-max", "entropy", "buckley-leverett", 1],
  ["discontinuous-reconstruction-smooth:flux=half-cell,budget=data", "entropy", "burgers-shock", 1 / 2],
])("%s keeps %s on random data for %s at Courant number %d", async (scheme, check, problem, cfl) => {
  const { claimed, trials, counterexample } = await falsify(scheme, check, problem, cfl, 12);
  expect({ claimed, counterexample }).toEqual({ claimed: true, counterexample: undefined });
  expect(trials).toBeGreaterThan(6);
});

test.each([
  ["osher-sanders-lts", "bounds", "advection-box", 1.1],
  ["kirby-lts:theta=2", "tvd", "advection-box", 0.55],
  ["bbp-linear", "bounds", "advection-box", 1.1],
  ["zhao-wu-muscl:integrator=euler", "tvd", "advection-box", 1.02],
  ["limited-downwind", "entropy", "burgers-fan", 0.5],
  ["discontinuous-reconstruction-max", "tvd", "advection-box", 1.1],
])(
  "%s breaks %s on some data for %s at Courant number %d, and does not claim it",
  async (scheme, check, problem, cfl) => {
    const { claimed, counterexample } = await falsify(scheme, check, problem, cfl, 300);
    expect(claimed).toBe(false);
    expect(counterexample?.value).toBeGreaterThan(1e-6);
  },
);

test.each(entropicMuscl)("$id declines a source and an exact boundary, which leave the range of the data", (scheme) => {
  const spec = cellsOf(scheme.id === "bbp-linear" ? "u" : "u^2/2", [1, 2]);
  expect(refusal(scheme, spec)).toBeUndefined();
  expect(refusal(scheme, { ...spec, source: ["-u"] })).toMatch(/source/);
  expect(refusal(scheme, { ...spec, boundary: "exact" })).toMatch(/exact boundary/);
});

test.each([
  ["bbp-linear", "u^2/2", [1, 2], /linear flux/],
  ["bbp-burgers", "u^2", [1, 2], /u\^2\/2/],
  ["bbp-burgers-nonsonic", "u^2/2", [-1, 2], /u >= 0/],
  ["zhao-wu-muscl", "u^3", [-1, 2], /convex/],
  ["zhao-wu-muscl", "u^1.5", [0, 2], /bound on f''/],
  ["limited-downwind", "u^2/2", [-1, 2], /keeps its sign/],
])("%s declines the flux %s between %j", (id, flux, values, reason) => {
  const scheme = entropicMuscl.find((candidate) => candidate.id === id);
  expect(refusal(scheme, cellsOf(flux, values))).toMatch(reason);
});
