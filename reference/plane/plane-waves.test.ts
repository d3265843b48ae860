import { expect, test } from "vitest";
import { EULER, expectNear, formulas, reasonOf, solutionOf } from "../testing/problems.js";

const periodic = (...lengths) => ({ domain: lengths.map((length) => [0, length]), boundary: "periodic" });
/** With k = 2 pi (1/2, 1), and in space 2 pi (1/3, 2/3, 2/3), whose length is 2 pi. */
const [FLAT, SOLID] = ["sin(pi*x + 2*pi*y)", "sin(2*pi*(x + 2*y + 2*z)/3)"];

test("a small hump of water stands obliquely, with the frequency |k| sqrt(g h)", () => {
  const solution = solutionOf({ id: "shallow-water", gravity: 4 }, formulas(`1 + 1e-6*${FLAT}`, 0, 0), periodic(2, 1));
  const [turn, phase] = [0.2 * Math.PI * Math.sqrt(5), Math.PI * 0.3 + 2 * Math.PI * 0.8];
  const speed = (-2e-6 * Math.sin(turn) * Math.cos(phase)) / Math.sqrt(5);
  expect(solution.accuracy.h).toBeLessThan(2e-11);
  expectNear(
    solution.at(0.1).value([0.3, 0.8]),
    [1 + 1e-6 * Math.cos(turn) * Math.sin(phase), speed, 2 * speed],
    2e-11,
  );
});

test("a sound wave in space runs along its normal with the wind, and a box has the mean of a sine", () => {
  const wave = (base, share) => `${base} + 1e-6*${share}*${SOLID}`;
  const data = formulas(wave(1, 1), wave(0.6, "1/3"), wave(0, "2/3"), wave(0.3, "2/3"), wave("1/1.4", 1));
  const solution = solutionOf(EULER, data, periodic(3, 1.5, 1.5));
  const sinc = (x) => Math.sin(x) / x;
  // The wind has 0.4 along the normal. The box has its centre at the distance 1.5, and spans 0.2 along each axis.
  const mean = Math.sin(2 * Math.PI * (1.5 - 0.14)) * sinc((0.2 * Math.PI) / 3) * sinc((0.4 * Math.PI) / 3) ** 2;
  const sides = [2.5, 0.4, 0.6].map((centre) => [centre - 0.1, centre + 0.1]);
  expectNear(solution.at(0.1).average({ kind: "box", sides })[0], 1 + 1e-6 * mean, 1e-11);
});

test("in an oblique simple wave with gamma = 3 each state keeps the speed u + rho", () => {
  const s = `${FLAT}/10`;
  const data = formulas(`1 + ${s}`, `${s}/sqrt(5)`, `2*${s}/sqrt(5)`, `(1 + ${s})^3/3`);
  const field = solutionOf({ id: "euler", gamma: 3 }, data, periodic(2, 1)).at(0.1);
  const rise = Math.sin(Math.PI * 1.7 + 2 * Math.PI * 0.6) / 10;
  const way = (0.1 * (1 + 2 * rise)) / Math.sqrt(5);
  expectNear(field.value([1.7 + way, 0.6 + 2 * way])[0], 1 + rise);
});

test.each([
  ["two directions", "sin(pi*x) + sin(2*pi*y)", periodic(2, 1)],
  ["no period along x", FLAT, periodic(2.5, 1)],
  [
    "walls that it runs into",
    FLAT,
    { ...periodic(2, 1), boundary: { left: "wall", right: "wall", bottom: "periodic", top: "periodic" } },
  ],
])("a disturbance with %s has no reference", (_, shape, rest) =>
  expect(reasonOf(EULER, formulas(1, 0, 0, `1 + 1e-6*(${shape})`), rest)).toMatch(/no exact solution|disturbs/),
);
