/** How wide a scheme draws a discontinuity, and how far it overshoots: figures for comparing, which no check judges. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import type { Model } from "../../../reference/model.js";
import type { Interval } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import type { Evidence } from "../../checks/check.js";
import { exactRangeOf, overshootOf } from "../../checks/overshoot.js";
import { besideBreak } from "../../result/exact-curves.js";
import type { Sharpness } from "../../result/plots.js";
import type { Frame } from "../../trace/frame.js";
import type { LineMesh } from "../../trace/mesh.js";

/** A relative difference below this is a slope times a hair, or round-off: not a jump. */
const NEGLIGIBLE = 1e-5;

interface Discontinuity {
  readonly contact: boolean;
  readonly at: number;
  /** The variable that is measured, its values on the two sides, and their difference as a part of its range. */
  readonly variable: string;
  readonly sides: readonly [number, number];
  readonly strength: number;
}

function discontinuities(model: Model, field: Field, domain: Interval, spans: readonly number[]): Discontinuity[] {
  const breaks = field.breaks.filter((at) => domain[0] < at && at < domain[1]);
  return breaks.flatMap((at) => {
    const [left, right] = besideBreak(at, domain).map((x) => field.value([x]));
    const strengths = spans.map((span, v) => (span > 0 ? Math.abs(right[v] - left[v]) / span : 0));
    // The first variable that jumps at all: density, where there is one, as in the usual plots.
    const v = strengths.findIndex((strength) => strength > NEGLIGIBLE);
    const states = [left, right].map((state) => model.toConserved(state));
    if (v < 0 || states.some((q) => model.isVacuum?.(q))) return [];
    const [before, after] = states.map((q) => model.speeds(q));
    const scale = Math.max(...states.map((q) => model.maxSpeed(q)));
    return {
      contact: before.some((speed, family) => Math.abs(speed - after[family]) <= NEGLIGIBLE * scale),
      variable: model.variables[v],
      at,
      sides: [left[v], right[v]],
      strength: strengths[v],
    };
  });
}

/**
 * The cells that it takes to go from 10% to 90% of the jump, around the half-way point that is nearest to the exact place.
 * The steepest slope would be simpler, but makes the stairs of Lax-Friedrichs look sharp.
 */
function widthOf(
  { at, variable, sides: [left, right] }: Discontinuity,
  mesh: LineMesh,
  frame: Frame,
): number | undefined {
  const row = frame.fields[variable];
  const part = (i: number): number => (row[i] - left) / (right - left);
  const isHalfWay = (i: number): boolean => part(i - 1) < 0.5 && part(i) >= 0.5;
  const offOf = (i: number): number => (i > 0 && i < row.length ? Math.abs(mesh.faces[i] - at) : Infinity);
  // Outwards from the exact place, taking the nearer face first.
  let above = Math.max(1, Math.min(firstAbove(mesh.faces, at), row.length));
  let below = above - 1;
  let middle = 0;
  while (middle === 0 && (below > 0 || above < row.length)) {
    const face = offOf(below) <= offOf(above) ? below-- : above++;
    if (isHalfWay(face)) middle = face;
  }
  let [foot, top] = [middle - 1, middle];
  while (foot >= 0 && !(part(foot) <= 0.1)) foot--;
  while (top < row.length && !(part(top) >= 0.9)) top++;
  const crossing = (i: number, level: number): number => i + (level - part(i)) / (part(i + 1) - part(i));
  return foot < 0 || top === row.length ? undefined : crossing(top - 1, 0.9) - crossing(foot, 0.1);
}

/** Measured on the finest mesh, for a problem in one dimension whose exact solution jumps. */
export function sharpnessOf(evidence: Evidence): Sharpness | undefined {
  const { problem, reference, runs } = evidence;
  const { last, exact } = runs.at(-1) ?? {};
  if (reference.kind !== "exact" || reference.solution.regularity !== "discontinuous") return undefined;
  if (!last || !exact || last.mesh.kind !== "line") return undefined;
  const { mesh, fields } = last;
  const { model } = problem;
  const domain: Interval = [mesh.faces[0], mesh.faces[mesh.faces.length - 1]];
  const field = reference.solution.at(last.time);
  const spans = model.variables.map((name) => {
    const [least, largest] = Object.hasOwn(fields, name) ? exactRangeOf(evidence, name) : [0, 0];
    return largest - least > NEGLIGIBLE * Math.max(-least, largest) ? largest - least : 0;
  });
  const found = discontinuities(model, field, domain, spans).sort((a, b) => b.strength - a.strength);
  const [shockWidth, contactWidth] = [false, true].map((contact) => {
    const strongest = found.find((jump) => jump.contact === contact);
    return strongest && widthOf(strongest, mesh, last);
  });
  return { shockWidth, contactWidth, overshoot: overshootOf(evidence, runs.slice(-1))?.value ?? 0 };
}
