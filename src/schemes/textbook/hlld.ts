/**
 * Miyoshi and Kusano's HLLD, for MHD: HLL with the contact and both rotations restored. The normal velocity and the total
 * pressure are the same in all four middle states.
 *
 *     slow \  left*  \  left**  |  right**  /  right*  / fast
 *     left  \     rotation   contact   rotation       /  right
 */
import type { State } from "../../../reference/model.js";
import { isMhd, transverseSquared } from "../../../reference/models/mhd/mhd.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { approximateClaims } from "./claims.js";
import { waveBounds } from "./hll.js";

/** Where an outer wave is this close to the rotation, the transverse field does not jump, and its formula is 0/0. */
const DEGENERATE = 1e-8;

/** A middle state. Its normal velocity is the contact's. */
interface Middle {
  readonly rho: number;
  readonly v: number;
  readonly w: number;
  readonly energy: number;
  readonly by: number;
  readonly bz: number;
}

/** V . B, of the transverse parts. */
const alignment = ({ v, w, by, bz }: Middle): number => v * by + w * bz;

const totalPressure = (bx: number, w: State): number => w[4] + (bx * bx + transverseSquared(w)) / 2;

/** The state behind an outer wave, from the jump conditions. `ahead` is primitive. */
function star(bx: number, ahead: State, energy: number, speed: number, contact: number, total: number): Middle {
  const { 0: rho, 1: u, 2: v, 3: w, 5: by, 6: bz } = ahead;
  const mass = rho * (speed - u);
  const gap = mass * (speed - contact) - bx * bx;
  const degenerate = Math.abs(gap) <= DEGENERATE * bx * bx;
  const shear = degenerate ? 0 : (bx * (u - contact)) / gap;
  const stretch = degenerate ? 1 : (mass * (speed - u) - bx * bx) / gap;
  const [vStar, wStar] = [v + shear * by, w + shear * bz];
  const tension = bx * (bx * (u - contact) + v * by + w * bz - stretch * (vStar * by + wStar * bz));
  return {
    rho: mass / (speed - contact),
    v: vStar,
    w: wStar,
    energy: ((speed - u) * energy - totalPressure(bx, ahead) * u + total * contact + tension) / (speed - contact),
    by: stretch * by,
    bz: stretch * bz,
  };
}

/** The state between the rotations, left of the contact (side -1) or right of it. */
function doubleStar(bx: number, left: Middle, right: Middle, side: number): Middle {
  const [rootL, rootR, sign] = [Math.sqrt(left.rho), Math.sqrt(right.rho), Math.sign(bx)];
  const sum = rootL + rootR;
  const v = (rootL * left.v + rootR * right.v + sign * (right.by - left.by)) / sum;
  const w = (rootL * left.w + rootR * right.w + sign * (right.bz - left.bz)) / sum;
  const by = (rootL * right.by + rootR * left.by + sign * rootL * rootR * (right.v - left.v)) / sum;
  const bz = (rootL * right.bz + rootR * left.bz + sign * rootL * rootR * (right.w - left.w)) / sum;
  const outer = side < 0 ? left : right;
  const energy = outer.energy + side * sign * Math.sqrt(outer.rho) * (alignment(outer) - v * by - w * bz);
  return { rho: outer.rho, v, w, energy, by, bz };
}

/** The flux of MHD in a middle state, with the total pressure that is given. */
function fluxIn(bx: number, middle: Middle, u: number, total: number): State {
  const { rho, v, w, energy, by, bz } = middle;
  const work = (energy + total) * u - bx * (bx * u + alignment(middle));
  return [
    rho * u,
    rho * u * u + total - bx * bx,
    rho * u * v - bx * by,
    rho * u * w - bx * bz,
    work,
    u * by - bx * v,
    u * bz - bx * w,
  ];
}

export const hlldFlux: NumericalFlux = {
  systemFlux(model) {
    if (!isMhd(model)) throw new Error(`${model.id} is not MHD`);
    const { bx } = model;
    return (left, right) => {
      const { slow, fast } = waveBounds(model, left, right);
      if (slow >= 0) return model.flux(left);
      if (fast <= 0) return model.flux(right);
      const [wL, wR] = [model.toPrimitive(left), model.toPrimitive(right)];
      // The mass that crosses each outer wave in unit time.
      const [massL, massR] = [wL[0] * (slow - wL[1]), wR[0] * (fast - wR[1])];
      const [totalL, totalR] = [totalPressure(bx, wL), totalPressure(bx, wR)];
      const contact = (totalR - totalL + massL * wL[1] - massR * wR[1]) / (massL - massR);
      const total = totalL + massL * (contact - wL[1]);
      const starL = star(bx, wL, left[4], slow, contact, total);
      const starR = star(bx, wR, right[4], fast, contact, total);
      const outer = contact >= 0 ? starL : starR;
      const isInner = outer.rho * contact * contact < bx * bx;
      return fluxIn(bx, isInner ? doubleStar(bx, starL, starR, contact >= 0 ? -1 : 1) : outer, contact, total);
    };
  },
};

export const hlld = twoPointScheme({
  id: "hlld",
  summary: "HLL for MHD, with the contact and both rotations restored.",
  models: "mhd",
  cfl: 0.9,
  claims: approximateClaims,
  ...hlldFlux,
});
