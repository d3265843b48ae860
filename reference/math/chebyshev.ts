/** Polynomial interpolation on [-1, 1], through the extrema of the Chebyshev polynomial of this degree. */
const DEGREE = 16;

/** Ascending, with both ends. */
export const CHEBYSHEV_POINTS: readonly number[] = Array.from({ length: DEGREE + 1 }, (_, i) =>
  Math.sin((Math.PI * (2 * i - DEGREE)) / (2 * DEGREE)),
);

const WEIGHTS = CHEBYSHEV_POINTS.map((_, i) => (-1) ** i * (i % DEGREE === 0 ? 1 / 2 : 1));

/** By the barycentric formula, which is stable at these points. */
export function interpolate(values: readonly number[], s: number): number {
  let [above, below] = [0, 0];
  for (let i = 0; i <= DEGREE; i++) {
    if (s === CHEBYSHEV_POINTS[i]) return values[i];
    const weight = WEIGHTS[i] / (s - CHEBYSHEV_POINTS[i]);
    above += weight * values[i];
    below += weight;
  }
  return above / below;
}

/** The sum of the last two Chebyshev coefficients, which bounds the error where they fall fast. */
export function tailOf(values: readonly number[]): number {
  const coefficient = (factor: (i: number) => number): number =>
    Math.abs(values.reduce((sum, value, i) => sum + WEIGHTS[i] * factor(i) * value, 0)) / DEGREE;
  return coefficient(() => 1) + 2 * coefficient((i) => CHEBYSHEV_POINTS[i]);
}
