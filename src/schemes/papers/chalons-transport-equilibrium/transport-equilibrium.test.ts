import { expect, test } from "vitest";
import { jump, named, run, settingOf } from "../testing/nonclassical-scalar.js";
import { transportEquilibrium as plain, transportEquilibriumSharp as sharp } from "./transport-equilibrium.js";

const falling = { model: { id: "scalar", flux: "-u^3" }, ...jump(3, -3), domain: [-0.8, 0.2], time: 0.015 };

test.each([
  ["B", named("kinetic-classical-shock"), "1.12e-1", "4.50e-2"],
  ["C", named("kinetic-two-shocks"), "2.96e-2", "1.51e-2"],
  ["D", named("kinetic-shock-fan"), "4.77e-2", "2.48e-1"],
  ["D for -u^3", named("kinetic-fan", falling), "4.21e-2", "1.64e-2"],
])("on 100 cells Test %s has the errors of Chalons's Tables 2 and 3", (_, problem, massError, l1) => {
  const outcome = run(plain, problem, 100);
  expect([outcome.measures.meanMassError, outcome.l1].map((error) => error.toExponential(2))).toEqual([massError, l1]);
});

test("the periodic test has the ratios of Table 1, and those of a second implementation with the wider step", () => {
  const initial = { kind: "piecewise", breaks: [-0.2, 0.2], pieces: [[1], [-1], [1]] };
  const problem = named("kinetic-fan", { initial, boundary: "periodic", domain: [-0.5, 0.5], time: 0.85 });
  const ratios = (digits, given) =>
    [1, 2].map((k) => run(plain, problem, 100, given).measures[`kineticRatio${k}`].toFixed(digits));
  expect(ratios(7)).toEqual(["-0.7592859", "-0.7580553"]);
  expect(ratios(4, { widerStep: true })).toEqual(["-0.7597", "-0.7573"]);
});

test("an isolated shock keeps its two states: across the inflection point always, elsewhere in the sharp variant", () => {
  const states = (scheme, right) =>
    new Set(run(scheme, named("kinetic-isolated", { ...jump(4, right), time: 0.01 }), 40).u).size;
  expect([states(plain, -3), states(plain, -0.5), states(sharp, 3)]).toEqual([2, 2, 2]);
  expect(states(plain, 3)).toBeGreaterThan(2);
});

test("on one side of the inflection point the scheme conserves, and claims to", () => {
  expect(run(plain, named("kinetic-fan"), 40).broken).toEqual([]);
  expect(plain.claims(settingOf(plain, named("kinetic-fan")))).toMatchObject({ conservation: true, tvd: true });
  expect(plain.claims(settingOf(plain, named("kinetic-isolated")))).toMatchObject({
    conservation: "vanishing",
    "sharp-shock": true,
  });
});

test.each([
  [named("burgers-shock"), /needs the admissibility kinetic/],
  [named("kinetic-fan", { source: ["1"] }), /no source/],
  [named("kinetic-fan", { model: { id: "scalar", flux: "sin(u)" }, ...jump(4, -1) }), /several inflection points/],
])("a problem outside its hypotheses is declined", (problem, reason) => {
  expect(plain.declines(settingOf(plain, problem))).toMatch(reason);
});
