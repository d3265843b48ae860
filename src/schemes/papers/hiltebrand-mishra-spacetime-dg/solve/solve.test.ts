import { expect, test } from "vitest";
import { multiplyVector, solve } from "../../../../../reference/math/linear-algebra.js";
import { inner } from "../../../kit/vectors.js";
import { BlockMatrix } from "./block-matrix.js";
import { newton } from "./newton.js";

/** Five cells of three unknowns. The zeros on the diagonal call for pivoting. */
function system(links) {
  const matrix = new BlockMatrix(5, 3, links);
  const dense = Array.from({ length: 15 }, () => Array(15).fill(0));
  const fill = (at, row, column) => {
    for (let e = 0; e < 9; e++) {
      const [i, j] = [Math.floor(e / 3), e % 3];
      matrix.entries[at + e] = row !== column ? Math.sin((at + e) ** 2) : j === (i + 1) % 3 ? 2.5 : 0;
      dense[3 * row + i][3 * column + j] += matrix.entries[at + e];
    }
  };
  for (let cell = 0; cell < 5; cell++) fill(matrix.diagonal(cell), cell, cell);
  for (const [link, [a, b]] of links.entries()) {
    fill(matrix.coupling(link, 0), a, b);
    fill(matrix.coupling(link, 1), b, a);
  }
  matrix.factor();
  const x = dense.map((_, i) => Math.cos(i));
  const found = matrix.solve(Float64Array.from(multiplyVector(dense, x)));
  return Math.hypot(...found.map((value, i) => value - x[i])) / Math.hypot(...x);
}
const chain = [0, 1, 2, 3].map((cell) => [cell, cell + 1]);

test("a chain of cells is solved exactly", () => expect(system(chain)).toBeLessThan(1e-13));

test("a ring with a chord is solved well enough for a Newton step", () =>
  expect(system([...chain, [4, 0], [1, 3]])).toBeLessThan(0.05));

function rootOf(f, jacobian, guess) {
  let held = [];
  const equations = {
    inner,
    residual: (v) => Float64Array.from(f(v)),
    satisfied: (_, residual) => Math.hypot(...residual) < 1e-13,
    linearise: (v, frozen) => {
      held = jacobian(v, frozen);
    },
    correction: (residual) => Float64Array.from(solve(held, [...residual])),
  };
  return newton(equations, Float64Array.from(guess), false);
}

test("damping finds the root of arctan from where full steps diverge", () => {
  expect(
    rootOf(
      ([x]) => [Math.atan(x - 1)],
      ([x]) => [[1 / (1 + (x - 1) ** 2)]],
      [6],
    )[0],
  ).toBeCloseTo(1, 12);
});

test("steps with a frozen Jacobian cross a minimum of the residual that is no root", () => {
  // x^3 - 2x + 2 has such a minimum at sqrt(2/3), and its one root is Cardano's.
  const [root] = rootOf(
    ([x]) => [x ** 3 - 2 * x + 2],
    ([x], frozen) => [[frozen ? 8 : 3 * x * x - 2]],
    [1],
  );
  expect(root).toBeCloseTo(-Math.cbrt(1 + Math.sqrt(19 / 27)) - Math.cbrt(1 - Math.sqrt(19 / 27)), 12);
});

test("an equation without a root gives nothing, nor does a guess outside the domain", () => {
  expect(
    rootOf(
      ([x]) => [x * x + 1],
      ([x]) => [[2 * x]],
      [3],
    ),
  ).toBeUndefined();
  expect(
    rootOf(
      ([x]) => [Math.log(x)],
      ([x]) => [[1 / x]],
      [-1],
    ),
  ).toBeUndefined();
});
