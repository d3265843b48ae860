import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { solveOde } from "../../../../reference/math/ode.js";
import { stateAt } from "../../../../reference/waves.js";
import { named } from "../testing/nonclassical-scalar.js";
import { busAdvance } from "./bus-step.js";

const { model, riemann } = createProblem(
  named("bus-fan", { model: { id: "moving-bottleneck", maxSpeed: 3, maxDensity: 2, busSpeed: 1, capacityRatio: 0.5 } }),
);

test.each([
  ["stays short of a fan", 1.9, 1.5, 5],
  ["crosses a fan", 1.9, 1.7, 0.1],
  ["ends inside a fan", 1.9, 0.2, 2],
  ["reaches its own speed in a fan", 1.9, 0.2, 0.1],
  ["meets a shock", 1.2, 1.9, 0.3],
  ["is at full speed", 1.2, 0.2, 0.1],
])("a bus that %s follows y' = omega(rho), with V and R other than 1", (_, own, next, gap) => {
  const solution = riemann.solve([own], [next]);
  const slope = (t, [y]) => [model.omega(stateAt(solution, (y - gap) / t)[0])];
  expect(busAdvance(model, own, next, gap, 1)).toBeCloseTo(solveOde(slope, [0], [0, 1]).state[0], 7);
});
