/**
 * Sweby's semi-discrete flux-limiter scheme for w_t + f(w)_x = q(w), on a first-order flux gE:
 *
 *     A(i+1/2) = f(i+1) - gE,   B(i+1/2) = f(i) - gE                          (2.3), (2.4)
 *     g(i+1/2) = gE + L(A(i-1/2), A(i+1/2))/2 + L(B(i+3/2), B(i+1/2))/2       (2.7)
 *
 * The paper has no time stepping. Heun's method is used, with the source inside each stage.
 */
import { compileExpression } from "../../../../reference/math/expression.js";
import { scalarLaw } from "../../../../reference/models/scalar.js";
import { oncePer } from "../../../../reference/once-per.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine, type Line } from "../../../simulation/line.js";
import { courantStep } from "../../../simulation/time-step.js";
import { rangeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { BaseFlux, GHOSTS, MONOTONE_FLUXES } from "../../kit/flux-limited/base-flux.js";
import { faceEntropy, faceInequality } from "../../kit/flux-limited/entropy.js";
import { lacksConvexity } from "../../kit/flux-limited/hypotheses.js";
import { type Limiter, limiters } from "../../kit/limiters.js";
import { simulationScheme } from "../../scheme.js";
import {
  type Present,
  separation,
  separationInequality,
  tvb,
  tvbInequality,
  wavewiseEntropy,
  wavewiseInequality,
} from "./inequalities.js";

function limitedFlux(base: BaseFlux, L: Limiter, u: Row, g: Row): void {
  const { f, g: gE } = base;
  base.evaluate(u);
  for (let i = 1; i <= g.length; i++)
    g[i - 1] = gE[i] + (L(f[i] - gE[i - 1], f[i + 1] - gE[i]) + L(f[i + 1] - gE[i + 1], f[i] - gE[i])) / 2;
}

function dependsOnPlace({ spec, model }: Problem): boolean {
  if (!spec.source || spec.source === "derived") return spec.source === "derived";
  const q = compileExpression(spec.source[0], [model.variables[0], "x", "t"]);
  return q.uses("x") || q.uses("t");
}

/** The source as a law, whose `flux` is q and whose speeds are q'. */
const sourceOf = oncePer(
  ({ spec, model }: Problem) => spec.source && scalarLaw(String(spec.source[0]), model.variables[0]),
);

/** The most that dt max|q'| may be. Heun's method then has the source's own growth right to 1.5e-4 a step. */
const SOURCE_STEP = 0.1;

/** A source moves the range, so the speeds are taken anew, and over all the values that the first stage can reach. */
function timeStepOf(line: Line, base: BaseFlux, cfl: number, least: number, q?: ScalarLaw): () => number {
  const courant = courantStep(line, cfl);
  const speedOver = (low: number, high: number): number => Math.max(least, base.law.maxSpeedBetween(low, high));
  return () => {
    const [low, high] = rangeOf(line.padded[0]);
    base.viscosity = speedOver(low, high);
    if (!q) return courant(base.viscosity);
    const longest = Math.min(courant(base.viscosity), SOURCE_STEP / q.maxSpeedBetween(low, high));
    const [down, up] = rangeOf([0, ...[low, high, ...q.sonicPoints(low, high)].map(q.flux)]);
    base.viscosity = speedOver(low + longest * down, high + longest * up) || base.viscosity;
    return Math.min(longest, courant(base.viscosity));
  };
}

export const jiangYang = simulationScheme({
  id: "jiang-yang-van-leer",
  summary: "A first-order flux with van Leer's flux limiter, for a convex law with a source.",
  parameters: {
    base: {
      type: "choice",
      choices: [...MONOTONE_FLUXES, "roe"],
      default: "godunov",
      description: "The first-order flux. roe has no entropy fix, and is a control.",
    },
    limiter: {
      type: "choice",
      choices: ["van-leer", "minmod", "superbee"],
      default: "van-leer",
      description: "The flux limiter. The theorem leaves superbee open.",
    },
    viscosity: {
      type: "number",
      atLeast: 0,
      default: 0,
      description: "The constant a of lax-friedrichs. Where max|f'| is larger, that is used.",
    },
    integrator: {
      type: "choice",
      choices: ["ssp-rk2", "euler"],
      default: "ssp-rk2",
      description: "Heun's method, or forward Euler.",
    },
  },
  cfl: 0.4,
  checks: [wavewiseEntropy, separation, faceEntropy, tvb],
  declines: ({ problem }) =>
    lacksConvexity(problem) ??
    (dependsOnPlace(problem) ? "its source may depend on the solution only, not on x or t" : undefined),
  claims({ parameters: { base, limiter, integrator }, cfl }) {
    // The limiter at most doubles Harten's coefficients.
    const stable = cfl <= 1 / 2;
    const proved = base !== "roe" && limiter !== "superbee";
    const step = {
      conservation: true,
      tvd: stable,
      bounds: stable,
      tvb: stable,
      separation: base !== "roe",
      "wavewise-entropy": proved,
    };
    // Forward Euler adds a negative viscosity, which the semi-discrete theorem does not allow for.
    return proved && stable && integrator !== "euler"
      ? { ...step, order: 2, entropy: "limit" }
      : { ...step, convergence: false };
  },
  start({ problem, parameters, cfl }, cells) {
    const line = createLine(problem, cells, GHOSTS);
    const base = new BaseFlux(line, parameters.base);
    const L = limiters[parameters.limiter];
    const q = sourceOf(problem);
    const timeStep = timeStepOf(line, base, cfl, parameters.base === "lax-friedrichs" ? parameters.viscosity : 0, q);
    timeStep();

    let lipschitz = 0;
    let stale = true;
    const simulation = fluxForm(line, {
      integrator: parameters.integrator,
      timeStep() {
        lipschitz = 0;
        return timeStep();
      },
      fluxes([u], [g]) {
        if (q) lipschitz = Math.max(lipschitz, q.maxSpeedBetween(...rangeOf(u)));
        limitedFlux(base, L, u, g);
        stale = true;
      },
    });

    const now = { f: base.f, g: new Float64Array(cells + 1) };
    const present: Present = () => {
      if (!stale) return now;
      base.cover(line.padded[0]);
      limitedFlux(base, L, line.padded[0], now.g);
      stale = false;
      return now;
    };
    const growth = (): number => {
      const stage = 1 + simulation.last.dt * lipschitz;
      return parameters.integrator === "euler" ? stage : (1 + stage * stage) / 2;
    };
    const inequalities = [
      wavewiseInequality(line, present),
      separationInequality(line, present),
      { ...faceInequality(line, () => present().g), semiDiscrete: true },
      tvbInequality(line, simulation.last, growth),
    ];
    return { ...simulation, inequalities };
  },
});
