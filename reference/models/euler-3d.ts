/**
 * The Euler equations in space. Along x they are those of one dimension, whose mass flux also carries the momenta
 * rho v and rho w, and their energy.
 */

import { defineModel } from "../family.js";
import type { Characteristics, Model, State } from "../model.js";
import { euler, eulerDefinition } from "./euler.js";
import { type IsotropicModel, isotropic } from "./isotropic.js";

const velocity = (q: State, k: number): number => (q[0] === 0 ? 0 : q[k] / q[0]);

/** The conserved state as it is seen by someone who moves with the velocity (0, v, w). */
const dropped = (q: State): State => [q[0], q[1], q[4] - (q[2] * velocity(q, 2) + q[3] * velocity(q, 3)) / 2];

/** The inverse. It is linear, so it serves fluxes too. */
const carrying = (q: State, v: number, w: number): State => [
  q[0],
  q[1],
  q[0] * v,
  q[0] * w,
  q[2] + (q[0] * (v * v + w * w)) / 2,
];

/** A gradient by the variables of the line, as one by those of space. */
const lifted = (l: State, v: number, w: number): State => [
  l[0] + (l[2] * (v * v + w * w)) / 2,
  l[1],
  -l[2] * v,
  -l[2] * w,
  l[2],
];

/** The waves of the line, and two of shear that move with the gas. */
function withShear({ speeds, right, left }: Characteristics, q: State): Characteristics {
  const [u, v, w] = [1, 2, 3].map((k) => velocity(q, k));
  return {
    speeds: speeds.toSpliced(1, 0, u, u),
    right: right.map((r) => carrying(r, v, w)).toSpliced(1, 0, [0, 0, 1, 0, v], [0, 0, 0, 1, w]),
    left: left.map((l) => lifted(l, v, w)).toSpliced(1, 0, [-v, 0, 1, 0, 0], [-w, 0, 0, 1, 0]),
  };
}

/** A gas in space, from its equations in rho, u and p on a line. */
function spaceGas(line: Model): IsotropicModel {
  const { entropy, characteristics } = line;
  return isotropic(line, 3, {
    id: `${line.id}-3d`,
    variables: ["rho", "u", "v", "w", "p"],
    conserved: ["rho", "momentumX", "momentumY", "momentumZ", "energy"],
    toConserved: (w) => carrying(line.toConserved([w[0], w[1], w[4]]), w[2], w[3]),
    toPrimitive(q) {
      const w = line.toPrimitive(dropped(q));
      return [w[0], w[1], velocity(q, 2), velocity(q, 3), w[2]];
    },
    flux: (q) => carrying(line.flux(dropped(q)), velocity(q, 2), velocity(q, 3)),
    speeds: (q) => line.speeds(dropped(q)).toSpliced(1, 0, velocity(q, 1), velocity(q, 1)),
    maxSpeed: (q) => line.maxSpeed(dropped(q)),
    violation: (q) => line.violation(q[0] === 0 && (q[2] !== 0 || q[3] !== 0) ? [0, q[2] || q[3], 0] : dropped(q)),
    isVacuum: (q) => q[0] === 0,
    entropy: entropy && {
      density: (q) => entropy.density(dropped(q)),
      flux: (q) => entropy.flux(dropped(q)),
      variables: (q) => lifted(entropy.variables(dropped(q)), velocity(q, 2), velocity(q, 3)),
    },
    characteristics: characteristics && ((q) => withShear(characteristics(dropped(q)), q)),
    reflect: (q) => q.with(1, 0 - q[1]),
  });
}

export const spaceEulerDefinition = defineModel({
  id: "euler-3d",
  summary: "The Euler equations of an ideal gas in space, in rho, u, v, w, p.",
  parameters: eulerDefinition.parameters,
  create: ({ gamma }) => spaceGas(euler(Number(gamma))),
});
