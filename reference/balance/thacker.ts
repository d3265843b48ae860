/**
 * Thacker's bowl. In the bed b0 + k (x - x0)^2 the water slides to and fro as a rigid lens under a plane surface:
 *
 *     h = max(0, depth - k (x - x0 - shift cos(w t))^2),   u = -shift w sin(w t),   w = sqrt(2 g k)
 */
import { brief } from "../classical/ends.js";
import { InputError } from "../errors.js";
import { defineFlow } from "../problem/flow.js";
import { SCAN_CELLS, samplesOf } from "../problem/profile.js";
import type { Interval } from "../problem.js";
import { type Bed, bedOf, waterFor } from "./bed.js";

/** The relative error in the slope up to which a bed is a parabola. The certificate allows a hundred times that. */
const PARABOLIC = 1e-12;

function parabolaOf(bed: Bed, domain: Interval): { readonly k: number; readonly centre: number } {
  const [x] = samplesOf(domain, 1);
  const k = bed.curvature(x) / 2;
  const centre = x - bed.slope(x) / (2 * k);
  const steepest = 2 * k * Math.max(Math.abs(centre), ...domain.map(Math.abs));
  const fits = (y: number): boolean => Math.abs(bed.slope(y) - 2 * k * (y - centre)) <= PARABOLIC * steepest;
  if (k > 0 && samplesOf(domain, SCAN_CELLS).every(fits)) return { k, centre };
  throw new InputError("model.bed: thacker needs a parabolic bowl, b0 + k*(x - x0)^2 with k > 0.");
}

export const thacker = defineFlow({
  kind: "thacker",
  parameters: {
    depth: { type: "number", above: 0, description: "The greatest depth of the water." },
    shift: { type: "number", description: "Where that is at t = 0, from the lowest point of the bowl." },
  },
  boundary: "wall",
  adapt: (model) => waterFor("thacker", model),
  create(setting, { depth, shift }) {
    const { model, domain, geometry } = setting;
    if (geometry) throw new InputError(`geometry: thacker is a planar flow, and cannot be ${geometry.name}.`);
    const { k, centre } = parabolaOf(bedOf(setting), domain);
    const frequency = Math.sqrt(2 * waterFor("thacker", model).gravity * k);
    const radius = Math.sqrt(depth / k);
    const reach = [centre - Math.abs(shift) - radius, centre + Math.abs(shift) + radius];
    if (reach[0] < domain[0] || reach[1] > domain[1])
      throw new InputError(
        `domain: the shores go out to x = ${reach.map(brief).join(" and ")}, and must stay inside it.`,
      );
    const middle = (t: number): number => centre + shift * Math.cos(frequency * t);
    const shores = (t: number): number[] => [middle(t) - radius, middle(t) + radius];
    return {
      method: "Thacker solution",
      // The velocity jumps at the shores.
      regularity: "discontinuous",
      value(x, t) {
        const h = depth - k * (x - middle(t)) ** 2;
        return h > 0 ? [h, 0 - shift * frequency * Math.sin(frequency * t)] : [0, 0];
      },
      breaks: shores,
      measures: (t) => ({ leftShore: shores(t)[0], rightShore: shores(t)[1], period: (2 * Math.PI) / frequency }),
    };
  },
});
