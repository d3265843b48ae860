/** Checks a Riemann solution against the conservation law itself, trusting nothing that its solver computed. */
import { OutsideTheoryError } from "./errors.js";
import { waveField } from "./field.js";
import { maxNorm } from "./math/linear-algebra.js";
import { meanOfVector } from "./math/quadrature.js";
import type { Model, State } from "./model.js";
import { edgesOf, type Fan, type Jump, type RiemannSolution, type RiemannSolver, type Wave } from "./waves.js";

const ACCURACY = 1e-10;
/** The relative error that a state inherits from the arithmetic on the largest states of its solution. */
const ROUND_OFF = 256 * Number.EPSILON;
/** A fan is tested on this many parts. */
const FAN_PARTS = 8;
/** Below this, doubles lose digits to underflow. */
const UNDERFLOW = 1e-290;

/** A solution under test. */
interface Trial {
  readonly model: Model;
  readonly solver: RiemannSolver;
  readonly tolerance: number;
  /** All its constant states, conserved. */
  readonly states: readonly State[];
  /** The largest |speed| in it. */
  readonly speed: number;
}

const show = (state: State): string => `[${state.join(", ")}]`;

/** The conserved state with each component in turn changed by a relative amount. */
const neighbours = (q: State, change: number): State[] => q.map((value, j) => q.with(j, value * (1 + change)));

/** The size of the terms of speed * q - F(q) in component k. Those of F may cancel, so its sensitivity counts too. */
function sizeOf(model: Model, states: readonly State[], speed: number, k: number): number {
  const step = 1e-6;
  return maxNorm(
    states.map((q) => {
      const flux = model.flux(q)[k];
      const changes = neighbours(q, -step).map((near) => Math.abs(model.flux(near)[k] - flux) / step);
      return speed * Math.abs(q[k]) + Math.abs(flux) + maxNorm(changes.filter(Number.isFinite));
    }),
  );
}

/** The first component in which the integral of q over [a, b] in x/t is not what the fluxes at its ends demand. */
function imbalance(
  trial: Trial,
  [a, b]: readonly number[],
  ends: readonly State[],
  mean: State,
  components: readonly number[],
): string | undefined {
  const { model, tolerance } = trial;
  const [before, after] = ends.map((q) => model.flux(q));
  const speed = maxNorm([a, b, ...ends.map((q) => model.maxSpeed(q)).filter(Number.isFinite)]);
  for (const k of components) {
    const residual = (b - a) * mean[k] - (b * ends[1][k] - after[k]) + (a * ends[0][k] - before[k]);
    const allowed =
      tolerance * sizeOf(model, [...ends, mean], speed, k) + ROUND_OFF * sizeOf(model, trial.states, trial.speed, k);
    if (!(Math.abs(residual) <= allowed)) return `${model.conserved[k]} by ${residual}`;
  }
  return undefined;
}

/** Whether two primitive states are one, each component measured against its size in the whole solution. */
function coincide({ model, states, speed }: Trial, a: State, b: State, tolerance: number): boolean {
  const [p, q] = [model.toConserved(a), model.toConserved(b)];
  return p.every((value, k) => {
    const gap = Math.abs(value - q[k]);
    // A momentum may be zero throughout; its flux over the speed gives it a scale all the same.
    const size = (among: readonly State[]): number =>
      speed > 0 ? sizeOf(model, among, speed, k) / speed : maxNorm(among.map((s) => s[k]));
    return gap === 0 || gap <= tolerance * size([p, q]) + Math.max(ROUND_OFF, tolerance * tolerance) * size(states);
  });
}

const componentsOf = ({ model, solver }: Trial, wave: Wave): readonly number[] =>
  (wave.kind !== "rarefaction" && solver.conservedAcross?.(wave)) || [...model.conserved.keys()];

function jumpFlaw(trial: Trial, jump: Jump): string | undefined {
  const ends = [jump.left, jump.right].map((w) => trial.model.toConserved(w));
  const missed = imbalance(trial, [jump.speed, jump.speed], ends, ends[0], componentsOf(trial, jump));
  if (missed) return `misses the jump condition for ${missed}`;
  const reason = trial.solver.inadmissible(jump, trial.tolerance);
  return reason && `is not admissible: ${reason}`;
}

/** Whether xi is a characteristic speed. Near vacuum the conserved variables fix the speeds only loosely. */
function isCharacteristic({ model, tolerance, speed }: Trial, q: State, xi: number): boolean {
  if (model.isVacuum && Math.abs(q[0]) < UNDERFLOW) return true;
  const nearby = [...neighbours(q, ROUND_OFF), ...neighbours(q, -ROUND_OFF)].map((near) => model.speeds(near));
  return model.speeds(q).some((lambda, family) => {
    const doubt = maxNorm(nearby.map((speeds) => speeds[family] - lambda));
    return Number.isNaN(doubt) || Math.abs(lambda - xi) <= tolerance * speed + doubt;
  });
}

