/**
 * The flux of Nessyahu and Tadmor through a face that moves at any speed V, for which the paper gives no formula. The
 * face sweeps through one linear cell. When it moves by half a cell this is their staggered scheme, with minmod slopes
 * of q and of F(q).
 */
import type { Model, State } from "../../../../reference/model.js";
import { minmod } from "../../kit/limiters.js";
import type { Motion } from "../../kit/sliding/moving-face.js";

export function nessyahuTadmorFlux(model: Model, left: State, mean: State, right: State, motion: Motion): State {
  const { speed, dt, dx } = motion;
  const [fLeft, f, fRight] = [model.flux(left), model.flux(mean), model.flux(right)];
  // In cells from the centre: where the face starts, and how far it goes.
  const [start, nu] = [speed < 0 ? 1 / 2 : -1 / 2, (speed * dt) / dx];
  const slope = mean.map((q, k) => minmod(q - left[k], right[k] - q));
  // By the conservation law, what crosses the path is what crosses its end point, less what lay in the part swept.
  const midTime = mean.map(
    (q, k) => q + (start + nu) * slope[k] - (dt / (2 * dx)) * minmod(f[k] - fLeft[k], fRight[k] - f[k]),
  );
  const flux = model.flux(midTime);
  return mean.map((q, k) => flux[k] - speed * (q + (start + nu / 2) * slope[k]));
}
