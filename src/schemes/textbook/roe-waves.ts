/**
 * Roe's waves on a row of faces. The loops are written out for the model's number of variables, which lets the
 * compiler keep its eigenvectors in registers: k counts waves, and m variables.
 */
import type { Model } from "../../../reference/model.js";
import { specialise, unrolled } from "../../simulation/specialise.js";
import type { Row } from "../../trace/mesh.js";
import type { Limiter } from "../kit/limiters.js";

/** For each face and each wave in turn: its speed, and then its jump in each variable. */
type Waves = Float64Array;

export interface RoeRows {
  /** How many numbers a face takes in `Waves`. */
  readonly stride: number;
  decompose(left: readonly Row[], right: readonly Row[], waves: Waves): void;
  /** F(left) plus what the left-going waves carry. */
  upwind(left: readonly Row[], waves: Waves, fluxes: readonly Row[]): void;
}

/**
 * The speed with which a wave crosses the face leftward. Where the characteristic speed rises through zero across it,
 * Harten and Hyman's fix splits it into two waves that move at those speeds.
 */
export const leftward = (speed: number, before: number, after: number): number =>
  before < 0 && after > 0 ? Math.min(speed, (before * (after - speed)) / (after - before), 0) : Math.min(speed, 0);

function layout(size: number): {
  speed(k: number, face?: number): string;
  jump(k: number, m: number, face?: number): string;
  stride: number;
} {
  const stride = size * (size + 1);
  const entry = (index: number, face: number): string => `waves[at + ${face * stride + index}]`;
  return {
    stride,
    speed: (k, face = 0) => entry(k * (size + 1), face),
    jump: (k, m, face = 0) => entry(k * (size + 1) + 1 + m, face),
  };
}

export function roeRows(model: Model, fix: boolean): RoeRows {
  const size = model.conserved.length;
  const { each, sum, unpack, state } = unrolled(size);
  const { speed, jump, stride } = layout(size);
  const { roe, flux, speeds } = model;
  return {
    stride,
    decompose: specialise(
      { roe },
      `(a, b, waves) => {
        ${unpack("a")} ${unpack("b")}
        for (let i = 0, at = 0; at < waves.length; i++, at += ${stride}) {
          ${each((m) => `const d${m} = b${m}[i] - a${m}[i];`)}
          if (${sum((m) => `Math.abs(d${m})`)} === 0) { ${each((k) => `${speed(k)} = ${each((m) => `${jump(k, m)} =`)} 0;`)} continue; }
          const { speeds, left, right } = roe(${state("a")}, ${state("b")});
          ${each((k) => `const strength${k} = ${sum((m) => `left[${k}][${m}] * d${m}`)};`)}
          ${each((k) => `${speed(k)} = speeds[${k}]; ${each((m) => `${jump(k, m)} = strength${k} * right[${k}][${m}];`)}`)}
        }
      }`,
    ),
    upwind: specialise(
      { flux, speeds, leftward },
      `(a, waves, out) => {
        ${unpack("a")} ${unpack("out")}
        for (let i = 0, at = 0; i < out0.length; i++, at += ${stride}) {
          ${each((m) => `let q${m} = a${m}[i];`)}
          const f = flux([${each((m) => `q${m},`)}]);
          ${each((m) => `let f${m} = f[${m}];`)}
          ${each(
            (k) => `{
              let s = ${speed(k)};
              if (s !== 0 || ${sum((m) => `Math.abs(${jump(k, m)})`)} !== 0) {
                const before = ${fix ? `speeds([${each((m) => `q${m},`)}])[${k}]` : 0};
                ${each((m) => `q${m} += ${jump(k, m)};`)}
                s = leftward(s, before, before < 0 ? speeds([${each((m) => `q${m},`)}])[${k}] : 0);
                ${each((m) => `f${m} += s * ${jump(k, m)};`)}
              }
            }`,
          )}
          ${each((m) => `out${m}[i] = f${m};`)}
        }
      }`,
    ),
  };
}

/**
 * Adds weight(speed) times each wave to the fluxes, limited against its projection on the wave of its family at the
 * face upwind. `waves` has one face more at each end.
 */
export function limitedWaves(
  size: number,
  limit: Limiter,
  weight: (speed: number, ratio: number) => number,
): (waves: Waves, fluxes: readonly Row[], ratio: number) => void {
  const { each, sum, unpack } = unrolled(size);
  const { speed, jump, stride } = layout(size);
  const overlap = (k: number, face: number): string => sum((m) => `w${m} * ${jump(k, m, face)}`);
  return specialise(
    { limit, weight },
    `(waves, out, ratio) => {
      ${unpack("out")}
      for (let i = 0, at = ${stride}; i < out0.length; i++, at += ${stride}) {
        ${each((m) => `let f${m} = out${m}[i];`)}
        ${each(
          (k) => `{
            ${each((m) => `const w${m} = ${jump(k, m)};`)}
            const s = ${speed(k)}, square = ${sum((m) => `w${m} * w${m}`)};
            if (square > 0) {
              const share = weight(s, ratio) * limit((s > 0 ? ${overlap(k, -1)} : ${overlap(k, 1)}) / square, 1);
              ${each((m) => `f${m} += share * w${m};`)}
            }
          }`,
        )}
        ${each((m) => `out${m}[i] = f${m};`)}
      }
    }`,
  );
}
