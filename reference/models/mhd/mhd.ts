/**
 * Ideal MHD in one dimension, with the magnetic pressure B^2/2. The normal field Bx is a constant, and
 *
 *     q = (rho, rho u, rho v, rho w, E, by, bz),    E = p/(gamma - 1) + (rho (u^2 + v^2 + w^2) + Bx^2 + by^2 + bz^2)/2.
 */
import { defineModel } from "../../family.js";
import type { EntropyPair, Model, State } from "../../model.js";
import { GAMMA } from "../euler.js";
import { type Background, magnetosonic, mhdEigensystem } from "./eigensystem.js";

export interface MhdModel extends Model {
  readonly gamma: number;
  readonly bx: number;
}

export const isMhd = (model: Model): model is MhdModel => model.id === "mhd";

/** b^2, of a primitive or a conserved state. */
export const transverseSquared = (state: State): number => state[5] * state[5] + state[6] * state[6];

const kinetic = (q: State): number => (q[1] * q[1] + q[2] * q[2] + q[3] * q[3]) / (2 * q[0]);

/** -rho s/(gamma - 1), with s = ln p - gamma ln rho, as in a gas. */
function physicalEntropy(gamma: number, pressure: (q: State) => number): EntropyPair {
  const specific = (q: State): number => Math.log(pressure(q)) - gamma * Math.log(q[0]);
  return {
    density: (q) => (-q[0] * specific(q)) / (gamma - 1),
    flux: (q) => (-q[1] * specific(q)) / (gamma - 1),
    variables(q) {
      const p = pressure(q);
      const first = (gamma - specific(q)) / (gamma - 1) - kinetic(q) / p;
      return [first, q[1] / p, q[2] / p, q[3] / p, -q[0] / p, (q[0] * q[5]) / p, (q[0] * q[6]) / p];
    },
  };
}

/** Cargo and Gallice's average of two primitive states, whose Jacobian is a Roe matrix for every gamma. */
function roeAverage(gamma: number, left: State, right: State): Background {
  const [rootL, rootR] = [Math.sqrt(left[0]), Math.sqrt(right[0])];
  const theta = rootL / (rootL + rootR);
  const rho = rootL * rootR;
  const mean = (k: number, weight: number): number => weight * left[k] + (1 - weight) * right[k];
  const jump = (k: number): number => (right[k] - left[k]) ** 2;
  const x = (jump(5) + jump(6)) / (2 * (rootL + rootR) ** 2);
  // As a sum of positive terms, which cannot cancel in fast or strongly magnetised flow.
  const soundSquared =
    gamma * (x + (theta * left[4]) / left[0] + ((1 - theta) * right[4]) / right[0]) +
    ((gamma - 1) * theta * (1 - theta) * (jump(1) + jump(2) + jump(3))) / 2;
  const velocity = [mean(1, theta), mean(2, theta), mean(3, theta)];
  return { rho, velocity, by: mean(5, 1 - theta), bz: mean(6, 1 - theta), stiffness: rho * soundSquared, x };
}

function mhd(gamma: number, bx: number): MhdModel {
  const magnetic = (state: State): number => (bx * bx + transverseSquared(state)) / 2;
  const pressure = (q: State): number => (gamma - 1) * (q[4] - kinetic(q) - magnetic(q));
  const toPrimitive = (q: State): State => [q[0], q[1] / q[0], q[2] / q[0], q[3] / q[0], pressure(q), q[5], q[6]];
  const rootsOf = (q: State): ReturnType<typeof magnetosonic> =>
    magnetosonic(gamma * pressure(q), bx * bx, transverseSquared(q));
  const maxSpeed = (q: State): number => Math.abs(q[1] / q[0]) + Math.sqrt(rootsOf(q).yf / q[0]);
  return {
    id: "mhd",
    gamma,
    bx,
    variables: ["rho", "u", "v", "w", "p", "by", "bz"],
    conserved: ["rho", "momentumX", "momentumY", "momentumZ", "energy", "by", "bz"],
    toConserved(w) {
      const energy = w[4] / (gamma - 1) + (w[0] * (w[1] * w[1] + w[2] * w[2] + w[3] * w[3])) / 2 + magnetic(w);
      return [w[0], w[0] * w[1], w[0] * w[2], w[0] * w[3], energy, w[5], w[6]];
    },
    toPrimitive,
    flux(q) {
      const { 1: u, 2: v, 3: w, 4: p, 5: by, 6: bz } = toPrimitive(q);
      const total = p + magnetic(q);
      return [
        q[1],
        q[1] * u + total - bx * bx,
        q[1] * v - bx * by,
        q[1] * w - bx * bz,
        (q[4] + total) * u - bx * (bx * u + by * v + bz * w),
        u * by - bx * v,
        u * bz - bx * w,
      ];
    },
    speeds(q) {
      const { yf, ys } = rootsOf(q);
      const u = q[1] / q[0];
      const fast = Math.sqrt(yf / q[0]);
      const alfven = Math.sqrt((bx * bx) / q[0]);
      const slow = Math.sqrt(ys / q[0]);
      return [u - fast, u - alfven, u - slow, u, u + slow, u + alfven, u + fast];
    },
    maxSpeed,
    violation(q) {
      if (!(q[0] > 0)) return `the density ${q[0]} is not positive`;
      const p = pressure(q);
      return p > 0 ? undefined : `the pressure ${p} is not positive`;
    },
    termSizes(q) {
      const [speed, field] = [maxSpeed(q), Math.sqrt(2 * magnetic(q))];
      return [q[0], speed, speed, speed, (gamma - 1) * q[4], field, field];
    },
    entropy: physicalEntropy(gamma, pressure),
    characteristics(q) {
      const w = toPrimitive(q);
      const background = { rho: w[0], velocity: [w[1], w[2], w[3]], by: w[5], bz: w[6], stiffness: gamma * w[4], x: 0 };
      return mhdEigensystem(gamma, bx, background);
    },
    roe: (left, right) => mhdEigensystem(gamma, bx, roeAverage(gamma, toPrimitive(left), toPrimitive(right))),
  };
}

export const mhdDefinition = defineModel({
  id: "mhd",
  summary: "Ideal MHD, in rho, u, v, w, p, by, bz, with the magnetic pressure B^2/2.",
  parameters: {
    gamma: { ...GAMMA, default: 5 / 3 },
    bx: { type: "number", description: "The magnetic field along x, which is constant." },
  },
  create: ({ gamma, bx }) => mhd(gamma, bx),
});
