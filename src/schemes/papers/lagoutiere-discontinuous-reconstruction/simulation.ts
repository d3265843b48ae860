/**
 * The step (5). Beside u_j each cell carries a budget Sigma_j: the mean of u^2/2 that the last step can account for,
 * and that the next reconstruction may spend. What it leaves unspent is lost.
 */
import { meanOf } from "../../../../reference/math/quadrature.js";
import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { createLine, type Line } from "../../../simulation/line.js";
import type { Inequality, Simulation } from "../../../simulation/simulation.js";
import { courantStep } from "../../../simulation/time-step.js";
import { makeRows } from "../../../trace/frame.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { dataRange, fillMargins } from "../../kit/cauchy.js";
import { fluxSize } from "../../kit/entropies.js";
import { square } from "../../kit/square-entropy.js";
import { type Fluxes, mirrored, type Outflow } from "./outflow.js";
import { type Choice, entropyOf, reconstruct, type Split } from "./reconstruction.js";

const GHOSTS = 2;

export const upwindBounds = inequalityCheck(
  "upwind-bounds",
  "Each new value lies between the old ones of its cell and of the cell upstream.",
);

export interface Method {
  readonly choice: Choice;
  readonly outflow: (law: ScalarLaw) => Outflow;
  readonly budget: "averages" | "data";
  readonly cfl: number;
}

function firstBudget({ problem: { initial }, mesh: { faces }, rows: [u] }: Line, budget: Method["budget"]): Row {
  if (budget === "averages") return u.map(square);
  return u.map((_, i) => meanOf((x) => square(initial.value([x])[0]), faces[i], faces[i + 1], initial.breaks));
}

export function budgetSimulation(problem: Problem, cells: number, method: Method): Simulation {
  const line = createLine(problem, cells, GHOSTS);
  const { mesh, rows, dx } = line;
  const [u] = line.padded;
  const law = lawOf(problem.model);
  const range = dataRange(problem, u);
  const speed = law.maxSpeedBetween(...range);
  /** The step in the index that leads downstream. */
  const down = law.flux(range[1]) >= law.flux(range[0]) ? 1 : -1;
  const outflow = method.outflow(down > 0 ? law : mirrored(law));
  // F and G are what leaves each cell downstream.
  const [before, Sigma, F, G] = makeRows(4, u.length);
  const splits = Array.from(u, (value): Split => ({ ul: value, ur: value, d: 0 }));
  const leaving: Fluxes = { F: 0, G: 0 };
  const end = GHOSTS + cells;
  const timeStep = courantStep(line, method.cfl);
  let lambda = 0;

  const reconstructAll = (): void => {
    fillMargins(line, Sigma);
    for (let j = GHOSTS - 1; j <= end; j++)
      reconstruct(method.choice, u[j - down], u[j], u[j + down], Sigma[j], splits[j]);
  };
  Sigma.set(firstBudget(line, method.budget), GHOSTS);
  reconstructAll();

  const values = new Float64Array(cells);
  const size = magnitudeOf(range);
  const inequality = (check: string, quantity: string, unit: number, at: (j: number) => number): Inequality => ({
    check,
    quantity,
    residuals() {
      for (let i = 0; i < cells; i++) values[i] = at(GHOSTS + i);
      return { values, scale: unit * (size + lambda * fluxSize(F, range, speed)) };
    },
  });

  return {
    values: line.values,
    mesh,
    rows,
    advance(time, remaining) {
      const dt = Math.min(timeStep(), remaining);
      lambda = dt / dx;
      before.set(u);
      for (let j = GHOSTS - 1; j <= end; j++) {
        // Two equal neighbours are both flat, so the same leaves them.
        const repeats = j >= GHOSTS && u[j] === u[j - 1];
        if (!repeats) outflow(splits[j], lambda, leaving);
        F[j] = leaving.F;
        G[j] = leaving.G;
      }
      for (let j = GHOSTS; j < end; j++) {
        u[j] -= lambda * (F[j] - F[j - down]);
        Sigma[j] = entropyOf(splits[j]) - lambda * (G[j] - G[j - down]);
      }
      line.fillGhosts(time + dt);
      reconstructAll();
      return { dt, inflow: [dt * (down > 0 ? F[GHOSTS - 1] - F[end - 1] : F[end] - F[GHOSTS])] };
    },
    inequalities: [
      // Lemma 1. It is the real test: a reconstruction can then always keep within the budget.
      inequality("entropy", "the excess of u^2/2 over the cell's budget", size, (j) => square(u[j]) - Sigma[j]),
      inequality(
        "entropy",
        "the residual of the cell inequality (12) for the entropy of the reconstruction",
        size,
        (j) => entropyOf(splits[j]) - Sigma[j],
      ),
      inequality(upwindBounds.id, "the distance outside the old values of a cell and the one upstream", 1, (j) =>
        Math.max(u[j] - Math.max(before[j], before[j - down]), Math.min(before[j], before[j - down]) - u[j]),
      ),
    ],
  };
}
