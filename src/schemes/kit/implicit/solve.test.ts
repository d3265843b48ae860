import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { createLine } from "../../../simulation/line.js";
import { verify } from "../../../suite/verify.js";
import { distance, levels, onCells } from "../../papers/testing/flux-limited.js";
import { simulationScheme } from "../../scheme.js";
import { BaseFlux } from "../flux-limited/base-flux.js";
import { ImplicitSolver } from "./solve.js";

function solved(problem, flux, lead) {
  const line = createLine(problem, 2, 2);
  const base = new BaseFlux(line, "godunov");
  new ImplicitSolver(line, base).solve({
    lead,
    time: 1,
    known: line.rows[0].slice(),
    ratios: Float64Array.of(1, 1),
    bounded: false,
    fluxes(u, F) {
      base.evaluate(u);
      F.set(F.map((_, j) => flux(u[j + 1], u[j + 2])));
    },
  });
  return line;
}

test("an upwind step from a prescribed inflow has the geometric profile (nu/(1 + nu))^j", () => {
  const boundary = { left: { kind: "dirichlet", state: [1] }, right: "outflow" };
  const [, u] = levels("chalabi-vila-implicit:a=0", onCells("u", [0, 0, 0], { boundary, time: 3 }), 3);
  expect(distance(u, [3 / 4, 9 / 16, 27 / 64])).toBeLessThan(1e-12);
});

test("an equation on which every damped iteration diverges is still solved", () => {
  // On a ring of two cells the downwind flux turns a difference d into d/(1 - 2) = -d.
  const line = solved(createProblem(onCells("u", [1, 0])), (_, right) => right);
  expect(distance([...line.rows[0]], [0, 1])).toBeLessThan(1e-12);
});

test("where the corrected equation has no solution, that of the first-order flux is solved", () => {
  // The difference d would have to satisfy d + 4 sign(d) = 1. With the upwind flux, d + 2 d = 1.
  const line = solved(createProblem(onCells("u", [1, 0])), (left, right) => Math.sign(left - right));
  expect(distance([...line.rows[0]], [2 / 3, 1 / 3])).toBeLessThan(1e-12);
});

test("an equation that has no solution with any flux is a reported failure", () => {
  const start = ({ problem }) => {
    const { values, mesh, rows } = createLine(problem, 2, 2);
    // The sum of the two equations is then 2 = 1.
    return { values, mesh, rows, advance: () => solved(problem, (left) => left, { slope: 0, at: (_, v) => 1 - v }) };
  };
  const result = verify(simulationScheme({ id: "unsolvable", start }), onCells("u", [1, 0]), {
    cells: [4],
    checks: ["positivity"],
  });
  expect(result.status).not.toBe("pass");
  expect(result.checks[0].reason).toMatch(/the implicit solve did not converge: its residual stays at/);
});

test("a flux far from zero does not keep the solve from ending", () => {
  const step = (flux) => levels("chalabi-vila-implicit", onCells(flux, [0, 0.1, 0.5, 1]), 1)[1];
  expect(distance(step("u + 1e6"), step("u"))).toBeLessThan(1e-8);
});
