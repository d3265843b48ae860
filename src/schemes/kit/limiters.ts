import { formulas } from "../../../reference/math/formulas.js";
import { greater, lesser } from "../../kernels/arithmetic.js";

/** A slope from the two one-sided differences of a cell: b phi(a/b) for Sweby's phi, without the division. */
export type Limiter = (a: number, b: number) => number;

export const limiters = formulas({ lesser, greater }, ({ lesser, greater }) => {
  /** The one nearer zero if their signs agree, else 0. */
  const minmod: Limiter = (a, b) => greater(lesser(a, b), lesser(greater(a, b), 0));

  const vanLeer: Limiter = (a, b) => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

  /** Monotonised central: the mean, held between 0 and twice the one nearer zero. */
  const mc: Limiter = (a, b) =>
    lesser(greater((a + b) / 2, lesser(2 * greater(a, b), 0)), greater(2 * lesser(a, b), 0));

  const superbee: Limiter = (a, b) => (Math.abs(a) > Math.abs(b) ? minmod(a, 2 * b) : minmod(2 * a, b));

  return { minmod, "van-leer": vanLeer, mc, superbee } as const;
});

export const { minmod } = limiters;

export const minmod3 = (a: number, b: number, c: number): number => minmod(a, minmod(b, c));

export const LIMITER_NAMES = ["minmod", "van-leer", "mc", "superbee"] as const;
