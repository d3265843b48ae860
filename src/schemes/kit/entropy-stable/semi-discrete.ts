/**
 * The method of lines on a flux that conserves entropy but for a dissipation r <= 0 at each face. With its entropy
 * flux Q, the production in a cell is, summed over the axes,
 *
 *     P = V . dq/dt + (Q(i+1/2) - Q(i-1/2))/dx = (r(i+1/2) + r(i-1/2)) / (2 dx).
 *
 * That is a statement about the right-hand side, so it is tested there and not on a Runge-Kutta step.
 */
import { inequalityCheck } from "../../../checks/observed.js";
import { addDifferences, type Grid, type Strip } from "../../../simulation/grid.js";
import { type GridForm, type GridSimulation, gridForm } from "../../../simulation/grid-form.js";
import type { Inequality } from "../../../simulation/simulation.js";
import { makeRows, stateIn } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";

/** Q and r at the faces of a strip. */
interface FaceEntropy {
  readonly flux: Row;
  readonly dissipation: Row;
}

/** Fills the fluxes of a strip. When asked, it fills `entropy` too, and returns the size of the largest term in Q. */
export type EntropyKernel = (strip: Strip, entropy?: FaceEntropy) => number;

export const semiDiscreteEntropy = inequalityCheck(
  "semi-discrete-entropy",
  "On the right-hand side, each cell's entropy production equals what its faces dissipate, to round-off.",
);

/** With SSP-RK3 steps. It states P <= 0 as its entropy inequality, and the identity for `semi-discrete-entropy`. */
export function semiDiscrete(
  grid: Grid,
  kernels: readonly EntropyKernel[],
  stepping: Pick<GridForm, "timeStep" | "beforeStep" | "order">,
): GridSimulation & { readonly inequalities: readonly Inequality[] } {
  const { problem, rows, sweeps } = grid;
  const simulation = gridForm(grid, {
    ...stepping,
    integrator: "ssp-rk3",
    kernels: kernels.map((kernel) => (strip) => kernel(strip)),
  });
  const [production, defect, ...rates] = makeRows(rows.length + 2, rows[0].length);
  const [flux, dissipation] = makeRows(2, sweeps[0].cells + 1);
  let scale = 0;

  const measure = (): void => {
    for (const row of [production, defect, ...rates]) row.fill(0);
    scale = 0;
    for (const sweep of sweeps) {
      for (const strip of sweep.strips) {
        scale = Math.max(scale, kernels[sweep.axis](strip, { flux, dissipation }) / sweep.dx);
        for (const [k, rate] of rates.entries()) addDifferences(sweep, strip, strip.fluxes[k], -1 / sweep.dx, rate);
        addDifferences(sweep, strip, flux, 1 / sweep.dx, production);
        for (let i = 0; i < sweep.cells; i++)
          defect[strip.first + i * sweep.stride] -= (dissipation[i] + dissipation[i + 1]) / (2 * sweep.dx);
      }
    }
    // V is the model's own, so a kernel that had it wrong would show.
    for (let cell = 0; cell < production.length; cell++) {
      const variables = problem.model.entropy?.variables(stateIn(rows, cell)) ?? [NaN];
      for (let k = 0; k < rates.length; k++) production[cell] += variables[k] * rates[k][cell];
      defect[cell] += production[cell];
    }
  };
  const stated = (check: string, quantity: string, values: Row, identity: boolean): Inequality => ({
    check,
    quantity,
    identity,
    semiDiscrete: true,
    residuals() {
      simulation.prepare(measure);
      return { values, scale };
    },
  });
  const inequalities = [
    stated("entropy", "the semi-discrete entropy production of a cell", production, false),
    stated(semiDiscreteEntropy.id, "the defect of the semi-discrete entropy identity", defect, true),
  ];
  return { ...simulation, inequalities };
}
