/**
 * Chalons and Goatin, "Computing phase transitions arising in traffic flow modeling". Godunov's averages would mix the
 * two phases, so the faces move with the phase boundaries for a step, and sampling then brings them back.
 *
 *      \ s(j-1/2)          / s(j+1/2)
 *       \    one phase    /
 *        |    cell j     |
 */
import { isPhaseSolver, type PhaseSolver } from "../../../../reference/kinetic/scalar/colombo-phase.js";
import { phaseCurves } from "../../../../reference/kinetic/scalar/phase-curves.js";
import type { State } from "../../../../reference/model.js";
import { isPhaseTraffic, type PhaseTraffic } from "../../../../reference/models/phase-transition-traffic.js";
import type { Problem } from "../../../../reference/problem.js";
import { edgesOf, stateAt } from "../../../../reference/waves.js";
import { createLine } from "../../../simulation/line.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { fastestSpeed } from "../../../simulation/time-step.js";
import { setState, stateIn } from "../../../trace/frame.js";
import { hasSource } from "../../kit/hypotheses.js";
import { massLedger, SAMPLED, sampledSide } from "../../kit/sampling.js";
import { vanDerCorput } from "../../kit/van-der-corput.js";
import { simulationScheme } from "../../scheme.js";

interface Face {
  /** The speed of its phase boundary, or 0. */
  readonly s: number;
  /** The fluxes (10) through the moving face, on its left and its right. At a phase boundary they differ in q. */
  readonly minus: State;
  readonly plus: State;
  readonly fastest: number;
}

function faceBetween(model: PhaseTraffic, solver: PhaseSolver): (left: State, right: State) => Face {
  const { traffic } = phaseCurves(model);
  const through = (w: State, s: number): State => {
    const q = model.toConserved(w);
    const flux = model.flux(q);
    return [flux[0] - s * q[0], flux[1] - s * q[1]];
  };
  return (left, right) => {
    // Averages keep to the line of the free phase, but may be faster than Vc: the line tells the phase, v does not.
    const same = left[0] === right[0] && left[1] === right[1];
    const waves = same ? [] : solver.waves(traffic(left, model.isFree(left)), traffic(right, model.isFree(right)));
    let fastest = 0;
    for (const wave of waves) fastest = Math.max(fastest, -edgesOf(wave)[0], edgesOf(wave)[1]);
    const boundary = waves.find((wave) => wave.kind === "phase-boundary");
    if (boundary) {
      const [s] = edgesOf(boundary);
      return { s, minus: through(boundary.left, s), plus: through(boundary.right, s), fastest };
    }
    const last = waves.at(-1);
    const flux = last ? through(stateAt({ left: waves[0].left, right: last.right, waves }, 0), 0) : model.flux(left);
    return { s: 0, minus: flux, plus: flux, fastest };
  };
}

/**
 * The congested phase is not convex: the mean of the two sides of a contact is faster than they are. The scheme goes
 * a little further than that mean, so the claim to stay in the phase leaves room for twice its excess.
 */
function staysInPhase(problem: Problem): boolean {
  const { model } = problem;
  const contacts = exactSolutionOf(problem)?.waves.filter((wave) => wave.kind === "contact");
  if (!contacts || !isPhaseTraffic(model)) return false;
  return contacts.every(({ left, right }) => {
    const [a, b] = [model.toConserved(left), model.toConserved(right)];
    const [, mean] = model.toPrimitive([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
    return 2 * mean - Math.min(left[1], right[1]) <= model.Vc || mean <= Math.max(left[1], right[1]);
  });
}

export const godunovSampling = simulationScheme({
  id: "godunov-sampling",
  summary: "Godunov's scheme on cells that follow the phase boundaries, sampled back to the fixed mesh.",
  models: "phase-transition-traffic",
  cfl: 0.5,
  problems: ["traffic-leaving-congestion", "traffic-entering-congestion", "traffic-attached-fan"],
  // Only phase boundaries are sampled. A contact is averaged, and spreads as it does in Godunov's scheme.
  claims: ({ problem }) => ({ ...SAMPLED, rate: 1 / 2, positivity: staysInPhase(problem) }),
  declines: ({ problem }) => hasSource(problem),
  start({ problem, cfl }, cells) {
    const { model, riemann } = problem;
    if (!isPhaseTraffic(model) || !isPhaseSolver(riemann)) throw new Error(`${model.id} is not two-phase traffic`);
    // Point values, since the average of a jump between the phases is in neither.
    const line = createLine(problem, cells, 1, "points");
    const { padded, dx } = line;
    const [between, ledger] = [faceBetween(model, riemann), massLedger(line, "present")];
    let step = 0;
    return {
      values: "points",
      mesh: line.mesh,
      rows: line.rows,
      advance(time, remaining) {
        const faces = Array.from({ length: cells + 1 }, (_, j) => between(stateIn(padded, j), stateIn(padded, j + 1)));
        const fastest = faces.reduce((most, face) => Math.max(most, face.fastest), fastestSpeed(model, padded));
        const dt = Math.min(remaining, (cfl * dx) / fastest);
        const [lam, a] = [dt / dx, vanDerCorput(++step)];
        const [rho, q] = padded;
        // The averages (8), (9) over the moved cells.
        for (let i = 1; i <= cells; i++) {
          const [before, after, free] = [faces[i - 1], faces[i], model.isFree([rho[i], q[i]])];
          const width = 1 + lam * (after.s - before.s);
          rho[i] = (rho[i] - lam * (after.minus[0] - before.plus[0])) / width;
          q[i] = free ? model.V * rho[i] : (q[i] - lam * (after.minus[1] - before.plus[1])) / width;
        }
        line.fillGhosts(time + dt);
        const averages = padded.map((row) => row.slice());
        for (let i = 1; i <= cells; i++) {
          const side = sampledSide(a, lam * faces[i - 1].s, lam * faces[i].s);
          if (side !== 0) setState(padded, i, stateIn(averages, i + side));
        }
        line.fillGhosts(time + dt);
        // The model itself makes or destroys q at a phase boundary, which counts as a source.
        const made = (k: number): number =>
          faces.slice(1, -1).reduce((sum, face) => sum + face.plus[k] - face.minus[k], 0);
        const inflow = [0, 1].map((k) => dt * (faces[0].plus[k] - faces[cells].minus[k] + made(k)));
        ledger.record(dt, inflow[0]);
        return { dt, inflow };
      },
      measures: () => ({ meanMassError: ledger.meanError() }),
    };
  },
});
