/**
 * Four states around a point, for any two quadratic fluxes f' = a u + c, g' = b u + d: Burgers' equation is a = b = 1.
 *
 * In the coordinates p = (x - c t)/a, r = (y - d t)/b the law is Burgers' equation of one dimension along every
 * diagonal, with data that jump at most twice. The Lax-Oleinik formula gives a potential V with u = V_p + V_r, so the
 * mean over a cell is an integral of the continuous V around its edges, however the shocks curve inside it.
 */
import { certifiedSolution } from "../certificate.js";
import { OutsideTheoryError } from "../errors.js";
import { compileExpression } from "../math/expression.js";
import { isPlaneScalar } from "../models/scalar-2d.js";
import { allSides, extentsOf, type Problem } from "../problem.js";
import type { ExactSolution, Field, Point } from "../solution.js";
import { edgesOf, type RiemannSolution, stateAt } from "../waves.js";
import type { Box } from "./box.js";
import type { Data } from "./data.js";
import { extruded, meanOver, planeField, quadrantField } from "./fields.js";
import { AXES, areaOf, between, edgesAround, type Polygon } from "./polygon.js";
import { solverOf } from "./rotated-riemann.js";

/** The state at (p, r) and its potential. `stateIn` gives the data by the signs of p and r. */
function laxOleinik(
  stateIn: (p: number, r: number) => number,
  p: number,
  r: number,
  t: number,
): { u: number; potential: number } {
  const [low, high] = [Math.min(p, r), Math.max(p, r)];
  // At the distance s along the diagonal, the data jump at s = -high and at s = -low.
  const states = [stateIn(-1, -1), p > r ? stateIn(1, -1) : stateIn(-1, 1), stateIn(1, 1)];
  const edges = [-Infinity, -high, -low, Infinity];
  const best = { u: NaN, potential: Infinity };
  for (let k = 0; k < 3; k++) {
    const free = -states[k] * t;
    const s = Math.min(edges[k + 1], Math.max(edges[k], free));
    const data = k === 2 ? states[1] * (high - low) + states[2] * (s + low) : states[k] * (s + high);
    const potential = data + (s * s) / (2 * t);
    if (potential < best.potential) [best.u, best.potential] = [s === free ? states[k] : -s / t, potential];
  }
  return best;
}

/** A kink in the potential is then within 2^-26 of the edge's length, and what it adds is the square of that. */
const MAX_HALVINGS = 26;

/** The mean over [from, to] of a piecewise quadratic function, whose values carry the given noise. */
function meanOfQuadratics(f: (s: number) => number, noise: number, from = 0, to = 1, halvings = 0): number {
  const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((k) => f(from + ((to - from) * k) / 4));
  // One kink can cancel in either third difference, but not in both.
  const defect = Math.max(Math.abs(d - 3 * c + 3 * b - a), Math.abs(e - 3 * d + 3 * c - b));
  if (!(defect * (to - from) > noise) || halvings === MAX_HALVINGS) return (a + 4 * b + 2 * c + 4 * d + e) / 12;
  const half = (start: number, end: number): number => meanOfQuadratics(f, noise, start, end, halvings + 1);
  return (half(from, (from + to) / 2) + half((from + to) / 2, to)) / 2;
}

/** The round-off of a potential, relative to its terms. */
const POTENTIAL_ROUND_OFF = 32 * Number.EPSILON;

interface Quadrants {
  readonly centre: Point;
  /** Anticlockwise from the upper right. */
  readonly values: readonly number[];
  /** (a, b) and (c, d). */
  readonly curvature: Point;
  readonly drift: Point;
}