/** A fan is an integral curve, traversed at the speed xi, exactly if it conserves q on every part. */
function fanFlaw(trial: Trial, fan: Fan): string | undefined {
  const { model, tolerance } = trial;
  const [slow, fast] = fan.speeds;
  // Where the flux has an inflection point, the state varies as the square root of the speed.
  if (![fan.left, fan.right].every((w, end) => coincide(trial, fan.at(fan.speeds[end]), w, Math.sqrt(tolerance)))) {
    return "does not end on its own states";
  }
  const at = (xi: number): State => model.toConserved(fan.at(xi));
  let [from, before] = [slow, model.toConserved(fan.left)];
  for (let part = 1; part <= FAN_PARTS; part++) {
    const xi = part === FAN_PARTS ? fast : slow + ((fast - slow) * part) / FAN_PARTS;
    const q = part === FAN_PARTS ? model.toConserved(fan.right) : at(xi);
    if (part < FAN_PARTS && !isCharacteristic(trial, q, xi))
      return `has a state at x/t = ${xi} that does not move at that speed`;
    const missed = imbalance(trial, [from, xi], [before, q], meanOfVector(at, from, xi), componentsOf(trial, fan));
    if (missed) return `is not an integral curve: it fails to conserve ${missed}`;
    [from, before] = [xi, q];
  }
  return undefined;
}

function stateFlaw(model: Model, w: State): string | undefined {
  const q = model.toConserved(w);
  if (!w.every(Number.isFinite)) return "it is not finite";
  // The total energy of a cold, fast gas may be too coarse to hold its pressure.
  return neighbours(q, ROUND_OFF).every((near) => model.violation(near)) ? model.violation(q) : undefined;
}

function structureFlaw(trial: Trial, { left, right, waves }: RiemannSolution): string | undefined {
  const starts = [...waves.map((wave) => wave.left), right];
  for (const [i, end] of [left, ...waves.map((wave) => wave.right)].entries()) {
    const reason = stateFlaw(trial.model, end);
    if (reason) return `the state ${show(end)} is not physical: ${reason}`;
    if (!coincide(trial, end, starts[i], trial.tolerance))
      return `no wave leads from ${show(end)} to ${show(starts[i])}`;
  }
  const edges = waves.flatMap(edgesOf);
  const ordered = edges.every(
    (edge, i) => Number.isFinite(edge) && (i === 0 || edges[i - 1] - edge <= trial.tolerance * trial.speed),
  );
  return ordered ? undefined : `the speeds ${show(edges)} are not in order`;
}

function totalFlaw(trial: Trial, { left, right, waves }: RiemannSolution): string | undefined {
  const { model, speed } = trial;
  const field = waveField(
    model,
    left,
    waves.map((wave) => ({ ...wave, origin: 0 })),
    1,
  );
  const mean = field.average({ kind: "interval", from: -2 * speed, to: 2 * speed });
  const conserved = [...model.conserved.keys()].filter((k) =>
    waves.every((wave) => componentsOf(trial, wave).includes(k)),
  );
  const missed = imbalance(
    trial,
    [-2 * speed, 2 * speed],
    [left, right].map((w) => model.toConserved(w)),
    mean,
    conserved,
  );
  return missed && `the whole fails to conserve ${missed}`;
}

/** Why a list of waves is not the admissible weak solution between two primitive states, if it is not. */
export function certificateFlaw(model: Model, solver: RiemannSolver, solution: RiemannSolution): string | undefined {
  const { left, right, waves } = solution;
  const states = [left, ...waves.map((wave) => wave.right), right].map((w) => model.toConserved(w));
  const speed = maxNorm([...waves.flatMap(edgesOf), ...states.map((q) => model.maxSpeed(q))].filter(Number.isFinite));
  const trial = { model, solver, tolerance: solver.accuracy ?? ACCURACY, states, speed };
  const flaw = structureFlaw(trial, solution);
  if (flaw) return flaw;
  for (const wave of waves) {
    const reason = wave.kind === "rarefaction" ? fanFlaw(trial, wave) : jumpFlaw(trial, wave);
    if (reason) return `the ${wave.kind} from ${show(wave.left)} to ${show(wave.right)} ${reason}`;
  }
  return totalFlaw(trial, solution);
}

/** Solves a Riemann problem between primitive states. A solution that fails its certificate is never returned. */
export function certifiedSolution(model: Model, solver: RiemannSolver, left: State, right: State): RiemannSolution {
  const solution = solver.solve(left, right);
  const flaw = certificateFlaw(model, solver, { ...solution, left, right });
  if (!flaw) return solution;
  const failure = `from ${show(left)} to ${show(right)} fails its certificate: ${flaw}`;
  throw solver.searches
    ? new OutsideTheoryError(`the solution that was found ${failure}`)
    : new Error(`the exact solution ${failure}`);
}
