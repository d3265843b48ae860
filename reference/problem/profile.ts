/**
 * Initial data in one dimension, on the whole line. Periodic data repeat. Beyond an `exact` end the formulas go on for
 * as far as can matter, and beyond a Dirichlet end stands its state. Otherwise the data go on as a constant, as
 * zero-gradient ghost cells do.
 */
import { InputError } from "../errors.js";
import { wrap } from "../field.js";
import type { Expression } from "../math/expression.js";
import { BLUR, distinct, firstAbove, resolvedSignChanges } from "../math/sign-changes.js";
import { modelAt, type State } from "../model.js";
import type { Interval } from "../problem.js";
import { type Pieces, readPieces, type Setting } from "./pieces.js";
import { unphysical } from "./read.js";

export interface Profile {
  /** Where the formulas hold: the domain, and more beyond `exact` ends. */
  readonly span: Interval;
  /** The part of the span from which information reaches the domain in time. */
  readonly influence: Interval;
  readonly periodic: boolean;
  /** The points inside the span, ascending, between which the data are smooth. */
  readonly cuts: readonly number[];
  /** Whether the data are constant between the cuts. */
  readonly stepwise: boolean;
  /** A step that is just long enough to land on one definite side of a cut. */
  readonly nudge: number;
  /** The primitive state. */
  value(x: number): State;
  derivative(order: number): (x: number) => State;
}

/** Cells on which formulas are scanned: twice a prime, so that no round period is aliased. */
export const SCAN_CELLS = 4006;
/** Room for ghost cells beyond an exact end, in lengths of the domain. */
const GHOST_MARGIN = 0.5;

/** The domain with the room for its ghost cells. */
export const withGhosts = ([a, b]: Interval): Interval => [a - GHOST_MARGIN * (b - a), b + GHOST_MARGIN * (b - a)];

/** The derivatives of the data as they were written, with no regard to the ends. */
function derivativesOf({ breaks, pieces }: Pieces): Profile["derivative"] {
  const orders = [pieces];
  return (order) => {
    while (orders.length <= order) {
      orders.push(
        orders[orders.length - 1].map((piece) =>
          "state" in piece
            ? { state: piece.state.map(() => 0) }
            : { formulas: piece.formulas.map((f) => f.derivative("x")) },
        ),
      );
    }
    return (x) => {
      const piece = orders[order][firstAbove(breaks, x)];
      return "state" in piece ? piece.state : piece.formulas.map((formula) => formula.evaluate(x));
    };
  };
}

/**
 * How far the formulas are followed beyond an end: until nothing from there can reach the ghost cells in time, or they
 * stop being physical. Also how far out information comes from that does reach the end.
 */
function horizon(
  { model, domain, time, boundary }: Setting,
  value: (x: number) => State,
  breaks: readonly number[],
  outward: -1 | 1,
): { limit: number; influence: number } {
  const [end, { kind }] = outward < 0 ? [domain[0], boundary.left] : [domain[1], boundary.right];
  const length = domain[1] - domain[0];
  let [limit, influence, inward] = [end, end, 0];
  if (kind !== "exact") return { limit, influence };
  const lastBreak = Math.max(0, ...breaks.map((x) => outward * (x - end)));
  const needed = (): number => Math.max(lastBreak, inward * time) + GHOST_MARGIN * length;
  // A subnormal distance would never grow.
  const nearest = Math.max(1e-6 * length, 1e-300);
  for (let distance = nearest; Math.abs(limit - end) <= needed(); distance *= 1.02) {
    const w = value(end + outward * distance);
    if (unphysical(model, w)) break;
    // Data that grow fast enough arrive from any distance. Any continuation suits an exact end, so cut them short.
    if (distance >= 1e4 * length) return { limit: end + outward * length, influence: end + outward * length };
    limit = end + outward * distance;
    inward = Math.max(
      inward,
      ...modelAt(model, limit)
        .speeds(model.toConserved(w))
        .map((speed) => -outward * speed)
        .filter(Number.isFinite),
    );
    influence = end + outward * Math.min(distance, inward * time);
  }
  return { limit, influence };
}

