/** The nonclassical shocks of one run, each measured and set beside what the kinetic relation prescribes. */

import { withinTheory } from "../../../reference/errors.js";
import type { Model, State } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import type { PlacedWave, Reference } from "../../../reference/solution.js";
import { edgesOf, type Jump, type Wave } from "../../../reference/waves.js";
import type { Run } from "../check.js";
import { covers, findForetold, findJumps, type MeasuredJump } from "./find.js";
import { jumpSpeed } from "./jump-speed.js";
import { distance, held, type Profile, profileOf } from "./profile.js";

/** Smearing moves a measured speed across a characteristic one by less than this part of their largest difference. */
const SONIC_MARGIN = 0.1;
/** An expansion that is less sharp than a jump with one cell inside is a young fan. */
const SHARP = 0.4;

interface Pair {
  readonly left: State;
  readonly right: State;
}

export interface Reading {
  readonly measured: MeasuredJump;
  readonly prescribed: Pair;
  /** The largest difference between the two pairs, in units of the range of each variable. */
  readonly defect: number;
}

export interface Survey {
  readonly profile: Profile;
  /** Those that the exact solution foretells come first. */
  readonly readings: readonly Reading[];
  /** Whether the mesh is too coarse to measure a shock that must be there, or to tell what a front is. */
  readonly unresolved: boolean;
}

export const isNonclassical = <W extends Wave>(wave: W): wave is W & Jump =>
  wave.kind === "nonclassical" || wave.kind === "phase-boundary";

export function surveyShocks(problem: Problem, reference: Reference, { trace, last, exact }: Run): Survey | undefined {
  const profile = profileOf(problem, last, exact, trace.steps);
  if (!profile) return undefined;
  const waves = reference.kind === "exact" ? reference.solution.waves : [];
  const inside = ({ origin, speed }: PlacedWave & Jump): boolean =>
    origin + speed * last.time > problem.domain[0] && origin + speed * last.time < problem.domain[1];
  const due = waves.filter(isNonclassical).filter(inside);
  const foretold = due.flatMap((jump) => {
    const measured = findForetold(profile, jump, waves, last.time);
    if (!measured) return [];
    const exactPair = { left: held(profile, jump.left), right: held(profile, jump.right) };
    // The relation holds trivially for a jump of no strength, so what has faded is compared with the exact jump.
    const faded =
      distance(profile, measured.left, measured.right) < distance(profile, exactPair.left, exactPair.right) / 2;
    return [read(profile, measured, (faded ? undefined : prescribe(problem, profile, measured)) ?? exactPair)];
  });
  const { jumps, unreadable } = profile.complete ? findJumps(profile) : { jumps: [], unreadable: true };
  const others = jumps
    .filter((jump) => !foretold.some(({ measured }) => covers(profile, measured, jump.face)))
    .filter((jump) => isNotCompressive(problem.model, jump) || (reference.kind !== "exact" && mustSplit(problem, jump)))
    .flatMap((jump) => {
      const prescribed = prescribe(problem, profile, jump);
      return prescribed ? [read(profile, jump, prescribed)] : [];
    });
  const readings = [...foretold, ...others];
  const blind = reference.kind === "exact" ? !profile.complete && due.length === 0 : unreadable;
  return { profile, readings, unresolved: foretold.length < due.length || (blind && readings.length === 0) };
}

const read = (profile: Profile, measured: MeasuredJump, prescribed: Pair): Reading => ({
  measured,
  prescribed,
  defect: Math.max(
    distance(profile, measured.left, prescribed.left),
    distance(profile, measured.right, prescribed.right),
  ),
});

function prescribe({ riemann }: Problem, profile: Profile, { left, right }: Pair): Pair | undefined {
  const pair = profile.complete ? withinTheory(() => riemann?.kinetic?.(left, right)) : undefined;
  return pair && [...pair.left, ...pair.right].every(Number.isFinite) ? pair : undefined;
}

/** No family of characteristics runs into the jump, or along it, from both sides: Lax's condition fails. */
function isNotCompressive(model: Model, { left, right, sharpness }: MeasuredJump): boolean {
  const speed = jumpSpeed(model, model.toConserved(left), model.toConserved(right));
  const [behind, ahead] = [left, right].map((w) => model.speeds(model.toConserved(w)).map((lambda) => lambda - speed));
  const largest = Math.max(...behind.map(Math.abs), ...ahead.map(Math.abs));
  const margin = SONIC_MARGIN * largest;
  const compressive = behind.some((_, k) => behind[k] >= -margin && ahead[k] <= margin);
  const expansive = behind.some((_, k) => behind[k] < margin && ahead[k] > -margin);
  return !compressive && (!expansive || sharpness >= SHARP);
}

/** A Lax shock that the kinetic relation would break up into a nonclassical shock and a wave that leaves it behind. */
function mustSplit({ riemann, admissibility, model }: Problem, { left, right }: Pair): boolean {
  // Where the relation belongs to the model, as at a bottleneck, it holds at one place and not for every pair of states.
  if (admissibility.kind === "classical") return false;
  const waves = withinTheory(() => riemann?.solve(left, right).waves) ?? [];
  const speed = jumpSpeed(model, model.toConserved(left), model.toConserved(right));
  const margin = SONIC_MARGIN * Math.max(...[left, right].map((w) => model.maxSpeed(model.toConserved(w))));
  const size = (pair: Pair): number => Math.hypot(...pair.left.map((value, k) => pair.right[k] - value));
  const strong = waves.filter((wave) => size(wave) > SONIC_MARGIN * size({ left, right }));
  return strong.some(isNonclassical) && strong.flatMap(edgesOf).some((edge) => Math.abs(edge - speed) > margin);
}
