/** Figures of the prototype that a suite cannot state, and trends from one set of parameters to the next. */
import { expect, it } from "vitest";
import { recNc, recNcC } from "./aguillon-elastodynamics/elastic-reconstruction.js";
import { dafermos } from "./berthon-dafermos/dafermos.js";
import { wcd } from "./ernest-lefloch-mishra-wcd/wcd.js";
import { hmm } from "./kissling-rohde-hmm/hmm.js";
import { plateauOf, problemOf, riemann, run } from "./testing/nonclassical-systems.js";
import { ldgVc } from "./tian-ldg-phase-transition/ldg-vc.js";

/** The median, since with eps far below h the plateau may carry an odd-even ripple. */
function plateau(left, gamma, from, to) {
  const problem = problemOf("wcd-cubic", { ...riemann([left], [-2]), domain: [-1, 60], time: 1 });
  return plateauOf(run(dafermos, problem, 2000, { eps: 0.001, gamma, a: 0, b: 60 }, []), "u", from, to);
}

// At eps = h/30 the shock locks onto the mesh, and the equations have a solution for each place where it can. Which one
// Newton finds depends on its path, so another implementation's digits need not be ours. What they share is the place
// of the shock, to the two points that a first difference reaches, and its jump condition then fixes the plateau.
it.each([
  [4, 1, 16.6, 21.2],
  [2, 0.5, 3.7, 4.8],
  [2, 1, 4.2, 6.1],
])(
  "in Berthon's Figure 4.2 from %f with gamma = %f, the plateau is that of a shock in the right place",
  (left, gamma, from, to) => {
    const speedTo = (right) => left * left + left * right + right * right;
    const exact = Math.sqrt(2 / gamma) / 3 - left;
    expect(Math.abs(speedTo(plateau(left, gamma, from, to)) - speedTo(exact))).toBeLessThan((2 * 60) / 2001);
  },
);

it("with gamma = 5 it locks where a second implementation does", () => {
  expect(plateau(2, 5, 5.1, 8.1)).toBeCloseTo(-1.78968, 4);
});

it.each([
  [recNc, 7.83],
  [recNcC, 7.96],
])("Aguillon's Test 4 dissipates its entropy from 19.59 (%#)", (scheme, figure) => {
  const problem = problemOf("elastic-four-waves", {
    admissibility: { kind: "kinetic", beta: 0.95 },
    initial: { kind: "expression", values: ["3*sin(2*pi*x)", "1 + 3*cos(8*pi*x)"] },
    boundary: "periodic",
    domain: [0, 1],
    time: 0.1,
  });
  const { v, w } = run(scheme, problem, 1000).fields;
  expect(v.reduce((sum, value, i) => sum + problem.model.entropy.density([value, w[i]]), 0) / 1000).toBeCloseTo(
    figure,
    1,
  );
});

it("in Kissling and Rohde's Figure 7 the middle state deepens with lambda, and settles at first order in dx/eps", () => {
  const problem = problemOf("dispersive-two-shocks", riemann([4], [-2]));
  const micro = { micro: "nonlocal", microUpwind: true, microIntegrator: "euler" };
  const curves = [8, 15, 30].map((lambda) =>
    [0.114, 0.057, 0.0285].map((microDx) => run(hmm, problem, 20, { ...micro, lambda, microDx }).measures.middleState),
  );
  for (const [coarse, middle, fine] of curves)
    expect(Math.log2((coarse - middle) / (middle - fine))).toBeCloseTo(1, 0.7);
  for (const k of [0, 1, 2]) expect(curves[0][k] > curves[1][k] && curves[1][k] > curves[2][k]).toBe(true);
});

/** The errors of a plateau, which must each be at most half of the one before. */
function expectHalving(plateaus, exact) {
  const errors = plateaus.map((value) => Math.abs(value - exact));
  for (let k = 1; k < errors.length; k++) expect(errors[k]).toBeLessThan(errors[k - 1] / 2);
}

// The floors are errors of a profile that spans a fixed number of cells. More cells or a higher order must lower them.
it("the error floor of WCD falls as the order rises", () => {
  const plateau = (p) => plateauOf(run(wcd, problemOf("wcd-cubic"), 600, { p, tol: 0.3 }), "u", 0.76, 0.8);
  expectHalving([2, 4, 6].map(plateau), Math.SQRT2 / 3 - 4);
});

it.each([
  ["the degree", [0, 1, 2].map((degree) => ({ degree, viscosity: 2 }))],
  ["the viscosity", [2, 4, 8].map((viscosity) => ({ degree: 0, viscosity }))],
])("the error floor of LDG falls as %s rises", (_, settings) => {
  const problem = problemOf("trilinear-a", { domain: [-0.25, 0.25] });
  const plateau = (given) => plateauOf(run(ldgVc, problem, 200, given), "w", -0.005, 0.005);
  expectHalving(settings.map(plateau), 0.05434627);
});
