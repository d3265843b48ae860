import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { totalVariation } from "../../../trace/measures.js";
import { minmod } from "../../kit/limiters.js";
import { cellsOf, residualsOf, started } from "../testing/entropic-muscl.js";
import { constantsOf, theoremSlopes, X0 } from "./limiters.js";
import { engquistOsher, laxFriedrichs, properKruzhkovFlux } from "./proper-fluxes.js";
import { zhaoWuMinmod, zhaoWuMuscl, zhaoWuMusclLocal } from "./schemes.js";
import { semiDiscrete } from "./semi-discrete.js";

const RAMP = Array.from({ length: 11 }, (_, i) => i / 10);

// The figures of the two entropy stable limiters on the rising ramp are those of a second implementation.
test.each(
  [
    [zhaoWuMuscl, -9.449385e-3, -(0.1 ** 3) / 12],
    [zhaoWuMusclLocal, -3.449309e-4, -(0.1 ** 3) / 12],
    [zhaoWuMinmod, 0.1 ** 3 / 12, -(0.1 ** 3) / 12],
  ].map(([scheme, ...rest]) => [scheme.id, ...rest, scheme]),
)("%s has the residual %d on a rising ramp, and %d on a falling one", (_, rising, falling, scheme) => {
  const residuals = (flux, values) => residualsOf(started(scheme, cellsOf(flux, values), 11), "entropy");
  expect(residuals("u^2/2", RAMP)[3]).toBeCloseTo(rising, 9);
  expect(residuals("u^2/2", RAMP.toReversed())[7]).toBeCloseTo(falling, 9);
  const negated = RAMP.map((u) => -u);
  expect(residuals("-u^2/2", negated)[3]).toBeCloseTo(rising, 9);
});

test("the entropy fluxes are proper (2.8), and consistent", () => {
  const problem = createProblem(cellsOf("u^3 - u", [-1, 1]));
  const [l, r, k, step] = [0.9, -0.8, 0.1, 1e-5];
  const gradient = (g) => [g(l + step, r) - g(l - step, r), g(l, r + step) - g(l, r - step)].map((d) => d / (2 * step));
  for (const { h, H } of [laxFriedrichs(problem, 3), engquistOsher(problem)]) {
    const [byLeft, byRight] = gradient(h);
    expect(gradient(H)).toEqual([expect.closeTo(l * byLeft, 8), expect.closeTo(r * byRight, 8)]);
    expect(gradient(properKruzhkovFlux(h, k))).toEqual([expect.closeTo(byLeft, 8), expect.closeTo(-byRight, 8)]);
    expect(H(l, l)).toBeCloseTo((3 * l ** 4) / 4 - l ** 2 / 2, 14);
  }
});

test("the left side of (4.2) is dt/dx times the residual, plus half the squared increment (Theorem 4.1)", () => {
  const values = [0.1, 0.4, 1, 0.7, -0.2, -0.6];
  const simulation = started(zhaoWuMuscl, cellsOf("u^2/2", values), 6, { integrator: "euler" });
  const R = residualsOf(simulation, "entropy");
  const { dt } = simulation.advance(0, 1);
  const expected = values.map((u, j) => expect.closeTo(dt * R[j] + (simulation.rows[0][j] - u) ** 2 / 2, 14));
  expect(residualsOf(simulation, "discrete-entropy")).toEqual(expected);
});

test("a narrow peak of f'' is found", () => {
  const { M2 } = constantsOf(createProblem(cellsOf("sqrt((u - 0.3)^2 + 1e-6)", [-1, 1])), 2);
  expect(M2).toBeCloseTo(1000, 1);
});

test("X0 solves (3.15) at the largest jump, which the X0 printed in (3.17) falls short of", () => {
  const slack = (X, delta) => 4 * delta * (1 - X) - (2 - X) ** 2;
  for (const delta of [1, 2, 7]) expect(slack(X0(delta), delta)).toBeCloseTo(0, 13);
  expect(slack(2 / (Math.sqrt(2) + Math.sqrt(3)), 2)).toBeCloseTo(1.05, 2);
});

/** The largest residual and the growth of variation in a step, with the theorem's constants and some parts replaced. */
function withParts(values, parts) {
  const problem = createProblem(cellsOf("u^2/2", values));
  const constants = constantsOf(problem, 2);
  const method = { ...laxFriedrichs(problem, 9), slopes: theoremSlopes(constants, 2), speed: 9, integrator: "euler" };
  const simulation = semiDiscrete(problem, 0.5, { ...method, ...parts(problem, method) })(values.length);
  const residual = Math.max(...residualsOf(simulation, "entropy"));
  simulation.advance(0, 1);
  return { residual, growth: totalVariation(simulation.rows[0], true) - totalVariation(values, true) };
}

test("q as printed in (3.2), with the forward difference, breaks the inequality and TVD", () => {
  const values = [1, 1, 1, 0.999, 0.3, -0.4, -1, -1, -1, -0.75, 0, 1];
  const printed = (_, { slopes }) => ({ slopes: { p: slopes.p, q: (Dm, Dp) => (Dm ? minmod(1, Dp / Dm) * Dp : 0) } });
  const [used, asPrinted] = [withParts(values, () => ({})), withParts(values, printed)];
  expect(Math.max(used.residual, used.growth)).toBeLessThan(1e-14);
  expect(asPrinted.residual).toBeGreaterThan(1e-3);
  expect(asPrinted.growth).toBeGreaterThan(1e-3);
});

test("with Engquist and Osher's flux the same slopes break the inequality beside a sonic point", () => {
  expect(withParts([-1, -1, -0.5, 0, 0.5, 1, 1], engquistOsher).residual).toBeGreaterThan(1e-3);
});
