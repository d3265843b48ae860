import { expect, test } from "vitest";
import { averageOf, EULER, expectNear, formulas, problemOf, riemann, solutionOf } from "../testing/problems.js";

const conserved = (initial) => ({ ...initial, variables: "conserved" });
const WATER = { id: "shallow-water" };

test("Lax's tube in conserved variables has its primitive states", () => {
  const { steps } = problemOf(EULER, conserved(riemann([0.445, 0.311, 8.928], [0.5, 0, 1.4275])));
  expectNear(steps.states, [0.445, 0.311 / 0.445, 0.4 * (8.928 - 0.311 ** 2 / 0.89), 0.5, 0, 0.571]);
});

test("formulas for the conserved variables are averaged as they stand, and give the range of the primitive ones", () => {
  const { initial, ranges } = problemOf(WATER, conserved(formulas("1 + x^2", "x")), { domain: [0, 2] });
  expectNear(averageOf(initial, 0, 1), [4 / 3, 1 / 2]);
  expectNear(ranges[1], [0, 1 / 2], 1e-12);
});

test("a density wave is recognised in conserved variables, and a kink in them is found", () => {
  const wave = (rho) => conserved(formulas(rho, `0.7 * (${rho})`, `2.5 + 0.245 * (${rho})`));
  const smooth = solutionOf(EULER, wave("2 + sin(2 pi x)"), { boundary: "periodic" });
  expect(smooth).toMatchObject({ method: "density wave", regularity: "smooth" });
  expectNear(smooth.at(0.1).value([0.32]), [3, 0.7, 1]);
  expect(solutionOf(EULER, wave("2 + abs(x - 0.5)"), { boundary: "periodic" }).regularity).toBe("kinked");
});

test("data in the plane may be conserved too", () => {
  const domain = [
    [0, 1],
    [0, 1],
  ];
  expectNear(problemOf(WATER, conserved(formulas(2, "x", "y")), { domain }).initial.value([0.4, 0.6]), [2, 0.2, 0.3]);
});

test("a conserved state with too little energy is refused", () => {
  expect(() => problemOf(EULER, conserved(riemann([1, 2, 1], [1, 0, 1])))).toThrow(/initial.left: .* pressure/);
  expect(() => problemOf(WATER, conserved(riemann([0, 2], [1, 0])))).toThrow(/momentum is not/);
  expect(() => problemOf(EULER, conserved(riemann([1, 2], [1, 0, 1])))).toThrow(/\[rho, momentum, energy\]/);
});
