import fc from "fast-check";
import { expect, test } from "vitest";
import { rounding, thin } from "./thin.js";

const grid = (n) => Array.from({ length: n }, (_, i) => i);

test("a step keeps its ends and the two points of its jump, and nothing else", () => {
  const x = grid(10_000);
  expect(
    thin(
      x,
      x.map((i) => (i < 6180 ? 1 : 0)),
      100,
    ),
  ).toEqual({ x: [0, 6179, 6180, 9999], y: [1, 1, 0, 0] });
});

test("a spike of one cell survives among ten thousand, though it is not the largest value", () => {
  const x = grid(10_000);
  const y = x.map((i) => Math.sin(i / 500) + (i === 3142 ? 0.1 : 0));
  expect(thin(x, y, 100).x).toEqual(expect.arrayContaining([3141, 3142, 3143]));
});

test("a sine is drawn to a thousandth of its range, and its rounding", () => {
  const x = grid(2000);
  const y = x.map((i) => Math.sin((2 * Math.PI * i) / 2000));
  const curve = thin(x, y, 160);
  const drawn = (at) => {
    const k = Math.max(
      1,
      curve.x.findIndex((value) => value >= at),
    );
    return curve.y[k - 1] + ((curve.y[k] - curve.y[k - 1]) * (at - curve.x[k - 1])) / (curve.x[k] - curve.x[k - 1]);
  };
  expect(Math.max(...x.map((i) => Math.abs(drawn(i) - y[i])))).toBeLessThan(2e-3 + 5e-5);
  expect(curve.x.length).toBeLessThan(80);
});

test("any curve keeps its extremes within the budget", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 1, maxLength: 200, size: "max" }), (y) => {
      const kept = thin(grid(y.length), y, 8).y;
      expect(kept.length).toBeLessThanOrEqual(8);
      expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...y), Math.max(...y)]);
    }),
    { seed: 1 },
  );
});

test("values that are not finite are left out", () => {
  expect(thin([0, 1, 2, 3], [1, NaN, Infinity, 2], 10)).toEqual({ x: [0, 3], y: [1, 2] });
  expect(thin([0], [NaN], 10)).toEqual({ x: [], y: [] });
});

test("rounding follows the range, so a small wave on a large mean is kept", () => {
  expect(rounding([1000, 1000.001001])(1000.000123456)).toBe(1000.0001235);
  expect(rounding([0, 1e-200])(1.2345678e-201)).toBe(1.235e-201);
  expect(rounding([0, 1])(1e-17)).toBe(0);
});
