/**
 * The waves of MHD from a state w = (rho, u, v, w, p, by, bz) ahead. V = (v, w), B = (by, bz) and b = |B|. A fast or slow
 * wave has one strength t: it is a shock for t > 0 and a fan for t < 0, and the two join with a continuous slope.
 */
import { solveOde } from "../../math/ode.js";
import type { State } from "../../model.js";
import { magnetosonic } from "../../models/mhd/eigensystem.js";
import { type MhdModel, transverseSquared } from "../../models/mhd/mhd.js";
import { type Crossing, fanInto, jumpInto, type Side } from "../waves.js";

type Family = "fast" | "slow";

const MAX_FAN_STEPS = 5000;

/** The state after a wave that keeps the direction of B, multiplies it by `stretch`, and adds `shear` B to V. */
const behind = (w: State, rho: number, push: number, shear: number, p: number, stretch: number): State => [
  rho,
  w[1] + push,
  w[2] + shear * w[5],
  w[3] + shear * w[6],
  p,
  stretch * w[5],
  stretch * w[6],
];

/** Follows the eigenvector in (ln rho, ln b, u, shear). Its strength is the change of ln b if fast, and of ln rho if slow. */
function fan(
  { gamma, bx }: MhdModel,
  family: Family,
  side: Side,
  w: State,
  t: number,
  tolerance: number,
): Crossing | undefined {
  const b2 = transverseSquared(w);
  const localTo = ([thinning, growth]: State): { y: number; z: number; c: number } => {
    const roots = magnetosonic(gamma * w[4] * Math.exp(gamma * thinning), bx * bx, b2 * Math.exp(2 * growth));
    const [y, z] = family === "fast" ? [roots.yf, roots.zf] : [roots.ys, roots.zs];
    return { y, z, c: side * Math.sqrt(y / (w[0] * Math.exp(thinning))) };
  };
  const slope = (_: number, at: State): State => {
    const { y, z, c } = localTo(at);
    const rate = family === "fast" ? z / y : 1;
    return [rate, (rate * y) / z, rate * c, (-rate * c * bx * Math.exp(at[1])) / z];
  };
  const sound = Math.sqrt((gamma * w[4]) / w[0]);
  const scale = [1, 1, sound, sound / Math.sqrt(b2)];
  const path = solveOde(slope, [0, 0, 0, 0], [0, t], { tolerance, scale, maxSteps: MAX_FAN_STEPS });
  if (path.stop !== "end") return undefined;
  return fanInto(side, w, {
    head: 0,
    tail: t,
    stateAt(strength) {
      const [thinning, growth, push, shear] = path.at(strength);
      return behind(w, w[0] * Math.exp(thinning), push, shear, w[4] * Math.exp(gamma * thinning), Math.exp(growth));
    },
    speedAt(strength) {
      const at = path.at(strength);
      return w[1] + at[2] + localTo(at).c;
    },
  });
}

/**
 * A shock takes B to (1 + d) B, where d N(z) = 2 (z - zf)(z - zs) and N(z) = (gamma - 1) z^2 + (2 - gamma) b^2 z + b^2 Bx^2.
 * Along the fast locus b need not be monotone, so z is the parameter there. Neither locus can reverse B.
 */
function shock({ gamma, bx }: MhdModel, family: Family, side: Side, w: State, t: number): Crossing {
  const [rho, u, , , p] = w;
  const [normal, b2] = [bx * bx, transverseSquared(w)];
  const { zf, zs, yf, ys } = magnetosonic(gamma * p, normal, b2);
  const N = (z: number): number => (gamma - 1) * z * z + (2 - gamma) * b2 * z + b2 * normal;
  // The root z is kept as its excess over that of the weak wave, so that Y = Bx^2 + (1 + d) z does not cancel.
  let [d, excess] = [0, 0];
  if (family === "fast") {
    excess = (Math.expm1(t) * N(zf)) / (2 * (zf - zs));
    d = (2 * excess * (zf - zs + excess)) / N(zf + excess);
  } else {
    d = Math.expm1((t * ys) / zs);
    const [square, half, constant] = [
      2 - d * (gamma - 1),
      zf - zs + d * ((gamma - 1) * zs + ((2 - gamma) * b2) / 2),
      -d * N(zs),
    ];
    excess = constant / (half + Math.sqrt(half * half - square * constant));
  }
  const z = (family === "fast" ? zf : zs) + excess;
  const Y = (family === "fast" ? yf : ys) + excess + d * z;
  const massFlux = -side * Math.sqrt(rho * Y);
  const state = behind(
    w,
    rho / (1 - (d * z) / Y),
    (-massFlux * d * z) / (rho * Y),
    (bx * d) / massFlux,
    p + d * (z - b2 * (1 + d / 2)),
    1 + d,
  );
  return jumpInto("shock", side, w, state, u - massFlux / rho);
}

/** Nothing where the wave leads out of the physical domain. */
export function magnetosonicWave(
  model: MhdModel,
  family: Family,
  side: Side,
  w: State,
  t: number,
  tolerance: number,
): Crossing | undefined {
  const crossing = t < 0 ? fan(model, family, side, w, t, tolerance) : shock(model, family, side, w, t);
  const state = crossing?.state;
  return state?.every(Number.isFinite) && state[0] > 0 && state[4] > 0 ? crossing : undefined;
}

/** Turns B to a unit vector. It keeps rho, u, p and b, and moves at the Alfven speed. */
export function rotation({ bx }: MhdModel, side: Side, w: State, direction: State): Crossing {
  const b = Math.sqrt(transverseSquared(w));
  const [by, bz] = [b * direction[0], b * direction[1]];
  const drag = (-side * Math.sign(bx)) / Math.sqrt(w[0]);
  const state = [w[0], w[1], w[2] + drag * (by - w[5]), w[3] + drag * (bz - w[6]), w[4], by, bz];
  return jumpInto("contact", side, w, state, w[1] + (side * Math.abs(bx)) / Math.sqrt(w[0]));
}
