import { expect, test, vi } from "vitest";
import { cached } from "./cache.js";

test("one evaluation serves the states within reach on its side, scaled about the inflection point", () => {
  const partner = vi.fn((u) => 1 - 0.75 * (u - 1));
  const states = [1.05, 1.1, 0.99, 3, 1.05];
  expect(states.map(cached(partner, 1, 0.1))).toEqual(states.map((u) => expect.closeTo(1.75 - 0.75 * u, 14)));
  expect(partner.mock.calls.flat()).toEqual([1.05, 0.99, 3]);
});
