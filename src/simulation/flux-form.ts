import { formula } from "../../reference/math/formulas.js";
import { once } from "../../reference/once-per.js";
import type { Interval } from "../../reference/problem.js";
import { Kernel } from "../kernels/kernel.js";
import { makeRows } from "../trace/frame.js";
import { total } from "../trace/measures.js";
import type { Row } from "../trace/mesh.js";
import type { Line } from "./line.js";
import { lineSource } from "./line-source.js";
import { radialStep } from "./radial-step.js";
import type { Stage, Stepper } from "./runge-kutta.js";
import { type Integrator, inStages, rungeKutta } from "./runge-kutta.js";
import type { Simulation } from "./simulation.js";
import { hasSmoothInflow, stageLag, TABLEAUX } from "./tableau.js";

/**
 * Fills one row a variable with the numerical flux at the cells + 1 faces, from rows with their ghost cells filled.
 * `ratio` is dt/dx.
 */
export type FaceFluxes = (padded: readonly Row[], fluxes: readonly Row[], ratio: number, time: number) => void;

export interface FluxForm {
  readonly fluxes: FaceFluxes;
  /** Called once a step, with the ghost cells filled, and with the range of the first row if that is known. */
  timeStep(range?: Interval): number;
  readonly integrator?: Integrator;
  /** The order that a source or an inflow must not cap, on equal cells. By default a source is taken at the centres. */
  readonly order?: number;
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
  const source = lineSource(line, uniform ? form.order : undefined, form.integrator ?? "euler");
  const { sources } = source;

  const lags = form.integrator === "ssp-rk3" && (form.order ?? 1) > 3 && hasSmoothInflow(line.problem);
  let lag: ReturnType<typeof stageLag> | undefined;
  let stage = 0;

  const fluxesAt = (time: number, dt: number): readonly Row[] => {
    if (!source.keepsGhosts) line.fillGhosts(time);
    lag?.(stage++, padded);
    form.fluxes(padded, fluxes, dt / dx, time);
    return fluxes;
  };
  const through = (k: number, dt: number): number => dt * (fluxes[k][0] - fluxes[k][cells]);
  const eulerStep: Stepper = (time, dt) => {
    fluxesAt(time, dt);
    source.evaluate(time);
    return rows.map((row, k) => {
      for (let i = 0; i < cells; i++) row[i] -= (dt / mesh.volumes[i]) * (fluxes[k][i + 1] - fluxes[k][i]);
      if (sources.length === 0) return through(k, dt);
      for (let i = 0; i < cells; i++) row[i] += dt * sources[k][i];
      return through(k, dt) + dt * total(sources[k], mesh.volumes);
    });
  };
  /** On equal cells and without a source, a stage takes one pass. */
  const plainStage: Stage = (time, dt, weight, old) => {
    fluxesAt(time, dt);
    return rows.map((row, k) => {
      if (weight === 1) wholeStage()([row, fluxes[k]], [row], [dt / dx]);
      else partStage()([row, fluxes[k], old[k]], [row], [dt / dx, weight]);
      return through(k, dt);
    });
  };
  const { integrator = "euler" } = form;
  const step =
    uniform && !mesh.areas && sources.length === 0
      ? inStages(integrator, rows, plainStage)
      : rungeKutta(integrator, rows, mesh.areas ? radialStep(line, mesh.areas, fluxesAt) : eulerStep);

  return {
    values: line.values,
    mesh,
    rows,
    last,
    advance(time, remaining, range) {
      for (const [k, row] of padded.entries()) last.before[k].set(row);
      last.dt = Math.min(form.timeStep(range), remaining);
      stage = 0;
      if (lags) lag = stageLag(TABLEAUX["ssp-rk3"], padded, line.fillGhosts, time, last.dt);
      const inflow = source.around(step, time, last.dt);
      line.fillGhosts(time + last.dt);
      return { dt: last.dt, inflow };
    },
  };
}

/** A forward Euler step of one row: from the row and its fluxes, with dt/dx. */
const wholeStage = once(() =>
  Kernel.over({ rows: 2, parameters: 1 })
    .stencil(
      2,
      formula(([[value, west], [, east]], [ratio]) => [value - ratio * (east - west)]),
    )
    .toRows(1),
);

/** The same, of which a weight is kept: the third row is the old one. */
const partStage = once(() =>
  Kernel.over({ rows: 3, parameters: 2 })
    .stencil(
      2,
      formula(([[value, west, old], [, east]], [ratio, weight]) => [
        old + weight * (value - ratio * (east - west) - old),
      ]),
    )
    .toRows(1),
);
