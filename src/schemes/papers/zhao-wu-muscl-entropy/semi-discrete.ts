/**
 * The scheme (3.1)-(3.2), du_j/dt = -(h_(j+1/2) - h_(j-1/2))/dx with h at (u_j + q_j/2, u_(j+1) - p_(j+1)/2), and its
 * residual (2.7), which needs no time step:
 *
 *     R_j = -U'(u_j) (h_(j+1/2) - h_(j-1/2)) + H_(j+1/2) - H_(j-1/2).
 */

import { formulas } from "../../../../reference/math/formulas.js";
import type { Problem } from "../../../../reference/problem.js";
import { Kernel } from "../../../kernels/kernel.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import type { Inequality, Simulation } from "../../../simulation/simulation.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { discreteEntropy, fluxSize, forKruzhkovEntropies } from "../../kit/entropies.js";
import { square } from "../../kit/square-entropy.js";
import type { Slopes } from "./limiters.js";
import { type ProperFlux, properKruzhkovFlux, type TwoPoint } from "./proper-fluxes.js";

const GHOSTS = 2;

export interface Method extends ProperFlux {
  /** Without them the residual is measured for every convex entropy, and with them for u^2/2. */
  readonly slopes?: Slopes;
  /** The speed that the Courant number refers to. */
  readonly speed: number;
  readonly integrator: "euler" | "ssp-rk2";
}

/** Fills each face with a function of its two values, from a padded row. */
type FacePass = (u: Row, out: Row) => void;

function withSlopes(flux: TwoPoint, { p, q }: Slopes): FacePass {
  const loop = Kernel.over({ rows: 1, skipsRepeats: true })
    .stencil(
      4,
      formulas({ flux, p, q }, ({ flux, p, q }) => ([[behind], [left], [right], [ahead]]) => [
        flux(left + q(left - behind, right - left) / 2, right - p(right - left, ahead - right) / 2),
      ]),
    )
    .toRows(1);
  return (u, out) => loop([u], [out]);
}

const withoutSlopes =
  (flux: TwoPoint): FacePass =>
  (u, out) => {
    for (let j = 0; j < out.length; j++)
      out[j] = j > 0 && u[j] === u[j + 1] && u[j + 1] === u[j + 2] ? out[j - 1] : flux(u[j + 1], u[j + 2]);
  };

/** Compiles a method once, for all the meshes of a study. */
export function semiDiscrete(problem: Problem, cfl: number, method: Method): (cells: number) => Simulation {
  const { slopes, speed, integrator } = method;
  const [fillFluxes, fillEntropyFluxes] = [method.h, method.H].map((flux) =>
    slopes ? withSlopes(flux, slopes) : withoutSlopes(flux),
  );

  return (cells) => {
    const line = createLine(problem, cells, GHOSTS);
    const simulation = fluxForm(line, {
      fluxes: ([row], [out]) => fillFluxes(row, out),
      timeStep: () => (cfl * line.dx) / speed,
      integrator,
    });
    const [[padded], [u], { last }] = [line.padded, line.rows, simulation];
    const [values, h, H] = [new Float64Array(cells), new Float64Array(cells + 1), new Float64Array(cells + 1)];
    const size = magnitudeOf(problem.ranges[0]);
    const sizeOf = (fluxes: Row): number => fluxSize(fluxes, problem.ranges[0], speed);

    const squareResidual: Inequality = {
      check: "entropy",
      quantity: "the semi-discrete residual of u^2/2 with the proper entropy flux",
      semiDiscrete: true,
      residuals() {
        fillFluxes(padded, h);
        fillEntropyFluxes(padded, H);
        for (let j = 0; j < cells; j++) values[j] = -u[j] * (h[j + 1] - h[j]) + H[j + 1] - H[j];
        return { values, scale: size * sizeOf(h) + magnitudeOf(H) };
      },
    };
    const kruzhkovResidual: Inequality = {
      check: "entropy",
      quantity: "the semi-discrete residual of Kruzhkov's entropies with their proper fluxes",
      semiDiscrete: true,
      residuals: forKruzhkovEntropies(padded, cells, (k, out) => {
        fillFluxes(padded, h);
        withoutSlopes(properKruzhkovFlux(method.h, k))(padded, H);
        for (let j = 0; j < cells; j++) out[j] = -Math.sign(u[j] - k) * (h[j + 1] - h[j]) + H[j + 1] - H[j];
        return sizeOf(h);
      }),
    };
    // Its left side is (dt/dx) R_j + (the increment)^2/2, so it implies R_j <= 0 (Theorem 4.1) and is stronger.
    const eulerResidual: Inequality = {
      check: discreteEntropy.id,
      quantity: "the residual of the fully discrete inequality (4.2)",
      residuals() {
        const [[before], ratio] = [last.before, last.dt / line.dx];
        fillEntropyFluxes(before, H);
        for (let j = 0; j < cells; j++)
          values[j] = square(u[j]) - square(before[GHOSTS + j]) + ratio * (H[j + 1] - H[j]);
        return { values, scale: size * size + ratio * (size * sizeOf(last.fluxes[0]) + magnitudeOf(H)) };
      },
    };

    return {
      ...simulation,
      inequalities: [
        squareResidual,
        ...(slopes ? [] : [kruzhkovResidual]),
        ...(integrator === "euler" ? [eulerResidual] : []),
      ],
    };
  };
}
