/**
 * The regular solution of the Riemann problem of MHD.
 *
 *     left | fast | rotation | slow | contact | slow | rotation | fast | right
 *
 * Four strengths and the angle of B between the rotations must match u, v, w, p and b at the contact.
 */
import { OutsideTheoryError } from "../../errors.js";
import type { State } from "../../model.js";
import { type MhdModel, transverseSquared } from "../../models/mhd/mhd.js";
import type { RiemannSolution, RiemannSolver } from "../../waves.js";
import { laxFlaw } from "../lax.js";
import { FINE, type Mismatch, shoot, shootByContinuation } from "../shooting.js";
import { type Crossing, contactBetween, NO_STRENGTH, type Side, solutionOf } from "../waves.js";
import { magnetosonicWave, rotation } from "./curves.js";

/** Data that are this close to a plane, in radians, are coplanar but for the digits to which they were written. */
const COPLANAR = 1e-3;
/** From this angle of a rotation on, schemes may show the compound wave of coplanar data on ordinary meshes. */
const WIDE_TURN = (3 * Math.PI) / 4;

const angleOf = (w: State): number => Math.atan2(w[6], w[5]);
const directionOf = (w: State): State => [w[5], w[6]].map((part) => part / Math.sqrt(transverseSquared(w)));

/** The angle by which B turns from one state to another, from -pi to pi. */
const turnOf = (a: State, b: State): number => Math.atan2(a[5] * b[6] - a[6] * b[5], a[5] * b[5] + a[6] * b[6]);

const widestTurn = ({ waves }: RiemannSolution): number =>
  Math.max(0, ...waves.map((wave) => Math.abs(turnOf(wave.left, wave.right))));

/** The three waves that run into a datum, the fastest first. */
function inward(
  model: MhdModel,
  side: Side,
  datum: State,
  [fast, slow]: State,
  direction: State,
  tolerance: number,
): Crossing[] | undefined {
  const first = magnetosonicWave(model, "fast", side, datum, fast, tolerance);
  const second = first && rotation(model, side, first.state, direction);
  const third = second && magnetosonicWave(model, "slow", side, second.state, slow, tolerance);
  return first && second && third && [first, second, third];
}

/** A direction in the plane of a datum's field is made exactly so, or round-off would twist a coplanar solution. */
function snapped(angle: number, data: readonly State[]): State {
  const along = data.find((w) => Math.abs(Math.sin(angle - angleOf(w))) <= NO_STRENGTH);
  if (!along) return [Math.cos(angle), Math.sin(angle)];
  return directionOf(along).map((part) => 0 + Math.sign(Math.cos(angle - angleOf(along))) * part);
}

function checkRegular(model: MhdModel, data: readonly State[]): void {
  if (model.bx !== 0 && data.every((w) => transverseSquared(w) > 0)) return;
  const lack = model.bx === 0 ? "bx is 0" : "the transverse field is 0 on one side";
  throw new OutsideTheoryError(`${lack}, so wave speeds coincide and the regular solution of MHD does not apply`);
}

/** The state a share of the way between two, with rho, p and b kept away from 0. */
function between(left: State, right: State, share: number): State {
  if (share === 1) return right;
  const geometric = (from: number, to: number): number => from * (to / from) ** share;
  const linear = (k: number): number => left[k] + share * (right[k] - left[k]);
  const b = Math.sqrt(geometric(transverseSquared(left), transverseSquared(right)));
  const angle = angleOf(left) + share * turnOf(left, right);
  const [rho, p] = [0, 4].map((k) => geometric(left[k], right[k]));
  return [rho, linear(1), linear(2), linear(3), p, b * Math.cos(angle), b * Math.sin(angle)];
}

function solve(model: MhdModel, left: State, right: State): RiemannSolution {
  checkRegular(model, [left, right]);
  const speedOf = (w: State): number => model.maxSpeed(model.toConserved(w));
  const speed = Math.max(speedOf(left.with(1, 0)), speedOf(right.with(1, 0)));
  const meet = (target: State, unknowns: State, direction: State, tolerance: number): (Crossing[] | undefined)[] => [
    inward(model, -1, left, unknowns.slice(0, 2), direction, tolerance),
    inward(model, 1, target, unknowns.slice(2, 4), direction, tolerance),
  ];
  const mismatchAt =
    (share: number): Mismatch =>
    (unknowns, tolerance) => {
      const direction = [Math.cos(unknowns[4]), Math.sin(unknowns[4])];
      const [a, b] = meet(between(left, right, share), unknowns, direction, tolerance).map((three) => three?.[2].state);
      if (!a || !b) return undefined;
      const velocities = [1, 2, 3].map((k) => (a[k] - b[k]) / speed);
      return [...velocities, Math.log(a[4] / b[4]), Math.log(transverseSquared(a) / transverseSquared(b)) / 2];
    };
  const from = (turn: number): State => [0, 0, 0, 0, angleOf(left) + turn];
  // A shear can turn the field in the middle anywhere, so the far side of the bisector is tried too.
  const unknowns =
    shoot(mismatchAt(1), from(turnOf(left, right) / 2)) ??
    shoot(mismatchAt(1), from(turnOf(left, right) / 2 + Math.PI)) ??
    shootByContinuation(mismatchAt, from(0));
  const [before, after] = unknowns ? meet(right, unknowns, snapped(unknowns[4], [left, right]), FINE) : [];
  if (!before || !after)
    throw new OutsideTheoryError(
      "no regular solution of MHD was found; these data may need a vacuum, or a wave that switches the field on or off",
    );
  const waves = [
    ...before.map(({ wave }) => wave()),
    contactBetween(before[2].state, after[2].state),
    ...after.map(({ wave }) => wave()).reverse(),
  ];
  return solutionOf(left, right, waves, (w) => {
    const [fastest, b] = [speedOf(w), Math.sqrt(transverseSquared(w))];
    return [w[0], fastest, fastest, fastest, w[4], b, b];
  });
}

export const mhdSolver = (model: MhdModel): RiemannSolver => ({
  searches: true,
  solve: (left, right) => solve(model, left, right),
  inadmissible: (jump, tolerance) => laxFlaw(model, jump, tolerance),
  ambiguity: (solution) =>
    widestTurn(solution) < Math.PI - COPLANAR
      ? undefined
      : "the solution is not unique, since the data are coplanar and the field reverses: the regular one has a rotation by pi, " +
        "where schemes converge to a compound wave with an intermediate shock, so no scheme is judged against either",
  warnings: (solution) =>
    widestTurn(solution) < WIDE_TURN
      ? []
      : [
          `The field turns by ${widestTurn(solution).toFixed(2)} in one rotation, which is near pi. The solution is unique, ` +
            "but schemes follow the compound wave of coplanar data until the mesh is very fine.",
        ],
});
