/**
 * Jumps that should have opened into fans. Whether one should is asked of the problem's own Riemann solver, so this
 * holds for any model and any admissibility condition.
 */

import { withinTheory } from "../../reference/errors.js";
import { dot } from "../../reference/math/linear-algebra.js";
import type { State } from "../../reference/model.js";
import type { Problem } from "../../reference/problem.js";
import { type Frame, rowsOf, stateIn } from "../trace/frame.js";
import { magnitudeOf } from "../trace/measures.js";
import type { Row } from "../trace/mesh.js";
import { rangeIn } from "./errors.js";
import { jumpSpeed } from "./shocks/jump-speed.js";

export interface InadmissibleJump {
  readonly cell: number;
  readonly position: number;
  /** The step across its two steepest faces, relative to the range of the solution. */
  readonly steepness: number;
  /** The fan that it hides, on the same scale. */
  readonly fan: number;
}

/** Steps below this share of the range are not looked into, and no more than the steepest few are. */
const SMALLEST_STEP = 0.01;
const MOST_JUMPS = 12;
/** A front is at most this many cells wide on each side of its steepest face. Anything wider is resolved. */
const WIDEST = 12;
/** The states beside a smeared shock are this uncertain, relative to the jump, so a smaller fan means nothing. */
const SMALLEST_FAN = 0.05;

/** The last face of a front, going one way: its tail has died out, or has merged into a gentle slope. */
function endOfFront(stepAt: (face: number) => number, peak: number, way: 1 | -1): number | undefined {
  for (let face = peak; Math.abs(face - peak) <= WIDEST; face += way) {
    const [next, beyond] = [stepAt(face + way), stepAt(face + 2 * way)];
    if (next <= 0.02 * stepAt(peak) || (next <= 0.25 * stepAt(peak) && beyond > 0.85 * next)) return face;
  }
  return undefined;
}

const distance = (a: State, b: State, ranges: readonly number[]): number =>
  Math.max(...a.map((value, k) => Math.abs(b[k] - value) / ranges[k]));

function hiddenFan(problem: Problem, left: State, right: State, ranges: readonly number[]): number {
  const { model, riemann } = problem;
  if (!riemann || model.violation(left) || model.violation(right)) return 0;
  const speed = jumpSpeed(model, left, right, ranges);
  const solution = withinTheory(() => riemann.solve(model.toPrimitive(left), model.toPrimitive(right)));
  if (!solution || riemann.ambiguity?.(solution)) return 0;
  const sizes = solution.waves.map((wave) => {
    // In a system, wiggles beside a jump give fans of the other families, which move at other speeds.
    const own = wave.kind === "rarefaction" && (model.law || (wave.speeds[0] <= speed && speed <= wave.speeds[1]));
    return own ? distance(model.toConserved(wave.left), model.toConserved(wave.right), ranges) : 0;
  });
  return Math.max(0, ...sizes);
}

/**
 * Beside a true jump each side keeps to itself. A ripple comes back: within the width of a front, the solution is nearer
 * to the state on the other side again.
 */
function isRipple(rows: readonly Row[], first: number, last: number, ranges: readonly number[]): boolean {
  const [left, right] = [stateIn(rows, first), stateIn(rows, last + 1)];
  const jump = right.map((value, k) => (value - left[k]) / ranges[k] ** 2);
  const share = (cell: number): number =>
    dot(
      jump,
      rows.map((row, k) => row[cell] - left[k]),
    ) /
    dot(
      jump,
      right.map((value, k) => value - left[k]),
    );
  const beside = (from: number, way: number): number[] =>
    Array.from({ length: WIDEST }, (_, i) => from + way * (i + 1)).filter((cell) => cell >= 0 && cell < rows[0].length);
  return (
    beside(first, -1).some((cell) => share(cell) > 1 / 2) || beside(last + 1, 1).some((cell) => share(cell) < 1 / 2)
  );
}

/**
 * Over a steep bed the depth of still water looks like a dam that should break. So both sides are put on the higher of
 * their two beds, at the level that they have. Nothing at a shore.
 */
function levelled({ bed }: Problem, sides: readonly State[], places: readonly number[]): readonly State[] | undefined {
  if (!bed || bed.isFlat) return sides;
  const heights = places.map((x) => bed.height(x));
  const depths = sides.map(([h], i) => h + heights[i] - Math.max(...heights));
  return depths.every((h) => h > 0) ? sides.map((q, i) => q.map((value) => (value * depths[i]) / q[0])) : undefined;
}

/** The faces across which a row steps by at least `SMALLEST_STEP` of a range. */
function steepFaces(row: Row, range: number): number[] {
  const faces: number[] = [];
  for (let j = 0; j < row.length - 1; j++) if (Math.abs(row[j + 1] - row[j]) / range >= SMALLEST_STEP) faces.push(j);
  return faces;
}

/** Not in two dimensions, without every variable, or without a Riemann solver. */
export const canSearchForJumps = ({ model, riemann }: Problem, frame: Frame): boolean =>
  !!rowsOf(frame, model.conserved) && frame.mesh.kind === "line" && !!riemann;

/** Nothing where a frame cannot be searched. */
export function inadmissibleJumps(problem: Problem, frame: Frame): InadmissibleJump[] | undefined {
  const rows = rowsOf(frame, problem.model.conserved);
  const { mesh } = frame;
  if (!rows || mesh.kind !== "line" || !canSearchForJumps(problem, frame)) return undefined;
  // A variable that is constant but for noise must not set the scale.
  const spans = rows.map(rangeIn);
  const ranges = spans.map(([least, most], k) => {
    const noise = Math.max(1e-9 * magnitudeOf(spans.flat()), frame.precision?.[problem.model.conserved[k]] ?? 0);
    return most - least > noise / SMALLEST_STEP ? most - least : Infinity;
  });
  const faceCount = mesh.volumes.length - 1;
  const stepAt = (j: number): number =>
    j >= 0 && j < faceCount
      ? rows.reduce((step, row, k) => Math.max(step, Math.abs(row[j + 1] - row[j]) / ranges[k]), 0)
      : 0;
  return [...new Set(rows.flatMap((row, k) => steepFaces(row, ranges[k])))]
    .map((face) => ({ face, step: stepAt(face) }))
    .filter(({ face, step }) => step > stepAt(face - 1) && step >= stepAt(face + 1))
    .sort((a, b) => b.step - a.step || a.face - b.face)
    .slice(0, MOST_JUMPS)
    .flatMap(({ face: peak }) => {
      const [first, last] = [endOfFront(stepAt, peak, -1), endOfFront(stepAt, peak, 1)];
      // Against a boundary a steep front is a layer, which may join any two states.
      if (first === undefined || last === undefined || first === 0 || last === faceCount - 1) return [];
      const [left, right] = [stateIn(rows, first), stateIn(rows, last + 1)];
      const size = distance(left, right, ranges);
      const sides = levelled(problem, [left, right], [mesh.centres[first], mesh.centres[last + 1]]);
      const fan = sides && size > stepAt(peak) / 2 ? hiddenFan(problem, sides[0], sides[1], ranges) : 0;
      if (fan <= Math.max(SMALLEST_FAN * size, SMALLEST_STEP) || isRipple(rows, first, last, ranges)) return [];
      const steepness = stepAt(peak) + Math.max(stepAt(peak - 1), stepAt(peak + 1));
      return [{ cell: peak, position: mesh.faces[peak + 1], steepness, fan }];
    });
}
