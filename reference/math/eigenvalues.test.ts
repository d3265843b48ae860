import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear } from "../testing/problems.js";
import { realEigenvalues } from "./eigenvalues.js";
import { identity, inverse, multiplyMatrices } from "./linear-algebra.js";

test("a matrix that is similar to a diagonal one has its entries as eigenvalues, repeated or not, in any units", () => {
  const tenths = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 49, maxLength: 49 });
  const diagonals = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 7 });
  const property = fc.property(diagonals, tenths, fc.integer({ min: -4, max: 4 }), (values, entries, power) => {
    const unit = identity(values.length);
    const basis = unit.map((row, i) => row.map((one, j) => (one + entries[7 * i + j] / 70) * 10 ** (power * i)));
    const diagonal = unit.map((row, i) => row.map((one) => one * values[i]));
    const matrix = multiplyMatrices(multiplyMatrices(basis, diagonal), inverse(basis));
    expectNear(
      realEigenvalues(matrix),
      values.toSorted((a, b) => a - b),
      1e-11,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [
    [
      [0, 1],
      [-1, 0],
    ],
  ],
  [
    [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
  ],
  [
    [
      [1, Number.NaN],
      [0, 1],
    ],
  ],
  [
    [
      [1, Infinity],
      [1, 1],
    ],
  ],
])("%j has no real eigenvalues", (matrix) => {
  expect(realEigenvalues(matrix)).toBeUndefined();
});
