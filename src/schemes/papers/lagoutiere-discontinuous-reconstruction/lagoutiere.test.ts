import { expect, test } from "vitest";
import { oleinikSolver } from "../../../../reference/classical/oleinik.js";
import { createProblem } from "../../../../reference/create-problem.js";
import { meanOf } from "../../../../reference/math/quadrature.js";
import { scalarLaw } from "../../../../reference/models/scalar.js";
import { edgesOf, stateAt } from "../../../../reference/waves.js";
import { cellsOf, distance, started } from "../testing/entropic-muscl.js";
import { exactOutflow, mirrored } from "./outflow.js";
import { entropyOf, reconstruct } from "./reconstruction.js";
import { limitedDownwind, reconstructionMax, reconstructionSmooth } from "./schemes.js";

function split(choice, before, u, after, Sigma) {
  const out = { ul: 0, ur: 0, d: 0 };
  reconstruct(choice, before, u, after, Sigma, out);
  return out;
}

test("both reconstructions conserve u and spend the budget, and the first has the larger jump", () => {
  const [max, smooth] = ["max", "smooth"].map((choice) => split(choice, 0, 1, 4, 0.75));
  for (const { ul, ur, d } of [max, smooth]) expect(d * ul + (1 - d) * ur).toBeCloseTo(1, 15);
  for (const one of [max, smooth]) expect(entropyOf(one)).toBeCloseTo(0.75, 15);
  expect([max.ur, smooth.ul]).toEqual([4, 0]);
  expect(max.ur - max.ul).toBeGreaterThan(smooth.ur - smooth.ul);
});

test("the max printed in Lemma 2 would take the entropy of the downwind jump, far above the budget", () => {
  const downwind = entropyOf(split("downwind", 0, 1, 4, 0.75));
  expect(Math.max(0.75, downwind)).toBe(2);
  expect(entropyOf(split("max", 0, 1, 4, 0.75))).toBeCloseTo(Math.min(0.75, downwind), 15);
  expect(entropyOf(split("max", 0, 1, 4, 3))).toBeCloseTo(Math.min(3, downwind), 15);
});

test("the flux of the last experiment jumps at 1 as printed, and with 4/(5 - u) has the printed entropy flux", () => {
  expect(() => createProblem(cellsOf("u <= 1 ? 1/(5 - 4*u) : 1/(5 - u)", [0, 2]))).toThrow(/jumps at 1/);
  const { entropyFlux } = scalarLaw("u <= 1 ? 1/(5 - 4*u) : 4/(5 - u)");
  const G = (u) => 4 * Math.log(5 - u) + 20 / (5 - u);
  expect(entropyFlux(2) - entropyFlux(1.25)).toBeCloseTo(G(2) - G(1.25), 13);
});

test.each([
  ["a shock", "u^2/2", 2, 1],
  ["a fan", "u^2/2", 0.2, 2],
  ["a fan that ends in a shock", "u^3 + u", 1, -0.8],
  ["a shock that a fan follows", "u^3 + u", -1, 0.9],
  ["a mirrored composite wave", "-u^3 - u", -1, 0.9],
])("the exact fluxes of %s are the time means on the face", (_, text, ul, ur) => {
  const law = text.startsWith("-") ? mirrored(scalarLaw(text)) : scalarLaw(text);
  const solution = oleinikSolver(scalarLaw(text.replace("-u^3 - u", "u^3 + u"))).solve([ul], [ur]);
  const lambda = 1 / law.maxSpeedBetween(ul, ur);
  for (const d of [0.1, 0.4, 0.55, 0.95]) {
    const arrivals = solution.waves.flatMap(edgesOf).map((speed) => (1 - d) / speed);
    const mean = (g) => meanOf((t) => g(stateAt(solution, (1 - d) / t)[0]), 0, lambda, arrivals.toReversed());
    const out = { F: 0, G: 0 };
    exactOutflow(law)({ ul, ur, d }, lambda, out);
    expect(out).toEqual({ F: expect.closeTo(mean(law.flux), 11), G: expect.closeTo(mean(law.entropyFlux), 11) });
  }
});

test("for a linear flux the downwind jump gives the limited downwind flux (Proposition 2)", () => {
  const [u, nu] = [[0, 0.1, 0.7, 0.75, 1, 0.4, 0.35], 0.6];
  const at = (j) => u[(j + u.length) % u.length];
  const flux = (j) => {
    const [m, M] = [Math.min(at(j - 1), at(j)), Math.max(at(j - 1), at(j))];
    const lower = Math.max(Math.min(at(j), at(j + 1)), M + (at(j) - M) / nu);
    const upper = Math.min(Math.max(at(j), at(j + 1)), m + (at(j) - m) / nu);
    return Math.min(Math.max(at(j + 1), lower), upper);
  };
  const simulation = started(limitedDownwind, cellsOf("u", u), u.length, {}, nu);
  simulation.advance(0, 1);
  const expected = u.map((value, j) => value - nu * (flux(j) - flux(j - 1)));
  expect(distance(simulation.rows[0], expected)).toBeLessThan(1e-15);
});

test.each(["exact", "half-cell"])("the %s flux moves a shock exactly, either way (Proposition 4)", (flux) => {
  for (const scheme of [reconstructionMax, reconstructionSmooth])
    for (const orient of [(row) => row, (row) => row.map((u) => -u).toReversed()]) {
      const spec = { ...cellsOf("u^2/2", orient([2, 1, 1, 1, 1])), boundary: "outflow" };
      const simulation = started(scheme, spec, 5, { flux }, 0.4);
      for (let n = 0; n < 8; n++) simulation.advance(0, 1);
      // Eight steps of 0.2 at the speed 1.5.
      expect(distance(simulation.rows[0], orient([2, 2, 2, 1.4, 1]))).toBeLessThan(1e-14);
    }
});

test("a jump that starts inside a cell stays exact only with the budget of the data", () => {
  const spec = {
    ...cellsOf("u", [0, 0, 0, 0, 0]),
    initial: { kind: "riemann", left: [1], right: [0], at: 1.5 },
    boundary: "outflow",
  };
  const error = (budget) => {
    const simulation = started(reconstructionMax, spec, 5, { budget }, 0.8);
    for (let n = 0; n < 2; n++) simulation.advance(0, 1);
    return distance(simulation.rows[0], [1, 1, 1, 0.1, 0]);
  };
  expect(error("data")).toBeLessThan(1e-14);
  expect(error("averages")).toBeGreaterThan(0.1);
});
