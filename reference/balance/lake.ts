/** Water at rest, at one level in every pool: h = max(0, level - b). */
import { InputError } from "../errors.js";
import { BLUR, resolvedSignChanges } from "../math/sign-changes.js";
import { defineFlow } from "../problem/flow.js";
import { SCAN_CELLS, samplesOf, withGhosts } from "../problem/profile.js";
import { bedOf, waterFor } from "./bed.js";

/** A level so many depths from zero has lost more to round-off than the checks allow for anyway. */
const FAR_FROM_DATUM = 4;

export const lake = defineFlow({
  kind: "lake",
  parameters: { level: { type: "number", description: "The height of the surface." } },
  boundary: "wall",
  adapt: (model) => waterFor("lake", model),
  create(setting, { level }) {
    const { model, domain } = setting;
    const bed = bedOf(setting);
    const depth = (x: number): number => Math.max(0, level - bed.height(x));
    const deepest = Math.max(...samplesOf(domain, SCAN_CELLS).map(depth));
    if (deepest === 0)
      throw new InputError(`initial.level: the bed is above ${level} everywhere, so there is no water.`);
    const shores = resolvedSignChanges((x) => level - bed.height(x), ...withGhosts(domain), SCAN_CELLS);
    if (!shores) throw new InputError("initial.level: the lake has too many shores to locate.");
    const breaks = [...shores, ...bed.kinks].sort((a, b) => a - b);
    const blur = BLUR * Math.abs(level);
    return {
      method: "lake at rest",
      regularity: breaks.some((x) => domain[0] < x && x < domain[1]) ? "kinked" : "smooth",
      value: (x) => [depth(x), 0],
      breaks: () => breaks,
      accuracy:
        Math.abs(level) > FAR_FROM_DATUM * deepest
          ? { h: blur, u: blur * Math.sqrt(waterFor("lake", model).gravity / deepest) }
          : undefined,
      bed: setting.bed && { ...bed, kinks: breaks, waterline: level },
    };
  },
});
