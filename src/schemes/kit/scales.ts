/**
 * The sizes of a scalar problem. Papers state constants that carry units, such as a cap c dx^alpha, and leave them to the
 * reader. Defaults made of these sizes suit the data in any units, and are 1 for data of about size 1.
 */
import { lawOf } from "../../../reference/model.js";
import { oncePer } from "../../../reference/once-per.js";
import type { Problem } from "../../../reference/problem.js";
import type { ScalarLaw } from "../../../reference/scalar-law.js";
import { modelsAlongAxes } from "../../simulation/grid.js";
import { isSmooth } from "../../simulation/reference.js";

export interface Scales {
  /** The variation of f over the range of the data. */
  readonly flux: number;
  /** The largest |f'|. */
  readonly speed: number;
  /** flux / speed: the size of u, as far as the flux feels it. */
  readonly value: number;
  /** The domain, or for a smooth solution the distance over which f would vary by `flux` at its steepest. */
  readonly length: number;
}

/** Only the order of magnitude of a slope matters. */
const SAMPLES = { along: 256, across: 16 };

function variation({ flux, sonicPoints }: ScalarLaw, least: number, most: number): number {
  const f = [least, ...sonicPoints(least, most), most].map((u) => flux(u));
  return f.slice(1).reduce((sum, value, k) => sum + Math.abs(value - f[k]), 0);
}

/** The largest slope of f along an axis, at the start or at the end. Characteristics carry it from one to the other. */
function steepest({ initial, domain, domainY, time }: Problem, { flux, speed }: ScalarLaw, axis: number): number {
  const [[from, to], [low, high]] = axis === 1 && domainY ? [domainY, domain] : [domain, domainY ?? [0, 0]];
  const lines = domainY ? SAMPLES.across : 1;
  const h = (to - from) / SAMPLES.along;
  let slope = 0;
  for (let line = 0; line < lines; line++) {
    const y = low + ((high - low) * (line + 0.5)) / lines;
    const u = Array.from({ length: SAMPLES.along }, (_, i) => from + (i + 0.5) * h).map(
      (x) => initial.value(axis === 0 ? [x, y] : [y, x])[0],
    );
    for (let i = 1; i < u.length; i++) {
      const apart = h + time * (speed(u[i]) - speed(u[i - 1]));
      slope = Math.max(slope, Math.abs(flux(u[i]) - flux(u[i - 1])) / (apart > 0 ? Math.min(h, apart) : h));
    }
  }
  return slope;
}

export const scalesOf = oncePer((problem: Problem): Scales => {
  const { domain, domainY = domain, ranges } = problem;
  const laws = modelsAlongAxes(problem).map(lawOf);
  const flux = Math.max(...laws.map((law) => variation(law, ...ranges[0])));
  const speed = Math.max(...laws.map((law) => law.maxSpeedBetween(...ranges[0])));
  const extent = Math.min(domain[1] - domain[0], domainY[1] - domainY[0]);
  // Nothing moves in such data, whatever the constants are.
  if (flux === 0 || speed === 0) return { flux: 1, speed: 1, value: 1, length: extent };
  const slope = isSmooth(problem) ? Math.max(...laws.map((law, axis) => steepest(problem, law, axis))) : 0;
  return { flux, speed, value: flux / speed, length: Math.min(extent, flux / slope) };
});

/** Sizes from 1/4 to 4 count as 1. */
export const UNIT_BASE = 16;

/**
 * The power of the base that is nearest to a size. Constants are taken in such units, which leaves
 * a paper's own problems as they are and changes no digit in the conversion.
 */
export const roundUnit = (size: number, base = UNIT_BASE): number =>
  size > 0 ? base ** Math.round(Math.log2(size) / Math.log2(base)) : 1;

/** A cap on a flux serves to within a factor of 2, so it is rounded to a power of 4. */
const CAP_BASE = 4;

/** The c for which c dx^alpha is about the share (dx / length)^alpha of the variation of the flux. */
export function fluxConstant(problem: Problem, alpha: number): number {
  const { flux, length } = scalesOf(problem);
  return roundUnit(flux / length ** alpha, CAP_BASE);
}

/** The same, unrounded, for c dt^alpha and the size of u. Coquel and Le Floch's cap has no factor of 2 to spare in a fan. */
export function valueConstant(problem: Problem, alpha: number): number {
  const { value, speed, length } = scalesOf(problem);
  return value * (speed / length) ** alpha;
}
