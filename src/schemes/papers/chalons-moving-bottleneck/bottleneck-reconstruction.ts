/**
 * Chalons, Delle Monache and Goatin, "A conservative scheme for non-classical solutions to a strongly coupled PDE-ODE
 * problem". Godunov's scheme, but the cell of a bus that holds traffic up is read as a jump from hi to lo, placed so as
 * to keep the cell's mass, and the flux is that of the jump as it moves. Classical shocks are rebuilt likewise.
 *
 *     |   hi    :  lo  |
 *     |<-- d -->|         as a fraction of the cell
 */
import { busStart, NO_BUS_POSITION } from "../../../../reference/kinetic/scalar/bus-method.js";
import { isMovingBottleneck, type MovingBottleneck } from "../../../../reference/models/moving-bottleneck.js";
import type { Problem } from "../../../../reference/problem.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";
import type { Row } from "../../../trace/mesh.js";
import { type Scheme, simulationScheme } from "../../scheme.js";
import { busPosition } from "./bus-position.js";
import { busAdvance } from "./bus-step.js";

/** Densities this close, relative to R, are equal. An isolated shock sits on the edge of every test below. */
const MARGIN = 1e-12;

/** (3.2): the cell could hold a jump from hi to lo. The paper's strict test leaves Case 0 to round-off. */
const couldHold = ({ lo, hi, R }: MovingBottleneck, rho: number): boolean =>
  lo - MARGIN * R <= rho && rho <= hi + MARGIN * R;

/** (3.3): the classical solution between the neighbours would break the constraint. */
function breaksConstraint(model: MovingBottleneck, left: number, right: number): boolean {
  const { lo, hi, R, Vb } = model;
  const behindShock = model.shockSpeed(left, right) > Vb ? left : right;
  const met = left < right ? behindShock : Math.min(left, Math.max(right, model.fanDensity(Vb)));
  return lo + MARGIN * R < met && met < hi - MARGIN * R;
}

/** The mean flux through a face that a jump reaches after `arrival` steps, turning it from `first` to `then`. */
const switching = (first: number, then: number, arrival: number): number =>
  arrival < 1 ? arrival * first + (1 - arrival) * then : first;

/** Fills the fluxes. Face j is on the right of the padded cell j, and `bus` is the cell of an active bus. */
function faceFluxes(
  model: MovingBottleneck,
  classical: boolean,
  cells: number,
): (rho: Row, flux: Row, ratio: number, bus: number) => void {
  const { hi, lo, R, Vb, law } = model;
  const f = law.flux;
  const godunov = (a: number, b: number): number => Math.min(f(Math.min(a, R / 2)), f(Math.max(b, R / 2)));
  // The height of the rebuilt shock that set each flux. Of two that reach one face, the higher wins.
  const setBy = new Float64Array(cells + 1);

  return (rho, flux, ratio, bus) => {
    for (let j = 0; j <= cells; j++) flux[j] = godunov(rho[j], j + 1 === bus ? hi : rho[j + 1]);
    setBy.fill(0);
    const claim = (j: number, height: number, value: number): void => {
      if (height > setBy[j]) [setBy[j], flux[j]] = [height, value];
    };
    // (3.14) to (3.16). The paper bars the bus's cell even when the bus is idle, and a shock there then smears.
    for (let j = 1; classical && j <= cells; j++) {
      const a = j - 1 === bus ? lo : rho[j - 1];
      const b = j + 1 === bus ? hi : rho[j + 1];
      if (j === bus || !(a + MARGIN * R < rho[j] && rho[j] < b - MARGIN * R)) continue;
      const [d, s] = [(b - rho[j]) / (b - a), model.shockSpeed(a, b)];
      if (s >= 0) claim(j, b - a, switching(f(b), f(a), (1 - d) / Math.abs(s * ratio)));
      if (s <= 0) claim(j - 1, b - a, switching(f(a), f(b), d / Math.abs(s * ratio)));
    }
    // (3.6), (3.8). The face behind sees hi, above: with the cell's own density, as printed, Theorem 3.2 is false.
    if (bus > 0) flux[bus] = switching(f(lo), f(hi), Math.max(0, hi - rho[bus]) / ((hi - lo) * Vb * ratio));
  };
}

function start(problem: Problem, cfl: number, cells: number, classical: boolean): Simulation {
  const { model, domain } = problem;
  if (!isMovingBottleneck(model)) throw new Error(`${model.id} has no bus`);
  const line = createLine(problem, cells, 1);
  const [rho] = line.padded;
  const [fill, timeStep] = [faceFluxes(model, classical, cells), courantStep(line, cfl)];
  let y = busStart(problem) ?? Number.NaN;

  /** The padded cell of the bus: on a face, the one to the right. */
  const cellOfBus = (): number => Math.min(cells + 1, 1 + Math.floor((y - domain[0]) / line.dx + MARGIN * cells));
  const isActive = (m: number): boolean =>
    m <= cells && couldHold(model, rho[m]) && breaksConstraint(model, rho[m - 1], rho[m + 1]);

  const simulation = fluxForm(line, {
    timeStep() {
      const beside = isActive(cellOfBus()) ? model.law.maxSpeedBetween(model.lo, model.hi) : 0;
      return timeStep(Math.max(fastestSpeed(model, line.padded), model.Vb, beside));
    },
    fluxes(_, [flux], ratio) {
      const [m, dt] = [cellOfBus(), ratio * line.dx];
      fill(rho, flux, ratio, isActive(m) ? m : -1);
      if (m > cells || couldHold(model, rho[m])) y += model.omega(rho[m]) * dt;
      else y += busAdvance(model, rho[m], rho[m + 1], line.mesh.faces[m] - y, dt);
    },
  });
  return { ...simulation, measures: () => ({ busPosition: y }) };
}

function declines(problem: Problem): string | undefined {
  const y = busStart(problem);
  if (y === undefined) return NO_BUS_POSITION;
  if (y < problem.domain[0] || y > problem.domain[1]) return `the bus starts at ${y}, outside the domain`;
  return problem.boundary.left.kind === "periodic" ? "it follows the bus on an open road, not on a ring" : undefined;
}

const variant = (id: string, summary: string, classical: boolean): Scheme =>
  simulationScheme({
    id,
    summary,
    models: "moving-bottleneck",
    cfl: 0.5,
    problems: ["bus-isolated", "bus-two-shocks", "bus-fan", "bus-enters-fan", "bus-meets-jam"],
    // The gap ahead of a bus opens slowly, and must be some cells wide before its density can be measured.
    cells: () => [200, 400, 800, 1600],
    checks: [busPosition],
    claims({ problem, cfl }) {
      const solution = exactSolutionOf(problem);
      const isolated =
        solution?.method === "Riemann solution" && (classical || solution.waves[0]?.kind === "nonclassical");
      return {
        order: 1,
        conservation: true,
        "kinetic-relation": true,
        "bus-position": true,
        "sharp-shock": isolated && cfl <= 1 / 2,
      };
    },
    declines: ({ problem }) => declines(problem),
    start: ({ problem, cfl }, cells) => start(problem, cfl, cells, classical),
  });

export const bottleneckReconstruction = variant(
  "bottleneck-reconstruction",
  "Godunov's scheme with the shock at the bus, and classical shocks, rebuilt inside their cells.",
  true,
);

export const bottleneckBusOnly = variant(
  "bottleneck-reconstruction-bus-only",
  "The same with the shock at the bus alone rebuilt, which can take a smeared shock for a queue.",
  false,
);
