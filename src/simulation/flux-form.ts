import type { State } from "../../reference/model.js";
import { makeRows, stateIn } from "../trace/frame.js";
import { total } from "../trace/measures.js";
import type { Row } from "../trace/mesh.js";
import type { Line } from "./line.js";
import { radialStep } from "./radial-step.js";
import { type Integrator, rungeKutta } from "./runge-kutta.js";
import type { Simulation } from "./simulation.js";

/**
 * Fills one row a variable with the numerical flux at the cells + 1 faces, from rows with their ghost cells filled.
 * `ratio` is dt/dx.
 */
export type FaceFluxes = (padded: readonly Row[], fluxes: readonly Row[], ratio: number, time: number) => void;

export interface FluxForm {
  readonly fluxes: FaceFluxes;
  /** Called once a step, with the ghost cells filled. */
  timeStep(): number;
  readonly integrator?: Integrator;
}

/** What the last step started from, for the inequalities that a scheme states about it. */
export interface LastStep {
  /** The padded rows before it. */
  readonly before: readonly Row[];
  /** The fluxes of its last stage. */
  readonly fluxes: readonly Row[];
  readonly dt: number;
}

/** The simulation of dq/dt = -(F(j+1/2) - F(j-1/2))/dx + source, on any line. */
export function fluxForm(line: Line, form: FluxForm): Simulation & { readonly last: LastStep } {
  const { mesh, rows, padded, cells, dx } = line;
  const fluxes = makeRows(rows.length, cells + 1);
  const last = { before: padded.map((row) => row.slice()), fluxes, dt: 0 };
  const uniform = mesh.volumes.every((width) => width === dx);
  const sources = makeRows(line.problem.source ? rows.length : 0, cells);

  const fluxesAt = (time: number, dt: number): readonly Row[] => {
    line.fillGhosts(time);
    form.fluxes(padded, fluxes, dt / dx, time);
    return fluxes;
  };
  const eulerStep = (time: number, dt: number): State => {
    fluxesAt(time, dt);
    evaluateSources(line, time, sources);
    return rows.map((row, k) => {
      if (uniform) difference(row, fluxes[k], dt / dx);
      else for (let i = 0; i < cells; i++) row[i] -= (dt / mesh.volumes[i]) * (fluxes[k][i + 1] - fluxes[k][i]);
      const through = dt * (fluxes[k][0] - fluxes[k][cells]);
      if (sources.length === 0) return through;
      for (let i = 0; i < cells; i++) row[i] += dt * sources[k][i];
      return through + dt * total(sources[k], mesh.volumes);
    });
  };
  const step = rungeKutta(
    form.integrator ?? "euler",
    rows,
    mesh.areas ? radialStep(line, mesh.areas, fluxesAt) : eulerStep,
  );

  return {
    values: line.values,
    mesh,
    rows,
    last,
    advance(time, remaining) {
      for (const [k, row] of padded.entries()) last.before[k].set(row);
      last.dt = Math.min(form.timeStep(), remaining);
      const inflow = step(time, last.dt);
      line.fillGhosts(time + last.dt);
      return { dt: last.dt, inflow };
    },
  };
}

function difference(row: Row, flux: Row, ratio: number): void {
  for (let i = 0, n = row.length, left = flux[0]; i < n; i++) {
    const right = flux[i + 1];
    row[i] -= ratio * (right - left);
    left = right;
  }
}

/** At the centres, which for cell averages is second order. */
function evaluateSources({ problem, rows, mesh, cells }: Line, time: number, sources: readonly Row[]): void {
  if (!problem.source) return;
  for (let i = 0; i < cells; i++) {
    const source = problem.source(stateIn(rows, i), [mesh.centres[i]], time);
    for (let k = 0; k < sources.length; k++) sources[k][i] = source[k];
  }
}
