/**
 * Well-controlled dissipation: centred differences of order 2p for the regularised equation itself, with eps = c dx and
 * one number c for the whole mesh, chosen anew in each step. For a scalar law, (2.3):
 *
 *     dx du_i/dt = - sum a_j f(u_i+j) + c sum b_j u_i+j + delta c^2 sum g_j u_i+j
 */

import { formulas } from "../../../../reference/math/formulas.js";
import { isPSystem } from "../../../../reference/models/p-system.js";
import { dotProduct } from "../../../kernels/arithmetic.js";
import { Kernel } from "../../../kernels/kernel.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine, type Line } from "../../../simulation/line.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";
import { makeRows } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import { capillarityOf, lacksCapillarity } from "../../kit/capillarity.js";
import { simulationScheme } from "../../scheme.js";
import { type Margins, regularisationOf } from "./regularisations.js";
import { centredDifferences, type Differences } from "./weights.js";

/**
 * Nothing is proved of the plateau. Its error does not vanish with the mesh, and on the paper's problems it stays
 * below this share of tol, relative to the range of the solution.
 */
const FLOOR_PER_TOL = 0.01;

const marginsOf = ({ first, second, third }: Differences, tol: number): Margins => ({
  kf: 1 + first.remainder / tol,
  kD: 1 - second.remainder / tol,
  kC: 1 - third.remainder / tol,
});

/** out[j] += sum of weights[m] row[j + m] */
function stencilLoop(width: number): (out: Row, row: Row, weights: Row) => void {
  const loop = Kernel.over({ rows: 2, parameters: width })
    .stencil(
      width,
      formulas({ dotProduct }, ({ dotProduct }) => (points, weights) => [
        points[0][0] +
          dotProduct(
            weights,
            points.map(([, value]) => value),
          ),
      ]),
    )
    .toRows(1);
  return (out, row, weights) => loop([out, row], [out], weights);
}

/** Replaces each jump of the data by a tanh of so many cells. */
function smooth({ problem: { steps, model }, rows, mesh, dx }: Line, width: number): void {
  if (!steps || width === 0) return;
  const states = steps.states.map((w) => model.toConserved(w));
  for (const [k, row] of rows.entries())
    for (const [i, x] of mesh.centres.entries())
      row[i] = steps.breaks.reduce(
        (value, at, j) => value + ((states[j + 1][k] - states[j][k]) * (1 + Math.tanh((x - at) / (width * dx)))) / 2,
        states[0][k],
      );
}

export const wcd = simulationScheme({
  id: "wcd",
  summary:
    "High-order differences of the diffusive-dispersive equation, with just enough of both to outweigh their own error.",
  models: ["scalar", "van-der-waals", "cubic-elasticity", "hall-mhd"],
  problems: ["wcd-cubic", "wcd-cubic-fan", "wcd-van-der-waals", "wcd-hall", "burgers-shock-left", "burgers-transonic"],
  // Here the Courant number is dt times a bound on the spectral radius, which SSP-RK3 allows up to sqrt 3. The paper's
  // 0.45 dx/max|f'| leaves dispersion out, and blows up.
  cfl: 1.5,
  parameters: {
    p: {
      type: "number",
      integer: true,
      atLeast: 2,
      atMost: 12,
      default: 4,
      description: "Half the order of the differences.",
    },
    tol: {
      type: "number",
      above: 0,
      below: 1,
      default: 0.1,
      description: "The share of the leading terms that the error may reach.",
    },
    strength: {
      type: "number",
      above: 0,
      default: 1,
      description: "A factor on c. Below 1 it violates the WCD condition.",
    },
    smoothing: {
      type: "number",
      atLeast: 0,
      default: 0,
      description: "The width, in cells, of a tanh that replaces each jump of the data.",
    },
  },
  claims: ({ problem, parameters: { tol } }) => ({
    order: 1,
    conservation: true,
    // The Hall model has no kinetic function. Convergence tests its shock.
    "kinetic-relation": problem.model.id !== "hall-mhd",
    errorFloor: capillarityOf(problem) ? FLOOR_PER_TOL * tol : undefined,
  }),
  cells: ({ problem }) => (capillarityOf(problem) ? [125, 250, 500, 1000] : undefined),
  declines({ problem, parameters: { p, tol } }) {
    const { model } = problem;
    if (isPSystem(model) && model.material.phases)
      return "its condition needs wave speeds, which an elliptic state lacks";
    const { second, third } = centredDifferences(p);
    const least = capillarityOf(problem) && model.id !== "hall-mhd" ? third.remainder : second.remainder;
    if (tol <= least)
      return `with p = ${p} no c meets the WCD condition unless tol is above ${least.toPrecision(3)}: raise tol or p`;
    return lacksCapillarity(problem);
  },
  start({ problem, parameters: { p, tol, strength, smoothing }, cfl }, cells) {
    const line = createLine(problem, cells, p, "points");
    smooth(line, smoothing);
    line.fillGhosts(0);
    const differences = centredDifferences(p);
    const { first, second, third } = differences;
    const equation = regularisationOf(problem, capillarityOf(problem) ?? 0, differences, marginsOf(differences, tol));
    const physical = makeRows(line.rows.length, cells + 2 * p);
    const central = Float64Array.from(first.face);
    const addStencil = stencilLoop(2 * p);
    const step = courantStep(line, cfl);
    let terms: { to: number; from: number; weights: Row }[] = [];
    return fluxForm(line, {
      integrator: "ssp-rk3",
      timeStep() {
        equation.flux(line.padded, physical);
        const c = strength * equation.coefficient(line.padded, physical);
        terms = equation.terms(c).map((term) => ({
          ...term,
          weights: central.map((_, m) => -term.second * second.face[m] - term.third * third.face[m]),
        }));
        return step(first.symbol * fastestSpeed(problem.model, line.padded) + equation.stiffness(c));
      },
      fluxes(padded, fluxes) {
        equation.flux(padded, physical);
        for (const [k, flux] of fluxes.entries()) addStencil(flux.fill(0), physical[k], central);
        for (const { to, from, weights } of terms) addStencil(fluxes[to], padded[from], weights);
      },
    });
  },
});
