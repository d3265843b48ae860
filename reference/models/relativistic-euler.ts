/**
 * The special-relativistic ideal gas, with light at speed 1 and no tangential velocity:
 *
 *     (D, S, tau) = (rho W, rho h W^2 u, rho h W^2 - p - D),    W = 1/sqrt(1 - u^2),    h = 1 + k
 *
 * The thermal part k = gamma p/((gamma - 1) rho) of the enthalpy is carried by itself, since h - 1 cancels in cold gas.
 */
import { defineModel } from "../family.js";
import type { Characteristics, EntropyPair, Model, State } from "../model.js";
import { GAMMA } from "./euler.js";

export interface RelativisticModel extends Model {
  readonly gamma: number;
}

export const isRelativistic = (model: Model): model is RelativisticModel => model.id === "relativistic-euler";

/** Newton's error is the square of its step, so after a step this small it is round-off. */
const LAST_STEP = 1e-9;
const MAX_ITERATIONS = 100;

const lorentz = (u: number): number => 1 / Math.sqrt((1 - u) * (1 + u));

/** W - 1, without cancellation in slow gas. */
const kinetic = (u: number, W: number): number => (u * u * W * W) / (W + 1);

/** The thermal enthalpy k of a primitive state. */
export const heatOf = (gamma: number, w: State): number => (w[0] === 0 ? 0 : (gamma * w[2]) / ((gamma - 1) * w[0]));

export const soundSpeedOf = (gamma: number, k: number): number => Math.sqrt(((gamma - 1) * k) / (1 + k));

/**
 * The root p of (gamma - 1) (tau + p - D (W - 1))/W^2 = gamma p, where u = S/(tau + D + p). The difference of the two sides
 * falls with p. A state that is a little outside the physical domain gets a pressure that is a little negative.
 */
function pressureOf(gamma: number, D: number, S: number, tau: number): number {
  const atLightSpeed = Math.abs(S) - tau - D;
  let p = (gamma - 1) * tau;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const Q = tau + D + p;
    const u = S / Q;
    const W = lorentz(u);
    const excess = ((gamma - 1) * (tau + p - D * kinetic(u, W))) / (W * W) - gamma * p;
    const step = excess / (1 - (gamma - 1) * u * u * (1 - (D * W) / Q));
    if (!(Math.abs(step) > LAST_STEP * Math.abs(p) + 4 * Number.EPSILON * tau)) return p + step;
    p = Math.max(p + step, (p + atLightSpeed) / 2);
  }
  return Number.NaN;
}

/** In the frame of the gas the right eigenvectors in (D, S, tau + D) are (1, -h c, h), (1, 0, 1) and (1, h c, h). */
function eigensystem(u: number, k: number, c: number): Characteristics {
  const W = lorentz(u);
  const h = 1 + k;
  const gain = kinetic(u, W);
  // The rest frame's heat over k, and its momentum over h c.
  const sum = [gain / k, (-W * u) / k, W / k];
  const difference = [(-W * u) / (h * c), W / (h * c), (-W * u) / (h * c)];
  const right = (side: number): State => [1, h * W * (u + side * c), k * W + gain + side * h * W * u * c];
  const left = (side: number): State => sum.map((entry, m) => (entry + side * difference[m]) / 2);
  return {
    speeds: [(u - c) / (1 - u * c), u, (u + c) / (1 + u * c)],
    right: [right(-1), [1, W * u, gain], right(1)],
    left: [left(-1), [1 - sum[0], -sum[1], -sum[2]], left(1)],
  };
}

/** -D s/(gamma - 1), with s = ln p - gamma ln rho. */
function physicalEntropy(gamma: number, toPrimitive: Model["toPrimitive"]): EntropyPair {
  const specific = (w: State): number => Math.log(w[2]) - gamma * Math.log(w[0]);
  const density = (q: State): number => (q[0] === 0 ? 0 : (-q[0] * specific(toPrimitive(q))) / (gamma - 1));
  return {
    density,
    flux: (q) => toPrimitive(q)[1] * density(q),
    variables(q) {
      const w = toPrimitive(q);
      const [beta, W] = [w[0] / w[2], lorentz(w[1])];
      return [(gamma - specific(w)) / (gamma - 1) - beta * kinetic(w[1], W), beta * W * w[1], -beta * W];
    },
  };
}

function violation(q: State): string | undefined {
  const { 0: D, 1: S, 2: tau } = q;
  if (D === 0) return S === 0 && tau === 0 ? undefined : "the density is 0, but momentum or pressure is not";
  if (D < 0) return `the density D = ${D} is negative`;
  if (Number.isNaN(D)) return "the velocity is not below that of light, which is 1";
  return tau > 0 && tau * (tau + 2 * D) > S * S ? undefined : "the pressure is not positive";
}

function relativisticEuler(gamma: number): RelativisticModel {
  function toPrimitive(q: State): State {
    if (q[0] === 0) return [0, 0, 0];
    const p = pressureOf(gamma, q[0], q[1], q[2]);
    const u = q[1] / (q[2] + q[0] + p);
    return [q[0] / lorentz(u), u, p];
  }
  function speeds(q: State): readonly number[] {
    const w = toPrimitive(q);
    const [u, c] = [w[1], soundSpeedOf(gamma, heatOf(gamma, w))];
    return [(u - c) / (1 - u * c), u, (u + c) / (1 + u * c)];
  }
  function maxSpeed(q: State): number {
    const { 0: slow, 2: fast } = speeds(q);
    return Math.max(-slow, fast);
  }
  return {
    id: "relativistic-euler",
    gamma,
    variables: ["rho", "u", "p"],
    conserved: ["D", "S", "tau"],
    toConserved({ 0: rho, 1: u, 2: p }) {
      const W = lorentz(u);
      const thermal = (gamma * p) / (gamma - 1);
      return [rho * W, (rho + thermal) * W * W * u, rho * W * kinetic(u, W) + thermal * W * W - p];
    },
    toPrimitive,
    flux(q) {
      const { 1: u, 2: p } = toPrimitive(q);
      return [q[0] * u, q[1] * u + p, (q[2] + p) * u];
    },
    speeds,
    maxSpeed,
    violation,
    primitiveViolation: ([, u]) =>
      Math.abs(u) < 1 ? undefined : `the velocity ${u} is not below that of light, which is 1`,
    termSizes: (q) => [q[0] * lorentz(toPrimitive(q)[1]), maxSpeed(q), q[2]],
    isVacuum: (q) => q[0] === 0,
    entropy: physicalEntropy(gamma, toPrimitive),
    characteristics(q) {
      const w = toPrimitive(q);
      const k = heatOf(gamma, w);
      return eigensystem(w[1], k, soundSpeedOf(gamma, k));
    },
    reflect: (q) => [q[0], 0 - q[1], q[2]],
  };
}

export const relativisticDefinition = defineModel({
  id: "relativistic-euler",
  summary: "The special-relativistic ideal gas, in rho, u, p, with light at speed 1.",
  // Beyond 2, sound in hot gas would outrun light.
  parameters: { gamma: { ...GAMMA, default: 5 / 3, atMost: 2 } },
  create: ({ gamma }) => relativisticEuler(gamma),
});
