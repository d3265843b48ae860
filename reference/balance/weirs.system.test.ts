import { expect, test } from "vitest";
import { solutionOf } from "../testing/problems.js";

test.each([
  ["a pointed weir", "max(0, 0.2 - 0.1*abs(x - 10))"],
  ["a flat-topped weir", "min(0.15, max(0, 0.3 - 0.1*abs(x - 10)))"],
  ["a hill far above the datum", "1000 + 0.3*sech(x - 10)"],
])("the flow over %s is critical on top, and certified", (_, bed) => {
  const flow = { kind: "steady-flow", discharge: 0.18, depth: 0.3 };
  const solution = solutionOf({ id: "shallow-water", bed }, flow, { domain: [0, 25] });
  expect(solution.at(0).value([10])[0]).toBeCloseTo(Math.cbrt(0.18 ** 2 / 9.81), 12);
});
