import type { Problem } from "../../reference/problem.js";
import { isDriven } from "../../reference/problem.js";
import type { Row } from "../trace/mesh.js";
import { isSmooth } from "./reference.js";
/** A Butcher tableau. Rows of `a` may be cut short where the rest is zero; `c` is by default their sums. */
export interface Tableau {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly c?: readonly number[];
}

export const TABLEAUX = {
  euler: { a: [[]], b: [1] },
  "ssp-rk2": { a: [[], [1]], b: [1 / 2, 1 / 2] },
  "ssp-rk3": { a: [[], [1], [1 / 4, 1 / 4]], b: [1 / 6, 1 / 6, 2 / 3], c: [0, 1, 1 / 2] },
  rk4: { a: [[], [1 / 2], [0, 1 / 2], [0, 0, 1]], b: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
} satisfies Record<string, Tableau>;

export const hasSmoothInflow = (problem: Problem): boolean => isDriven(problem) && isSmooth(problem);

/** The times in a step, as shares of it, through which the ghost cells are interpolated. */
const NODES = [0, 1 / 4, 1 / 2, 3 / 4, 1];

const lagrange = (m: number, s: number, without = m): number =>
  NODES.reduce(
    (product, node, n) => (n === m || n === without ? product : (product * (s - node)) / (NODES[m] - node)),
    1,
  );

const lagrangeSlope = (m: number, s: number): number =>
  NODES.reduce((sum, node, n) => (n === m ? sum : sum + lagrange(m, s, n) / (NODES[m] - node)), 0);

/**
 * A stage is only a rough value of the solution at its time. Exact ghost cells beside it would be off by the square of
 * the step, which caps the order in L1 at 3. So they go through the stages too, as the solution of dg/dt = g'(t). This
 * returns what adds the difference to a stage whose ghost cells have been filled. Ends that are not exact get none.
 */
export function stageLag(
  { a, c }: Required<Tableau>,
  rows: readonly Row[],
  fillGhosts: (time: number, rows: readonly Row[]) => void,
  time: number,
  dt: number,
): (stage: number, rows: readonly Row[]) => void {
  const filled = NODES.map((node) => {
    const copy = rows.map((row) => row.slice());
    fillGhosts(time + node * dt, copy);
    return copy;
  });
  return (i, target) => {
    for (let m = 1; m < NODES.length; m++) {
      const weight = a[i].reduce((sum, entry, j) => sum + entry * lagrangeSlope(m, c[j]), -lagrange(m, c[i]));
      for (const [k, row] of target.entries())
        for (let cell = 0; cell < row.length; cell++) row[cell] += weight * (filled[m][k][cell] - filled[0][k][cell]);
    }
  };
}