function laxOleinikField({ centre, values, curvature, drift }: Quadrants, t: number): Field {
  const [a, b] = curvature;
  const stateIn = (p: number, r: number): number => (r * b > 0 ? values[p * a > 0 ? 0 : 1] : values[p * a > 0 ? 3 : 2]);
  const diagonal = ([x, y]: Point): Point => [(x - centre[0] - drift[0] * t) / a, (y - centre[1] - drift[1] * t) / b];
  const solve = (point: Point): ReturnType<typeof laxOleinik> => laxOleinik(stateIn, point[0], point[1], t);
  const [least, largest] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(-least, largest);
  return planeField(
    (point) => [solve(diagonal(point)).u],
    (polygon) => {
      const corners = polygon.map(diagonal);
      const noise = POTENTIAL_ROUND_OFF * size * (size * t + Math.max(...corners.flat().map(Math.abs)));
      const origin = solve(corners[0]).potential;
      let integral = 0;
      for (const [from, to] of edgesAround(corners)) {
        const mean = meanOfQuadratics((share) => solve(between(from, to, share)).potential - origin, noise);
        integral += mean * (to[1] - from[1] - (to[0] - from[0]));
      }
      return [Math.min(largest, Math.max(least, integral / areaOf(corners)))];
    },
  );
}

/** By axis, the two quadrants on the lower and on the upper side of it, each pair ascending along the other axis. */
const SIDES = [
  [
    [2, 1],
    [3, 0],
  ],
  [
    [2, 3],
    [1, 0],
  ],
];

export function fourQuadrant(problem: Problem, { states, centre }: Data & { kind: "quadrants" }): ExactSolution {
  const { model, ranges, time } = problem;
  const quadratic = isPlaneScalar(model) && model.fluxes.every((flux) => compileExpression(flux, ["u"]).degree() === 2);
  const lines = quadratic ? AXES.map((axis) => model.along(axis)) : [];
  const curvature = lines.map(({ law }) => law.curvature(0));
  if (!quadratic || curvature.includes(0))
    throw new OutsideTheoryError("four quadrants are solved only for a scalar law with two quadratic fluxes");
  const speeds = lines.map(({ law }) => law.speedRange(...ranges[0]));
  /** Outside this box the four jumps have not felt each other. */
  const meeting = (t: number): Box => [
    [centre[0] + speeds[0][0] * t, centre[0] + speeds[0][1] * t],
    [centre[1] + speeds[1][0] * t, centre[1] + speeds[1][1] * t],
  ];
  const inside = (t: number): boolean =>
    extentsOf(problem).every(([from, to], axis) => from <= meeting(t)[axis][0] && meeting(t)[axis][1] <= to);
  for (const { kind } of allSides(problem))
    if (kind !== "exact" && !(kind === "outflow" && inside(0) && inside(time)))
      throw new OutsideTheoryError(`the sides (${kind}) may disturb the four quadrants; give boundary: exact`);
  const sides: RiemannSolution[][] = SIDES.map((pairs, axis) =>
    pairs.map(([i, j]) => certifiedSolution(lines[1 - axis], solverOf(lines[1 - axis]), states[i], states[j])),
  );
  const waves = sides.flatMap((pair, axis) =>
    pair.flatMap((side) => side.waves.map((wave) => ({ ...wave, origin: centre[1 - axis] }))),
  );
  const quadrants = { centre, values: states.map(([u]) => u), curvature, drift: lines.map(({ law }) => law.speed(0)) };
  return {
    method: "four-quadrant solution",
    regularity: waves.some((wave) => wave.kind !== "rarefaction")
      ? "discontinuous"
      : waves.length
        ? "kinked"
        : "smooth",
    waves,
    at(t) {
      if (t === 0) return quadrantField(model, centre, states);
      const middle = laxOleinikField(quadrants, t);
      const outer = sides.map((pair, axis) =>
        pair.map((side) => {
          const origin = centre[1 - axis];
          const breaks = side.waves.flatMap(edgesOf).map((speed) => origin + speed * t);
          return extruded(model, AXES[1 - axis], (level) => stateAt(side, (level - origin) / t), breaks);
        }),
      );
      const box = meeting(t);
      // Ghost cells lie out there, and want constant states to the bit and at little cost.
      const fieldFor = (polygon: Polygon): Field => {
        for (const axis of [0, 1]) {
          if (polygon.every((corner) => corner[axis] <= box[axis][0])) return outer[axis][0];
          if (polygon.every((corner) => corner[axis] >= box[axis][1])) return outer[axis][1];
        }
        return middle;
      };
      return planeField(middle.value, (polygon) => meanOver(fieldFor(polygon), polygon));
    },
  };
}
