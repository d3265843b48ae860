import { expect, test } from "vitest";
import { verify } from "../suite/verify.js";

const balance = (scheme, problem) => verify(scheme, problem, { checks: ["well-balanced"], cells: [30] }).checks[0];
const lake = (bed, level, rest = {}) => ({
  model: { id: "shallow-water", bed },
  initial: { kind: "lake", level },
  domain: [0, 1],
  time: 0.3,
  ...rest,
});

test.each([
  ["with islands", lake("sin(9x)", 0.4)],
  ["high above the datum", lake("2000 + x^2", 2001.5)],
  ["in a periodic domain", lake("abs(sin(pi x))", 2, { boundary: "periodic" })],
  ["between exact ends", lake("x", 1.02, { boundary: "exact" })],
])("hydrostatic reconstruction keeps a lake %s at rest, at either order", (_, problem) => {
  for (const order of [1, 2]) expect(balance(`hydrostatic:order=${order}`, problem).verdict).toBe("pass");
});

test("a plain source stirs a lake, even over a bed that is a billionth of its depth", () => {
  expect(balance("hll", lake("1e-9 sin(9x)", 1))).toMatchObject({ verdict: "fail", witness: { cells: 30 } });
});

test("a steady flow is not at rest, and a bowl is not steady", () => {
  for (const problem of ["hill-subcritical", "thacker"])
    expect(balance("hydrostatic", problem).verdict).toBe("not-applicable");
});
