import { formulas } from "../../../reference/math/formulas.js";

/** A slope from the two one-sided differences of a cell: b phi(a/b) for Sweby's phi, without the division. */
export type Limiter = (a: number, b: number) => number;

export const limiters = formulas({}, () => {
  /** The one nearer zero if their signs agree, else 0. */
  const minmod: Limiter = (a, b) => {
    // Plain comparisons are faster than Math.min and Math.max, which must look out for NaN and -0.
    if (a > 0 ? b <= 0 : b >= 0) return 0;
    return (a > 0 ? a < b : a > b) ? a : b;
  };

  const vanLeer: Limiter = (a, b) => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

  /** Monotonised central. It never compares a with b: on a straight slope that is a toss, which no processor predicts. */
  const mc: Limiter = (a, b) => {
    if (a > 0 ? b <= 0 : b >= 0) return 0;
    const central = (a + b) / 2;
    return Math.abs(central) > 2 * Math.abs(a) ? 2 * a : Math.abs(central) > 2 * Math.abs(b) ? 2 * b : central;
  };

  const superbee: Limiter = (a, b) => (Math.abs(a) > Math.abs(b) ? minmod(a, 2 * b) : minmod(2 * a, b));

  return { minmod, "van-leer": vanLeer, mc, superbee } as const;
});

export const { minmod } = limiters;

export const minmod3 = (a: number, b: number, c: number): number => minmod(a, minmod(b, c));

export const LIMITER_NAMES = ["minmod", "van-leer", "mc", "superbee"] as const;
