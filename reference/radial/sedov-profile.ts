/**
 * The self-similar profile behind a strong blast in j dimensions. With L = r/R and d = 2/(j + 2),
 *
 *     u = d V r/t,   rho = rho0 G,   p = rho0 (d R/t)^2 P,   P = L^2 G (g - 1)(1 - V) V^2 / (2 (g V - 1))
 *     dlnL/dV = X = (g (g + 1) V^2 - 2 (g + 1) V + 2) / (V (g V - 1)(j + 2 - (j (g - 1) + 2) V))
 *     dlnG/dV = (1 + j V X)/(1 - V)
 *
 * V goes from 2/(g + 1) at the shock to 1/g at the centre; in a sphere with g > 7, to 1 at the edge of a vacuum. It gets
 * there too fast to serve as the parameter, so V = end + (shock - end) exp(s), in which every slope is bounded.
 */
import { CHEBYSHEV_POINTS, interpolate } from "../math/chebyshev.js";
import { transpose } from "../math/linear-algebra.js";
import { gaussLegendre, integrate } from "../math/quadrature.js";
import { findRoot } from "../math/roots.js";
import { firstAbove } from "../math/sign-changes.js";

interface Similar {
  readonly V: number;
  readonly G: number;
  readonly P: number;
}

export interface SedovProfile {
  /** For 0 <= L <= 1. */
  at(L: number): Similar;
  /** The L up to which there is vacuum; 0 if there is none. */
  readonly hollow: number;
  /** The integral of (G L^2 V^2/2 + P/(g - 1)) L^(j - 1) over L: the energy, but for its factors. */
  readonly energy: number;
}

/** Below this s, V is at its end to round-off and every slope is constant. */
const TAIL = -40;
/** On a panel that is half as wide as its distance from the nearest pole, this rule is exact to round-off. */
const RULE = gaussLegendre(10);
/** The poles that are always there lie at least ln 2 from s = 0. */
const FIRST_PANEL = 1 / 3;
const WIDEST_PANEL = 1;

/** In a sphere with g = 7, V is constant. */
const STRAIGHT: SedovProfile = {
  at: (L) => ({ V: 1 / 4, G: (4 / 3) * L, P: L ** 3 / 4 }),
  hollow: 0,
  energy: 1 / 72,
};

/** lnL, lnG, and ln(L^2 G / exp(s)), whose terms would cancel if it were formed from the other two. */
type Logs = readonly number[];

export function sedovProfile(g: number, j: number): SedovProfile {
  // The last factor of X's denominator, at the shock. It changes at the rate -steepness with V.
  const [clearance, steepness] = [((2 - j) * g + 3 * j - 2) / (g + 1), j * (g - 1) + 2];
  if (clearance === 0) return STRAIGHT;
  const isHollow = clearance < 0;
  const [width, gap] = [(g - 1) / g, isHollow ? (1 - g) / (g + 1) : (g - 1) / (g * (g + 1))];
  /** V - 1/g and 1 - V, neither by subtraction from V. */
  const distances = (s: number): readonly [number, number] => {
    const v = gap * Math.exp(s);
    return isHollow ? [width + v, -v] : [v, width - v];
  };
  const slopes = (s: number): Logs => {
    const [above, below] = distances(s);
    const [V, rate] = [1 / g + above, isHollow ? -below : above];
    const ofL =
      (rate * (width + g * (g + 1) * above * above)) / (V * g * above * (clearance - steepness * gap * Math.expm1(s)));
    const ofG = (rate + j * V * ofL) / below;
    return [ofL, ofG, 2 * ofL + ofG - 1];
  };
  const advance = (logs: Logs, from: number, to: number): Logs => {
    const sums = [0, 0, 0];
    for (const [i, node] of RULE.nodes.entries())
      for (const [k, slope] of slopes((from + to + (to - from) * node) / 2).entries())
        sums[k] += RULE.weights[i] * slope;
    return logs.map((log, k) => log + ((to - from) / 2) * sums[k]);
  };
  // As g nears 7 a pole closes in on s = 0, and the first panels must shrink with its distance.
  const first = Math.min(FIRST_PANEL, Math.log1p(clearance / (steepness * gap)) / 2);
  const shock = Math.log((g + 1) / (g - 1));
  const [nodes, table]: [number[], Logs[]] = [[0], [[0, shock, shock]]];
  while (nodes[0] > TAIL) {
    const next = nodes[0] - Math.min(WIDEST_PANEL, first - nodes[0] / 2);
    table.unshift(advance(table[0], nodes[0], next));
    nodes.unshift(next);
  }
  const levels = table.map(([lnL]) => lnL);
  const logsAt = (s: number): Logs => {
    const i = Math.min(nodes.length - 1, firstAbove(nodes, s));
    return advance(table[i], nodes[i], s);
  };
  const stateAt = (s: number, [, lnG, lnP]: Logs): Similar => {
    const [above, below] = distances(s);
    const V = 1 / g + above;
    return { V, G: Math.exp(lnG), P: (Math.exp(lnP + s) * (g - 1) * below * V * V) / (2 * g * above) };
  };
  const core = stateAt(nodes[0], table[0]);
  const energyOf = (s: number): number => {
    const logs = logsAt(s);
    const { V, G, P } = stateAt(s, logs);
    return ((G * Math.exp(2 * logs[0]) * V * V) / 2 + P / (g - 1)) * Math.exp(j * logs[0]) * slopes(s)[0];
  };
  // In the core, P and V are constant and G goes as this power of L.
  const power = j / (g - 1);
  const edge = Math.exp(levels[0]);
  const inCore = edge ** j * ((core.G * (edge * core.V) ** 2) / 2 / (j + 2 + power) + core.P / (g - 1) / j);
  const polynomials: (readonly number[])[][] = [];
  return {
    hollow: isHollow ? edge : 0,
    energy: integrate(energyOf, nodes[0], 0, nodes) + (isHollow ? 0 : inCore),
    at(L) {
      const lnL = Math.log(L);
      if (lnL <= levels[0]) return isHollow ? { V: 0, G: 0, P: 0 } : { ...core, G: core.G * (L / edge) ** power };
      const i = Math.min(nodes.length - 1, firstAbove(levels, lnL));
      const place = (x: number): number => (nodes[i - 1] * (1 - x) + nodes[i] * (1 + x)) / 2;
      // On a panel the logarithms are polynomials to round-off, which cost far less than their integrals.
      polynomials[i] ??= transpose(
        CHEBYSHEV_POINTS.map((x) => (x === -1 ? table[i - 1] : advance(table[i], nodes[i], place(x)))),
      );
      const x = findRoot((y) => interpolate(polynomials[i][0], y) - lnL, -1, 1, Number.EPSILON);
      return stateAt(
        place(x),
        polynomials[i].map((values) => interpolate(values, x)),
      );
    },
  };
}
