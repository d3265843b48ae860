/** Sections 3.1 and 3.3: the implicit schemes of the first type. */

import { isDriven } from "../../../../reference/problem.js";
import { courantStep } from "../../../simulation/time-step.js";
import type { Row } from "../../../trace/mesh.js";
import { hasSource } from "../../kit/hypotheses.js";
import { SOLVE_TOLERANCE } from "../../kit/implicit/equation.js";
import { ImplicitSolver, implicitCells } from "../../kit/implicit/solve.js";
import { simulationScheme } from "../../scheme.js";
import { claimsOf, isQuasimonotone, lineOf, PARAMETERS } from "./declaration.js";
import { QuasimonotoneFlux } from "./flux.js";
import { adaptedMesh, project } from "./remesh.js";

/** Theorem 3.1: CFL <= 1/(2 (1 - s)). */
const isStable = (cfl: number, s: number): boolean => 2 * (1 - s) * cfl <= 1;

/** u(n) = u(n-1) - lambda (s dF(u(n)) + (1 - s) dF(u(n-1))). */
export const qmImplicit = simulationScheme({
  id: "qm-implicit",
  summary: "A quasimonotone flux, weighted between the old values and the new.",
  cells: implicitCells,
  parameters: {
    ...PARAMETERS,
    s: {
      type: "number",
      above: 0,
      atMost: 1,
      default: 0.5,
      description: "The weight of the new values. 1 is TVD at any Courant number.",
    },
    remesh: {
      type: "boolean",
      default: false,
      description:
        "Before each step, average onto cells that are `ratio` times as dense at the steepest slope. It needs s = 1.",
    },
  },
  cfl: 0.9,
  declines({ problem, parameters: { remesh, s } }) {
    return (
      hasSource(problem) ??
      (remesh && (s < 1 || isDriven(problem)) ? "remeshing needs s = 1, and no exact boundary" : undefined)
    );
  },
  claims({ problem, parameters, cfl }) {
    const { s, remesh } = parameters;
    // Above s = 1/2 the scheme of fh amplifies the shortest waves, until the limiter turns them into a staircase.
    const order = s <= 1 / 2 ? 2 : 1;
    const mesh = remesh ? "rough" : parameters.mesh;
    return claimsOf({ problem, parameters: { ...parameters, mesh } }, isStable(cfl, s), order);
  },
  start(setting, count) {
    const { parameters, cfl } = setting;
    const { s } = parameters;
    let line = lineOf(setting, count);
    const { values, rows, padded, cells } = line;
    const flux = new QuasimonotoneFlux(line, parameters, true);
    const solver = new ImplicitSolver(line, flux.base);
    const timeStep = courantStep(line, cfl);
    const bounded = isStable(cfl, s) && isQuasimonotone(parameters);
    const [known, ratios, old] = [rows[0].slice(), rows[0].slice(), new Float64Array(cells + 1)];
    const remesh = (): void => {
      const mesh = adaptedMesh(line, parameters.ratio);
      rows[0].set(project(rows[0], line.mesh, mesh));
      line = { ...line, mesh };
      flux.fit(line);
    };
    return {
      values,
      rows,
      get mesh() {
        return line.mesh;
      },
      tolerance: SOLVE_TOLERANCE,
      measures: () => solver.measures(),
      advance(time, remaining) {
        const dt = Math.min(timeStep(flux.base.cover(padded[0])), remaining);
        if (parameters.remesh) remesh();
        // The weighting has the viscosity (s - 1/2) dt f'^2, which fh takes away. For s = 1 it is the paper's flux.
        const fluxes = (u: Row, F: Row): void => flux.laxWendroff(u, (1 - 2 * s) * dt, F);
        if (s < 1) fluxes(padded[0], old);
        for (let i = 0; i < cells; i++) {
          const lambda = dt / line.mesh.volumes[i];
          known[i] = rows[0][i] - (1 - s) * lambda * (old[i + 1] - old[i]);
          ratios[i] = s * lambda;
        }
        const F = solver.solve({ time: time + dt, known, ratios, fluxes, bounded });
        return { dt, inflow: [dt * (s * (F[0] - F[cells]) + (1 - s) * (old[0] - old[cells]))] };
      },
    };
  },
});
