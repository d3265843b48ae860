import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { scalarLaw } from "../../../../reference/models/scalar.js";
import { createLine } from "../../../simulation/line.js";
import { paddedWidths } from "../../kit/graded-mesh.js";
import { cellsOf, distance, residualsOf, started } from "../testing/entropic-muscl.js";
import { GHOSTS, mainStep } from "./main-step.js";
import { kirbyLts, osherSandersLts } from "./schemes.js";
import { limitedHalfJump, meanState } from "./slopes.js";

/** One main step of upwind advection at speed 1, with the fine cells given. */
function advected(values, fine, dt, substeps, theta) {
  const line = createLine(createProblem(cellsOf("u", values)), values.length, GHOSTS);
  const step = mainStep(line, substeps, (a) => a, limitedHalfJump(paddedWidths(line), theta));
  step.take(0, dt, Uint8Array.from([...fine.slice(-GHOSTS), ...fine, ...fine.slice(0, GHOSTS)]));
  return { ...step, U: line.padded[0] };
}

test("a step on unequal cells agrees with a second implementation", () => {
  const spec = {
    ...cellsOf("u^2/2", [0, 0, 0, 0, 0]),
    initial: { kind: "piecewise", breaks: [1, 2, 3, 3.5, 4], pieces: [[0], [0.2], [0.5], [1], [0.8], [0.4]] },
  };
  const simulation = started(kirbyLts, spec, 5, { ratio: 2, from: 0.6, to: 0.8 }, 0.5);
  expect(simulation.advance(0, 1).dt).toBe(0.5);
  expect(simulation.measures()).toEqual({ "fine-cells": 4 });
  const expected = [0.011505127, 0.1775, 0.4265200165, 0.7432390442, 0.9111568604, 0.5572769043];
  expect(distance(simulation.rows[0], expected)).toBeLessThan(1e-10);
});

test("on equal cells the fine ones are those within reach of a fast value, and their neighbours", () => {
  const values = Array.from({ length: 20 }, (_, i) => (i === 0 ? 1 : 0.1));
  const simulation = started(osherSandersLts, cellsOf("u^2/2", values), 20, { mesh: "uniform", substeps: 2 });
  simulation.advance(0, 1);
  expect(simulation.measures()).toEqual({ "fine-cells": 1 + 2 * (2 * 2 + 1) });
});

test("even without slopes a step can raise u^2/2 in a cell", () => {
  // The entropy flux (5.2) books a face's dissipation to the cell on its left, and a shock enters the one on its right.
  const simulation = started(osherSandersLts, cellsOf("u", [1, 0, 0, 0]), 4, { mesh: "uniform" }, 0.5);
  simulation.advance(0, 1);
  expect(residualsOf(simulation, "discrete-entropy")[1]).toBeCloseTo(0.5 ** 2 / 2, 14);
});

test.each([
  [0.2, 1],
  [1, -0.3],
  [-2, 0.5],
  [-1, -1],
])("Burgers' flux takes its mean over [%d, %d] at the root mean square, on the side of the larger state", (a, b) => {
  const expected = Math.sign(a + b) * Math.sqrt((a * a + a * b + b * b) / 3);
  expect(meanState(scalarLaw("u^2/2"), a, b)).toBeCloseTo(expected, 14);
});

test("if (2.3) asked all three cells to be coarse, a coarse cell among fine ones would overshoot", () => {
  // Every cell has a fine neighbour, so read that way each is at Courant number 4/4.
  const { U } = advected([1, 1, 1, 1, 1, 0, 0, 0, 0, 0], [1, 1, 1, 1, 1, 0, 1, 1, 1, 1], 4, 4, 0);
  expect(U[GHOSTS + 5]).toBe(4);
});

test("the far face of a coarse cell beside a fine one changes between substeps", () => {
  const { h } = advected([0, 0.1, 1, 2, 2, 0], [1, 1, 1, 0, 0, 0], 0.5, 2, 1);
  const moved = advected([0, 0.8, 1, 2, 2, 0], [1, 1, 0, 0, 0, 0], 0.5, 2, 1);
  expect(h[1][5]).toBe(h[0][5]);
  // Cell 1 falls by (0.5/2)(0.9 - 0), which steepens cell 2 by half as much.
  expect(moved.h[1][3] - moved.h[0][3]).toBeCloseTo(0.1125, 14);
});

test("the balance (5.6) needs f(w) in its integrand, and the weights of the substeps in its fluxes", () => {
  const { W, h, U, dt } = advected([0, 0.2, 0.5, 1, 0.8, 0.4], [0, 0, 0, 0, 0, 0], 0.5, 2, 0);
  const j = GHOSTS + 2;
  const [a, b] = [W[0][j], W[0][j + 1]];
  const Ft = (face) => W[0][face + 2] ** 2 / 2 + W[0][face + 2] * (h[0][face] - W[0][face + 2]);
  const defect = (integrand, weight) =>
    (U[j] ** 2 - a ** 2 - (U[j] - a) ** 2) / 2 + dt * (2 * weight * (Ft(3) - Ft(2)) - (b - a) * (h[0][3] - integrand));
  expect(defect((a + b) / 2, 1 / 2)).toBeCloseTo(0, 15);
  expect(defect(a, 1 / 2)).toBeCloseTo(-0.0625, 15);
  expect(defect((a + b) / 2, 1)).toBeCloseTo(0.0125, 15);
});
