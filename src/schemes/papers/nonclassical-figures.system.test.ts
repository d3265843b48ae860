/** Figures of a second implementation that a suite cannot state. */
import { expect, it } from "vitest";
import { recNc, recNcC } from "./aguillon-elastodynamics/elastic-reconstruction.js";
import { dafermos } from "./berthon-dafermos/dafermos.js";
import { plateauOf, problemOf, riemann, run } from "./testing/nonclassical-systems.js";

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
