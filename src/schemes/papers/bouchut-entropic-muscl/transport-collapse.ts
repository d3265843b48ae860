/**
 * Section 3: transport and collapse (3.5), for any flux and any time step.
 *
 * The flux is replaced by its polygon through equally spaced levels. The graph of u, jumps included, is cut at those
 * levels, and each piece moves at its level's chord speed. Tu rises by the sum of what the moved pieces rise. All of
 * this is exact for the polygon, and costs one piece for each cell and each level crossed.
 */
import { chordSpeed } from "../../../../reference/models/scalar.js";
import type { Interval } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import type { Entropy, Evolution, Profile } from "./profile.js";
import { type Knot, projectedSlope } from "./projection.js";

/** A part of the graph between two levels. It runs from (x0, u0) to (x1, u1), with x from the left face of its cell. */
interface Piece {
  readonly x0: number;
  readonly x1: number;
  readonly u0: number;
  readonly u1: number;
  readonly shift: number;
}

interface Polygon {
  readonly levels: Float64Array;
  /** The chord speed of each band between two levels. */
  readonly speeds: Float64Array;
  /** The band that holds a value. The outer ones extend outward. */
  bandOf(u: number): number;
}

export function polygonOf(law: ScalarLaw, [least, most]: Interval, bands: number): Polygon {
  const levels = Float64Array.from({ length: bands + 1 }, (_, k) => least + ((most - least) * k) / bands);
  const density = most > least ? bands / (most - least) : 0;
  return {
    levels,
    speeds: levels.subarray(1).map((upper, k) => chordSpeed(law, levels[k], upper)),
    bandOf: (u) => Math.min(Math.max(Math.floor((u - least) * density), 0), bands - 1),
  };
}

/** Appends the pieces of the segment from (0, a) to (width, b). */
function cut({ levels, speeds, bandOf }: Polygon, a: number, b: number, width: number, dt: number, to: Piece[]): void {
  if (a === b) return;
  const direction = a < b ? 1 : -1;
  const last = bandOf(b);
  for (let k = bandOf(a), x0 = 0, u0 = a; direction * (last - k) >= 0; k += direction) {
    const level = levels[a < b ? k + 1 : k];
    const u1 = k === last ? b : Math.min(Math.max(level, Math.min(a, b)), Math.max(a, b));
    const x1 = width * ((u1 - a) / (b - a));
    if (u1 !== u0) to.push({ x0, x1, u0, u1, shift: speeds[k] * dt });
    x0 = x1;
    u0 = u1;
  }
}

/**
 * What a piece changes in the entropy that passes a face during the step, once it has reached the face. `offset` is
 * where its own cell starts, seen from that face. The values that pass run from its near end towards its far one.
 */
function passed({ x0, x1, u0, u1, shift }: Piece, offset: number, { density, mean }: Entropy): number {
  const fromLeft = offset < 0;
  const beyond = fromLeft ? offset + x1 + shift : -(offset + x0 + shift);
  if (beyond <= 0 || fromLeft !== shift > 0) return 0;
  const near = fromLeft ? u1 : u0;
  const far = fromLeft ? u0 : u1;
  const ramp = Math.min(beyond, x1 - x0);
  const reached = ramp === x1 - x0 ? far : near + ((far - near) * ramp) / (x1 - x0);
  const excess = ramp * mean(near, reached) + (beyond - ramp) * density(far) - beyond * density(near);
  return fromLeft ? excess : -excess;
}

/** No piece moves past more than `reach` cells, and there is one more ghost cell than that. */
export function transportCollapse({ dx, m, p }: Profile, polygon: Polygon, reach: number): Evolution {
  const { levels, speeds, bandOf } = polygon;
  const ghosts = reach + 1;
  /** Those of each cell, and of the jump at its left face. */
  const pieces = Array.from(dx, (): Piece[] => []);
  const atLevels = new Float64Array(speeds.length);
  const knots: Knot[] = [];
  let step = 0;

  /** The left face of cell i - reach, seen from that of cell i. */
  const windowStart = (i: number): number => {
    let offset = 0;
    for (let c = i - 1; c >= i - reach; c--) offset -= dx[c];
    return offset;
  };

  const slopeOf = (i: number): number => {
    let start = 0;
    knots.length = 0;
    for (let c = i - reach, offset = windowStart(i); c <= i + reach; offset = c + 1 === i ? 0 : offset + dx[c], c++) {
      const bend = ((p[c] - m[c]) / dx[c]) * dx[i];
      for (const { x0, x1, u0, u1, shift } of pieces[c]) {
        const y0 = (offset + x0 + shift) / dx[i];
        const y1 = (offset + x1 + shift) / dx[i];
        if (y1 <= 0 || y0 >= 1) continue;
        if (x0 === x1) knots.push({ y: y0, jump: u1 - u0, bend: 0 });
        else {
          if (y0 > 0) knots.push({ y: y0, jump: 0, bend });
          else start += bend;
          if (y1 < 1) knots.push({ y: y1, jump: 0, bend: -bend });
        }
      }
    }
    if (knots.length > 1) knots.sort((a, b) => a.y - b.y);
    return projectedSlope(start, knots) / dx[i];
  };

  return {
    transport(dt) {
      step = dt;
      for (let c = 1; c < dx.length; c++) {
        pieces[c].length = 0;
        cut(polygon, p[c - 1], m[c], 0, dt, pieces[c]);
        cut(polygon, m[c], p[c], dx[c], dt, pieces[c]);
      }
    },
    // (3.22): the polygon's entropy flux of the value left of the face, and what the pieces that pass change in it.
    fluxes(entropy, out) {
      const S = entropy.density;
      for (let k = 1; k < speeds.length; k++)
        atLevels[k] = atLevels[k - 1] + speeds[k - 1] * (S(levels[k]) - S(levels[k - 1]));
      for (let j = 0, i = ghosts; j < out.length; j++, i++) {
        let change = 0;
        for (let c = i - reach, offset = windowStart(i); c < i + reach; offset = c + 1 === i ? 0 : offset + dx[c], c++)
          for (const piece of pieces[c]) change += passed(piece, offset, entropy);
        const k = bandOf(p[i - 1]);
        out[j] = atLevels[k] + speeds[k] * (S(p[i - 1]) - S(levels[k])) + change / step;
      }
    },
    project(_A, _U, slopes) {
      for (let j = 0; j < slopes.length; j++) slopes[j] = slopeOf(ghosts + j);
    },
  };
}
