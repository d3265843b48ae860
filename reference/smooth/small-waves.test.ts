import { expect, test } from "vitest";
import { findRoot } from "../math/roots.js";
import { samplesOf } from "../problem/profile.js";
import { BURGERS, expectNear, formulas, problemOf, reasonOf, solutionOf } from "../testing/problems.js";
import { smallWavesMethod } from "./small-waves.js";

const GAS = { id: "euler", gamma: "5/3" };
const PERIODIC = { boundary: "periodic", time: 1 };
/** Sound that runs to the left at the speed 1. */
const sound = (size, phase = "x") =>
  [1, 0, 0.6].map((base, k) => `${base} + ${k === 1 ? -size : size} sin(2 pi*(${phase}))`);

test("a pressure ripple parts into two sound waves and leaves an entropy wave behind", () => {
  const solution = solutionOf(GAS, formulas(1, 0, "0.6 + 1e-7 sin(2 pi x)"), PERIODIC);
  expect(solution).toMatchObject({ method: "linearised waves", regularity: "smooth" });
  const [x, t] = [0.3, 0.2].map((value) => 2 * Math.PI * value);
  const standing = 1e-7 * Math.sin(x) * Math.cos(t);
  expectNear(solution.at(0.2).value([0.3]), [
    1 + standing - 1e-7 * Math.sin(x),
    -1e-7 * Math.cos(x) * Math.sin(t),
    0.6 + standing,
  ]);
});

test.each([1e-4, 1e-6])(
  "the accuracy of a linearised wave of height %d bounds its true error, within a factor of 4",
  (size) => {
    // A simple wave in water: u - 2 sqrt(h) is constant, and c = sqrt(h) moves at 3 c - 2.
    const celerity = (y) => 1 + size * Math.sin(2 * Math.PI * y);
    const data = formulas(`(1 + ${size} sin(2 pi x))^2`, `2 * ${size} sin(2 pi x)`);
    const solution = smallWavesMethod(problemOf({ id: "shallow-water", gravity: 1 }, data, { ...PERIODIC, time: 0.7 }));
    const errors = samplesOf([0, 1], 50).map((x) => {
      const foot = findRoot((y) => y + 0.7 * (3 * celerity(y) - 2) - x, x - 1, x);
      return Math.abs(solution.at(0.7).value([x])[0] - celerity(foot) ** 2);
    });
    expect(Math.max(...errors)).toBeLessThan(solution.accuracy.h);
    expect(Math.max(...errors)).toBeGreaterThan(solution.accuracy.h / 4);
  },
);

test("the units do not matter", () => {
  const air = solutionOf({ id: "euler" }, formulas(1.4, "1e-4 sin(x)", 1e5), {
    ...PERIODIC,
    domain: [0, "2 pi"],
    time: 0.01,
  });
  expectNear(air.at(0.01).value([1])[1], 1e-4 * Math.sin(1) * Math.cos(0.01 * Math.sqrt(1e5)), air.accuracy.u);
  expect(air.accuracy.u).toBeLessThan(1e-9);
});

test("a wave that steepens, or that jumps, is not linearised", () => {
  expect(reasonOf(GAS, formulas(1, "0.01 sin(2 pi x)", 0.6), PERIODIC)).toMatch(/no exact solution/);
  expect(reasonOf(GAS, formulas(1, "1e-6 sin(2 pi x)", 0.6), { ...PERIODIC, time: 1e4 })).toMatch(/no exact solution/);
  expect(reasonOf(GAS, formulas(1, "1e-6 x", 0.6), PERIODIC)).toMatch(/no exact solution/);
});

test("a stated sound wave is good to its steepening, (gamma + 1) pi a^2 t / 2 in u", () => {
  const { accuracy } = solutionOf(GAS, formulas(...sound(1e-6)), { ...PERIODIC, solution: sound(1e-6, "x + t") });
  const steepening = (4 / 3) * Math.PI * 1e-12;
  expect(accuracy.u).toBeGreaterThan(steepening);
  expect(accuracy.u).toBeLessThan(3 * steepening);
});

test("a stated solution that is exact has no floor of its own", () => {
  const rest = {
    boundary: "periodic",
    source: ["2 pi cos(2 pi*(x - t)) * (u - 1)"],
    solution: ["2 + sin(2 pi*(x - t))"],
  };
  expect(solutionOf(BURGERS, formulas("2 + sin(2 pi x)"), rest).accuracy).toBeUndefined();
  const air = ["exp(-x)", 0, "exp(-x)"];
  const weight = { boundary: "wall", source: [0, "-rho", "-rho u"], solution: air };
  expect(solutionOf(GAS, formulas(...air), weight).accuracy).toBeUndefined();
});

test("a stated wave too large to pass as exact serves as linearised, unless its speed is wrong", () => {
  const wave = (phase) => solutionOf(GAS, undefined, { ...PERIODIC, solution: sound(1e-4, phase) });
  expect(wave("x + t").accuracy.u).toBeGreaterThan((4 / 3) * Math.PI * 1e-8);
  expect(() => wave("x + 1.01 t")).toThrow(/does not solve/);
});

test("a small hump of isothermal gas stands as cos(2 pi c t)", () => {
  const model = { id: "isothermal-euler", soundSpeed: 2 };
  const { at, accuracy } = solutionOf(model, formulas("1 + 1e-6*sin(2*pi*x)", 0), { boundary: "periodic" });
  expect(accuracy.rho).toBeLessThan(1e-11);
  expectNear(at(0.1).value([0.25])[0], 1 + 1e-6 * Math.cos(0.4 * Math.PI), accuracy.rho);
});
