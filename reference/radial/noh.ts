/**
 * Noh's implosion: cold gas streams towards r = 0, and a shock runs back out at (gamma - 1) speed / 2.
 *
 *     | at rest, hot  |  <- cold, compressed by (1 + speed t / r)^(j - 1)
 *     0             shock
 */
import { defineFlow } from "../problem/flow.js";
import { geometryOf } from "../problem/geometry.js";
import { coldGas, gammaOf } from "./cold-gas.js";

export const noh = defineFlow({
  kind: "noh",
  parameters: {
    rho: { type: "number", default: 1, above: 0, description: "The density at t = 0." },
    speed: { type: "number", default: 1, above: 0, description: "The speed of the gas towards the centre." },
  },
  isRadial: true,
  boundary: { left: "wall", right: "exact" },
  adapt: (model) => coldGas("noh", model),
  create(setting, { rho, speed }) {
    const gamma = gammaOf(setting.model);
    const j = geometryOf(setting).dimensions;
    const shock = (t: number): number => ((gamma - 1) * speed * t) / 2;
    const packed = rho * ((gamma + 1) / (gamma - 1)) ** j;
    return {
      method: "Noh solution",
      regularity: "discontinuous",
      value(x, t) {
        const r = Math.abs(x);
        if (r < shock(t)) return [packed, 0, ((gamma - 1) * packed * speed * speed) / 2];
        return [t === 0 ? rho : rho * (1 + (speed * t) / r) ** (j - 1), 0 - Math.sign(x) * speed, 0];
      },
      breaks: (t) => [-shock(t), shock(t)],
      measures: (t) => ({ shock: shock(t) }),
    };
  },
});
