/** The jumps of a candidate: each must obey the jump conditions, and be the one that its two states would make. */
import { brief } from "../classical/ends.js";
import { withinTheory } from "../errors.js";
import { dot } from "../math/linear-algebra.js";
import { BLUR } from "../math/sign-changes.js";
import { modelAt, type State } from "../model.js";
import type { Interval } from "../problem.js";
import { edgesOf } from "../waves.js";
import { imbalanceOn } from "./boxes.js";
import type { Candidate } from "./candidate.js";

/** The box around a jump, as a share of the domain and of the time. It is so small that only the jump counts in it. */
const AROUND = 1e-3;
/** Where a shock touches a fan, an error in its states becomes its square root in the waves between them. */
const SAME_WAVE = 1e-5;

export interface LocatedJump {
  readonly x: number;
  readonly t: number;
  readonly left: State;
  readonly right: State;
}

/** Where a candidate is not smooth at a time, inside the domain, and those of the places where it jumps. */
export function roughPlacesAt(candidate: Candidate, t: number): { kinks: readonly number[]; jumps: LocatedJump[] } {
  const { problem, value, switchesAlong, differ } = candidate;
  const [a, b] = problem.domain;
  const step = BLUR * Math.max(-a, b);
  const kinks = switchesAlong((x) => [x, t], [a + 2 * step, b - 2 * step]);
  const sides = kinks.map((x) => ({ x, t, left: value(x - step, t), right: value(x + step, t) }));
  return { kinks, jumps: sides.filter(({ left, right }) => differ(left, right)) };
}

/** The s of s [q] = [F], by least squares. */
function speedOf({ problem, sizes }: Candidate, { x, left, right }: LocatedJump): number {
  const { toConserved, flux } = modelAt(problem.model, x);
  const jump = (f: (w: State) => State): State => f(right).map((value, k) => (value - f(left)[k]) / sizes[k] || 0);
  const states = jump(toConserved);
  return (
    dot(
      states,
      jump((w) => flux(toConserved(w))),
    ) / dot(states, states)
  );
}

/** By the problem's Riemann solver, which must return this very jump. Without one, by Lax's inequalities. */
function isAdmissible(candidate: Candidate, jump: LocatedJump): boolean {
  const model = modelAt(candidate.problem.model, jump.x);
  const sides = [jump.left, jump.right].map((w) => model.toConserved(w));
  // Nothing flows into a vacuum, so once the jump conditions hold, its edge moves with the fluid.
  if (sides.some((q) => model.isVacuum?.(q))) return true;
  const speed = speedOf(candidate, jump);
  const slack = SAME_WAVE * Math.max(...sides.map((q) => model.maxSpeed(q)), Math.abs(speed));
  const solution = withinTheory(() => candidate.problem.riemann?.solve(jump.left, jump.right));
  if (solution)
    return solution.waves
      .filter(({ left, right }) => candidate.differ(left, right, SAME_WAVE))
      .every((wave) => edgesOf(wave).every((edge) => Math.abs(edge - speed) <= slack));
  const [behind, ahead] = sides.map((q) => model.speeds(q));
  return behind.some((lambda, k) => lambda >= speed - slack && ahead[k] <= speed + slack);
}

export function jumpFlaw(candidate: Candidate, jump: LocatedJump): string | undefined {
  const { domain, time } = candidate.problem;
  const around = (middle: number, [a, b]: Interval): Interval => [
    Math.max(a, middle - AROUND * (b - a)),
    Math.min(b, middle + AROUND * (b - a)),
  ];
  const subject = `its jump at x = ${brief(jump.x)}, t = ${brief(jump.t)}`;
  const missed = imbalanceOn(candidate, around(jump.x, domain), around(jump.t, [0, time]));
  if (missed) return `${subject} breaks the jump condition for ${missed.name}`;
  return isAdmissible(candidate, jump) ? undefined : `${subject} is not admissible: it would open into other waves`;
}
