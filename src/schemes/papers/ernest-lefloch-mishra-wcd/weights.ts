/** Centred differences on the 2p + 1 points j = -p..p, equations (2.4) to (2.6), and the sizes of their errors. */

interface Difference {
  /** The weight of the point j is at the index j + p. */
  readonly weights: readonly number[];
  /** The same in flux form: the weights of the points 1 - p..p at the face 1/2. */
  readonly face: readonly number[];
  /** The sum of the moduli of the coefficients of its truncation error, (2.11). */
  readonly remainder: number;
  /** The largest modulus of its Fourier symbol. */
  readonly symbol: number;
}

/** Beyond 2p + this many terms, p^k/k! is below round-off for every p that the scheme takes. */
const TERMS = 60;
const ANGLES = 512;

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

function difference(weights: readonly number[]): Difference {
  const p = (weights.length - 1) / 2;
  let terms = weights;
  let remainder = 0;
  for (let k = 1; k <= 2 * p + TERMS; k++) {
    terms = terms.map((term, i) => (term * (i - p)) / k);
    if (k > 2 * p) remainder += Math.abs(sum(terms));
  }
  const modulus = (angle: number): number =>
    Math.hypot(...[Math.cos, Math.sin].map((wave) => sum(weights.map((weight, i) => weight * wave((i - p) * angle)))));
  const symbol = Math.max(...Array.from({ length: ANGLES + 1 }, (_, i) => modulus((Math.PI * i) / ANGLES)));
  return { weights, face: weights.slice(1).map((_, i) => sum(weights.slice(i + 1))), remainder, symbol };
}

export interface Differences {
  readonly first: Difference;
  readonly second: Difference;
  readonly third: Difference;
}

/** The derivatives at 0 of Lagrange's polynomials. These closed forms avoid the ill-conditioned order conditions. */
export function centredDifferences(p: number): Differences {
  const js = Array.from({ length: p }, (_, i) => i + 1);
  const squares = sum(js.map((j) => 1 / (j * j)));
  // (-1)^(j+1) p!^2 / (j (p - j)! (p + j)!)
  const a = js.map((j) => js.slice(0, j).reduce((product, k) => (-product * (p - k + 1)) / (p + k), -1 / j));
  const b = js.map((j) => (2 * a[j - 1]) / j);
  const g = js.map((j) => 6 * a[j - 1] * (1 / (j * j) - squares));
  const odd = (half: readonly number[]): Difference => difference([...half.map((x) => -x).reverse(), 0, ...half]);
  return { first: odd(a), second: difference([...b.toReversed(), -2 * squares, ...b]), third: odd(g) };
}
