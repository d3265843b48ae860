import { expect, test } from "vitest";
import {
  averageOf,
  expectNear,
  formulas,
  problemOf,
  reasonOf,
  riemann,
  scalar,
  solutionOf,
} from "../testing/problems.js";

test("under the flux x u the data are stretched and thinned by exp(t)", () => {
  const solution = solutionOf(scalar("x * u"), formulas("2 + sin(3x)"), { domain: [-1, 1], time: 0.5 });
  const shrink = Math.exp(-0.5);
  expect(solution.accuracy.u).toBeLessThan(1e-10);
  expectNear(solution.at(0.5).value([0.7]), shrink * (2 + Math.sin(2.1 * shrink)), solution.accuracy.u);
  expectNear(averageOf(solution.at(0.5), 0, 1), 2 * shrink + (1 - Math.cos(3 * shrink)) / 3, solution.accuracy.u);
});

test("under the flux (u^2 + x^2)/2 a level state turns as a line in the phase plane, fed through exact ends", () => {
  const solution = solutionOf(scalar("(u^2 + x^2)/2"), formulas(1), { boundary: "exact", time: 0.3 });
  for (const x of [-0.05, 0.4, 1.05])
    expectNear(solution.at(0.3).value([x]), 1 / Math.cos(0.3) - x * Math.tan(0.3), 1e-11);
});

const WAVY = scalar("(1 + sin(2 pi x)/2) * u^2/2");

test("it is unknown once it breaks, from data that jump, and where nothing says what comes in", () => {
  expect(reasonOf(WAVY, formulas(1), { boundary: "periodic", time: 5 })).toMatch(/breaks into a shock/);
  expect(reasonOf(WAVY, riemann([1], [2]))).toMatch(/only smooth solutions/);
  expect(reasonOf(WAVY, formulas(1))).toMatch(/enter at the left end \(outflow\)/);
});

test("a steady state has a constant flux", () => {
  const rest = { boundary: "periodic", solution: ["1/sqrt(1 + sin(2 pi x)/2)"] };
  expect(solutionOf(WAVY, undefined, rest).accuracy).toBeUndefined();
  expect(() => solutionOf(WAVY, undefined, { ...rest, solution: [1] })).toThrow(/does not solve/);
});

test.each([
  ["(x < 0.5 ? 1 : 2) * u", {}, /must be smooth in x, and is not at x = 0.5/],
  ["(1 + x) * u", { boundary: "periodic" }, /same at both ends/],
])("the flux %s is refused", (flux, rest, message) =>
  expect(() => problemOf(scalar(flux), formulas(1), rest)).toThrow(message),
);
