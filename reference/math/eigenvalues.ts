/** Real eigenvalues of small matrices. A scheme asks for them in every cell, so the work is done in place. */
import type { Matrix } from "../parameters.js";

const MAX_SWEEPS = 300;
/** Relative to the matrix, the round-off of its entries after a few sweeps. */
const ROUND_OFF = 4 * Number.EPSILON;

/** D^-1 A D with rows and columns of like size, so that the units of the variables cost no accuracy. */
export function balance(matrix: Matrix): { readonly balanced: number[][]; readonly units: readonly number[] } {
  const n = matrix.length;
  const balanced = matrix.map((row) => row.slice());
  const units = matrix.map(() => 1);
  for (let sweep = 0, idle = 0; sweep < 8 * n && idle < n; sweep++) {
    const i = sweep % n;
    let row = 0;
    let column = 0;
    for (let j = 0; j < n; j++) {
      if (j === i) continue;
      row = Math.max(row, Math.abs(balanced[i][j]));
      column = Math.max(column, Math.abs(balanced[j][i]));
    }
    const ratio = row / column;
    idle++;
    if (!(ratio > 0 && ratio < Infinity) || (ratio > 1 / 4 && ratio < 4)) continue;
    idle = 0;
    // A power of two changes no digit.
    const factor = 2 ** Math.trunc(Math.log2(ratio) / 2);
    units[i] *= factor;
    for (let j = 0; j < n; j++) {
      balanced[i][j] /= factor;
      balanced[j][i] *= factor;
    }
  }
  return { balanced, units };
}

/** Turns the coordinates i - 1 and i of the leading block so that the vector (x, y) in their plane loses its y. */
function rotate(a: number[][], last: number, i: number, x: number, y: number): void {
  if (y === 0) return;
  const length = Math.sqrt(x * x + y * y);
  const c = x / length;
  const s = y / length;
  const upper = a[i - 1];
  const lower = a[i];
  for (let j = 0; j <= last; j++) {
    const entry = upper[j];
    upper[j] = c * entry + s * lower[j];
    lower[j] = c * lower[j] - s * entry;
  }
  for (let j = 0; j <= last; j++) {
    const row = a[j];
    const entry = row[i - 1];
    row[i - 1] = c * entry + s * row[i];
    row[i] = c * row[i] - s * entry;
  }
}

/** Divides a matrix by a power of two near its largest entry, so that no square overflows. Returns that power. */
function normalise(a: number[][]): number {
  let norm = 0;
  for (const row of a) for (let j = 0; j < row.length; j++) norm = Math.max(norm, Math.abs(row[j]));
  if (norm === 0 || (norm >= 1 / 2 && norm < 1)) return 1;
  const unit = 2 ** Math.ceil(Math.log2(norm));
  for (const row of a) for (let j = 0; j < row.length; j++) row[j] /= unit;
  return unit;
}

/**
 * The eigenvalues, ascending; nothing if some are complex or the matrix is not finite. This is the QR iteration on the
 * Hessenberg form with Wilkinson's shift, which in real arithmetic cannot converge on a complex pair.
 */
export function realEigenvalues(matrix: Matrix): number[] | undefined {
  const a = balance(matrix).balanced;
  const unit = normalise(a);
  if (!Number.isFinite(unit)) return undefined;
  let last = a.length - 1;
  for (let j = 0; j < last - 1; j++) for (let i = last; i > j + 1; i--) rotate(a, last, i, a[i - 1][j], a[i][j]);
  const values: number[] = [];
  const insert = (value: number): void => {
    let at = values.length;
    for (; at > 0 && values[at - 1] > unit * value; at--) values[at] = values[at - 1];
    values[at] = unit * value;
  };
  for (let sweep = 1; last >= 0; sweep++) {
    if (sweep > MAX_SWEEPS * a.length) return undefined;
    // The block from `first` to `last` has split off from the rest.
    let first = last;
    while (first > 0 && Math.abs(a[first][first - 1]) > ROUND_OFF) first--;
    if (first === last) {
      insert(a[last][last]);
      last--;
      continue;
    }
    const middle = (a[last - 1][last - 1] + a[last][last]) / 2;
    const half = (a[last - 1][last - 1] - a[last][last]) / 2;
    const discriminant = half * half + a[last - 1][last] * a[last][last - 1];
    const root = Math.sqrt(Math.max(0, discriminant));
    if (first === last - 1) {
      if (discriminant < -ROUND_OFF * (Math.abs(a[first][last]) + Math.abs(a[last][first]))) return undefined;
      insert(middle - root);
      insert(middle + root);
      last -= 2;
      continue;
    }
    // An occasional odd shift breaks the symmetry on which the iteration can stall.
    const shift = sweep % 20 === 0 ? Math.sin(sweep) : middle - (half < 0 ? -root : root);
    rotate(a, last, first + 1, a[first][first] - shift, a[first + 1][first]);
    for (let i = first + 2; i <= last; i++) rotate(a, last, i, a[i - 1][i - 2], a[i][i - 2]);
  }
  return values;
}
