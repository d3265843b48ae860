/**
 * The state at a shock that ends a fan. The jump conditions allow it to be any state of that fan, and only the entropy
 * condition picks one. A wrong one shows in a strip that may be far narrower than the fan's own error reaches.
 */

import { meshSize } from "../../trace/mesh.js";
import type { ErrorProfile, Flaw } from "./error-profile.js";
import { apparentOrder, exactRange } from "./error-profile.js";
import { contrasted } from "./places.js";
import type { Survey } from "./states.js";

/**
 * The largest mean error beside the shock that points away from its other side, as smearing never does. The window
 * shrinks like sqrt(h): ripples, which are some cells long, cancel in it ever better, and a right fan's error vanishes.
 */
function excessBeside(profile: ErrorProfile, at: number, side: number, sign: number, room: number): number {
  const { faces } = profile.mesh;
  const h = meshSize(profile.mesh);
  const width = Math.sqrt(h * (faces[faces.length - 1] - faces[0])) / 4;
  let most = 0;
  for (let gap = 0; gap <= Math.min(3 * width, room - width); gap += h / 2) {
    const from = side < 0 ? at - gap - width : at + gap;
    most = Math.max(most, sign * profile.signed(from, from + width));
  }
  return most;
}

export function wrongSonicStates({ profiles, variable, landmarks, floor, placeOf }: Survey): Flaw[] {
  const [coarse, middle, fine] = profiles;
  const [h, range] = [meshSize(fine.mesh), exactRange(fine, -Infinity, Infinity)];
  return landmarks.flatMap(({ at, fanSide, sides }, i): Flaw[] => {
    if (!fanSide) return [];
    const [near, far] = (fanSide < 0 ? sides : sides.toReversed()).map((state) => state[variable]);
    const [sign, room] = [Math.sign(near - far), Math.abs((landmarks[i + fanSide]?.at ?? at) - at)];
    const off = excessBeside(fine, at, fanSide, sign, room);
    if (off <= floor.value || off * Math.sqrt(h * room) <= floor.integral) return [];
    const orderSince = (other: ErrorProfile): number =>
      apparentOrder(other, fine, Math.abs(excessBeside(other, at, fanSide, sign, room) / off - 1));
    const [found, wanted] = contrasted(near + sign * off, near);
    const position = at + 4 * fanSide * h;
    const text = `${placeOf(position)} ${variable} tends to ${found}, not ${wanted}`;
    return [{ orders: [orderSince(middle), orderSince(coarse)], size: off / range, position, variable, text }];
  });
}
