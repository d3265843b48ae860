/** The three regularisations u_t + f(u)_x = R of section 4, in finite differences, with eps = 1 as the unit of length. */
import { tridiagonalSolver } from "../../../../reference/math/banded.js";
import { integrate } from "../../../../reference/math/quadrature.js";
import type { Row } from "../../../trace/mesh.js";

interface MicroGrid {
  readonly lambda: number;
  readonly dx: number;
  readonly cells: number;
  /** Whether first derivatives are one-sided, as the paper has them in the nonlocal model. */
  readonly upwind: boolean;
}

export interface Discretisation {
  readonly ghosts: number;
  /** Fills du/dt in the cells, from u and f(u) with their ghost cells. */
  rate(u: Row, f: Row, out: Row): void;
  /** The damping and the frequency of the mode exp(i j theta), about a state whose characteristic speed is a. */
  symbol(theta: number, a: number): readonly [number, number];
}

export interface MicroModel {
  /** The coefficient of u_xxx that long waves of a given speed feel. */
  delta(lambda: number, speed: number): number;
  /** The length that the mesh must resolve, where that is less than the layer. `spread` is the range of f'. */
  finest?(lambda: number, spread: number, layer: number): number;
  discretise(grid: MicroGrid): Discretisation;
}

const diffusion = (theta: number, dx: number): number => ((2 * Math.sin(theta / 2)) / dx) ** 2;

/** R = u_xx + lambda u_xxx (10), with the fourth-order flux of Hayes and LeFloch. */
const local: MicroModel = {
  delta: (lambda) => lambda,
  discretise({ lambda, dx, cells }) {
    const [first, second, third] = [1 / (12 * dx), 1 / dx ** 2, lambda / (2 * dx ** 3)];
    return {
      ghosts: 2,
      rate(u, f, out) {
        for (let i = 2; i < cells + 2; i++)
          out[i - 2] =
            -first * (f[i - 2] - 8 * f[i - 1] + 8 * f[i + 1] - f[i + 2]) +
            second * (u[i + 1] - 2 * u[i] + u[i - 1]) +
            third * (u[i + 2] - 2 * u[i + 1] + 2 * u[i - 1] - u[i - 2]);
      },
      symbol: (theta, a) => [
        diffusion(theta, dx),
        (a * (8 * Math.sin(theta) - Math.sin(2 * theta))) / (6 * dx) +
          (Math.abs(lambda) * (2 * Math.sin(theta) - Math.sin(2 * theta))) / dx ** 3,
      ],
    };
  },
};

const bump = (y: number): number => (Math.abs(y) < 1 ? Math.exp(1 / (y * y - 1)) : 0);
const BUMP_MASS = integrate(bump, -1, 1);
const BUMP_VARIANCE = integrate((y) => y * y * bump(y), -1, 1) / BUMP_MASS;

/** R = u_xx + lambda (K * u - u)_x (12), with the kernel (13). */
const nonlocal: MicroModel = {
  delta: (lambda) => (lambda * BUMP_VARIANCE) / 2,
  // To short waves the term is only an advection, which leaves a viscous layer inside the kernel's width.
  finest: (lambda, spread) => Math.min(1 / 5, 6 / (spread + Math.abs(lambda))),
  discretise({ lambda, dx, cells, upwind }) {
    const ghosts = Math.ceil(1 / dx + 1 / 2);
    // G is odd, and the sum of G_k u_(i+k) is -(K * u)_x: the paper adds it, and then finds no nonclassical shock.
    const G = Float64Array.from(
      { length: ghosts + 1 },
      (_, k) => (bump((k + 0.5) * dx) - bump((k - 0.5) * dx)) / BUMP_MASS,
    );
    const [reach, span] = upwind ? [0, dx] : [1, 2 * dx];
    return {
      ghosts,
      rate(u, f, out) {
        for (let i = ghosts; i < cells + ghosts; i++) {
          let smoothed = 0;
          for (let k = 1; k <= ghosts; k++) smoothed -= G[k] * (u[i + k] - u[i - k]);
          const transport = (f[i + reach] - f[i - 1] + lambda * (u[i + reach] - u[i - 1])) / span;
          out[i - ghosts] = lambda * smoothed - transport + (u[i + 1] - 2 * u[i] + u[i - 1]) / (dx * dx);
        }
      },
      symbol: (theta, a) => [
        diffusion(theta, dx) * (1 + (upwind ? ((a + lambda) * dx) / 2 : 0)),
        ((a + Math.abs(lambda)) * Math.sin(theta)) / dx,
      ],
    };
  },
};

/** R = u_xx + lambda u_xxt (15), as (1 - lambda d_xx) u_t = u_xx - f(u)_x. The paper's (24) has + f(u)_x. */
const dynamicCapillarity: MicroModel = {
  delta: (lambda, speed) => -lambda * speed,
  // Its flux is of second order only.
  finest: (_lambda, _spread, layer) => layer / 3,
  discretise({ lambda, dx, cells, upwind }) {
    const beside = new Float64Array(cells).fill(-lambda / dx ** 2);
    const diagonal = beside.map((entry, i) => 1 - (i === 0 || i === cells - 1 ? 1 : 2) * entry);
    const solve = tridiagonalSolver({ lower: beside, diagonal, upper: beside });
    const [reach, span] = upwind ? [0, dx] : [1, 2 * dx];
    return {
      ghosts: 1,
      rate(u, f, out) {
        for (let i = 1; i <= cells; i++)
          out[i - 1] = (u[i + 1] - 2 * u[i] + u[i - 1]) / (dx * dx) - (f[i + reach] - f[i - 1]) / span;
        solve(out, out);
      },
      symbol(theta, a) {
        const inertia = 1 + lambda * diffusion(theta, dx);
        return [
          (diffusion(theta, dx) * (1 + (upwind ? (a * dx) / 2 : 0))) / inertia,
          (a * Math.sin(theta)) / dx / inertia,
        ];
      },
    };
  },
};

export const microModels = { local, nonlocal, "dynamic-capillarity": dynamicCapillarity } as const;
