/**
 * Products of small dense matrices that lie row by row in flat arrays. Nearly all the scheme's work is in them, and
 * loops over two to four components cost more than their bodies, so each shape is compiled with its sums unrolled.
 */

/** The product of the matrices that start at a[i] and b[j], into that which starts at c[k]. */
export type Product = (a: Float64Array, i: number, b: Float64Array, j: number, c: Float64Array, k: number) => void;

interface Options {
  /** What is done with the result. */
  readonly assign?: "=" | "+=" | "-=";
  /** The first factor is stored as its transpose, whose rows start this far apart. */
  readonly transposed?: number;
}

/** So many sums fit in a processor's registers, and so many terms are worth writing out. */
const MOST_SUMS = 8;
const MOST_TERMS = 48;

const compiled = new Map<string, Product>();

/** For a first factor of `rows` by `inner`, and a second of `inner` by `columns`. */
export function product(rows: number, inner: number, columns: number, options: Options = {}): Product {
  const { assign = "=", transposed } = options;
  const [down, across] = transposed === undefined ? [inner, 1] : [1, transposed];
  let width = MOST_SUMS;
  while (columns % width !== 0) width--;
  let depth = Math.floor(MOST_TERMS / width);
  while (inner % depth !== 0) depth--;
  const each = (count: number, line: (n: number) => string): string =>
    Array.from({ length: count }, (_, n) => line(n)).join(" ");
  const terms = (l: number): string =>
    `x = a[(p + ${l * across}) | 0]; ${each(width, (n) => `s${n} += x * b[(q + ${l * columns + n}) | 0];`)}`;
  const source = `(a, i, b, j, c, k) => {
    for (let row = 0; row < ${rows}; row++)
      for (let column = 0; column < ${columns}; column += ${width}) {
        let x = 0, p = i + row * ${down}, q = j + column; ${each(width, (n) => `let s${n} = 0;`)}
        for (let l = 0; l < ${inner}; l += ${depth}, p += ${depth * across}, q += ${depth * columns}) {
          ${each(depth, terms)}
        }
        const to = k + row * ${columns} + column; ${each(width, (n) => `c[to + ${n}] ${assign} s${n};`)}
      }
  }`;
  // Not by `specialise`, whose proxy costs more to call than most of these products take.
  const kernel = compiled.get(source) ?? (new Function(`return ${source}`)() as Product);
  compiled.set(source, kernel);
  return kernel;
}

/** Inverts the n by n matrix that starts at a[at] in place, by Gauss-Jordan elimination with partial pivoting. */
export function invert(a: Float64Array, at: number, n: number): void {
  const pivots: number[] = [];
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[at + i * n + k]) > Math.abs(a[at + best * n + k])) best = i;
    pivots.push(best);
    const top = at + k * n;
    if (best !== k) exchange(a, top, at + best * n, n, 1);
    const reciprocal = 1 / a[top + k];
    a[top + k] = 1;
    for (let j = 0; j < n; j++) a[top + j] *= reciprocal;
    for (let row = at; row < at + n * n; row += n) {
      const factor = a[row + k];
      if (row === top || factor === 0) continue;
      a[row + k] = 0;
      for (let j = 0; j < n; j++) a[(row + j) | 0] -= factor * a[(top + j) | 0];
    }
  }
  for (let k = n - 1; k >= 0; k--) if (pivots[k] !== k) exchange(a, at + k, at + pivots[k], n, n);
}

function exchange(a: Float64Array, first: number, second: number, count: number, stride: number): void {
  for (let j = 0; j < count * stride; j += stride) {
    const held = a[first + j];
    a[first + j] = a[second + j];
    a[second + j] = held;
  }
}
