/** Approximate Riemann solvers with no time steps: diffusion and dispersion that grow with t keep the solution self-similar. */

import { lawOf } from "../../../../reference/model.js";
import type { PSystem } from "../../../../reference/models/p-system.js";
import type { Row } from "../../../trace/mesh.js";
import { simulationScheme } from "../../scheme.js";
import { continued, type Family } from "./continuation.js";
import { discreteEquations } from "./equations.js";
import {
  claimsOf,
  declines,
  epsRange,
  gammaOf,
  type Nodes,
  nodesOf,
  oneStep,
  PARAMETERS,
  straightLine,
} from "./nodes.js";

const CELLS = [400, 800, 1600, 3200];
/** A contact or a weak wave has no spread of speeds to set its width. It is given this share of the interval. */
const LEAST_SPREAD = 0.1;

/** -xi w' + f(w)' = eps beta w'' + eps^2 gamma w''', (2.1). */
export const dafermos = simulationScheme({
  id: "dafermos",
  summary: "The self-similar diffusive-dispersive profile of a scalar Riemann problem, by Newton's method in x/t.",
  problems: [
    "wcd-cubic",
    "wcd-cubic-fan",
    "burgers-shock",
    "burgers-shock-left",
    "burgers-fan",
    "burgers-transonic",
    "buckley-leverett",
  ],
  parameters: PARAMETERS,
  claims: ({ parameters }) => claimsOf(parameters),
  cells: () => CELLS,
  declines,
  start({ problem, parameters }, cells) {
    const law = lawOf(problem.model);
    const nodes = nodesOf(problem, parameters, cells);
    const { xi, h } = nodes;
    const [wL, wR] = [nodes.left[0], nodes.right[0]];
    const [beta, gamma] = [parameters.beta, gammaOf(problem, parameters)];
    const [slowest, fastest] = law.speedRange(wL, wR);
    const [from, to] = epsRange(
      nodes,
      Math.max(fastest - slowest, LEAST_SPREAD * cells * h),
      beta,
      gamma,
      parameters.eps,
    );
    const family: Family = (eps, dispersion) =>
      discreteEquations({
        xi,
        h,
        ends: [wL, wR],
        f: law.flux,
        slope: law.speed,
        first: (x) => x,
        second: () => eps * beta,
        third: dispersion * eps * eps * gamma,
      });
    return oneStep(problem, nodes, to, () => [continued(family, straightLine(nodes, wL, wR), from, to)]);
  },
});

/** v' = -xi w', integrated by parts so that it ends on the right state when w has the right sum. */
function velocity({ xi, h, left: [vL, wL] }: Nodes, w: Row): Row {
  let integral = (xi[0] - h / 2) * wL;
  return w.map((value, i) => {
    integral += h * value;
    return vL + integral - (xi[i] + h / 2) * value;
  });
}

/** The default gap, as a share of the least speed of sound. */
const GAP = 0.8;
/** So many nodes keep the differences on one side of the gap from reaching the other. */
const GAP_NODES = 3;

/**
 * (xi^2 + eps beta) w' - sigma(w)' + eps beta xi w'' + eps^2 gamma w''' = 0, which is (3.3) with the sign of gamma
 * reversed: as printed the evolution is ill-posed. The diffusion vanishes at xi = 0, so w is a constant w* in a gap about
 * it, found from the mass (3.8). The paper bisects on w*; here it is one more unknown of Newton's method.
 */
export const dafermosPSystem = simulationScheme({
  id: "dafermos-p-system",
  summary: "The self-similar profile of a Riemann problem with viscosity and capillarity, by Newton's method in x/t.",
  models: "cubic-elasticity",
  problems: ["p-system-classical", "p-system-three-waves"],
  parameters: {
    ...PARAMETERS,
    gap: {
      type: "number",
      above: 0,
      optional: true,
      description: "w is constant for |x/t| below this; by default 0.8 of the least speed of sound.",
    },
  },
  claims: ({ parameters }) => claimsOf(parameters),
  cells: () => CELLS,
  declines: (setting) => declines(setting),
  start({ problem, parameters }, cells) {
    const { stress, stiffness } = (problem.model as PSystem).material;
    const nodes = nodesOf(problem, parameters, cells);
    const { xi, h } = nodes;
    const [[vL, wL], [vR, wR]] = [nodes.left, nodes.right];
    const [beta, gamma] = [parameters.beta, gammaOf(problem, parameters)];
    const edge = parameters.gap ?? GAP * Math.sqrt(stiffness(0));
    const gap = { from: xi.findIndex((x) => x >= -edge), to: xi.findLastIndex((x) => x <= edge) };
    if (gap.from < 0 || gap.to - gap.from + 1 < GAP_NODES)
      throw new Error(`fewer than ${GAP_NODES} nodes lie in the gap |x/t| < ${edge}: refine the mesh`);
    // In a layer of speed s this is the scalar equation with the speeds sigma' and the diffusion beta s.
    const speed = Math.max(problem.model.maxSpeed(nodes.left), problem.model.maxSpeed(nodes.right));
    const [from, to] = epsRange(nodes, speed * speed, beta * speed, gamma, parameters.eps);
    const [a, b] = [xi[0] - h / 2, xi[cells - 1] + h / 2];
    const family: Family = (eps, dispersion) =>
      discreteEquations(
        {
          xi,
          h,
          ends: [wL, wR],
          f: stress,
          slope: stiffness,
          first: (x) => x * x + eps * beta,
          second: (x) => eps * beta * x,
          third: dispersion * eps * eps * gamma,
        },
        { ...gap, sum: (b * wR - a * wL + vR - vL) / h },
      );
    return oneStep(problem, nodes, to, () => {
      const w = continued(family, straightLine(nodes, wL, wR), from, to);
      return [velocity(nodes, w), w];
    });
  },
});
