import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { createLine } from "../../../simulation/line.js";
import { distance, onCells } from "../../papers/testing/flux-limited.js";
import { BaseFlux } from "./base-flux.js";

// f = u^3 - 3u has its maximum 2 at -1 and its minimum -2 at 1; f(-2) = -2, f(2) = 2, f(0) = 0, max|f'| = 9.
test.each([
  ["godunov", [2, -2, 2]],
  ["engquist-osher", [2, -6, 4]],
  ["lax-friedrichs", [8, -18, 10]],
])("%s has its known values across one and two sonic points", (name, faces) => {
  const line = createLine(createProblem(onCells("u^3 - 3*u", [0, -2, 2])), 3, 2);
  const base = new BaseFlux(line, name);
  base.evaluate(line.padded[0]);
  expect(distance(faces, [...base.g.subarray(2, 5)])).toBeLessThan(1e-12);
  expect(distance(faces, [base.between(0, -2), base.between(-2, 2), base.between(2, 0)])).toBeLessThan(1e-12);
});
