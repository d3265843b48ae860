/** The jumps of a second-order ENO reconstruction, and what TECNO's theory says of them. */
import { inequalityCheck } from "../../../checks/observed.js";
import { CUBED_JUMPS } from "../../../checks/weak-bv.js";
import type { Grid } from "../../../simulation/grid.js";
import type { Inequality, Residuals } from "../../../simulation/simulation.js";
import { magnitudeOf, total } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { sumOfJumps } from "../../kit/cubed-jumps.js";

/** Unlike minmod it keeps the smaller slope even where the signs differ. */
const smaller = (left: number, right: number): number => (Math.abs(left) <= Math.abs(right) ? left : right);

/** <u> at the face between the cells i and i + 1. */
export function enoJump(u: Row, i: number): number {
  const jump = u[i + 1] - u[i];
  return jump - (smaller(u[i] - u[i - 1], jump) + smaller(jump, u[i + 2] - u[i + 1])) / 2;
}

export const signProperty = inequalityCheck(
  "sign-property",
  "At each face the reconstructed jump has the sign of the jump between the cells, and at most twice its size.",
);

/**
 * The constant of (2.16), printed as 2, which a sine already exceeds: it needs 8/3. With d = [u], summing by parts gives
 * sum |d|^3 <= max|u| TV(d |d|), and each cell's term of that is at most 4 times its share of sum [u]<u>.
 */
const CUBE_BOUND = 4;

interface JumpBounds {
  /** Takes in the loaded strips, which stand for a step of this length. */
  accumulate(dt: number): void;
  measures(): Record<string, number>;
  readonly inequalities: readonly Inequality[];
}

/** W2 and W3, the integrals of [u]<u> and |[u]|^3 over faces and time, and their bounds for a diffusion D >= least. */
export function jumpBounds({ problem, sweeps, rows, mesh }: Grid, least: number): JumpBounds {
  const initialEntropy = total(
    rows[0].map((u) => (u * u) / 2),
    mesh.volumes,
  );
  let [W2, W3] = [0, 0];
  let firstShare: number | undefined;
  // The worst cases among the strips of the last step.
  let [sign, cubes, size] = [0, 0, 0];
  const accumulate = (dt: number): void => {
    [sign, cubes, size] = [-Infinity, -Infinity, 0];
    for (const sweep of sweeps) {
      for (const {
        padded: [u],
      } of sweep.strips) {
        let products = 0;
        for (let i = sweep.periodic ? 1 : 2; i <= sweep.cells; i++) {
          const jump = u[i + 1] - u[i];
          const reconstructed = enoJump(u, i);
          products += jump * reconstructed;
          // 0 <= <u>/[u] <= 2, without the division.
          sign = Math.max(sign, Math.abs(reconstructed - jump) - Math.abs(jump));
        }
        const [cubed, largest] = [sumOfJumps(sweep, u, 3, sweep.periodic), magnitudeOf(u)];
        cubes = Math.max(cubes, cubed - CUBE_BOUND * largest * products);
        size = Math.max(size, largest);
        W2 += dt * sweep.area * products;
        W3 += dt * sweep.area * cubed;
      }
    }
    firstShare ??= W2;
  };
  const stated = (check: string, quantity: string, residuals: () => Residuals): Inequality => ({
    check,
    quantity,
    residuals,
  });
  const inequalities = [
    stated(signProperty.id, "the distance of <u> outside the interval from 0 to 2 [u]", () => ({
      values: [sign],
      scale: size,
    })),
  ];
  // Across other boundaries entropy and jumps come in, which the estimates do not count.
  if (sweeps.every(({ periodic }) => periodic) && least > 0 && !problem.source) {
    inequalities.push(
      stated("weak-bv", "the excess of sum |[u]|^3 over 4 max|u| sum [u]<u> along a row", () => ({
        values: [cubes],
        scale: sweeps[0].cells * size * size * size,
      })),
      // Without its first share the sum is a rule of right rectangles, which stays below an integral that decays.
      stated("weak-bv", "the excess of Dmin W2 over the initial entropy", () => ({
        values: [least * (W2 - (firstShare ?? 0)) - initialEntropy],
        scale: initialEntropy,
      })),
    );
  }
  return { accumulate, inequalities, measures: () => ({ W2, [CUBED_JUMPS]: W3 }) };
}
