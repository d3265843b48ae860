import { describe, expect, test } from "vitest";
import { createProblem } from "../../create-problem.js";
import { averageOf, expectNear, problemOf, riemann, solutionOf } from "../../testing/problems.js";
import { expectDigits, kindsOf, NOBLE_ABEL, speedsOf, tube, WATER, wavesOf } from "../testing/tubes.js";

const WATER_FORMULA = { id: "euler", pressure: "3.4*rho*e - 4.4*6e8" };
const JWL = {
  id: "euler",
  pressure:
    "8.545*(1 - 0.25*rho/(4.6*1.84))*exp(-4.6*1.84/rho) + 0.205*(1 - 0.25*rho/(1.35*1.84))*exp(-1.35*1.84/rho) + 0.25*rho*e",
};

/** p*, u*, and the densities left and right of the contact. */
const starOf = (waves) => [waves[0].right[2], waves[0].right[1], waves[0].right[0], waves.at(-1).left[0]];

// The first row and Shyue's tube are from the tests of ExactPack; the others from a second implementation.
test.each([
  [
    "Toro's blast wave with its pressures lowered",
    { id: "euler", pInf: 400 },
    [1, 0, 600],
    [1, 0, -399.99],
    [60.8937874914, 19.5974513887, 0.575062298477, 5.9992407048],
    1e-11,
  ],
  [
    "the water tube",
    WATER,
    [1000, 0, 1e9],
    [1000, 0, 1e5],
    [455760177.31, 231.603467653, 909.839609077, 1133.42660751],
    1e-11,
  ],
  [
    "the water tube as a formula",
    WATER_FORMULA,
    [1000, 0, 1e9],
    [1000, 0, 1e5],
    [455760177.31, 231.603467653, 909.839609077, 1133.42660751],
    1e-11,
  ],
  ["Shyue's JWL tube", JWL, [1.7, 0, 10], [1, 0, 0.5], [4.407102, 1.695236, 0.888077, 3.78128], 1e-6],
  [
    "Sod's tube with a covolume",
    NOBLE_ABEL,
    [1, 0, 1],
    [0.125, 0, 0.1],
    [0.277370367851, 0.828580654437, 0.487925481359, 0.24217127361],
    1e-11,
  ],
])("%s has its known star state", (_, model, left, right, star, share) => {
  expectDigits(starOf(wavesOf(model, left, right)), star, share);
});

describe.each([
  ["by pInf", WATER],
  ["as a formula", WATER_FORMULA],
])("water, %s", (_, model) => {
  test("has its known wave speeds", () => {
    const speeds = speedsOf(wavesOf(model, [1000, 0, 1e9], [1000, 0, 1e5]));
    expectDigits(speeds, [-2653.29983228, -2027.97046962, 231.603467653, 1967.41517701], 1e-11);
  });

  test("bears a negative pressure between two fans", () => {
    const waves = wavesOf(model, [1000, -100, 1e5], [1000, 100, 1e5]);
    expect(kindsOf(waves)).toEqual(["rarefaction", "rarefaction"]);
    expectDigits(starOf(waves).toSpliced(1, 1), [-149174314.834, 937.064151574, 937.064151574], 1e-11);
  });

  test("carries a jump of one pascal as two sound waves", () => {
    const waves = wavesOf(model, [1000, 0, 1e5 + 1], [1000, 0, 1e5]);
    const impedance = Math.sqrt(1000 * 4.4 * 6.001e8);
    expect([waves[0].kind, waves.at(-1).kind]).toEqual(["rarefaction", "shock"]);
    expectDigits([starOf(waves)[0] - 1e5, starOf(waves)[1]], [1 / 2, 1 / (2 * impedance)], 1e-5);
  });

  test("keeps the energy (p + gamma pInf)/(gamma - 1) of its data", () => {
    const field = solutionOf(model, riemann([1000, 0, 1e9], [1000, 0, 1e5], 0.5), { time: 1e-4 }).at(1e-4);
    expectDigits(averageOf(field, 0, 1), [1000, 1e-4 * (1e9 - 1e5), (5.0005e8 + 4.4 * 6e8) / 3.4], 1e-12);
  });

  test("has no reference once it cavitates, which takes a speed of 2 c/(gamma - 1) = 956", () => {
    expect(tube(model, [1000, -900, 1e5], [1000, 900, 1e5]).kind).toBe("exact");
    expect(tube(model, [1000, -960, 1e5], [1000, 960, 1e5]).reason).toMatch(/vacuum/);
  });
});

test("a shock beside the pole of a covolume is an ideal gas's in the volume 1/rho - b", () => {
  const [real, ideal] = [
    [NOBLE_ABEL, 3.3],
    [{ id: "euler" }, 1 / (1 / 3.3 - 0.3)],
  ].map(([model, rho]) => wavesOf(model, [rho, 5, 1], [rho, -5, 1])[0].right);
  expectDigits([real[0], real[2]], [1 / (1 / ideal[0] + 0.3), ideal[2]], 1e-10);
});

test("a pressure that is not linear in e is inverted to round-off", () => {
  const { model } = problemOf({ id: "euler", pressure: "rho * sqrt(e)" }, riemann([1, 0, 1], [1, 0, 1]));
  expectNear([model.toConserved([2, 0, 6])[2], model.toConserved([1, 0, 0.01])[2]], [18, 1e-4]);
});

test("an equation of state that is not convex along a wave gives no reference", () => {
  const wavy = { id: "euler", pressure: "0.4*rho*e + 0.15*sin(8*rho)" };
  expect(tube(wavy, [2, 0, 4], [0.5, 0, 0.5]).reason).toMatch(/not convex/);
});

test.each([
  [WATER, [1000, 0, -6.1e8], "is not above -pInf"],
  [WATER, [0, 0, 0], "the density 0 is not positive"],
  [NOBLE_ABEL, [4, 0, 1], "the square of the speed of sound is -"],
  [{ id: "euler", pressure: "rho * sqrt(e)" }, [1, 0, -1], "no energy gives the pressure -1"],
  [{ ...NOBLE_ABEL, pInf: 1 }, [1, 0, 1], "leave out gamma and pInf"],
  [{ id: "euler", pressure: "rho^2" }, [1, 0, 1], "it must depend on e"],
])("bad data and parameters are refused with their cause (%#)", (model, state, message) => {
  expect(() => problemOf(model, riemann(state, state))).toThrow(message);
});

test("the gas of two dimensions refuses pInf, and does not ignore it", () => {
  const domain = [0, 1].map(() => [0, 1]);
  expect(() =>
    createProblem({ model: WATER, initial: { kind: "constant", state: [1, 0, 0, 1] }, domain, time: 1 }),
  ).toThrow(/pInf/);
});
