import { formula, formulas } from "../../../reference/math/formulas.js";

export interface FaceValues {
  readonly west: number;
  readonly east: number;
}

/** 16 (epsilon + beta)^2, for a parabola with these second and doubled first differences. */
const roughness = formula((second: number, first: number, epsilon: number): number => {
  const sum = 4 * epsilon + (13 / 3) * second * second + first * first;
  return sum * sum;
});

/**
 * Jiang and Shu's fifth-order WENO values at the faces of the middle one of five cells. `epsilon` has the units of the
 * values squared.
 *
 *     | a | b | c | d | e |
 *          west   east
 */
export const weno5Faces = formulas(
  { roughness },
  ({ roughness }) =>
    (a: number, b: number, c: number, d: number, e: number, epsilon: number): FaceValues => {
      // In first and second differences, so that a constant is reproduced to the bit.
      const q = c - b;
      const r = d - c;
      const bend0 = q - (b - a);
      const bend1 = r - q;
      const bend2 = e - d - r;
      const rough0 = roughness(bend0, q + q + bend0, epsilon);
      const rough1 = roughness(bend1, q + r, epsilon);
      const rough2 = roughness(bend2, r + r - bend2, epsilon);
      // Each weight is 1/roughness times the product of all three, which leaves one division a face. The linear weights are
      // (1, 6, 3) on the east and (3, 6, 1) on the west, and the outer parabolas count by how they differ from the middle one.
      const w0 = rough1 * rough2;
      const w2 = rough0 * rough1;
      const sum = w0 + 6 * rough0 * rough2 + w2;
      const first = w0 * (bend0 - bend1);
      const last = w2 * (bend1 - bend2);
      const both = first + last + (first + last);
      return {
        west: c - (q + r + q + (both + first) / (sum + w0 + w0)) * (1 / 6),
        east: c + (q + r + r + (both + last) / (sum + w2 + w2)) * (1 / 6),
      };
    },
);

/** The value at the right face alone. */
export const weno5Face = (a: number, b: number, c: number, d: number, e: number, epsilon: number): number =>
  weno5Faces(a, b, c, d, e, epsilon).east;
