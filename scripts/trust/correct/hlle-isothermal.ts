/**
 * The HLLE solver for isothermal gas.
 */

import type { Model } from "../../../reference/index.js";
import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "hlle-isothermal",
  models: "isothermal-euler",
  cfl: 0.5,
  claims: { order: 1, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.ranges[0][0] > 0 ? undefined : "it divides by the density, so the data may hold no vacuum",
  systemFlux(model) {
    const c = (model as Model & { soundSpeed: number }).soundSpeed;
    return ([rl, ml], [rr, mr]) => {
      const ul = ml / rl;
      const ur = mr / rr;
      const u = ul + (ur - ul) / (1 + Math.sqrt(rl / rr));
      const sl = Math.min(0, ul - c, u - c);
      const sr = Math.max(0, ur + c, u + c);
      return [
        (sr * ml - sl * mr + sl * sr * (rr - rl)) / (sr - sl),
        (sr * (ml * ul + c * c * rl) - sl * (mr * ur + c * c * rr) + sl * sr * (mr - ml)) / (sr - sl),
      ];
    };
  },
});
