/** Solutions that only shift: advection, the density wave of the Euler equations, and each family of a linear system. */
import { periodicImages } from "../field.js";
import { dot } from "../math/linear-algebra.js";
import { BLUR, distinct } from "../math/sign-changes.js";
import { type Characteristics, isFluid, type State } from "../model.js";
import { isEuler } from "../models/euler.js";
import { isLinear } from "../models/linear.js";
import { profileField } from "../problem/line-data.js";
import { type Profile, readProfile } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Interval, Problem } from "../problem.js";
import type { ExactSolution, Field } from "../solution.js";
import { checkClosedEnds, enters, initialWaves, plainLaw, regularityWith } from "./whole-line.js";

/** A part of the state, and the speed at which it moves. */
interface Carrier {
  readonly speed: number;
  /** The left eigenvector that measures the part, unless it is the whole state. */
  readonly weights?: State;
  part(state: State): State;
}

const whole = (speed: number): Carrier[] => [{ speed, part: (state) => state }];

/** The families of a linear system, or of a system linearised about a conserved state. */
export const families = ({ speeds, left, right }: Characteristics, base?: State): Carrier[] => [
  ...speeds.map((speed, k) => ({
    speed,
    weights: base ? undefined : left[k],
    part(state: State) {
      const strength = dot(left[k], base ? state.map((value, j) => value - base[j]) : state);
      return right[k].map((entry) => entry * strength);
    },
  })),
  ...(base ? [{ speed: 0, weights: base.map(() => 0), part: () => base }] : []),
];

/** Whether a fluid's velocity and pressure are the same everywhere, so that it only carries the rest along. */
function isAdrift({ model, ranges }: Problem): boolean {
  const fluid = model.carrier ?? model;
  // Data in conserved variables give a constant only to round-off.
  const isConstant = ([low, high]: Interval): boolean => high - low <= BLUR * Math.abs(high);
  return isFluid(fluid) && ranges.slice(isEuler(fluid) ? 1 : 0, fluid.variables.length).every(isConstant);
}

function carriersOf(problem: Problem): { readonly method: string; readonly carriers: readonly Carrier[] } | undefined {
  const { model, ranges } = problem;
  if (isLinear(model)) return { method: "linear waves", carriers: families(model.eigensystem) };
  if (isAdrift(problem)) return { method: model.carrier ? "advection" : "density wave", carriers: whole(ranges[1][0]) };
  const [slow, fast] = plainLaw(problem)?.speedRange(...ranges[0]) ?? [];
  if (slow === undefined || fast === undefined || fast - slow > BLUR * Math.abs(fast)) return undefined;
  return { method: "advection", carriers: whole((slow + fast) / 2) };
}

/** The data at a later time, when each part of their conserved variables has moved at its own speed. */
export function carriedField(
  problem: Problem,
  profile: Profile,
  carriers: readonly Carrier[],
): (time: number) => Field {
  const { model, domain } = problem;
  const initial = profileField(model, profile);
  const seams = carriers.map(({ weights }) => seamsOf(profile, weights));
  return (time) => {
    const superpose = (shifted: (distance: number) => State): State =>
      carriers
        .map(({ speed, part }) => part(shifted(speed * time)))
        .reduce((sum, part) => sum.map((value, k) => value + part[k]));
    const breaks = carriers.flatMap(({ speed }, k) => seams[k].map(({ x }) => x + speed * time));
    return {
      breaks: profile.periodic ? periodicImages(breaks, domain) : distinct(breaks),
      value: (point) =>
        // A state that moves whole is spared the round-off of two conversions.
        carriers.length === 1
          ? initial.value([point[0] - carriers[0].speed * time])
          : model.toPrimitive(superpose((distance) => model.toConserved(initial.value([point[0] - distance])))),
      average: (region) =>
        superpose((distance) =>
          initial.average(
            region.kind === "interval" ? { ...region, from: region.from - distance, to: region.to - distance } : region,
          ),
        ),
    };
  };
}

export function transportMethod(problem: Problem): ExactSolution | undefined {
  const found = carriersOf(problem);
  if (!found) return undefined;
  const { method, carriers } = found;
  const profile = readProfile(problem);
  checkClosedEnds(
    problem,
    profile,
    carriers.map(({ speed }) => speed),
  );
  const entering = carriers.flatMap(({ speed, weights }) =>
    seamsOf(profile, weights).filter(({ x }) => enters(problem, x, speed)),
  );
  const waves = initialWaves(problem, seamsOf(profile));
  return { method, regularity: regularityWith(entering), waves, at: carriedField(problem, profile, carriers) };
}
