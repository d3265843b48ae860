import { expect, test } from "vitest";
import { createProblem } from "../../../../../reference/create-problem.js";
import { PLANE_GAS } from "../testing/runs.js";
import { elementOf } from "./element.js";
import { simplexRule } from "./rules.js";
import { simplicesOf } from "./simplices.js";
import { triangulate } from "./triangulate.js";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

test.each([0, 1, 2, 3])("the rule on triangles for p = %i is exact to degree 2p + 2", (p) => {
  const { points, weights } = simplexRule(2, p);
  for (let i = 0; i <= 2 * p + 2; i++)
    for (let j = 0; i + j <= 2 * p + 2; j++) {
      const mean = points.reduce((sum, [x, y], q) => sum + weights[q] * x ** i * y ** j, 0);
      expect(mean).toBeCloseTo((2 * factorial(i) * factorial(j)) / factorial(i + j + 2), 14);
    }
});

test.each([
  [1, 10],
  [2, 20],
])("in %i dimensions the cubics in space and time have an orthonormal basis of %i", (dimension, count) => {
  const { size, inside } = elementOf(dimension, 3);
  expect(size).toBe(count);
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) {
      const { basis, weights } = inside;
      const inner = weights.reduce((sum, w, q) => sum + w * basis[q * size + i] * basis[q * size + j], 0);
      expect(inner).toBeCloseTo(i === j ? 1 : 0, 12);
    }
});

test.each([4, 7, 12, 23])("%i cells a side give about 2 N^2 triangles that fill the rectangle, none thin", (cells) => {
  const { vertices, corners, volumes } = triangulate([-0.3, 1.1], [0.1, 0.8], cells, 5);
  expect(Math.abs(volumes.length / (2 * cells ** 2) - 1)).toBeLessThan(1.5 / cells);
  expect(volumes.reduce((sum, area) => sum + area)).toBeCloseTo(1.4 * 0.7, 13);
  const leastSine = (area, t) => {
    const [, b, c] = [0, 1, 2]
      .map((k) => [corners[3 * t + k], corners[3 * t + ((k + 1) % 3)]])
      .map(([from, to]) => Math.hypot(...[0, 1].map((axis) => vertices[2 * to + axis] - vertices[2 * from + axis])))
      .sort((s, t) => s - t);
    return (2 * area) / (b * c);
  };
  expect(Math.min(...volumes.map(leastSine))).toBeGreaterThan(Math.sin((25 * Math.PI) / 180));
});

test("a seed gives the same mesh every time, and another seed another", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => triangulate([0, 1], [0, 1], 4, seed));
  expect(again).toEqual(first);
  expect(other.vertices).not.toEqual(first.vertices);
});

test.each([1, 2, 5])("on a periodic mesh of %i a side the two cells of each face see the same points", (cells) => {
  const { faces, mesh, pointIn } = simplicesOf(createProblem(PLANE_GAS), cells, 1);
  const { innerSides, outerSides } = elementOf(2, 1);
  expect(faces).toHaveLength(1.5 * mesh.volumes.length);
  for (const { inner, outer } of faces)
    for (const [q, [, ...point]] of innerSides[inner.side].points.entries()) {
      const [x, y] = pointIn(inner.cell, point);
      const [X, Y] = pointIn(outer.cell, outerSides[outer.side].points[q].slice(1));
      expect(Math.hypot(Math.sin((Math.PI * (x - X)) / 2), Math.sin(Math.PI * (y - Y)))).toBeLessThan(1e-14);
    }
});
