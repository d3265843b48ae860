/** The mirror images and exchanges of axes that leave a problem as it is. */
import { maxNorm } from "../../reference/math/linear-algebra.js";
import { alongAxes, dimensionsOf, lawOf, type Model, type State } from "../../reference/model.js";
import { isIsotropic } from "../../reference/models/isotropic.js";
import { isPlaneScalar } from "../../reference/models/scalar-2d.js";
import { widthsOf } from "../../reference/plane/box.js";
import { COORDINATES, extentsOf, type Interval, isDriven, type Problem, sidesAlong } from "../../reference/problem.js";
import type { Point, Reference } from "../../reference/solution.js";

/** A map of the domain onto itself: each axis takes the place along another, and is then reversed or not. */
interface Motion {
  readonly name: string;
  readonly from: readonly number[];
  readonly reversed: readonly boolean[];
}

export interface Symmetry extends Motion {
  /** What it does to a state, conserved or primitive: each component is plus or minus one of the others. */
  image(state: State): State;
}

/** The mirror in each axis, and for each two axes the half turn and the mirrors in their diagonals. */
function motionsIn(dimensions: number): Motion[] {
  const axes = [0, 1, 2].slice(0, dimensions);
  const motion = (name: string, flipped: readonly number[], from = axes): Motion => ({
    name,
    from,
    reversed: axes.map((axis) => flipped.includes(axis)),
  });
  if (dimensions === 1) return [motion("the mirror image", [0])];
  const ofPair = (i: number, j: number): Motion[] => {
    const [a, b, swapped] = [COORDINATES[i], COORDINATES[j], axes.with(i, j).with(j, i)];
    return [
      motion(dimensions === 2 ? "the half turn" : `the half turn in ${a} and ${b}`, [i, j]),
      motion(`the exchange of ${a} and ${b}`, [], swapped),
      motion(`the exchange of ${a} and -${b}`, [i, j], swapped),
    ];
  };
  return [
    ...axes.map((axis) => motion(`the mirror image in ${COORDINATES[axis]}`, [axis])),
    ...axes.flatMap((i) => axes.slice(i + 1).flatMap((j) => ofPair(i, j))),
  ];
}

/** Data that differ from their image by less than this share of their size are symmetric but for round-off. */
export const SYMMETRIC = 1e-12;
const SAMPLES = 200;
const TIMES = [0, 0.37, 1];

/** A vector under a motion. */
export const moved = ({ from, reversed }: Motion, vector: readonly number[]): number[] =>
  reversed.map((flips, axis) => (flips ? -1 : 1) * vector[from[axis]]);

/** What a motion might do to the states. A scalar may keep or change its sign; velocities move with the domain. */
function imagesUnder(model: Model, motion: Motion): Symmetry["image"][] {
  if (model.law) return [(q) => q, (q) => [-q[0]]];
  if (isIsotropic(model)) return [(q) => q.toSpliced(1, dimensionsOf(model), ...moved(motion, q.slice(1)))];
  return model.reflect ? [model.reflect] : [];
}

const agree = (a: State, b: State, size: number): boolean =>
  a.every((value, k) => Math.abs(value - b[k]) <= SYMMETRIC * size);

/** The speeds of a scalar law must move as a vector does. The systems are invariant as they are. */
function keepsEquation({ model, ranges: [[least, most]] }: Problem, symmetry: Symmetry): boolean {
  if (!model.law) return true;
  const laws = alongAxes(model).map(lawOf);
  const states = Array.from({ length: 16 }, (_, k) => least + ((most - least) * (k + Math.SQRT1_2)) / 16);
  const velocity = (u: number): number[] => laws.map((law) => law.speed(u));
  const size = maxNorm(states.flatMap(velocity));
  return states.every((u) => agree(velocity(symmetry.image([u])[0]), moved(symmetry, velocity(u)), size));
}

function keepsBoundary(problem: Problem, { image, from, reversed }: Symmetry): boolean {
  return from.every((other, axis) => {
    const [own, given] = [axis, other].map((k) => Object.values(sidesAlong(problem, k)));
    return (reversed[axis] ? given.toReversed() : given).every((side, end) => {
      const target = own[end];
      if (side.kind !== "dirichlet" || target.kind !== "dirichlet") return side.kind === target.kind;
      return agree(image(side.state), target.state, maxNorm(problem.ranges.flat()));
    });
  });
}

/** Sampled at points of an irrational lattice, which lie on no jump. An exact boundary brings in data at later times. */
function keepsData(problem: Problem, reference: Reference, sides: readonly Interval[], symmetry: Symmetry): boolean {
  const driven = isDriven(problem) && reference.kind === "exact";
  const fields = driven ? TIMES.map((share) => reference.solution.at(share * problem.time)) : [problem.initial];
  const place = (offsets: readonly number[]): Point =>
    sides.map(([a, b], axis) => (a + b) / 2 + offsets[axis] * (b - a));
  const size = maxNorm(problem.ranges.flat());
  for (let n = 1; n <= SAMPLES; n++) {
    const offsets = [2, 3, 5].map((prime) => ((n * Math.sqrt(prime)) % 1) - 0.5);
    const [point, image] = [place(offsets), place(moved(symmetry, offsets))];
    if (!fields.every((field) => agree(symmetry.image(field.value(point)), field.value(image), size))) return false;
  }
  return true;
}

export function symmetriesOf(problem: Problem, reference: Reference): Symmetry[] {
  const { model, source, admissibility } = problem;
  // A source or a kinetic relation may prefer a direction, and so may a model with more to it than its flux.
  if (
    source ||
    model.at ||
    admissibility.kind !== "classical" ||
    (model.law && model.id !== "scalar" && !isPlaneScalar(model))
  )
    return [];
  const sides = extentsOf(problem);
  const widths = widthsOf(sides);
  return motionsIn(sides.length)
    .filter(({ from }) =>
      agree(
        from.map((axis) => widths[axis]),
        widths,
        widths[0],
      ),
    )
    .flatMap((motion) => imagesUnder(model, motion).map((image) => ({ ...motion, image })))
    .filter((s) => keepsBoundary(problem, s) && keepsEquation(problem, s) && keepsData(problem, reference, sides, s));
}
