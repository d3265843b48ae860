import { makeRows } from "../../trace/frame.js";
import { absoluteTotal } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { meshSize } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { fluxLoop } from "../cell-loops.js";
import type { Step } from "../simulation.js";
import type { Flow } from "./boundary-flow.js";
import { boundaryFlow } from "./boundary-flow.js";
import { isTimeToRescale, type Monitor, type Watched, WorstCase, witnessOf } from "./monitor.js";

/** A ratio of boundary fluxes is worth naming if it is known, and the same in every step, to this many digits. */
const RATIO_DIGITS = 1e-5;

function causeOf(rows: readonly Row[], { least, most }: { least: number; most: number }): string | undefined {
  const isSingle = rows.every((row) => row.every((value) => Math.fround(value) === value));
  // Round numbers are of single precision too, so it takes some that are not round.
  if (isSingle && rows[0].some((value) => Number(value.toPrecision(9)) !== value))
    return "the errors are of single precision: every value is a 32-bit number";
  const steady = most - least < 2 * RATIO_DIGITS && Math.abs(most - 1) > 10 * RATIO_DIGITS;
  return steady && most >= least ? `the boundary flux is ${Number(most.toFixed(4))} times the expected one` : undefined;
}

const withSource = (flow: Flow | undefined, { amount, uncertainty }: NonNullable<Step["sourced"]>): Flow | undefined =>
  flow && {
    inflow: flow.inflow.map((value, k) => value + amount[k]),
    uncertainty: flow.uncertainty.map((value, k) => value + uncertainty[k]),
  };

/** Each total changes in each step by what flowed in, and by nothing else. */
export function conservationMonitor(watched: Watched): Monitor {
  const { simulation } = watched;
  const { model } = watched.problem;
  const worst = new WorstCase({ check: "conservation", quantity: "the conservation defect of a step" });
  const estimate = boundaryFlow(watched, { density: (q) => q, flux: (q, along) => along.flux(q) });
  const accuracy = ROUND_OFF + (simulation.tolerance ?? 0);

  // Round-off is relative to the terms of an update: the values, and dt/dx times the fluxes.
  const valueSizes = model.conserved.map(() => 0);
  const fluxSizes = model.conserved.map(() => 0);
  const peakNow = (k: number): number => Math.max(-watched.summaries[k].range[0], watched.summaries[k].range[1]);
  const directions = model.along ? [model, model.along([0, 1])] : [model];
  let peaks: readonly number[] = [];
  const rescale = (): void => {
    peaks = model.conserved.map((_, k) => peakNow(k));
    const { rows, mesh } = simulation;
    const sums = rows.map(() => 0);
    const fluxes = makeRows(rows.length, mesh.volumes.length);
    for (const direction of directions) {
      fluxLoop(direction)(rows, fluxes);
      for (const [k, flux] of fluxes.entries()) sums[k] += absoluteTotal(flux, mesh.volumes);
    }
    const h = meshSize(mesh);
    for (const [k, row] of rows.entries()) {
      valueSizes[k] = Math.max(valueSizes[k], absoluteTotal(row, mesh.volumes));
      if (Number.isFinite(sums[k])) fluxSizes[k] = Math.max(fluxSizes[k], sums[k] / h);
    }
  };
  rescale();

  let totals = watched.summaries.map(({ total }) => total);
  const defects = totals.map(() => 0);
  let relativeDefect = 0;
  /** The range of what came in over what should have, in the steps where the latter is well known. */
  const ratios = { least: Infinity, most: -Infinity };
  return {
    afterStep({ dt, inflow: reported, sourced, unaccounted }) {
      const flow = reported
        ? { inflow: reported, uncertainty: [] }
        : watched.problem.source
          ? sourced && withSource(estimate?.(dt), sourced)
          : estimate?.(dt);
      if (!flow) return;
      // The round-off of a solution that is blowing up grows with it, and is no leak.
      if (isTimeToRescale(watched.step) || peaks.some((peak, k) => peakNow(k) > 2 * peak)) rescale();
      const before = totals;
      totals = watched.summaries.map(({ total }) => total);
      const sizes = totals.map((sum, k) => Math.max(valueSizes[k], Math.abs(sum)) + dt * fluxSizes[k]);
      // A system's numerical viscosity mixes its variables, so the doubt about one is doubt about all.
      const doubt = Math.max(0, ...flow.uncertainty.map((amount, k) => (amount === 0 ? 0 : amount / sizes[k])));
      relativeDefect = 0;
      for (const [k, variable] of model.conserved.entries()) {
        if (k === unaccounted) continue;
        const defect = totals[k] - before[k] - flow.inflow[k];
        defects[k] += defect;
        if (Math.abs(flow.inflow[k]) * RATIO_DIGITS > (accuracy + doubt) * sizes[k]) {
          ratios.least = Math.min(ratios.least, 1 + defect / flow.inflow[k]);
          ratios.most = Math.max(ratios.most, 1 + defect / flow.inflow[k]);
        }
        if (defects[k] !== 0) relativeDefect = Math.max(relativeDefect, Math.abs(defects[k]) / sizes[k]);
        worst.record(Math.abs(defect), (accuracy + doubt) * sizes[k], () => ({ ...witnessOf(watched), variable }));
      }
    },
    series: { name: "conservation", value: () => relativeDefect },
    observations: () =>
      worst
        .observations()
        .map((found) => (found.value > found.limit ? { ...found, cause: causeOf(simulation.rows, ratios) } : found)),
  };
}
