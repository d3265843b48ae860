/** The unsplit update dq/dt = -(F(i+1/2) - F(i-1/2))/dx - (G(j+1/2) - G(j-1/2))/dy + source, in one or two dimensions. */

import type { State } from "../../reference/model.js";
import { stateIn } from "../trace/frame.js";
import { rangeOf } from "../trace/measures.js";
import type { Row } from "../trace/mesh.js";
import { centreOf } from "../trace/mesh.js";
import { maxSpeedLoop } from "./cell-loops.js";
import { addDifferences, type Grid, type Strip, type Sweep } from "./grid.js";
import { type Integrator, rungeKutta } from "./runge-kutta.js";
import type { Simulation } from "./simulation.js";
import { hasSmoothInflow, stageLag, TABLEAUX } from "./tableau.js";

export interface GridForm {
  /** By axis, what fills the fluxes of a strip from its padded rows. */
  readonly kernels: readonly ((strip: Strip, dt: number, index: number) => void)[];
  /** The longest step, from the strips as they are loaded. The time that remains is cut into equal steps within it. */
  timeStep(): number;
  readonly integrator?: Integrator;
  /** The order that an inflow must not cap. */
  readonly order?: number;
  /** Called before each step, with the strips loaded. */
  beforeStep?(dt: number): void;
}

export interface GridSimulation extends Simulation {
  /** The length of the last step. After a forward Euler step the strips still hold what it started from. */
  readonly last: { readonly dt: number };
  /** Loads the present state and has `fill` work out all its fluxes, for a look at them and for the next stage. */
  prepare(fill: () => void): void;
}

/** The largest wave speed along a sweep; for a scalar law, over the whole interval of the data and the values. */
function speedAlong({ problem }: Grid, { model, strips }: Sweep): number {
  if (!model.law) return Math.max(...strips.map(({ padded }) => maxSpeedLoop(model)(padded)));
  return model.law.maxSpeedBetween(
    ...rangeOf([...problem.ranges[0], ...strips.flatMap(({ padded }) => rangeOf(padded[0]))]),
  );
}

/** By axis, how many cells the fastest wave crosses in a unit of time. */
const crossingRates = (grid: Grid): number[] => grid.sweeps.map((sweep) => speedAlong(grid, sweep) / sweep.dx);

/** The step whose Courant numbers along the axes add up to `cfl`. */
export const summedStep = (grid: Grid, cfl: number): number => cfl / crossingRates(grid).reduce((a, b) => a + b);

/** The step whose Courant number is `cfl` along the faster axis. */
export const axisStep = (grid: Grid, cfl: number): number => cfl / Math.max(...crossingRates(grid));

/** A count of steps that rounding has put this far above a whole number is that number. */
const WHOLE = 1e-9;

/** A source acts where nothing moves, so no step is longer than this share of the run, over the cells of a side. */
const SOURCE_STEP = 4;

/** Adds dt times the source at the centres, before the fluxes change the rows, and returns the totals that it added. */
function addSource({ problem, mesh, rows }: Grid, time: number, dt: number): number[] {
  const added = rows.map(() => 0);
  for (let cell = 0; problem.source && cell < mesh.volumes.length; cell++) {
    for (const [k, rate] of problem.source(stateIn(rows, cell), centreOf(mesh, cell), time).entries()) {
      rows[k][cell] += dt * rate;
      added[k] += dt * rate * mesh.volumes[cell];
    }
  }
  return added;
}

export function gridForm(grid: Grid, form: GridForm): GridSimulation {
  const { problem, mesh, values, rows, sweeps } = grid;
  const last = { dt: 0 };
  const longest = problem.source ? (SOURCE_STEP * problem.time) / sweeps[0].cells : Infinity;
  let now = 0;
  /** What the strips hold of the present state. */
  let held: "nothing" | "values" | "fluxes" = "nothing";
  const lags = form.integrator === "ssp-rk3" && (form.order ?? 1) > 3 && hasSmoothInflow(problem);
  const stripRows = sweeps.flatMap(({ strips }) => strips.flatMap(({ padded }) => padded));
  const loadInto = (time: number, copies: readonly Row[]): void => {
    grid.load(time);
    for (const [k, copy] of copies.entries()) copy.set(stripRows[k]);
  };
  let lag: ReturnType<typeof stageLag> | undefined;
  let stage = 0;

  const load = (time: number): void => {
    if (held !== "nothing") return;
    grid.load(time);
    if (stage > 0) lag?.(stage, stripRows);
    held = "values";
  };

  const eulerStep = (time: number, dt: number): State => {
    load(time);
    if (held !== "fluxes")
      for (const { axis, strips } of sweeps)
        for (const [j, strip] of strips.entries()) form.kernels[axis](strip, dt, j);
    held = "nothing";
    stage++;
    const inflow = addSource(grid, time, dt);
    for (const sweep of sweeps) {
      for (const strip of sweep.strips) {
        for (let k = 0; k < rows.length; k++) {
          addDifferences(sweep, strip, strip.fluxes[k], -dt / sweep.dx, rows[k]);
          inflow[k] += dt * sweep.area * (strip.fluxes[k][0] - strip.fluxes[k][sweep.cells]);
        }
      }
    }
    return inflow;
  };
  const step = rungeKutta(form.integrator ?? "euler", rows, eulerStep);

  return {
    values,
    mesh,
    rows,
    last,
    prepare(fill) {
      if (held === "fluxes") return;
      load(now);
      fill();
      held = "fluxes";
    },
    advance(time, remaining) {
      load(time);
      last.dt = remaining / Math.max(1, Math.ceil(remaining / Math.min(form.timeStep(), longest) - WHOLE));
      form.beforeStep?.(last.dt);
      if (lags) {
        lag = stageLag(TABLEAUX["ssp-rk3"], stripRows, loadInto, time, last.dt);
        grid.load(time);
      }
      const inflow = step(time, last.dt);
      stage = 0;
      now = time + last.dt;
      return { dt: last.dt, inflow };
    },
  };
}
