/** What the two solvers share: their nodes, the choice of eps, and the one step that they take. */
import type { State } from "../../../../reference/model.js";
import type { Parameters, Values } from "../../../../reference/parameters.js";
import type { Problem } from "../../../../reference/problem.js";
import { edgesOf } from "../../../../reference/waves.js";
import type { Claims } from "../../../checks/claims.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { discretise } from "../../../trace/frame.js";
import { type LineMesh, type Row, uniformMesh } from "../../../trace/mesh.js";
import { capillarityOf, lacksCapillarity } from "../../kit/capillarity.js";
import type { Setting } from "../../scheme.js";
import { NEWTON_STEP } from "./continuation.js";

export const PARAMETERS = {
  eps: {
    type: "number",
    above: 0,
    optional: true,
    description: "The size of the regularisation; by default the mesh resolves it.",
  },
  beta: { type: "number", above: 0, default: 1, description: "The diffusion is eps beta." },
  gamma: {
    type: "number",
    optional: true,
    description: "The dispersion is eps^2 gamma; by default beta^2 times the problem's delta.",
  },
  a: { type: "number", optional: true, description: "The left end of the interval of x/t; by default the domain's." },
  b: { type: "number", optional: true, description: "Its right end." },
} as const satisfies Parameters;

type Given = Values<typeof PARAMETERS>;

/** The inner nodes a + i h, i = 1..N, of an interval of xi = (x - origin)/t, with the data on both sides. */
export interface Nodes {
  readonly mesh: LineMesh;
  readonly xi: Row;
  readonly h: number;
  readonly origin: number;
  readonly left: State;
  readonly right: State;
}

/** The interval in x at the final time. */
const intervalOf = ({ domain, time }: Problem, origin: number, { a, b }: Given): number[] =>
  [a, b].map((xi, end) => (xi === undefined ? domain[end] : origin + xi * time));

export function nodesOf(problem: Problem, parameters: Given, count: number): Nodes {
  const { time, steps } = problem;
  if (!steps) throw new Error("the data are not those of a Riemann problem");
  const [origin] = steps.breaks;
  const [a, b] = intervalOf(problem, origin, parameters);
  const dx = (b - a) / (count + 1);
  const mesh = uniformMesh([a + dx / 2, b - dx / 2], count);
  const [left, right] = steps.states;
  return { mesh, xi: mesh.centres.map((x) => (x - origin) / time), h: dx / time, origin, left, right };
}

export const straightLine = ({ xi }: Nodes, from: number, to: number): Row =>
  xi.map((_, i) => from + ((to - from) * (i + 1)) / (xi.length + 1));

export const gammaOf = (problem: Problem, { beta, gamma }: Given): number =>
  gamma ?? beta * beta * (capillarityOf(problem) ?? 0);

/** The nodes in the width of a layer, by default. With fewer, shocks stick to nodes and the plateau suffers. */
const NODES_IN_LAYER = 2;
/** The continuation starts where a layer takes at most this share of the interval, */
const FIRST_LAYER = 1 / 80;
/** and its oscillating tail, which decays over 2 eps gamma/beta, this share. A tail that reaches an end resonates. */
const FIRST_TAIL = 1 / 20;

/**
 * The first and last eps of the continuation. A layer across which the speeds differ by `spread` is eps beta/spread
 * wide by diffusion and eps sqrt(gamma/spread) by dispersion.
 */
export function epsRange(
  { xi, h }: Nodes,
  spread: number,
  beta: number,
  gamma: number,
  eps?: number,
): [number, number] {
  const width = Math.max(beta / spread, Math.sqrt(Math.abs(gamma) / spread));
  const last = eps ?? (NODES_IN_LAYER * h) / width;
  const first = xi.length * h * Math.min(FIRST_LAYER / width, (FIRST_TAIL * beta) / (2 * Math.abs(gamma)));
  return [Math.max(last, first), last];
}

export function declines({ problem, parameters }: Setting<typeof PARAMETERS>): string | undefined {
  const { steps, source, boundary } = problem;
  const open = [boundary.left, boundary.right].every(({ kind }) => kind === "outflow" || kind === "exact");
  if (steps?.breaks.length !== 1 || source || !open)
    return "it solves only Riemann problems, with open ends and no source";
  const [origin] = steps.breaks;
  const [a, b] = intervalOf(problem, origin, parameters);
  const places = (exactSolutionOf(problem)?.waves ?? []).flatMap(edgesOf).map((speed) => origin + speed * problem.time);
  if (a >= b || places.some((x) => x <= a || x >= b))
    return "its interval must hold every wave at the final time: widen the domain, or a and b";
  return parameters.gamma === undefined ? lacksCapillarity(problem) : undefined;
}

/** With a fixed eps the limit is the regularised solution, so nothing is claimed against the exact one. */
export const claimsOf = ({ eps }: Given): Claims =>
  eps === undefined ? { order: 1, conservation: "vanishing", "kinetic-relation": true } : { convergence: false };

/** A simulation whose only step solves for the final time. */
export function oneStep(
  problem: Problem,
  { mesh, origin, left, right }: Nodes,
  eps: number,
  solve: () => Row[],
): Simulation {
  const { model } = problem;
  // Averages, unlike point values, hold exactly what the data do.
  const rows = discretise(model, problem.initial, mesh, "averages");
  const outside = origin - Math.min(Math.max(origin, mesh.faces[0]), mesh.faces[mesh.volumes.length]);
  return {
    values: "points",
    mesh,
    rows,
    tolerance: NEWTON_STEP,
    advance(_, dt) {
      for (const [k, row] of solve().entries()) rows[k].set(row);
      const [fL, fR] = [model.flux(left), model.flux(right)];
      return { dt, inflow: left.map((qL, k) => dt * (fL[k] - fR[k]) + outside * (qL - right[k])) };
    },
    measures: () => ({ eps }),
  };
}
