/**
 * The macro step of Algorithm 1: upwind, but the cell of a front is read as one jump, placed so as to keep the cell's
 * mass, and the flux (17), (18) is that of the jump as it leaves.
 *
 *     |  U(s-1)  |  Ul   :  Ur  |  U(s+1)  |
 *                |<- d ->|
 *
 * The paper leaves open what becomes of a front without a nonclassical shock. Here it is rebuilt between its two
 * neighbours, which keeps it sharp: a smeared one would hand the micro model states that the solution does not have.
 */
import { wrap } from "../../../../reference/field.js";
import { givenFirst, type Kinetics, lastClassicalState } from "../../../../reference/kinetic/scalar/kinetic-solver.js";
import { lawOf } from "../../../../reference/model.js";
import { chordSpeed } from "../../../../reference/models/scalar.js";
import type { Problem } from "../../../../reference/problem.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";

/** A front this close before a face, in cells, is on it, and belongs to the cell on its right. */
const ON_FACE = 1e-11;

interface Front {
  readonly X: number;
  /** The padded cell that holds X. */
  readonly s: number;
  readonly Ul: number;
  readonly Ur: number;
  /** The state that the micro model gave, if the shock is nonclassical. */
  readonly middle?: number;
}

/** `kinetics.partner` is the micro model. Without it the data do not cross the inflection point. */
export function macroSimulation(
  problem: Problem,
  kinetics: Kinetics | undefined,
  cfl: number,
  cells: number,
): Simulation {
  const law = lawOf(problem.model);
  const line = createLine(problem, cells, 1);
  const [U] = line.padded;
  const periodic = problem.boundary.left.kind === "periodic";
  const [start, end] = problem.domain;
  const c = kinetics?.at ?? Number.NaN;
  const crosses = (a: number, b: number): boolean => (a - c) * (b - c) < 0;

  /** The front at a place, if the cells on its two sides lie on the two sides of c. */
  function frontAt(place: number): Front | undefined {
    const X = periodic ? wrap(place, start, end - start) : place;
    const index = Math.floor((X - start) / line.dx + ON_FACE);
    const s = 1 + (periodic ? index % cells : index);
    if (!kinetics || s < 1 || s > cells || !crosses(U[s - 1], U[s + 1])) return undefined;
    const [u, v] = givenFirst(kinetics, U[s - 1], U[s + 1]);
    const partner = kinetics.partner(u);
    const middle = (v - lastClassicalState(law, kinetics, u, partner)) * (u - partner) < 0 ? partner : undefined;
    const [Ul, Ur] = givenFirst(kinetics, u, middle ?? v);
    return { X, s, Ul, Ur, middle };
  }

  /** The fronts that are left, one a cell, and a new one on every other face where the side changes. */
  function findFronts(places: readonly number[]): Front[] {
    const found = new Map(places.flatMap((X) => frontAt(X) ?? []).map((front) => [front.s, front]));
    for (let j = periodic ? 1 : 0; j <= cells; j++) {
      const unseen = crosses(U[j], U[j + 1]) && !found.has(j) && !found.has((j % cells) + 1);
      const front = unseen && frontAt(line.mesh.faces[j]);
      if (front) found.set(front.s, front);
    }
    return [...found.values()];
  }

  const timeStep = courantStep(line, cfl);
  // The paper starts each front on a face. From the jump itself, an isolated shock is exact.
  let places = problem.initial.breaks;
  let fronts: Front[] = [];
  const simulation = fluxForm(line, {
    timeStep() {
      fronts = findFronts(places);
      const speeds = fronts.map(({ Ul, Ur }) => law.maxSpeedBetween(Ul, Ur));
      return timeStep(Math.max(fastestSpeed(problem.model, line.padded), ...speeds));
    },
    fluxes(_, [F], ratio) {
      for (let j = 0; j <= cells; j++) F[j] = law.flux(U[j]);
      places = fronts.map(({ X, s, Ul, Ur }) => {
        const [d, v] = [(Ur - U[s]) / (Ur - Ul), chordSpeed(law, Ul, Ur)];
        const share = Math.min(1, (1 - d) / (v * ratio));
        if (d >= 0 && d < 1) F[s] = share * law.flux(Ur) + (1 - share) * law.flux(Ul);
        return X + v * ratio * line.dx;
      });
      if (periodic) F[0] = F[cells];
    },
  });
  const measures = (): Record<string, number> => {
    const middle = fronts.find((front) => front.middle !== undefined)?.middle;
    return { fronts: fronts.length, ...(middle !== undefined && { middleState: middle }) };
  };
  return { ...simulation, measures };
}
