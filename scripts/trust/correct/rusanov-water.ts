/**
 * Rusanov's flux for shallow water, on conserved states. It keeps the depth non-negative.
 */

import type { Model } from "../../../reference/index.js";
import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "rusanov-water",
  models: "shallow-water",
  cfl: 0.9,
  claims: { order: 1, conservation: true, entropy: "limit" },
  systemFlux(model) {
    const { gravity } = model as Model & { gravity: number };
    return ([hl, ml], [hr, mr]) => {
      const ul = hl > 0 ? ml / hl : 0;
      const ur = hr > 0 ? mr / hr : 0;
      const s = Math.max(Math.abs(ul) + Math.sqrt(gravity * hl), Math.abs(ur) + Math.sqrt(gravity * hr));
      const pressure = (gravity * (hl * hl + hr * hr)) / 2;
      return [(hl * (ul + s) + hr * (ur - s)) / 2, (ml * (ul + s) + mr * (ur - s) + pressure) / 2];
    };
  },
});
