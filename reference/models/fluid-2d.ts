/**
 * Euler and shallow water in the plane. Along x they are the equations of one dimension, whose mass flux also carries
 * the momentum rho v and, in a gas, the energy rho v^2/2.
 */
import { defineModel } from "../family.js";
import type { Characteristics, EntropyPair, Model, State } from "../model.js";
import { euler, eulerDefinition } from "./euler.js";
import { type IsotropicModel, isotropic } from "./isotropic.js";
import { shallowWater, shallowWaterDefinition } from "./shallow-water.js";

const across = (q: State): number => (q[0] === 0 ? 0 : q[2] / q[0]);

/** The conserved state as it is seen by someone who moves with the velocity v. */
const dropped = (q: State): State => (q.length === 3 ? [q[0], q[1]] : [q[0], q[1], q[3] - (q[2] * across(q)) / 2]);

/** The inverse. It is linear, so it serves fluxes and right eigenvectors too. */
const carrying = (q: State, v: number): State =>
  q.length === 2 ? [q[0], q[1], q[0] * v] : [q[0], q[1], q[0] * v, q[2] + (q[0] * v * v) / 2];

/** The gradient of a function of `dropped(q)`, from its gradient there. */
const pulledBack = (l: State, v: number): State =>
  l.length === 2 ? [l[0], l[1], 0] : [l[0] + (l[2] * v * v) / 2, l[1], -l[2] * v, l[2]];

/** The entropy of a gas does not see v. That of water is its energy, which does. */
function entropyOf({ density, flux, variables }: EntropyPair, gas: boolean): EntropyPair {
  const kinetic = (q: State): number => (gas ? 0 : (across(q) * across(q)) / 2);
  return {
    density: (q) => density(dropped(q)) + q[0] * kinetic(q),
    flux: (q) => flux(dropped(q)) + q[1] * kinetic(q),
    variables(q) {
      const gradient = variables(dropped(q));
      return gas ? pulledBack(gradient, across(q)) : [gradient[0] - kinetic(q), gradient[1], across(q)];
    },
  };
}

/** The waves of one dimension, and after the first of them the shear wave. */
function withShear({ speeds, right, left }: Characteristics, q: State): Characteristics {
  const v = across(q);
  return {
    speeds: speeds.toSpliced(1, 0, q[1] / q[0]),
    right: right.map((r) => carrying(r, v)).toSpliced(1, 0, [0, 0, 1, v].slice(0, q.length)),
    left: left.map((l) => pulledBack(l, v)).toSpliced(1, 0, [-v, 0, 1, 0].slice(0, q.length)),
  };
}

function planeFluid(line: Model): IsotropicModel {
  const gas = line.conserved.length === 3;
  const { entropy, characteristics } = line;
  return isotropic(line, 2, {
    id: `${line.id}-2d`,
    gamma: line.gamma,
    gravity: line.gravity,
    variables: line.variables.toSpliced(2, 0, "v"),
    conserved: line.conserved.toSpliced(1, 1, "momentumX", "momentumY"),
    toConserved: (w) => carrying(line.toConserved(gas ? [w[0], w[1], w[3]] : w), w[2]),
    toPrimitive(q) {
      const w = line.toPrimitive(dropped(q));
      return gas ? [w[0], w[1], across(q), w[2]] : [w[0], w[1], across(q)];
    },
    flux: (q) => carrying(line.flux(dropped(q)), across(q)),
    speeds: (q) => line.speeds(dropped(q)).toSpliced(1, 0, q[0] === 0 ? 0 : q[1] / q[0]),
    maxSpeed: (q) => line.maxSpeed(dropped(q)),
    violation: (q) => line.violation(q[0] === 0 && q[2] !== 0 ? [0, q[2], 0] : dropped(q)),
    isVacuum: (q) => q[0] === 0,
    entropy: entropy && entropyOf(entropy, gas),
    characteristics: characteristics && ((q) => withShear(characteristics(dropped(q)), q)),
    reflect: (q) => q.with(1, 0 - q[1]),
  });
}

export const planeEulerDefinition = defineModel({
  id: "euler-2d",
  summary: "The Euler equations of an ideal gas in the plane, in rho, u, v, p.",
  parameters: eulerDefinition.parameters,
  create: ({ gamma }) => planeFluid(euler(Number(gamma))),
});

export const planeShallowWaterDefinition = defineModel({
  id: "shallow-water-2d",
  summary: "The shallow-water equations over a flat bed in the plane, in h, u, v.",
  parameters: { gravity: shallowWaterDefinition.parameters.gravity },
  create: ({ gravity }) => planeFluid(shallowWater(Number(gravity))),
});
