/**
 * Glimm's random choice: each cell takes the exact solution at one point of it, the same point in every cell. Up to a
 * Courant number of 1/2 that point sees the waves of the nearer face alone.
 */

import type { RiemannSolution } from "../../../reference/waves.js";
import { edgesOf, stateAt } from "../../../reference/waves.js";
import { createLine } from "../../simulation/line.js";
import { fastestSpeed } from "../../simulation/time-step.js";
import { repeats, setState, stateIn } from "../../trace/frame.js";
import { hasSource } from "../kit/hypotheses.js";
import { vanDerCorput } from "../kit/van-der-corput.js";
import { simulationScheme } from "../scheme.js";
import { lacksSolver, solveBetween } from "./godunov.js";

export const glimm = simulationScheme({
  id: "glimm",
  summary: "Random choice from the exact Riemann solutions, along van der Corput's sequence.",
  models: "all",
  cfl: 0.45,
  claims({ problem, cfl }) {
    const classical = problem.admissibility.kind === "classical" && cfl <= 1 / 2;
    // Some phase boundaries do not conserve every variable in the exact solution either.
    const conservation = problem.riemann?.conservedAcross ? false : "vanishing";
    return { order: 1, sampling: true, conservation, tvd: classical, bounds: classical, entropy: "limit" };
  },
  declines: ({ problem }) => hasSource(problem) ?? lacksSolver(problem),
  start({ problem, cfl }, cells) {
    // It starts from point values, since an averaged jump would add a state that the solution does not have.
    const line = createLine(problem, cells, 1, "points");
    const { model } = problem;
    const { padded, rows, mesh, dx } = line;
    let step = 0;
    return {
      values: "averages",
      mesh,
      rows,
      advance(time, remaining) {
        const faces: [number, RiemannSolution][] = [];
        for (let j = 0; j <= cells; j++) {
          const face = !repeats(padded, j + 1) && solveBetween(problem, stateIn(padded, j), stateIn(padded, j + 1));
          if (face) faces.push([j, face]);
        }
        let speed = fastestSpeed(model, padded);
        for (const [, face] of faces)
          for (const wave of face.waves) speed = Math.max(speed, -edgesOf(wave)[0], edgesOf(wave)[1]);
        const dt = Math.min((cfl * dx) / speed, remaining);
        const point = vanDerCorput(++step);
        const nearer = point <= 1 / 2 ? 0 : 1;
        for (const [j, face] of faces)
          if (j >= nearer && j - nearer < cells)
            setState(rows, j - nearer, model.toConserved(stateAt(face, ((point - nearer) * dx) / dt)));
        line.fillGhosts(time + dt);
        return { dt };
      },
    };
  },
});
