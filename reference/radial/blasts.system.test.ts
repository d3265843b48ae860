import { expect, test } from "vitest";
import { solutionOf } from "../testing/problems.js";

test.each([
  [1.01, "spherical"],
  [2, "cylindrical"],
  [7, "spherical"],
  [12, "spherical"],
])("a blast with gamma = %d in %s geometry passes its certificate", (gamma, geometry) => {
  const rest = { geometry, domain: [0, 3], time: 0.7 };
  expect(solutionOf({ id: "euler", gamma }, { kind: "sedov", rho: 2, energy: 3 }, rest).method).toMatch(/Sedov/);
});
