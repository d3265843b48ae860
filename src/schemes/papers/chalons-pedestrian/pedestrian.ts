/**
 * Chalons, "Transport-Equilibrium Schemes for Pedestrian Flows with Nonclassical Shocks". A jump into panic is first
 * held still, by a flux that differs on its two sides, and then moved by sampling. That is the opposite order to the
 * scheme for one inflection point, and needs no inverse of psi, which has none.
 */
import { isPanicSolver } from "../../../../reference/kinetic/scalar/colombo-rosini.js";
import { lawOf } from "../../../../reference/model.js";
import { chordSpeed } from "../../../../reference/models/scalar.js";
import { createLine } from "../../../simulation/line.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";
import { fluxRows, type ScalarFlux } from "../../kit/builders/numerical-flux.js";
import { SAMPLED, sampledSide } from "../../kit/sampling.js";
import { vanDerCorput } from "../../kit/van-der-corput.js";
import { simulationScheme } from "../../scheme.js";
import { rusanovFlux } from "../../textbook/rusanov.js";

export const transportEquilibriumPedestrian = simulationScheme({
  id: "transport-equilibrium-pedestrian",
  summary: "Rusanov's scheme for a crowd, with the jumps into panic imposed and sampled.",
  models: "pedestrian",
  cfl: 0.5,
  problems: ["crowd-panic", "crowd-panic-jump", "crowd-panic-fan", "crowd-calm"],
  claims({ problem: { riemann, steps }, cfl }) {
    const [left, right, further] = steps?.states.map(([rho]) => rho) ?? [];
    const inC = isPanicSolver(riemann) && further === undefined && riemann.setOf(left, right) === "C";
    return { ...SAMPLED, "sharp-shock": inC && cfl <= 1 / 2 };
  },
  declines({ problem: { riemann, source } }) {
    if (source) return "it takes no source term";
    return isPanicSolver(riemann) ? undefined : "it needs the admissibility kinetic, which says when panic starts";
  },
  start({ problem, cfl }, cells) {
    const { model, riemann } = problem;
    if (!isPanicSolver(riemann)) throw new Error("the problem does not say when panic starts");
    const law = lawOf(model);
    const line = createLine(problem, cells, 1, "points");
    const [rho] = line.padded;
    const [baseFluxes, g] = [
      fluxRows(rusanovFlux, model, { problem }),
      rusanovFlux.flux?.(law, { problem }) as ScalarFlux,
    ];
    const timeStep = courantStep(line, cfl);
    // The flux at each face as the cell on its left sees it, and the cell on its right.
    const [gL, gR, w] = [new Float64Array(cells + 1), new Float64Array(cells + 1), rho.slice()];
    let step = 0;
    return {
      values: "points",
      mesh: line.mesh,
      rows: line.rows,
      advance(time, remaining) {
        baseFluxes([rho], [rho.subarray(1)], [gL], 0);
        gR.set(gL);
        const held = new Set<number>();
        let fastest = fastestSpeed(model, line.padded);
        for (let j = 0; j <= cells; j++) {
          const set = riemann.setOf(rho[j], rho[j + 1]);
          if (!set) continue;
          held.add(j);
          const panic = set === "C" ? rho[j + 1] : riemann.psi(rho[j]);
          [gL[j], gR[j]] = [law.flux(rho[j]), g(panic, rho[j + 1], 0)];
          // The printed step leaves psi out, and near R, where q' is almost 0, is long enough to overfill a cell.
          fastest = Math.max(fastest, law.maxSpeedBetween(panic, rho[j + 1]));
        }
        const dt = Math.min(remaining, timeStep(fastest));
        const [lam, a] = [dt / line.dx, vanDerCorput(++step)];
        // Equilibrium (14), then transport (17), (18).
        for (let i = 1; i <= cells; i++) rho[i] -= lam * (gL[i] - gR[i - 1]);
        line.fillGhosts(time + dt);
        w.set(rho);
        const shift = (j: number): number => (held.has(j) ? lam * chordSpeed(law, w[j], w[j + 1]) : 0);
        for (const j of held)
          for (const i of [j, j + 1]) if (i >= 1 && i <= cells) rho[i] = w[i + sampledSide(a, shift(i - 1), shift(i))];
        line.fillGhosts(time + dt);
        return { dt, inflow: [dt * (gR[0] - gL[cells])] };
      },
    };
  },
});
