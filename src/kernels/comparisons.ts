/** Math.min and Math.max look out for NaN and -0, which takes eight instructions. These take one, and give b if either is NaN. */
import { formulas } from "../../reference/math/formulas.js";

// biome-ignore-start lint/complexity/useMathMinMax: see above.
export const { lesser, greater } = formulas({}, () => ({
  lesser: (a: number, b: number): number => (a < b ? a : b),
  greater: (a: number, b: number): number => (a > b ? a : b),
}));
// biome-ignore-end lint/complexity/useMathMinMax: see above.
