/** The seven waves of ideal MHD. B = (by, bz) is the transverse field, and b its strength. */
import type { Characteristics, State } from "../../model.js";

/**
 * The fast and the slow wave move at u +- c, where rho c^2 = Bx^2 + z and z is a root of
 *
 *     z^2 + (Bx^2 - gamma p - b^2) z - b^2 Bx^2.
 */
export interface Magnetosonic {
  /** zf >= 0 >= zs. */
  readonly zf: number;
  readonly zs: number;
  /** rho c^2 of each wave. */
  readonly yf: number;
  readonly ys: number;
}

/** From gamma p, Bx^2 and b^2. The smaller of each pair is taken from their product, where nothing cancels. */
export function magnetosonic(stiffness: number, normal: number, transverse: number): Magnetosonic {
  const half = (stiffness + transverse - normal) / 2;
  const larger = Math.abs(half) + Math.sqrt(half * half + transverse * normal);
  const smaller = larger === 0 ? 0 : (transverse * normal) / larger;
  const zf = half >= 0 ? larger : smaller;
  const yf = normal + zf;
  return { zf, zs: half >= 0 ? -smaller : -larger, yf, ys: (stiffness * normal) / yf };
}

/** A state about which the equations are linearised. */
export interface Background {
  readonly rho: number;
  /** (u, v, w). */
  readonly velocity: State;
  readonly by: number;
  readonly bz: number;
  /** rho a^2, for the speed of sound a. */
  readonly stiffness: number;
  /** In Roe's average, the part of the jump of b^2/2 that goes with that of rho; else 0. */
  readonly x: number;
}

/**
 * The right eigenvectors in (rho, u, v, w, p, by, bz), slowest first. With Roe and Balsara's weights they stay
 * independent where speeds coincide, and orthogonal in the energy of a small disturbance.
 */
function primitiveWaves(bx: number, { rho, by, bz, stiffness }: Background): { speeds: number[]; waves: State[] } {
  const b = Math.sqrt(by * by + bz * bz);
  const { zf, zs, yf, ys } = magnetosonic(stiffness, bx * bx, b * b);
  const slow = zf === zs ? 0 : Math.sqrt((b * b - zs) / (zf - zs));
  const fast = slow < Math.SQRT1_2 ? Math.sqrt(1 - slow * slow) : (b * Math.sqrt(stiffness)) / (slow * (zf - zs));
  const [cf, ca, cs, a] = [
    Math.sqrt(yf / rho),
    Math.abs(bx) / Math.sqrt(rho),
    Math.sqrt(ys / rho),
    Math.sqrt(stiffness / rho),
  ];
  const [ey, ez, sign] = [b > 0 ? by / b : 1, b > 0 ? bz / b : 0, bx < 0 ? -1 : 1];
  const bend = a / Math.sqrt(rho);
  const acoustic = (weight: number, c: number, shear: number, field: number): State => [
    weight,
    (weight * c) / rho,
    (sign * shear * ey) / rho,
    (sign * shear * ez) / rho,
    weight * a * a,
    field * bend * ey,
    field * bend * ez,
  ];
  const alfven = (s: number): State => [
    0,
    0,
    (s * sign * a * ez) / rho,
    (-s * sign * a * ey) / rho,
    0,
    -bend * ez,
    bend * ey,
  ];
  return {
    speeds: [-cf, -ca, -cs, 0, cs, ca, cf],
    waves: [
      acoustic(fast, -cf, slow * cs, slow),
      alfven(-1),
      acoustic(slow, -cs, -fast * cf, -fast),
      [1, 0, 0, 0, 0, 0, 0],
      acoustic(slow, cs, fast * cf, -fast),
      alfven(1),
      acoustic(fast, cf, -slow * cs, slow),
    ],
  };
}

/** The eigensystem in the conserved variables (rho, rho u, rho v, rho w, E, by, bz). */
export function mhdEigensystem(gamma: number, bx: number, background: Background): Characteristics {
  const { rho, velocity, by, bz, stiffness, x } = background;
  const { 0: u, 1: v, 2: w } = velocity;
  const square = u * u + v * v + w * w;
  // dE/drho, with the other primitive variables held.
  const carried = square / 2 + (x * (gamma - 2)) / (gamma - 1);
  const work = (r: State): number => u * r[1] + v * r[2] + w * r[3];
  const toRight = (r: State): State => [
    r[0],
    u * r[0] + rho * r[1],
    v * r[0] + rho * r[2],
    w * r[0] + rho * r[3],
    carried * r[0] + rho * work(r) + r[4] / (gamma - 1) + by * r[5] + bz * r[6],
    r[5],
    r[6],
  ];
  // By orthogonality the left eigenvector is the right one times the metric (0, rho, rho, rho, 1/(rho a^2), 1, 1).
  const norm = (rho * rho) / (2 * stiffness);
  const toLeft = (r: State): State => {
    const entropic = r[0] === 1 && r[4] === 0;
    const g = (gamma - 1) * (entropic ? -rho / stiffness : (norm * r[4]) / stiffness);
    return [
      Number(entropic) - norm * work(r) + g * (square - carried),
      norm * r[1] - g * u,
      norm * r[2] - g * v,
      norm * r[3] - g * w,
      g,
      norm * r[5] - g * by,
      norm * r[6] - g * bz,
    ];
  };
  const { speeds, waves } = primitiveWaves(bx, background);
  return { speeds: speeds.map((c) => u + c), right: waves.map(toRight), left: waves.map(toLeft) };
}
