type Real = (x: number) => number;

/** Points this close, relatively, are one point that round-off has blurred. */
export const BLUR = 64 * Number.EPSILON;
/** Narrows a cell below the spacing of doubles, yet stops short of the underflow around 0. */
const HALVINGS = 64;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** A dip of |g| to this fraction of its neighbouring samples touches zero. */
const TOUCH = 1e-9;

/** Not being a number counts as a fourth sign, so the edges of a function's domain are found too. */
const signOf = (value: number): number => (Number.isNaN(value) ? 2 : Math.sign(value));

/** The points in ascending order, with those that only round-off tells apart made one. */
export function distinct(points: readonly number[]): number[] {
  const sorted = points.toSorted((a, b) => a - b);
  return sorted.filter((x, i) => i === 0 || x - sorted[i - 1] > BLUR * Math.abs(x));
}

/** Where the sign changes between two points, by bisection. From - through 0 to + is two changes. */
function changesBetween(g: Real, from: number, to: number): number[] {
  const found: number[] = [];
  let low = from;
  while (found.length < 2 && signOf(g(low)) !== signOf(g(to))) {
    const sign = signOf(g(low));
    let high = to;
    for (let step = 0; step < HALVINGS; step++) {
      const middle = low + (high - low) / 2;
      if (signOf(g(middle)) === sign) low = middle;
      else high = middle;
    }
    found.push(Math.abs(g(low)) < Math.abs(g(high)) || Number.isNaN(g(high)) ? low : high);
    low = high;
  }
  return found;
}

/** Where g is least between a and c, given a lower point b between them, by golden section. */
export function lowestPoint(g: Real, a: number, b: number, c: number): number {
  let least = g(b);
  for (let step = 0; step < 1.5 * HALVINGS; step++) {
    const x = c - b > b - a ? b + GOLDEN * (c - b) : b - GOLDEN * (b - a);
    const value = g(x);
    if (value < least) {
      if (x > b) a = b;
      else c = b;
      b = x;
      least = value;
    } else if (x > b) c = x;
    else a = x;
  }
  return b;
}

/**
 * The points of [a, b], ascending, where g changes sign or starts or ceases to be zero or a number; with `touches`
 * also those where it only touches zero. It is sampled on equal cells, and each dip of |g| is followed down, so two
 * changes within one cell are found too.
 */
export function signChanges(g: Real, a: number, b: number, cells: number, touches = false): number[] {
  const x = (i: number): number => (i >= cells ? b : a + (b - a) * (Math.max(i, 0) / cells));
  const values = new Float64Array(cells + 1);
  for (let i = 0; i <= cells; i++) values[i] = g(x(i));
  const found: number[] = [];
  for (let i = 0; i <= cells; i++) {
    const before = values[i === 0 ? 1 : i - 1];
    const after = values[i === cells ? i - 1 : i + 1];
    const sign = Math.sign(before);
    if (
      sign * values[i] >= 0 &&
      sign * values[i] < sign * before &&
      sign * values[i] <= sign * after &&
      sign * after > 0
    ) {
      const bottom = lowestPoint((y) => sign * g(y), x(i - 1), x(i), x(i + 1));
      const depth = sign * g(bottom);
      if (depth < 0) found.push(...changesBetween(g, x(i - 1), bottom), ...changesBetween(g, bottom, x(i + 1)));
      else if (touches && depth <= TOUCH * sign * before) found.push(bottom);
      // The dip is dealt with, even if its sample is an exact zero.
      if (values[i] === 0) values[i] = sign * Number.MIN_VALUE;
    }
    if (i > 0 && signOf(values[i - 1]) !== signOf(values[i])) found.push(...changesBetween(g, x(i - 1), x(i)));
  }
  return distinct(found);
}

/** Samples for each change found, at which a scan is taken to have missed none. */
const CELLS_PER_CHANGE = 8;
const MAX_CELLS = 2 ** 17;

/** `signChanges` on ever finer cells until they are well resolved; nothing if that never happens. */
export function resolvedSignChanges(
  g: Real,
  a: number,
  b: number,
  cells: number,
  touches = false,
): number[] | undefined {
  for (let count = cells; count <= MAX_CELLS; count = 4 * count + 2) {
    const found = signChanges(g, a, b, count, touches);
    if (found.length * CELLS_PER_CHANGE <= count) return found;
  }
  return undefined;
}

/** The index of the first entry above x in an ascending list; its length if there is none. */
export function firstAbove(sorted: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}
