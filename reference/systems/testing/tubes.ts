import fc from "fast-check";
import { expect } from "vitest";
import { referenceOf } from "../../exact.js";
import { problemOf, riemann } from "../../testing/problems.js";

export const WATER = { id: "euler", gamma: 4.4, pInf: 6e8 };
export const NOBLE_ABEL = { id: "euler", pressure: "0.4*rho*e / (1 - 0.3*rho)" };
export const RELATIVISTIC = { id: "relativistic-euler", gamma: "5/3" };
export const system = (variables, flux, physical?) => ({ id: "system", variables, flux, physical });
export const GAS_SYSTEM = system(["r", "m", "w"], ["m", "0.8*m^2/r + 0.4*w", "(1.4*w - 0.2*m^2/r)*m/r"], ["r > 0"]);
export const TRAFFIC = system(["r", "y"], ["y - r^3", "y^2/r - y*r^2"], ["r > 0"]);

/** The reference of a Riemann problem on the whole line. */
export const tube = (model, left, right) =>
  referenceOf(problemOf(model, riemann(left, right, 0.5), { boundary: "exact" }));

export function wavesOf(model, left, right) {
  const reference = tube(model, left, right);
  if (reference.kind !== "exact") throw new Error(`no exact solution: ${reference.reason}`);
  return reference.solution.waves;
}

export const kindsOf = (waves) => waves.map(({ kind }) => kind);
export const speedsOf = (waves) => waves.flatMap((wave) => wave.speeds ?? wave.speed);

/** Compares numbers, or nested lists of them, each to a share of its own size. */
export function expectDigits(actual, expected, share) {
  const [got, wanted] = [actual, expected].map((value) => [value].flat(3));
  expect(got).toHaveLength(wanted.length);
  for (const [i, value] of wanted.entries())
    expect(Math.abs(got[i] - value), `entry ${i} is ${got[i]}, not ${value}`).toBeLessThanOrEqual(
      share * Math.abs(value),
    );
}

/** `count` values of `draw`, which is given seeded draws: even between two bounds, or even in the logarithm. */
export function seeded(count, draw) {
  const integers = fc.sample(fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })), { seed: 19, numRuns: 40 * count });
  const even = (low, high) => low + ((high - low) * integers.pop()) / 2 ** 30;
  const spread = (low, high) => low * (high / low) ** even(0, 1);
  const values = [];
  while (values.length < count) {
    const value = draw(even, spread);
    if (value) values.push(value);
  }
  return values;
}