function switchPoints(formulas: readonly Expression[], from: number, to: number): readonly number[] {
  return formulas
    .flatMap((formula) => formula.switches())
    .flatMap((part) => {
      const found = resolvedSignChanges(part.evaluate, from, to, SCAN_CELLS, true);
      if (found) return found;
      throw new InputError(`initial: the data have too many jumps or kinks between x = ${from} and ${to} to locate.`);
    });
}

function isFlat(formula: Expression): boolean {
  const slope = formula.derivative("x");
  return !slope.uses("x") && slope.evaluate(0) === 0;
}

/** Where to read the limit of data at x from the side of `step`: at x itself, unless they jump or are 0/0 there. */
export function approach(value: (x: number) => State, x: number, step: number): number {
  const [on, near, far] = [0, 1, 3].map((count) => value(x + count * step));
  return on.every((v, k) => Math.abs(v - near[k]) <= Math.abs(far[k] - near[k]) + BLUR * Math.abs(v)) ? x : x + step;
}

export function readProfile(setting: Setting, data: Pieces = readPieces(setting)): Profile {
  const { breaks, pieces } = data;
  const written = derivativesOf(data);
  const [before, after] = [horizon(setting, written(0), breaks, -1), horizon(setting, written(0), breaks, 1)];
  const [a, b] = [before.limit, after.limit];
  const nudge = 2 * BLUR * Math.max(-a, b);
  const periodic = setting.boundary.left.kind === "periodic";
  const edges = [a, ...breaks.map((x) => Math.min(b, Math.max(a, x))), b];
  const located = pieces.flatMap((piece, i) =>
    "formulas" in piece && edges[i] < edges[i + 1] ? switchPoints(piece.formulas, edges[i], edges[i + 1]) : [],
  );
  const isClear = (x: number, others: readonly number[]): boolean => others.every((y) => Math.abs(x - y) > 2 * nudge);
  const cuts = distinct([...breaks, ...located.filter((x) => isClear(x, breaks))]).filter(
    (x, i, all) => x > a + nudge && x < b - nudge && (i === 0 || x - all[i - 1] > 2 * nudge),
  );
  // An end takes the limit from inside, since a formula such as sign(x) or mod(x, 1) may jump exactly there.
  const ends = [approach(written(0), a, nudge), approach(written(0), b, -nudge)];
  const derivative: Profile["derivative"] = (order) => {
    const formula = written(order);
    const [first, last] = order === 0 ? ends : [a + nudge, b - nudge];
    const inside = (x: number): number => (x <= a ? first : x >= b ? last : x);
    if (periodic) return (x) => formula(inside(wrap(x, a, b - a)));
    return (x) => {
      if (x >= a && x <= b) return formula(inside(x));
      if (order > 0) return formula(a).map(() => 0);
      const side = x < a ? setting.boundary.left : setting.boundary.right;
      return side.kind === "dirichlet" ? side.state : formula(inside(x));
    };
  };
  return {
    span: [a, b],
    influence: [before.influence, after.influence],
    periodic,
    cuts,
    stepwise: pieces.every((piece) => "state" in piece || piece.formulas.every(isFlat)),
    nudge,
    value: derivative(0),
    derivative,
  };
}

/** The intervals between the cuts of a profile within a stretch, each kept clear of the cuts. */
export function smoothParts({ cuts, nudge }: Profile, [a, b]: Interval): readonly Interval[] {
  const inner = cuts.filter((x) => a + nudge < x && x < b - nudge);
  return [a, ...inner].map((from, i) => [from + nudge, (inner[i] ?? b) - nudge]);
}

/** Points spread over an interval, at no round fraction of it: there a formula such as sin(x)/x may be 0/0. */
export const samplesOf = ([a, b]: Interval, count: number): number[] =>
  Array.from({ length: count }, (_, i) => a + ((b - a) * (i + Math.SQRT1_2)) / count);
