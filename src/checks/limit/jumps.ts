/** The places of the jumps. A scheme that is not conservative may get every state right, and a speed wrong. */

import { meshSize } from "../../trace/mesh.js";
import type { ErrorProfile, Flaw } from "./error-profile.js";
import { apparentOrder, exactRange } from "./error-profile.js";
import { contrasted } from "./places.js";
import type { Survey } from "./states.js";

/** Where a row passes a level in a given direction, nearest to a place. */
function crossing({ mesh: { centres }, row }: ErrorProfile, level: number, rising: boolean, near: number): number {
  let best = NaN;
  for (let i = 1; i < row.length; i++) {
    if (row[i - 1] < level !== rising || row[i] < level === rising) continue;
    const x = centres[i - 1] + ((level - row[i - 1]) / (row[i] - row[i - 1])) * (centres[i] - centres[i - 1]);
    if (!(Math.abs(x - near) >= Math.abs(best - near))) best = x;
  }
  return best;
}

/** Jumps whose exact place lies more than a cell outside the middle half of the computed front. */
export function misplacedJumps({ profiles, variable, landmarks, floor }: Survey): Flaw[] {
  const [coarse, middle, fine] = profiles;
  const h = meshSize(fine.mesh);
  const range = exactRange(fine, -Infinity, Infinity);
  return landmarks.flatMap(({ at, name, isJump, sides }, i): Flaw[] => {
    const [left, right] = sides.map((state) => state[variable]);
    const room = Math.min(at - (landmarks[i - 1]?.at ?? -Infinity), (landmarks[i + 1]?.at ?? Infinity) - at);
    if (!isJump || Math.abs(right - left) <= floor.value) return [];
    const offAt =
      (share: number) =>
      (profile: ErrorProfile): number =>
        crossing(profile, left + share * (right - left), right > left, at) - at;
    const [foot, top] = [offAt(1 / 4)(fine), offAt(3 / 4)(fine)];
    const off = offAt(1 / 2)(fine);
    // Nearer to its neighbour, it may be that neighbour's front.
    if (!((foot > h || top < -h) && Math.abs(off) < room / 2 && Math.abs(off * (right - left)) > floor.integral))
      return [];
    const orderSince = (other: ErrorProfile): number =>
      apparentOrder(other, fine, Math.abs(offAt(1 / 2)(other) / off - 1));
    const orders = [orderSince(middle), orderSince(coarse)] as const;
    const [found, wanted] = contrasted(at + off, at);
    const text = `${name} tends to x = ${found}, not ${wanted}`;
    return [{ orders, size: Math.abs(right - left) / range, position: at + off, variable, text }];
  });
}
