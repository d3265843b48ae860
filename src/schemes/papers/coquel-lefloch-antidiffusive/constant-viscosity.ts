/**
 * The schemes of Theorem 3.4, at their simplest: the central flux with a constant viscosity coefficient Q < 1/2.
 *
 *     F = (f(left) + f(right))/2 - Q (right - left)/(2 lambda)
 *
 * The incremental coefficients (Q +- lambda df/du)/2 are not negative up to the Courant number Q.
 */
import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { Check } from "../../../checks/check.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { fluxForm, type LastStep } from "../../../simulation/flux-form.js";
import { createLine, type Line } from "../../../simulation/line.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { courantStep } from "../../../simulation/time-step.js";
import { magnitudeOf, rangeOf } from "../../../trace/measures.js";
import { largestCurvature } from "../../kit/flux-limited/hypotheses.js";
import { hasSource } from "../../kit/hypotheses.js";
import { square } from "../../kit/square-entropy.js";
import { simulationScheme } from "../../scheme.js";

const isClosed = ({ boundary: { left, right } }: Problem): boolean =>
  [left, right].every(({ kind }) => kind === "periodic" || kind === "outflow");

const quadraticDissipation: Check = {
  ...inequalityCheck(
    "quadratic-dissipation",
    "Each step dissipates at least so much of u^2/2 as K/2 times the sum of the squared jumps, with the K of (3.65).",
  ),
  irrelevant: (problem) => (isClosed(problem) ? undefined : "It is stated without boundary data."),
};

/**
 * (3.64) with K0 = Q = (1 - theta)/2. K is that of the last line of the proof, which has half of each jump where (3.65)
 * has the largest |u|. So it implies the theorem, and still says something about data that lie far from zero.
 */
function dissipationInequality({ problem, rows: [after], cells, dx }: Line, last: LastStep, Q: number): Inequality {
  const { entropyFlux } = lawOf(problem.model);
  const bend = largestCurvature(problem);
  const periodic = problem.boundary.left.kind === "periodic";
  return {
    check: quadraticDissipation.id,
    quantity: "the shortfall of a step's entropy dissipation",
    residuals() {
      const [[u], lambda] = [last.before, last.dt / dx];
      const [inflow, outflow] = periodic ? [0, 0] : [entropyFlux(u[1]), entropyFlux(u[cells])];
      let shortfall = lambda * (outflow - inflow);
      for (let i = 1; i <= cells; i++) {
        const jump = Math.abs(u[i + 1] - u[i]);
        const K = Q - (lambda * bend * jump) / 6 - 2 * Q * Q;
        shortfall += square(after[i - 1]) - square(u[i]) + (K * jump * jump) / 2;
      }
      const size = magnitudeOf(u);
      const scale = cells * size * (size + lambda * magnitudeOf(last.fluxes[0])) + lambda * Math.abs(inflow);
      return { values: [shortfall], scale };
    },
  };
}

export const constantViscosity = simulationScheme({
  id: "constant-viscosity",
  summary: "The central flux with a constant viscosity coefficient below 1/2, which damps every jump of any flux.",
  cfl: 0.25,
  parameters: {
    Q: { type: "number", above: 0, below: 0.5, default: 0.25, description: "The viscosity coefficient." },
  },
  checks: [quadraticDissipation],
  declines: ({ problem }) => hasSource(problem),
  claims({ parameters: { Q }, cfl }) {
    if (cfl > Q) return { conservation: true, convergence: false };
    return { order: 1, conservation: true, tvd: true, bounds: true, entropy: "limit", [quadraticDissipation.id]: true };
  },
  start({ problem, parameters: { Q }, cfl }, cells) {
    const line = createLine(problem, cells, 1);
    const { flux, maxSpeedBetween } = lawOf(problem.model);
    const timeStep = courantStep(line, cfl);
    const simulation = fluxForm(line, {
      fluxes([u], [F], lambda) {
        for (let j = 0; j < F.length; j++) F[j] = (flux(u[j]) + flux(u[j + 1]) - (Q * (u[j + 1] - u[j])) / lambda) / 2;
      },
      timeStep: () => timeStep(maxSpeedBetween(...rangeOf([...problem.ranges[0], ...rangeOf(line.padded[0])]))),
    });
    return { ...simulation, inequalities: [dissipationInequality(line, simulation.last, Q)] };
  },
});
