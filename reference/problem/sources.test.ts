import { expect, test } from "vitest";
import { referenceOf } from "../exact.js";
import { BURGERS, EULER, expectNear, problemOf, scalar } from "../testing/problems.js";

const manufactured = (model, solution, rest = {}) =>
  problemOf(model, undefined, { solution, source: "derived", boundary: "exact", ...rest });

function sourceAt(problem, point, t) {
  const { solution } = referenceOf(problem);
  expect(solution.accuracy).toBeUndefined();
  return problem.source(problem.model.toConserved(solution.at(t).value(point)), point, t);
}

test("the derived source of Burgers' equation is u_t + u u_x, and the data are the solution at t = 0", () => {
  const problem = manufactured(BURGERS, ["2 + sin(x - 3t)"]);
  expectNear(problem.initial.value([0.4]), 2 + Math.sin(0.4));
  expectNear(sourceAt(problem, [0.4], 0.1), Math.cos(0.1) * (Math.sin(0.1) - 1), 1e-12);
});

test("that of a gas is the one worked out by hand, in any units", () => {
  // With u = 1 and p = P rho: rho_t + rho_x = 0, so only the pressure is left, in the momentum.
  for (const P of [1, 1e5]) {
    const source = sourceAt(manufactured(EULER, ["2 + sin(x - t)", 1, `${P} * (2 + sin(x - t))`]), [0.4], 0.1);
    expectNear(source, [0, P * Math.cos(0.3), P * Math.cos(0.3)], 1e-11 * P);
  }
});

test("in the plane it has the flux along y too", () => {
  const problem = manufactured(EULER, [1, "sin(y)", "x * t", 1], {
    domain: [
      [0, 1],
      [0, 1],
    ],
  });
  const [x, y, t] = [0.3, 0.6, 0.1];
  const force = [x * t * Math.cos(y), x + Math.sin(y) * t];
  expectNear(sourceAt(problem, [x, y], t), [0, ...force, Math.sin(y) * force[0] + x * t * force[1]], 1e-12);
});

test("it takes in the widening of a sphere, and a flux that depends on x", () => {
  const sphere = manufactured({ id: "isothermal-euler" }, [1, "x"], { geometry: "spherical" });
  expectNear(sourceAt(sphere, [0.5], 0), [3, 4 * 0.5 + 2 / 0.5], 1e-12);
  expectNear(sourceAt(manufactured(scalar("exp(x) * u"), ["x"]), [0.5], 0), 1.5 * Math.exp(0.5), 1e-12);
});

test("a bed keeps its own source, which follows the depth that a scheme has", () => {
  const { source } = manufactured({ id: "shallow-water", gravity: 2, bed: "3x" }, [1, 0]);
  expectNear([source([1, 0], [0.5], 0), source([1.5, 0], [0.5], 0)], [0, 0, 0, -3]);
});

test("nothing is derived without a solution", () => {
  expect(() => problemOf(BURGERS, { kind: "constant", state: [1] }, { source: "derived" })).toThrow(
    /Add the key solution/,
  );
  expect(() => problemOf(BURGERS, undefined)).toThrow(/initial: it is missing/);
});
