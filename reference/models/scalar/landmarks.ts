/**
 * Finds the inflection points, kinks and sonic points of a flux. The line is cut into fixed tiles that double in
 * length away from 0, each scanned when first needed. So the resolution follows the size of the data, and no answer
 * depends on what was asked before.
 */
import { OutsideTheoryError } from "../../errors.js";
import { BLUR, distinct, resolvedSignChanges, signChanges } from "../../math/sign-changes.js";

type Real = (u: number) => number;

/** A flux, its derivatives, and the functions at whose zeros it may not be smooth. */
export interface Calculus {
  readonly flux: Real;
  readonly speed: Real;
  readonly curvature: Real;
  readonly switches: readonly Real[];
}

/** The half-width of the tile around 0. It is no round number, so that no landmark falls on the edge of a tile. */
const INNERMOST = 0.7390851332e-12;
/** Even, so that 0 is a sample; twice a prime, so that no round period is aliased. */
const CELLS = 502;
/** Values on the two sides of a point that agree to this are continuous there. */
const CONTINUOUS = 1e-9;

/** A step from u that is just long enough to land on one definite side of a kink at u. */
export const nudge = (u: number): number => 2 * BLUR * Math.max(Math.abs(u), INNERMOST);

/** Tile i lies between edges i and i + 1. */
const edge = (i: number): number => (i > 0 ? INNERMOST * 2 ** (i - 1) : -INNERMOST * 2 ** -i);

function tileOf(u: number): number {
  let i = 0;
  while (u > edge(i + 1)) i++;
  while (u < edge(i)) i--;
  return i;
}

/** The intervals into which ascending points cut [a, b], each kept clear of those points. */
const piecesOf = (a: number, b: number, points: readonly number[]): (readonly [number, number])[] =>
  [a, ...points.map((u) => u + nudge(u))]
    .map((from, i) => [from, i < points.length ? points[i] - nudge(points[i]) : b] as const)
    .filter(([from, to]) => from < to);

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= CONTINUOUS * Math.min(Math.abs(a), Math.abs(b));

function changesOf(g: Real, a: number, b: number, touches: boolean): readonly number[] {
  const found = resolvedSignChanges(g, a, b, CELLS, touches);
  if (found) return found;
  throw new OutsideTheoryError(`the flux has too many inflection points or kinks between ${a} and ${b} to resolve`);
}

/** Close to 0 a formula such as sin(u)/u has a second derivative that is all round-off. */
const NOISY_BELOW = 1e-3;

function inflectionsOf({ speed, curvature }: Calculus, a: number, b: number): readonly number[] {
  const coarse = signChanges(curvature, a, b, CELLS);
  if (coarse.length <= 4) return coarse;
  // On a straight piece in disguise, such as u^2/u, f'' is round-off and changes sign at random.
  if (coarse.every((u) => Math.abs(speed(u) - speed(a)) <= BLUR * Math.abs(speed(a)))) return [];
  return Math.max(-a, b) < NOISY_BELOW ? coarse : changesOf(curvature, a, b, false);
}

function scanTile(calculus: Calculus, a: number, b: number): { breakpoints: number[]; sonic: number[] } {
  const { flux, speed, curvature, switches } = calculus;
  const candidates = distinct(switches.flatMap((g) => changesOf(g, a, b, true)));
  const kinks = candidates.filter(
    (u) => ![flux, speed, curvature].every((g) => agree(g(u - nudge(u)), g(u + nudge(u)))),
  );
  const inflections = piecesOf(a, b, kinks).flatMap(([from, to]) => inflectionsOf(calculus, from, to));
  const breakpoints = distinct([...kinks, ...inflections]);
  const turning = breakpoints.filter((u) => Math.sign(speed(u - nudge(u))) !== Math.sign(speed(u + nudge(u))));
  const roots = piecesOf(a, b, breakpoints).flatMap(([from, to]) => signChanges(speed, from, to, 2));
  return { breakpoints, sonic: distinct([...turning, ...roots]) };
}

/** An interval between two landmarks. */
interface Stretch {
  readonly low: number;
  readonly high: number;
}

/** So many stretches hold nearly all the faces of a run, and are quick to look through. */
const MOST_STRETCHES = 6;

/** The longest stretches into which some points cut an interval, longest first. */
const stretchesOf = (low: number, high: number, points: readonly number[]): Stretch[] =>
  [low, ...points]
    .map((from, i) => ({ low: from, high: points[i] ?? high }))
    .sort((a, b) => b.high - b.low - (a.high - a.low))
    .slice(0, MOST_STRETCHES);

/** The landmarks found so far, ascending. Call `cover` before reading them. */
export class Landmarks {
  breakpoints: readonly number[] = [];
  sonic: readonly number[] = [];
  /** Some stretches on which f' is smooth and monotone, and some on which f plainly rises or falls. */
  convex: readonly Stretch[] = [];
  monotone: readonly (Stretch & { readonly rises: boolean })[] = [];
  /** The ends of what has been scanned. */
  low = Infinity;
  high = -Infinity;
  private readonly tiles = new Map<number, ReturnType<typeof scanTile>>();
  private readonly calculus: Calculus;

  constructor(calculus: Calculus) {
    this.calculus = calculus;
  }

  cover(low: number, high: number): void {
    if ((low < this.low || high > this.high) && Number.isFinite(4 * low) && Number.isFinite(4 * high)) {
      this.widen(tileOf(Math.min(low, this.low)), tileOf(Math.max(high, this.high)));
    }
  }

  private widen(first: number, last: number): void {
    const tiles = Array.from({ length: last - first + 1 }, (_, offset) => {
      const i = first + offset;
      const tile = this.tiles.get(i) ?? scanTile(this.calculus, edge(i), edge(i + 1));
      this.tiles.set(i, tile);
      return tile;
    });
    this.breakpoints = tiles.flatMap((tile) => tile.breakpoints);
    this.sonic = tiles.flatMap((tile) => tile.sonic);
    this.low = edge(first);
    this.high = edge(last + 1);
    this.convex = stretchesOf(this.low, this.high, this.breakpoints);
    const { flux, speed } = this.calculus;
    this.monotone = stretchesOf(this.low, this.high, this.sonic).flatMap(({ low, high }) => {
      const rise = Math.sign(flux(high) - flux(low));
      return rise !== 0 && rise === Math.sign(speed((low + high) / 2)) ? { low, high, rises: rise > 0 } : [];
    });
  }
}
