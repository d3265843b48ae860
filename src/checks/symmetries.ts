/** The mirror images and exchanges of axes that leave a problem as it is. */
import { maxNorm } from "../../reference/math/linear-algebra.js";
import type { Model, State } from "../../reference/model.js";
import { isIsotropic } from "../../reference/models/isotropic.js";
import { AXES } from "../../reference/plane/polygon.js";
import type { Interval, Problem } from "../../reference/problem.js";
import type { Point, Reference } from "../../reference/solution.js";

/** A map of the domain onto itself: the axes are exchanged or not, and then each is reversed or not. */
interface Motion {
  readonly name: string;
  readonly swap: boolean;
  readonly reversed: readonly boolean[];
}

export interface Symmetry extends Motion {
  /** What it does to a state, conserved or primitive: each component is plus or minus one of the others. */
  image(state: State): State;
}

const ON_LINE: readonly Motion[] = [{ name: "the mirror image", swap: false, reversed: [true] }];
const IN_PLANE: readonly Motion[] = [
  { name: "the mirror image in x", swap: false, reversed: [true, false] },
  { name: "the mirror image in y", swap: false, reversed: [false, true] },
  { name: "the half turn", swap: false, reversed: [true, true] },
  { name: "the exchange of x and y", swap: true, reversed: [false, false] },
  { name: "the exchange of x and -y", swap: true, reversed: [true, true] },
];

/** Data that differ from their image by less than this share of their size are symmetric but for round-off. */
export const SYMMETRIC = 1e-12;
const SAMPLES = 200;
const TIMES = [0, 0.37, 1];

/** A vector of one or two components under a motion. */
const moved = ({ swap, reversed }: Motion, vector: readonly number[]): number[] =>
  reversed.map((flips, axis) => (flips ? -1 : 1) * vector[swap ? 1 - axis : axis]);

/** What a motion might do to the states. A scalar may keep or change its sign; velocities move with the domain. */
function imagesUnder(model: Model, motion: Motion): Symmetry["image"][] {
  if (model.law) return [(q) => q, (q) => [-q[0]]];
  if (isIsotropic(model)) return [(q) => q.toSpliced(1, 2, ...moved(motion, q.slice(1, 3)))];
  return model.reflect ? [model.reflect] : [];
}

const agree = (a: State, b: State, size: number): boolean =>
  a.every((value, k) => Math.abs(value - b[k]) <= SYMMETRIC * size);

/** The speeds of a scalar law must move as a vector does. The systems are invariant as they are. */
function keepsEquation({ model, ranges: [[least, most]] }: Problem, symmetry: Symmetry): boolean {
  if (!model.law) return true;
  const laws = model.along ? AXES.map((axis) => model.along?.(axis).law) : [model.law];
  const states = Array.from({ length: 16 }, (_, k) => least + ((most - least) * (k + Math.SQRT1_2)) / 16);
  const velocity = (u: number): number[] => laws.map((law) => law?.speed(u) ?? NaN);
  const size = maxNorm(states.flatMap(velocity));
  return states.every((u) => agree(velocity(symmetry.image([u])[0]), moved(symmetry, velocity(u)), size));
}

function keepsBoundary({ boundary: { left, right }, ranges }: Problem, { image }: Symmetry): boolean {
  if (left.kind !== "dirichlet" || right.kind !== "dirichlet") return left.kind === right.kind;
  return agree(image(left.state), right.state, maxNorm(ranges.flat()));
}

/** Sampled at points of an irrational lattice, which lie on no jump. An exact boundary brings in data at later times. */
function keepsData(problem: Problem, reference: Reference, sides: readonly Interval[], symmetry: Symmetry): boolean {
  const driven = problem.boundary.left.kind === "exact" && reference.kind === "exact";
  const fields = driven ? TIMES.map((share) => reference.solution.at(share * problem.time)) : [problem.initial];
  const place = (offsets: readonly number[]): Point =>
    sides.map(([a, b], axis) => (a + b) / 2 + offsets[axis] * (b - a));
  const size = maxNorm(problem.ranges.flat());
  for (let n = 1; n <= SAMPLES; n++) {
    const offsets = [((n * Math.SQRT2) % 1) - 0.5, ((n * Math.sqrt(3)) % 1) - 0.5];
    const [point, image] = [place(offsets), place(moved(symmetry, offsets))];
    if (!fields.every((field) => agree(symmetry.image(field.value(point)), field.value(image), size))) return false;
  }
  return true;
}

export function symmetriesOf(problem: Problem, reference: Reference): Symmetry[] {
  const { model, domain, domainY, source, admissibility } = problem;
  // A source or a kinetic relation may prefer a direction, and so may a model with more to it than its flux.
  if (source || admissibility.kind !== "classical" || (model.law && !["scalar", "scalar-2d"].includes(model.id)))
    return [];
  const sides = domainY ? [domain, domainY] : [domain];
  const square =
    domainY !== undefined && agree([domain[1] - domain[0]], [domainY[1] - domainY[0]], domain[1] - domain[0]);
  return (domainY ? IN_PLANE : ON_LINE)
    .filter(({ swap }) => square || !swap)
    .flatMap((motion) => imagesUnder(model, motion).map((image) => ({ ...motion, image })))
    .filter((s) => keepsBoundary(problem, s) && keepsEquation(problem, s) && keepsData(problem, reference, sides, s));
}
