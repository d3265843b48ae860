/** The boundary value problems in xi = x/t, by the fourth-order differences (2.3) to (2.5) on equally spaced nodes. */
import { BandedMatrix } from "../../../../reference/math/banded.js";
import type { Row } from "../../../trace/mesh.js";
import type { Equations } from "./continuation.js";

/** The weights of the nodes i - 3..i + 3. */
const D1 = [0, 1, -8, 0, 8, -1, 0].map((weight) => weight / 12);
const D2 = [0, -1, 16, -30, 16, -1, 0].map((weight) => weight / 12);
const D3 = [1, -8, 13, 0, -13, 8, -1].map((weight) => weight / 8);
const REACH = 3;

/** first(xi) w' + second(xi) w'' + third w''' - f(w)' = 0, with w constant beyond both ends. */
export interface SelfSimilar {
  readonly xi: Row;
  readonly h: number;
  readonly ends: readonly [number, number];
  readonly f: (w: number) => number;
  readonly slope: (w: number) => number;
  readonly first: (xi: number) => number;
  readonly second: (xi: number) => number;
  readonly third: number;
}

/** The nodes from..to, on which w is one unknown constant, and the sum of all values that determines it. */
export interface Gap {
  readonly from: number;
  readonly to: number;
  readonly sum: number;
}

export function discreteEquations({ xi, h, ends, f, slope, first, second, third }: SelfSimilar, gap?: Gap): Equations {
  const n = xi.length;
  const [a, b, c] = [xi.map((x) => first(x) / h), xi.map((x) => second(x) / (h * h)), third / (h * h * h)];
  const padded = new Float64Array(n + 2 * REACH).fill(ends[0], 0, REACH).fill(ends[1], n + REACH);
  const inGap = (i: number): boolean => gap !== undefined && gap.from <= i && i <= gap.to;
  const sumOf = (row: Row): number => row.reduce((sum, value) => sum + value, 0);

  function residual(w: Row): Row {
    padded.set(w, REACH);
    const flux = padded.map((value) => f(value));
    const E = new Float64Array(n);
    for (let i = 0; i < n; i++)
      // Differences from the centre keep constants exact, however large the coefficients.
      for (let m = 0; m <= 2 * REACH; m++)
        E[i] +=
          (a[i] * D1[m] + b[i] * D2[m] + c * D3[m]) * (padded[i + m] - w[i]) -
          (D1[m] * (flux[i + m] - flux[i + REACH])) / h;
    if (!gap) return E;
    for (let i = gap.from; i < gap.to; i++) E[i] = w[i] - w[i + 1];
    E[gap.to] = sumOf(w) - gap.sum;
    return E;
  }

  function jacobian(w: Row): BandedMatrix {
    const matrix = new BandedMatrix(n, REACH, REACH);
    const slopes = w.map((value) => slope(value));
    for (let i = 0; i < n; i++) {
      if (inGap(i)) {
        matrix.add(i, i, 1);
        if (i !== gap?.to) matrix.add(i, i + 1, -1);
        continue;
      }
      for (let j = Math.max(0, i - REACH); j <= Math.min(n - 1, i + REACH); j++) {
        const m = j - i + REACH;
        matrix.add(i, j, (a[i] - slopes[j] / h) * D1[m] + b[i] * D2[m] + c * D3[m]);
      }
    }
    return matrix;
  }

  return {
    residual,
    correction(w, E) {
      const solve = jacobian(w).solver();
      if (!gap) return solve(E);
      // The row of the sum is not banded. Solve with the constant held, and add as much of the response to a change
      // of the constant as mends the sum.
      const held = solve(E.with(gap.to, 0));
      const response = solve(new Float64Array(n).with(gap.to, 1));
      const change = (E[gap.to] - sumOf(held)) / sumOf(response);
      return held.map((value, i) => value + change * response[i]);
    },
  };
}
