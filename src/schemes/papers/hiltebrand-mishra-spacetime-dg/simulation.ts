/** The march from slab to slab. */
import type { State } from "../../../../reference/model.js";
import type { Simulation } from "../../../simulation/simulation.js";
import type { Row } from "../../../trace/mesh.js";
import { boundaryStates, initialStates } from "./data.js";
import { entropyBalance, type Solved, statesOf } from "./entropy-balance.js";
import type { Discretisation, Slab } from "./form/discretisation.js";
import { Form } from "./form/form.js";
import { polynomialMeasures } from "./polynomial-errors.js";
import { SlabSolver, SOLVE_TOLERANCE } from "./slab-solver.js";
import { entropyOf } from "./systems/system-of.js";
import { weakBv } from "./weak-bv.js";

/** No last slab is shorter than this share of a step: the streamline diffusion of a sliver, dx/dt, would be huge. */
const SHORTEST_SLAB = 0.1;

/** The quadratures of U(V), which are not U of the mean of V. */
function averagesOf({ simplices, element, m }: Discretisation, states: Float64Array): Row[] {
  const { weights } = element.top;
  return Array.from({ length: m }, (_, a) =>
    simplices.mesh.volumes.map((_, cell) =>
      weights.reduce((sum, weight, q) => sum + weight * states[(cell * weights.length + q) * m + a], 0),
    ),
  );
}

/** (5.1), with the speeds of the boundary data too. It serves accuracy: the scheme is stable at any step. */
function timeStep(
  discretisation: Discretisation,
  states: Float64Array,
  beyond: readonly (State[] | undefined)[],
): number {
  const { problem, system, simplices, element, m } = discretisation;
  const count = element.top.weights.length;
  const all = statesOf(states, m);
  const byCell = Array.from(simplices.depths, (_, cell) => all.slice(cell * count, (cell + 1) * count));
  // The wave between two states of a scalar law may be faster than both, so a cell also sees a state of each neighbour.
  for (const [index, { inner, outer }] of simplices.faces.entries()) {
    byCell[inner.cell].push(...(beyond[index] ?? []));
    if (outer && problem.model.law) byCell[inner.cell].push(all[outer.cell * count]);
  }
  return byCell.reduce((least, seen, cell) => Math.min(least, simplices.depths[cell] / system.fastest(seen)), Infinity);
}

function fitted(dt: number, remaining: number): number {
  if (remaining <= dt * (1 + Math.sqrt(Number.EPSILON))) return remaining;
  return remaining < (1 + SHORTEST_SLAB) * dt ? remaining / 2 : dt;
}

export function spacetimeSimulation(discretisation: Discretisation, cfl: number): Simulation {
  const { problem, simplices, m } = discretisation;
  const { variables } = entropyOf(problem.model);
  const form = new Form(discretisation);
  const solver = new SlabSolver(form);
  let states = initialStates(discretisation);
  let rows = averagesOf(discretisation, states);
  let solved: Solved | undefined;
  const latest = (): Solved => {
    if (!solved) throw new Error("no slab has been solved yet");
    return solved;
  };
  const balance = entropyBalance(form, latest);
  const budget = weakBv(form, latest, balance.total);
  return {
    values: "averages",
    mesh: simplices.mesh,
    get rows() {
      return rows;
    },
    advance(time, remaining) {
      const longest = cfl * timeStep(discretisation, states, boundaryStates(discretisation, rows, time, 0));
      const slabOf = (dt: number): Slab => ({
        dt,
        below: states,
        prescribed: boundaryStates(discretisation, rows, time, dt).map(
          (beyond) => beyond && Float64Array.from(beyond.flatMap((q) => variables(q))),
        ),
      });
      const { slab, v } = solver.solve(fitted(longest, remaining), slabOf, rows);
      states = form.timeFaces.states(v, "top");
      rows = averagesOf(discretisation, states);
      solved = { slab, v, above: states };
      const inflow = Array<number>(m).fill(0);
      form.spaceFaces.survey(v, slab, "boundary", (_face, weight, _a, _b, flux) => {
        for (let a = 0; a < m; a++) inflow[a] -= weight * flux[a];
      });
      return { dt: slab.dt, inflow };
    },
    inequalities: [...balance.inequalities, budget.inequality],
    tolerance: SOLVE_TOLERANCE,
    measures: () => ({ ...polynomialMeasures(discretisation, latest().v), ...solver.work, ...budget.sums }),
  };
}
