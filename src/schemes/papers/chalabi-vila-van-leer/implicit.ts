/** Section 4: u(n+1) = u(n) - r (G(i+1/2) - G(i-1/2)), with G of the new values. */

import { lawOf } from "../../../../reference/model.js";
import type { Line } from "../../../simulation/line.js";
import type { Inequality, Simulation } from "../../../simulation/simulation.js";
import { courantStep } from "../../../simulation/time-step.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { faceEntropy, faceInequality } from "../../kit/flux-limited/entropy.js";
import { fanDirection, lacksConvexity, largestCurvature } from "../../kit/flux-limited/hypotheses.js";
import { hasSource } from "../../kit/hypotheses.js";
import { SOLVE_TOLERANCE } from "../../kit/implicit/equation.js";
import { ImplicitSolver, implicitCells } from "../../kit/implicit/solve.js";
import { simulationScheme } from "../../scheme.js";
import { claimsOf, type Discretisation, declines, discretisation, PARAMETERS } from "./declaration.js";

/** The values before the last step, its dt/dx, and its fluxes. */
interface Solved {
  readonly before: Row;
  r: number;
  G: Row;
}

function backwardEuler(
  { line, base, flux }: Discretisation,
  cfl: number,
  bounded: boolean,
): Simulation & { readonly last: Solved } {
  const { rows, mesh, values, cells, dx } = line;
  const solver = new ImplicitSolver(line, base);
  const timeStep = courantStep(line, cfl);
  const last = { before: rows[0].slice(), r: 0, G: new Float64Array(cells + 1) as Row };
  const ratios = new Float64Array(cells);
  return {
    values,
    mesh,
    rows,
    last,
    tolerance: SOLVE_TOLERANCE,
    inequalities: [faceInequality(line, () => last.G)],
    measures: () => solver.measures(),
    advance(time, remaining) {
      const dt = Math.min(timeStep(base.cover(line.padded[0])), remaining);
      const r = dt / dx;
      last.before.set(rows[0]);
      last.r = r;
      last.G = solver.solve({
        time: time + dt,
        known: last.before,
        ratios: ratios.fill(r),
        bounded,
        fluxes: (u, G) => flux.evaluate(u, G, r),
      });
      return { dt, inflow: [dt * (last.G[0] - last.G[cells])] };
    },
  };
}

export const chalabiVilaImplicit = simulationScheme({
  id: "chalabi-vila-implicit",
  summary: "Limited slopes of a split flux, with backward Euler steps: TVD at any Courant number.",
  cells: implicitCells,
  parameters: PARAMETERS,
  cfl: 1.6,
  checks: [faceEntropy],
  declines,
  claims: (setting) => claimsOf(setting, true, false),
  start: (setting, cells) => backwardEuler(discretisation(setting, cells, { eps: 0 }), setting.cfl, true),
});

/** Harten's coefficients stay positive while (1 + cfl) a/2 <= 1. The paper's condition (4.14) rests on a wrong sign. */
const staysPositive = (cfl: number, a: number): boolean => (1 + cfl) * a <= 2;

export const chalabiVilaImplicit2 = simulationScheme({
  id: "chalabi-vila-implicit-2",
  summary: "Limited slopes of a split flux, carried half a step back from the new values for second order in time.",
  cells: implicitCells,
  parameters: {
    ...PARAMETERS,
    repair: {
      type: "boolean",
      default: false,
      description: "Limit each whole correction again, for TVD at any Courant number. Not in the paper.",
    },
  },
  // From 1/sqrt(2) on, the unlimited scheme is singular on the shortest wave and the solve is no longer reliable.
  cfl: 0.5,
  checks: [faceEntropy],
  declines: (setting) => declines(setting),
  claims({ problem, parameters, cfl }) {
    const claims = claimsOf({ problem, parameters }, parameters.repair || staysPositive(cfl, parameters.a), true);
    // Above 1 the repair cuts the correction on smooth solutions too.
    return cfl > 1 && claims.order ? { ...claims, order: 1 } : claims;
  },
  start(setting, cells) {
    const { a, repair } = setting.parameters;
    const bounded = repair || staysPositive(setting.cfl, a);
    return backwardEuler(discretisation(setting, cells, { eps: -1, repair }), setting.cfl, bounded);
  },
});

/** The cell inequality for u^2/2, with Osher's entropy flux F(u(i+1)) + u(i+1) (G - f(u(i+1))) of the new values. */
function cellInequality(line: Line, last: Solved): Inequality {
  const { flux, entropyFlux } = lawOf(line.problem.model);
  const [u] = line.padded;
  const [values, H] = [new Float64Array(line.cells), new Float64Array(line.cells + 1)];
  return {
    check: "entropy",
    quantity: "the residual of the cell entropy inequality for u^2/2",
    tolerance: SOLVE_TOLERANCE,
    residuals() {
      const { before, r, G } = last;
      for (let j = 0; j < H.length; j++) H[j] = entropyFlux(u[j + 2]) + u[j + 2] * (G[j] - flux(u[j + 2]));
      for (let i = 0; i < values.length; i++) values[i] = (u[i + 2] ** 2 - before[i] ** 2) / 2 + r * (H[i + 1] - H[i]);
      const size = Math.max(magnitudeOf(u), magnitudeOf(before));
      return { values, scale: size * (size + r * magnitudeOf(G)) + r * magnitudeOf(H) };
    },
  };
}

const MINMOD = { a: 1, splitting: "engquist-osher", capped: false, c: 1, alpha: 1 } as const;

export const chalabiVilaImplicitEntropic = simulationScheme({
  id: "chalabi-vila-implicit-entropic",
  summary: "The implicit scheme with its slopes shrunk in fans, so that it has a cell entropy inequality.",
  cells: implicitCells,
  cfl: 1.6,
  checks: [faceEntropy],
  declines: ({ problem }) => hasSource(problem) ?? lacksConvexity(problem),
  claims: { order: 1, conservation: true, tvd: true, bounds: true, entropy: true, [faceEntropy.id]: true },
  start({ problem, cfl }, cells) {
    // The proof needs only a sixth of max|f''|, which leaves ample room for a peak between two samples.
    const gamma = fanDirection(problem) * largestCurvature(problem);
    const parts = discretisation({ problem, parameters: MINMOD }, cells, { eps: 0, gamma });
    const simulation = backwardEuler(parts, cfl, true);
    return {
      ...simulation,
      inequalities: [...(simulation.inequalities ?? []), cellInequality(parts.line, simulation.last)],
    };
  },
});
