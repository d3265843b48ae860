/**
 * The states between the waves. They converge far sooner than the L1 error, which the smeared jumps rule, and a wrong
 * weak solution has a wrong one.
 */

import type { Interval } from "../../../reference/problem.js";
import { meshSize } from "../../trace/mesh.js";
import { SLOWEST } from "../refinement/trend.js";
import type { ErrorProfile, Flaw } from "./error-profile.js";
import { apparentOrder, exactRange } from "./error-profile.js";
import type { Landmark } from "./places.js";
import { contrasted } from "./places.js";

/** Smearing leaves a mean error of half a jump where it has swallowed it, and a fifth within two deviations of it. */
const RESOLVED = 1 / 5;
/** An error that keeps its sign over a window has a mean of nearly its size. One that oscillates is no state. */
const ONE_SIGNED = 0.8;

/** Stretches between two breaks that double in width away from each, since a wrong state may be a narrow one. */
function windowsOf(from: number, to: number, narrowest: number): Interval[] {
  const width = to - from;
  const windows: Interval[] = width >= 2 * narrowest ? [[from + width / 4, to - width / 4]] : [];
  for (let reach = width / 4; reach >= narrowest; reach /= Math.SQRT2)
    windows.push([from + reach, from + 2 * reach], [to - 2 * reach, to - reach]);
  return windows;
}

/** The mean distance between the errors of two runs, cell by cell: their means alone may agree by chance. */
function movement(coarse: ErrorProfile, fine: ErrorProfile, from: number, to: number): number {
  const parts = Math.ceil((to - from) / meshSize(coarse.mesh));
  const width = (to - from) / parts;
  let sum = 0;
  for (let x = from, i = 0; i < parts; i++, x += width)
    sum += Math.abs(coarse.signed(x, x + width) - fine.signed(x, x + width));
  return sum / parts;
}

export interface Survey {
  /** Coarsest first. */
  readonly profiles: readonly [ErrorProfile, ErrorProfile, ErrorProfile];
  readonly variable: string;
  readonly landmarks: readonly Landmark[];
  /** What a value may be off by without meaning anything, and the same for an integral over a part of the domain. */
  readonly floor: { readonly value: number; readonly integral: number };
  placeOf(x: number): string;
}

/** With `anywhere`, also where the waves are still smeared over a window: for saying where, once a failure is certain. */
export function wrongStates({ profiles, variable, landmarks, floor, placeOf }: Survey, anywhere: boolean): Flaw[] {
  const [coarse, middle, fine] = profiles;
  const { faces } = fine.mesh;
  const [start, end, h] = [faces[0], faces[faces.length - 1], meshSize(fine.mesh)];
  const range = exactRange(fine, start, end) || floor.value;
  // Pressure has no break at a contact.
  const breaks = landmarks.map(({ at }) => at).filter((at) => exactRange(fine, at - 2 * h, at + 2 * h) > floor.value);
  const isClearOf = (at: number, reach: number): boolean =>
    at === start || at === end
      ? reach >= 8 * meshSize(coarse.mesh)
      : anywhere || coarse.absolute(at - reach, at + reach) < RESOLVED * exactRange(fine, at - reach, at + reach);
  return [start, ...breaks].flatMap((left, i) => {
    const right = breaks[i] ?? end;
    return windowsOf(left, right, 2 * meshSize(coarse.mesh)).flatMap(([from, to]): Flaw[] => {
      const signed = fine.signed(from, to);
      const off = Math.abs(signed);
      if (off <= floor.value || off * (to - from) <= floor.integral || off < ONE_SIGNED * fine.absolute(from, to))
        return [];
      const orderSince = (other: ErrorProfile): number =>
        apparentOrder(other, fine, movement(other, fine, from, to) / off);
      const orders = [orderSince(middle), orderSince(coarse)] as const;
      if (orders[0] >= SLOWEST || !isClearOf(left, from - left) || !isClearOf(right, right - to)) return [];
      const [found, wanted] = contrasted(fine.wanted(from, to) + signed, fine.wanted(from, to));
      const position = (from + to) / 2;
      const text = `${placeOf(position)} ${variable} tends to ${found}, not ${wanted}`;
      return [{ orders, size: off / range, position, variable, text }];
    });
  });
}
