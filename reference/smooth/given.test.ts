import { expect, test } from "vitest";
import { averageOf, BURGERS, dirichlet, EULER, expectNear, formulas, scalar, solutionOf } from "../testing/problems.js";

const MANUFACTURED = {
  boundary: "periodic",
  source: ["2 pi cos(2 pi*(x - t)) * (u - 1)"],
  solution: ["2 + sin(2 pi*(x - t))"],
};
const manufactured = (change = {}) => solutionOf(BURGERS, formulas("2 + sin(2 pi x)"), { ...MANUFACTURED, ...change });

test("a manufactured solution is verified and used", () => {
  const solution = manufactured();
  expect(solution).toMatchObject({ method: "given solution", regularity: "smooth" });
  expectNear(averageOf(solution.at(0.1), 0.1, 0.6), [2 + 2 / Math.PI]);
});

test.each([
  [{ source: undefined }, /does not solve the equation for u/],
  [{ solution: ["2 + sin(2 pi*(x - 1.0000001 t))"] }, /does not solve the equation/],
  [{ solution: ["2 + cos(2 pi*(x - t))"] }, /but the initial data are/],
  [{ solution: ["sqrt(x - t)"] }, /not physical/],
  [{ boundary: "outflow" }, /left boundary condition \(outflow\)/],
  [{ boundary: { left: dirichlet(2), right: "outflow" } }, /left boundary condition \(dirichlet\)/],
  [{ domain: [0, 1.5] }, /boundary condition \(periodic\)/],
])("with %j it is refused", (change, message) => expect(() => manufactured(change)).toThrow(message));

test("a standing wave satisfies walls, and a travelling one does not", () => {
  const between = (u0, solution) =>
    solutionOf({ id: "wave" }, formulas("cos(pi x)", u0), { boundary: "wall", solution });
  expect(between(0, ["cos(pi x) cos(pi t)", "sin(pi x) sin(pi t)"]).regularity).toBe("smooth");
  expect(() => between("cos(pi x)", Array(2).fill("cos(pi*(x - t))"))).toThrow(/\(wall\)/);
});

test("a kink is located", () => {
  const kinked = solutionOf(scalar("u"), formulas("abs(x - 0.3)"), {
    boundary: "exact",
    solution: ["abs(x - t - 0.3)"],
  });
  expectNear(kinked.at(0.1).breaks, [0.4]);
  expect(kinked.regularity).toBe("kinked");
});

const stated = (model, solution, rest = {}) => solutionOf(model, undefined, { solution, boundary: "exact", ...rest });

test("a shock that slows down between two ramps is verified, and its averages are split at it", () => {
  const solution = stated(BURGERS, ["x < sqrt(1 + t)/2 ? x/(1 + t) : 0"], { time: 1.25 });
  expect(solution.regularity).toBe("discontinuous");
  expectNear(averageOf(solution.at(1.25), 0, 1), [1 / 8]);
});

test("a fan out of a jump is judged as a solution with jumps", () =>
  expect(stated(BURGERS, ["x < 0.5 ? 0 : x < 0.5 + t ? (x - 0.5)/t : 1"]).regularity).toBe("discontinuous"));

/** A shock of Mach number 2 in air, which runs to the right at the speed 2. */
const shock = (behind, ahead) => behind.map((value, k) => `x < 0.9 + 2t ? ${value} : ${ahead[k]}`);
const [HOT, COLD] = [
  ["56/15", 1.25, 4.5],
  [1.4, 0, 1],
];

test("a shock in a gas is verified, unless it leaves by an open end that would reflect it", () => {
  expect(stated(EULER, shock(HOT, COLD)).regularity).toBe("discontinuous");
  expect(() => stated(EULER, shock(HOT, COLD), { boundary: "outflow" })).toThrow(/at t = 0.05 .* right boundary/);
});

test.each([
  [BURGERS, ["sign(x - 0.5)"], /jump at x = 0.5, .* is not admissible/],
  [BURGERS, ["x < 0.5 + 0.500001 t ? 1 : 0"], /breaks the jump condition for u/],
  // It satisfies Lax's inequalities, but its chord cuts the flux.
  [scalar("u^4 - u^2"), ["x < 0.5 ? 0.9 : -0.9"], /not admissible/],
  [EULER, shock(COLD, HOT), /not admissible/],
  [EULER, shock(HOT.with(2, 4.51), COLD), /jump condition for momentum/],
])("in %j the jump %j is refused", (model, solution, message) =>
  expect(() => stated(model, solution)).toThrow(message),
);

test.each([
  [scalar("u"), "exp(-((x - 0.63 - t/2)/0.015)^2)"],
  [scalar("u"), "max(0, 1 - abs(x - 0.63 - t/2)/0.05)"],
  [scalar("u"), "1e-3 * max(0, 1 - abs(x - 0.63 - t/2)/1e-4) + 1"],
  [BURGERS, "exp(-((x - 0.65)/0.02)^2)"],
])("in %j the pulse %s is refused for its speed, though nothing crosses the sides of its box", (model, pulse) =>
  expect(() => stated(model, [pulse], { time: 0.05 })).toThrow(/does not solve the equation for u/),
);

test("a solution that reaches an end in the last thousandth of the time must satisfy it", () => {
  const boundary = { left: "exact", right: dirichlet(0) };
  const until = (time) => stated(scalar("u"), ["max(0, 0.9 + t - x)"], { boundary, time });
  expect(until(0.1).regularity).toBe("kinked");
  expect(() => until(0.1001)).toThrow(/right boundary condition/);
});
