/**
 * Steps 2 and 3 of the algorithm: the state beside a nonclassical shock, read off a small simulation. That state
 * depends on the given side alone, so the other side starts from a probe between the tangent and the equal-area states,
 * where the second wave leaves quickly whatever the macro data are. The box follows the layer, and that wave runs out.
 *
 *     given state ------\
 *                        \______________ middle state, read here
 *     |<---- 20 ---->|<------- 40 ------->|        in widths of the layer
 */
import { farthestPartner, type Inflection, mirror, tangentState } from "../../../../reference/kinetic/scalar/chords.js";
import { chordSpeed } from "../../../../reference/models/scalar.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { rungeKutta } from "../../../simulation/runge-kutta.js";
import { rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import type { Discretisation, MicroModel } from "./micro-models.js";

export interface MicroSettings {
  readonly model: MicroModel;
  readonly lambda: number;
  readonly integrator: "euler" | "ssp-rk3";
  readonly upwind: boolean;
  /** In units of eps. By default they follow from the layer and from stability. */
  readonly dx?: number;
  readonly dt?: number;
}

/** Lengths in widths of the layer, over each of which its tails fall by a factor of about e. */
const [GIVEN_SIDE, MIDDLE_SIDE, READ_FROM, READ_TO] = [20, 40, 10, 30];
/** With this many cells to a width, the middle state is off by about a thousandth of the jump. */
const CELLS_PER_WIDTH = 3;
/** A reading is taken each time that the fastest wave gains this many widths on the slowest. */
const BETWEEN_READINGS = 50;
/** The second wave has left by the third reading. Only an attached fan is still moving at the last. */
const [FIRST_READING, LAST_READING] = [3, 30];
/** Two readings that agree to this, relative to the jump, have settled. */
const SETTLED = 1e-5;
const WINDOW = 9;

/** The longest step with which no mode grows, for forward Euler or in the half disc that SSP-RK3 covers. */
function stableStep({ symbol }: Discretisation, integrator: MicroSettings["integrator"], speed: number): number {
  const limits = Array.from({ length: 64 }, (_, k) => {
    const [damping, frequency] = symbol((Math.PI * (k + 1)) / 64, speed);
    const size = Math.hypot(damping, frequency);
    return integrator === "euler" ? (2 * damping) / size ** 2 : Math.sqrt(3) / size;
  });
  return 0.9 * Math.min(...limits);
}

/** The mean of the flattest few neighbours. */
function flattest(u: Row): number {
  const windows = Array.from({ length: Math.max(1, u.length - WINDOW + 1) }, (_, i) => u.subarray(i, i + WINDOW));
  const spread = (window: Row): number => rangeOf(window)[1] - rangeOf(window)[0];
  const best = windows.reduce((a, b) => (spread(b) < spread(a) ? b : a));
  return best.reduce((sum, value) => sum + value) / best.length;
}

/** The micro simulation. Each call of the result advances it by a time, and gives a reading of the middle state. */
function microBox(
  law: ScalarLaw,
  inflection: Inflection,
  settings: MicroSettings,
  [given, probe]: readonly number[],
  width: number,
  dx: number,
): (time: number) => number {
  const count = (widths: number): number => Math.ceil((widths * width) / dx);
  const cells = count(GIVEN_SIDE) + count(MIDDLE_SIDE);
  const outward = mirror(inflection);
  const layer = count(outward > 0 ? GIVEN_SIDE : MIDDLE_SIDE);
  const equation = settings.model.discretise({ ...settings, dx, cells });
  const { ghosts, rate } = equation;
  const padded = new Float64Array(cells + 2 * ghosts).map((_, i) =>
    outward * (i - ghosts - layer + 1 / 2) < 0 ? given : probe,
  );
  const [u, f, change] = [padded.subarray(ghosts, ghosts + cells), padded.slice(), new Float64Array(cells)];
  const { flux } = law;

  const step = rungeKutta(settings.integrator, [u], (_, dt) => {
    padded.fill(outward > 0 ? given : u[0], 0, ghosts).fill(outward > 0 ? u[cells - 1] : given, ghosts + cells);
    for (let i = 0; i < padded.length; i++) f[i] = flux(padded[i]);
    rate(padded, f, change);
    for (let i = 0; i < cells; i++) u[i] += dt * change[i];
    return [];
  });
  /** Moves the box by a cell towards the place where u passes half way to the probe. */
  function follow(): void {
    const passed = (i: number): boolean => (u[i] - (given + probe) / 2) * (probe - given) * outward > 0;
    if (!passed(layer + 1)) u.copyWithin(0, 1);
    else if (passed(layer - 2)) u.copyWithin(1, 0);
  }

  const speed = law.maxSpeedBetween(given, 2 * probe - inflection.at);
  const dt = settings.dt ?? Math.min(stableStep(equation, settings.integrator, speed), dx / (2 * speed));
  const ends = [READ_FROM, READ_TO].map((widths) => layer + outward * count(widths));
  return (time) => {
    for (let n = Math.ceil(time / dt); n > 0; n--) {
      step(0, dt);
      follow();
    }
    return flattest(u.subarray(Math.min(...ends), Math.max(...ends)));
  };
}

/** The middle state for a state on the given side. It is the tangent state where the micro model is classical. */
export function middleState(law: ScalarLaw, inflection: Inflection, settings: MicroSettings, given: number): number {
  const { model, lambda } = settings;
  const tangent = tangentState(law, inflection, given);
  const spreadTo = (state: number): number =>
    law.speedRange(given, state).reduce((slowest, fastest) => fastest - slowest);
  const spread = spreadTo(tangent);
  const delta = mirror(inflection) * model.delta(lambda, chordSpeed(law, given, tangent));
  // With so little dispersion no profile oscillates, so there is nothing to simulate.
  if (4 * delta * spread <= 1) return tangent;

  const farthest = farthestPartner(law, inflection, given, tangent);
  const probe = (tangent + farthest) / 2;
  // The layer is as wide as its slower tail, and as steep as its faster one, which may be on the side of the partner.
  const layerOf = (speeds: number): number => (1 + Math.sqrt(1 + 4 * delta * speeds)) / (2 * speeds);
  const steepest = layerOf(spreadTo(farthest));
  const dx = settings.dx ?? Math.min(steepest, model.finest?.(lambda, spread, steepest) ?? steepest) / CELLS_PER_WIDTH;
  // A mesh that is too coarse for the layer widens it.
  const width = Math.max(layerOf(spread), CELLS_PER_WIDTH * dx);
  const advance = microBox(law, inflection, settings, [given, probe], width, dx);
  let reading = probe;
  for (let n = 1; n <= LAST_READING; n++) {
    const previous = reading;
    reading = advance((BETWEEN_READINGS * width) / spread);
    if (!Number.isFinite(reading))
      throw new Error(`the micro simulation from ${given} blew up: give a smaller microDx or microDt, or neither`);
    if (n >= FIRST_READING && Math.abs(reading - previous) <= SETTLED * Math.abs(given - probe)) break;
  }
  return (reading - tangent) * (tangent - given) > 0 ? reading : tangent;
}
