/** Small formulas that many kernels use. */
import { formula } from "../../reference/math/formulas.js";
import type { State } from "../../reference/model.js";

// Math.min and Math.max look out for NaN and -0, which takes eight instructions. These take one, and give b on a NaN.
// biome-ignore lint/complexity/useMathMinMax: see above.
export const lesser = formula((a: number, b: number): number => (a < b ? a : b));
// biome-ignore lint/complexity/useMathMinMax: see above.
export const greater = formula((a: number, b: number): number => (a > b ? a : b));

/** The sum of a[m] b[m]. It runs over `a`, so a kernel need not know the length of `b`. */
export const dotProduct = formula((a: State, b: State): number =>
  a.map((entry, m) => entry * b[m]).reduce((sum, term) => sum + term),
);
