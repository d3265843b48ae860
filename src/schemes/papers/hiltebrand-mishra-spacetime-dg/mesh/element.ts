/**
 * The polynomials of total degree p on the reference prism, time by simplex. The paper's monomials (5.4) span the same
 * space. These are orthonormal, so that the first coefficient is the mean, and the norm of the coefficients that of
 * the polynomial.
 */
import type { Point } from "../../../../../reference/solution.js";
import { atTime, type Cubature, overTime, sideRule, simplexRule } from "./rules.js";

/** A rule with the value of each basis function at each point, point by point. */
export interface Nodes extends Cubature {
  readonly basis: Float64Array;
}

export interface Element {
  readonly p: number;
  /** The number of basis functions. */
  readonly size: number;
  readonly inside: Nodes;
  readonly bottom: Nodes;
  readonly top: Nodes;
  /** By side, as the inner and as the outer cell of a face see it. */
  readonly innerSides: readonly Nodes[];
  readonly outerSides: readonly Nodes[];
  /** The basis at some points, differentiated along each of the given coordinates, of which 0 is time. */
  tabulate(points: readonly Point[], ...along: number[]): Float64Array;
}

/** The exponents of the monomials of exactly this degree. */
const exponents = (variables: number, degree: number): number[][] =>
  variables === 1
    ? [[degree]]
    : Array.from({ length: degree + 1 }, (_, k) => exponents(variables - 1, degree - k).map((e) => [k, ...e])).flat();

/** Centred, since Gram and Schmidt would lose digits otherwise. */
function monomial(powers: readonly number[], point: Point, along: readonly number[]): number {
  const left = powers.slice();
  let value = 1;
  for (const axis of along) value *= left[axis]--;
  for (let axis = 0; axis < left.length; axis++) for (let k = 0; k < left[axis]; k++) value *= point[axis] - 0.4;
  return value;
}

/** Gram and Schmidt: row i has the coefficients of the i-th orthonormal function in the given ones. */
function orthonormalise(samples: readonly (readonly number[])[], weights: Float64Array): number[][] {
  const rows = samples.map((values, i) => [...values, ...samples.map((_, j) => (i === j ? 1 : 0))]);
  const inner = (f: number[], g: number[]): number => weights.reduce((sum, w, q) => sum + w * f[q] * g[q], 0);
  for (let i = 1; i < rows.length; i++) {
    for (const earlier of rows.slice(0, i)) {
      const share = inner(rows[i], earlier);
      rows[i] = rows[i].map((value, k) => value - share * earlier[k]);
    }
    const norm = Math.sqrt(inner(rows[i], rows[i]));
    rows[i] = rows[i].map((value) => value / norm);
  }
  return rows.map((row) => row.slice(weights.length));
}

export function elementOf(dimension: number, p: number): Element {
  const powers = Array.from({ length: p + 1 }, (_, degree) => exponents(dimension + 1, degree)).flat();
  const size = powers.length;
  const space = simplexRule(dimension, p);
  const prism = overTime(p, space);
  const coefficients = orthonormalise(
    powers.map((power) => prism.points.map((point) => monomial(power, point, []))),
    prism.weights,
  );
  const tabulate = (points: readonly Point[], ...along: number[]): Float64Array => {
    const table = new Float64Array(points.length * size);
    for (let q = 0; q < points.length; q++)
      for (let j = 0; j < size; j++) {
        const value = monomial(powers[j], points[q], along);
        for (let i = j; i < size; i++) table[q * size + i] += coefficients[i][j] * value;
      }
    return table;
  };
  const nodes = (rule: Cubature): Nodes => ({ ...rule, basis: tabulate(rule.points) });
  const sides = (backwards: boolean): Nodes[] =>
    Array.from({ length: dimension + 1 }, (_, side) => nodes(overTime(p, sideRule(dimension, p, side, backwards))));
  return {
    p,
    size,
    inside: nodes(prism),
    bottom: nodes(atTime(0, space)),
    top: nodes(atTime(1, space)),
    innerSides: sides(false),
    outerSides: sides(true),
    tabulate,
  };
}
