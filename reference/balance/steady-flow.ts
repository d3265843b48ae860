/**
 * Steady flow over a bed. The discharge q is constant, and where the flow is smooth so is the head
 * H = h + q^2/(2 g h^2) + b, which has a deep and a shallow root, either side of the critical depth.
 *
 *     ~~~~ deep ~~~~.                  .~~~~ deep ~~~~
 *                 crest `~. shallow ~~| jump
 *     ___________/     \______________________________
 */
import { brief } from "../classical/ends.js";
import { InputError } from "../errors.js";
import { integrate } from "../math/quadrature.js";
import { findRoot } from "../math/roots.js";
import { signChanges } from "../math/sign-changes.js";
import { defineFlow } from "../problem/flow.js";
import { SCAN_CELLS, samplesOf } from "../problem/profile.js";
import type { Interval } from "../problem.js";
import { type Bed, bedOf, kinksInside, waterFor } from "./bed.js";

const [DEEP, SHALLOW] = [1, -1];
/** Within this share of the heights, the drop below the crest has lost two digits, and is summed from the slope. */
const NEAR_CREST = 1e-2;
/** Relative: what the outlet may miss its depth by, and the bed rise by, through round-off. */
const TOLERANCE = 1e-12;

/**
 * The depth, in critical depths, at which the specific energy is that much above its least. The two roots of
 * (d - 1)^2 (2 d + 1) / (2 d^2) = excess meet at the crest; with the square root taken by hand they cross there.
 */
function depthFor(excess: number, branch: number): number {
  if (!(excess > 0)) return 1;
  const miss = (d: number): number => ((d - 1) * Math.sqrt(d + 1 / 2)) / d - branch * Math.sqrt(excess);
  return findRoot(miss, 1, branch === DEEP ? excess + 2 : 1 / Math.sqrt(2 * excess + 4));
}

/** The last of the highest points. */
function crestOf(bed: Bed, domain: Interval): number {
  const candidates = [...domain, ...signChanges(bed.slope, ...domain, SCAN_CELLS)].sort((a, b) => a - b);
  return candidates.reduce((best, x) => (bed.height(x) >= bed.height(best) ? x : best));
}

function checkControl(bed: Bed, [a, b]: Interval, crest: number, scale: number): void {
  const subject = "initial: with this depth at the outlet the crest of the bed controls the flow";
  if (Math.max(bed.height(a), bed.height(b)) >= bed.height(crest))
    throw new InputError(`${subject}, but its highest point is an end. Raise the depth, or widen the domain.`);
  const rise = samplesOf([crest, b], SCAN_CELLS).find((x) => bed.slope(x) * (b - a) > TOLERANCE * scale);
  if (rise !== undefined)
    throw new InputError(`${subject}, but the bed rises again at x = ${brief(rise)}, so the flow may not be unique.`);
}

export const steadyFlow = defineFlow({
  kind: "steady-flow",
  parameters: {
    discharge: { type: "number", above: 0, description: "The discharge h u, from left to right." },
    depth: { type: "number", above: 0, description: "The depth at the right end, where the outflow is subcritical." },
  },
  boundary: "exact",
  adapt: (model) => waterFor("steady-flow", model),
  create(setting, { discharge, depth }) {
    const { model, domain, geometry } = setting;
    if (geometry) throw new InputError(`geometry: steady-flow is a planar flow, and cannot be ${geometry.name}.`);
    const bed = bedOf(setting);
    const end = domain[1];
    const critical = Math.cbrt(discharge ** 2 / waterFor("steady-flow", model).gravity);
    const crest = crestOf(bed, domain);
    const top = bed.height(crest);
    const scale = Math.abs(top) + critical;
    // From here on heights and depths are in critical depths, and heads are those above the least that clears the crest.
    const drop = (x: number): number => {
      const plain = top - bed.height(x);
      return (plain > NEAR_CREST * scale ? plain : integrate(bed.slope, x, crest, bed.kinks)) / critical;
    };
    const outlet = depth / critical;
    const head = outlet + 1 / (2 * outlet * outlet) - 3 / 2 - drop(end);
    const controlled = outlet <= 1 || head < 0;
    if (controlled) checkControl(bed, domain, crest, scale);
    const upstream = (x: number): number => depthFor(drop(x), x < crest ? DEEP : SHALLOW);
    const downstream = (x: number): number => depthFor(head + drop(x), DEEP);
    const thrust = (d: number): number => 1 / d + (d * d) / 2;
    const push = (x: number): number => thrust(upstream(x)) - thrust(downstream(x));
    // Until the outlet's head has a root it is taken to be critical, which has the least thrust of all.
    const jumpsBefore = (): number =>
      findRoot(
        push,
        findRoot((x) => head + drop(x), crest, end),
        end,
      );
    const jump = controlled && outlet > 1 && push(end) < 0 ? jumpsBefore() : undefined;
    const depthAt = (x: number): number => (controlled && x < (jump ?? Infinity) ? upstream(x) : downstream(x));
    const breaks = [...bed.kinks, ...(controlled ? [crest] : []), ...(jump === undefined ? [] : [jump])];
    return {
      method: "steady flow",
      regularity: jump !== undefined ? "discontinuous" : kinksInside(bed, domain).length > 0 ? "kinked" : "smooth",
      value(x) {
        const h = critical * depthAt(x);
        return [h, discharge / h];
      },
      breaks: () => breaks,
      measures: jump === undefined ? undefined : () => ({ jump }),
      // A steady state may solve the equations and still be in the wrong regime.
      flaw() {
        const d = depthAt(end);
        if (d > 1)
          return Math.abs(d - outlet) <= Math.sqrt(TOLERANCE) * outlet ? undefined : "it misses the outlet's depth";
        return outlet <= 1 || thrust(d) >= thrust(outlet) * (1 - TOLERANCE)
          ? undefined
          : "the outlet would push a jump in";
      },
    };
  },
});
